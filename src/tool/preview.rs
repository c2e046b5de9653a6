//! `inkcap preview`: a picture of what would be plotted.

use std::process::ExitCode;

use clap::{ArgMatches, Command};

use super::input;
use crate::{
    Error, Result,
    cli::{self, flags},
    drawing::{Color, Drawing, Pen},
    format::Format,
    geom::{Lines, Polyline},
    machine::Machine,
    random::Seed,
};

const TRAVEL_COLOR: Color = Color::rgb(240, 80, 160);
/// In millimetres.
const TRAVEL_PEN_WIDTH: f64 = 0.12;

const EXAMPLES: &str = "\
Examples:
  inkcap preview drawing.svg -o drawing.png
  inkcap preview drawing.svg --travel -o moves.png";

pub(super) fn command() -> Command {
    let command = Command::new("preview")
        .about("Show what would be plotted, as a PNG")
        .after_help(EXAMPLES)
        .args(flags::outputs(None))
        .mut_arg("output", |output| output.help("The .png to write"))
        .arg(flags::switch("travel", "Show the pen-up moves, in pink"));
    input::with_input(command)
}

pub(super) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let machine = input::machine(matches)?;
    let mut outputs = input::outputs(matches, &machine)?;
    if !outputs.are_all(Format::Png) {
        let reason = "a preview is a .png; `inkcap convert` writes the other formats";
        return Err(Error::invalid("output", reason));
    }
    let imported = input::read(matches)?;
    if matches.get_flag("travel") {
        let pen = Pen::new("pen up", TRAVEL_COLOR).with_width(TRAVEL_PEN_WIDTH);
        outputs.overlay = Some((pen, travel(&imported.drawing, &machine)));
    }
    let prepared = cli::prepare(imported.drawing, imported.warnings, &machine, None)?;
    outputs.deliver(prepared, &Seed::from(0))
}

/// The pen-up moves: from home to the first stroke, between strokes, and home again.
fn travel(drawing: &Drawing, machine: &Machine) -> Lines {
    let home = machine.home(drawing.page());
    let mut head = home;
    let mut moves = Vec::new();
    for [start, end] in drawing.strokes().filter_map(Polyline::ends) {
        moves.push((head, start));
        head = end;
    }
    moves.push((head, home));
    moves
        .into_iter()
        .filter(|(from, to)| from != to)
        .map(|(from, to)| Polyline::line(from, to))
        .collect()
}
