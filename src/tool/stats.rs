//! `inkcap stats`: what a file takes to plot.

use std::process::ExitCode;

use clap::{ArgMatches, Command};

use super::input;
use crate::{
    Result,
    cli::{console, flags, summary::Summary},
};

const EXAMPLES: &str = "\
Examples:
  inkcap stats drawing.svg
  inkcap stats drawing.svg --machine axidraw --json";

pub(super) fn command() -> Command {
    let command = Command::new("stats")
        .about("Give the size, pens, distances and plot time of an SVG")
        .after_help(EXAMPLES)
        .arg(flags::switch("json", "Print them as JSON"));
    input::with_input(command)
}

pub(super) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let machine = input::machine(matches)?;
    let mut imported = input::read(matches)?;
    imported.warnings.extend(machine.warnings());
    console::warn(&imported.warnings);

    let summary = Summary::new(&imported.drawing, &machine, imported.warnings);
    let report = if matches.get_flag("json") {
        summary.json().to_string()
    } else {
        format!("{}\n{}", summary.text(), summary.details(&imported.numbers))
    };
    console::finish(&report)
}
