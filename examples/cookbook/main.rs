//! Draws the cookbook: `docs/cookbook.md` and its pictures.
//!
//! A recipe is one file in a chapter's folder, named in that chapter's `mod.rs`. It starts with
//! `//! # Title` and some prose, and has a function `draw`. `cargo test` fails while the cookbook
//! is not what the recipes draw.

mod book;
mod markdown;
mod recipe;
mod thumbnail;

mod basics;
mod fields;
mod growing;
mod lines;
mod roots;
mod space;
mod tone;

use std::process::ExitCode;

use inkcap::{Error, Result, format};

use recipe::{Chapter, Recipe};

const CHAPTERS: [Chapter; 7] = [
    roots::CHAPTER,
    growing::CHAPTER,
    tone::CHAPTER,
    lines::CHAPTER,
    fields::CHAPTER,
    space::CHAPTER,
    basics::CHAPTER,
];

const USAGE: &str = "\
usage: cargo run --example cookbook                        write docs/cookbook.md and its pictures
       cargo run --example cookbook CHAPTER/RECIPE FILE    draw one recipe large, as a PNG or SVG";

/// The resolution of a recipe that is drawn alone: about 950 pixels across.
const LARGE_DPI: f64 = 400.0;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let outcome = match &arguments[..] {
        [] => book::write(&CHAPTERS),
        [name, file] => draw_large(name, file),
        _ => Err(Error::custom(USAGE)),
    };
    if let Err(error) = outcome {
        eprintln!("{error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn draw_large(name: &str, file: &str) -> Result {
    let rendered = find(name)?.render()?;
    for warning in &rendered.warnings {
        eprintln!("warning: {warning}");
    }
    let mut options = format::Options::default();
    options.dpi = Some(LARGE_DPI);
    format::save(&rendered.drawing, file, &options)
}

fn find(name: &str) -> Result<&'static Recipe> {
    let mut names = Vec::new();
    for recipe in CHAPTERS.iter().flat_map(|chapter| chapter.recipes) {
        if recipe.name() == name {
            return Ok(recipe);
        }
        names.push(recipe.name());
    }
    let names = names.join(", ");
    Err(Error::custom(format!("{name} is not one of {names}")))
}

#[test]
fn the_cookbook_is_what_the_recipes_draw() {
    let stale = book::stale_files(&CHAPTERS).unwrap();
    assert!(
        stale.is_empty(),
        "run `cargo run --example cookbook` to bring these up to date: {stale:#?}"
    );
}
