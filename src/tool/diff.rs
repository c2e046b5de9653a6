//! `inkcap diff`: whether two files have the same ink.

use std::process::ExitCode;

use clap::{ArgMatches, Command};

use super::input;
use crate::{
    Result,
    cli::{console, flags, program},
    drawing::{Drawing, Length},
    format::{Import, Imported, Pens},
    machine::Machine,
    random::Seed,
    snapshot::Difference,
};

/// The exit codes, which are those of the `diff` of Unix.
const SAME: u8 = 0;
const DIFFERENT: u8 = 1;
const TROUBLE: u8 = 2;

const EXAMPLES: &str = "\
Examples:
  inkcap diff before.svg after.svg
  inkcap diff before.svg after.svg -o changes.png";

crate::params! {
    struct Comparison {
        /// Ink this near to the other file's is common to both.
        tolerance: Length = Length::mm(0.1), 0.001..=10;
        /// Count ink of different colours as the same.
        ignore_color: bool = false;
    }
}

pub(super) fn command() -> Command {
    let [output, dpi, ..] = flags::outputs(None);
    let output = output
        .required(false)
        .help("Draw common ink grey, lost ink red and new ink green");
    Command::new("diff")
        .about(
            "Compare the ink of two SVG files. \
             Exit 0 if it is the same, 1 if not, and 2 on trouble",
        )
        .after_help(EXAMPLES)
        .arg(input::file("input", "A", "The earlier file"))
        .arg(input::file("other", "B", "The later file"))
        .args([output, dpi])
        .args(flags::parameters::<Comparison>("Comparing"))
        .args(input::reading_flags())
}

pub(super) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let code = compare(matches).unwrap_or_else(|error| {
        // The error's own exit code could be taken for a difference.
        program::fail(&error, &command());
        TROUBLE
    });
    Ok(ExitCode::from(code))
}

fn compare(matches: &ArgMatches) -> Result<u8> {
    let comparison = flags::read::<Comparison>(matches)?;
    let outputs = input::outputs(matches, &Machine::blot())?;
    let earlier = read("input", matches)?;
    let later = read("other", matches)?;

    let tolerance = comparison.tolerance.to_mm();
    let difference = Difference::of_ink(&earlier, &later, tolerance, !comparison.ignore_color)?;
    let saved = outputs.save(&difference.picture, &Seed::from(0), Vec::new())?;

    let is_same = difference.changes.is_empty();
    let mut report = difference.changes;
    if is_same {
        report.push("the ink is the same".into());
    }
    report.extend(saved.paths.iter().map(console::wrote));
    console::finish(&report.join("\n"))?;
    Ok(if is_same { SAME } else { DIFFERENT })
}

/// The ink of the file that `argument` names, with a pen for each colour.
fn read(argument: &str, matches: &ArgMatches) -> Result<Drawing> {
    let path = input::path(matches, argument);
    let import = Import {
        pens: Pens::Colors,
        ..flags::read(matches)?
    };
    let imported = Imported::read(path, &import)?;
    for warning in &imported.warnings {
        // This command has no such flag to advise.
        if !warning.contains("--pens") {
            console::warn(&[format!("{}: {warning}", path.display())]);
        }
    }
    Ok(imported.drawing)
}
