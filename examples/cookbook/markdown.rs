//! The cookbook's text, from the recipes' source.

use inkcap::{Error, Result};

use crate::recipe::{Chapter, Recipe};

const INTRODUCTION: &str = "\
<!-- Written by `cargo run --example cookbook`. Edit the recipes in examples/cookbook. -->

# Cookbook

Each recipe is the body of a [sketch](sketches.md)'s `draw`, less its closing `Ok(())`, and needs
`use inkcap::prelude::*;`. The pictures are of seed 1 with `--page 60x60 --margin 3`. To draw one larger:

```sh
cargo run --example cookbook basics/turtle turtle.png
```
";

const PRELUDE: &str = "use inkcap::prelude::*;";
const SIGNATURE: &str = "pub fn draw(canvas: &mut Canvas) -> inkcap::Result {";
const INDENT: &str = "    ";

/// The whole of `cookbook.md`.
pub fn page(chapters: &[Chapter]) -> Result<String> {
    let mut contents = String::from("| chapter | recipes |\n| --- | --- |\n");
    let mut sections = Vec::new();
    for chapter in chapters.iter().filter(|it| !it.recipes.is_empty()) {
        let Heading { title, prose } = Heading::of(chapter.source, "a chapter's mod.rs")?;
        sections.push(format!("## {title}\n\n{prose}\n"));
        let mut links = Vec::new();
        for recipe in chapter.recipes {
            let heading = Heading::of(recipe.source, &recipe.name())?;
            links.push(link(heading.title));
            sections.push(section(recipe, &heading)?);
        }
        contents += &format!("| {} | {} |\n", link(title), links.join(" · "));
    }
    let sections = sections.join("\n");
    Ok(format!("{INTRODUCTION}\n{contents}\n{sections}"))
}

/// What the comment at the top of a file says.
struct Heading {
    title: &'static str,
    prose: String,
}

impl Heading {
    fn of(source: &'static str, name: &str) -> Result<Self> {
        let mut comment = source
            .lines()
            .map_while(|line| line.strip_prefix("//!"))
            .map(|line| line.strip_prefix(' ').unwrap_or(line));
        let title = comment
            .next()
            .and_then(|line| line.strip_prefix("# "))
            .ok_or_else(|| Error::custom(format!("{name} must start with `//! # Title`")))?;
        let prose = comment.collect::<Vec<_>>().join("\n").trim().into();
        Ok(Self { title, prose })
    }
}

/// A link to the heading with this title, by the anchor that GitHub gives it.
fn link(title: &str) -> String {
    let mut anchor = title.to_lowercase().replace(' ', "-");
    anchor.retain(|c| c.is_alphanumeric() || "-_".contains(c));
    format!("[{title}](#{anchor})")
}

fn section(recipe: &Recipe, heading: &Heading) -> Result<String> {
    let Heading { title, prose } = heading;
    let picture = recipe.picture_name();
    let code = code(recipe)?;
    Ok(format!(
        "### {title}\n\n{prose}\n\n![{title}](cookbook/{picture})\n\n```rust\n{code}\n```\n"
    ))
}

/// A recipe's source without its heading, the prelude, and the frame of `draw`.
fn code(recipe: &Recipe) -> Result<String> {
    let lines: Vec<_> = recipe
        .source
        .lines()
        .filter(|line| !line.starts_with("//!") && *line != PRELUDE)
        .collect();
    let source = lines.join("\n");
    let no_draw = || Error::custom(format!("{} must have `{SIGNATURE}`", recipe.name()));
    let (before, rest) = source.split_once(SIGNATURE).ok_or_else(no_draw)?;
    let (body, after) = rest.split_once("\n}").ok_or_else(no_draw)?;
    let body = unindent(body.trim_end_matches("Ok(())"));
    let mut parts = vec![before.trim(), body.trim(), after.trim()];
    parts.retain(|part| !part.is_empty());
    Ok(parts.join("\n\n"))
}

fn unindent(text: &str) -> String {
    let lines: Vec<_> = text
        .lines()
        .map(|line| line.strip_prefix(INDENT).unwrap_or(line))
        .collect();
    lines.join("\n")
}
