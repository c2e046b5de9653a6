//! `inkcap stats`: what a file takes to plot.

use std::process::ExitCode;

use clap::{ArgMatches, Command};

use super::input;
use crate::{
    Result,
    sketch::{console, flags, summary::Summary},
};

pub(super) fn command() -> Command {
    let command = Command::new("stats")
        .about("Give the size, pens, distances and plot time of an SVG")
        .after_help(
            "Examples:\n  inkcap stats drawing.svg\n  inkcap stats drawing.svg --machine axidraw --json",
        )
        .arg(flags::switch("json", "Print them as JSON"));
    input::with_input(command)
}

pub(super) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let machine = input::machine(matches)?;
    let mut imported = input::read(matches)?;
    imported.warnings.extend(machine.warnings());
    console::warn(&imported.warnings);
    let summary = Summary::new(&imported.drawing, &machine, imported.warnings);
    console::finish(&if matches.get_flag("json") {
        summary.json().to_string()
    } else {
        format!("{}\n{}", summary.text(), summary.details(&imported.numbers))
    })
}
