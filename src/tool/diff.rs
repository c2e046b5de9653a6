//! `inkcap diff`: whether two files have the same ink.

use std::{path::PathBuf, process::ExitCode};

use clap::{ArgMatches, Command};

use super::input;
use crate::{
    Result,
    drawing::Length,
    format::{Import, Imported, Pens},
    machine::Machine,
    random::Seed,
    sketch::{console, flags},
    snapshot::Difference,
};

crate::params! {
    struct Compare {
        /// Ink this near to the other file's is common to both.
        tolerance: Length = Length::mm(0.1), 0.001..=10;
        /// Count ink of different colours as the same.
        ignore_color: bool = false;
    }
}

pub(super) fn command() -> Command {
    let [output, dpi, ..] = flags::outputs(None);
    Command::new("diff")
        .about("Compare the ink of two SVG files. Exit 0 if it is the same, 1 if not, and 2 on trouble")
        .after_help("Examples:\n  inkcap diff before.svg after.svg\n  inkcap diff before.svg after.svg -o changes.png")
        .arg(input::file("input", "A", "The earlier file"))
        .arg(input::file("other", "B", "The later file"))
        .args([output.required(false).help("Draw common ink grey, lost ink red and new ink green"), dpi])
        .args(flags::parameters::<Compare>("Comparing"))
        .args(input::reading_flags())
}

pub(super) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    Ok(compare(matches).unwrap_or_else(|error| {
        console::fail(&error, &command());
        ExitCode::from(2)
    }))
}

fn compare(matches: &ArgMatches) -> Result<ExitCode> {
    let (compare, outputs) = (
        flags::read::<Compare>(matches)?,
        input::outputs(matches, &Machine::blot())?,
    );
    let import = Import {
        pens: Pens::Colors,
        ..flags::read(matches)?
    };
    let read = |name: &str| {
        let path: PathBuf = input::path(matches, name).into();
        let imported = Imported::read(&path, &import)?;
        let telling = imported
            .warnings
            .iter()
            .filter(|warning| !warning.contains("--pens"));
        console::warn(
            &telling
                .map(|warning| format!("{}: {warning}", path.display()))
                .collect::<Vec<_>>(),
        );
        Ok::<_, crate::Error>(imported.drawing)
    };
    let difference = Difference::of_ink(
        &read("input")?,
        &read("other")?,
        compare.tolerance.to_mm(),
        !compare.ignore_color,
    )?;
    let written = outputs
        .save(&difference.picture, &Seed::from(0), Vec::new())?
        .paths;
    let verdict = difference
        .changes
        .is_empty()
        .then(|| "the ink is the same".to_owned());
    let written = written.iter().map(console::wrote);
    console::finish(
        &difference
            .changes
            .iter()
            .cloned()
            .chain(verdict)
            .chain(written)
            .collect::<Vec<_>>()
            .join("\n"),
    )?;
    Ok(ExitCode::from(u8::from(!difference.changes.is_empty())))
}
