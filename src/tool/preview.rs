//! `inkcap preview`: a picture of what would be plotted.

use std::process::ExitCode;

use clap::{ArgMatches, Command};

use super::input;
use crate::{
    Error, Result,
    drawing::{Color, Drawing, Pen},
    format::Format,
    geom::{Lines, Polyline},
    machine::Machine,
    random::Seed,
    sketch::{Rendered, flags},
};

const TRAVEL_COLOR: Color = Color::rgb(240, 80, 160);
/// In millimetres.
const TRAVEL_WIDTH: f64 = 0.12;

pub(super) fn command() -> Command {
    let command = Command::new("preview")
        .about("Show what would be plotted, as a PNG")
        .after_help("Examples:\n  inkcap preview drawing.svg -o drawing.png\n  inkcap preview drawing.svg --travel -o moves.png")
        .args(flags::outputs(None))
        .mut_arg("output", |output| output.help("The .png to write"))
        .arg(flags::switch("travel", "Show the pen-up moves, in pink"));
    input::with_input(command)
}

pub(super) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let machine = input::machine(matches)?;
    let mut outputs = input::outputs(matches, &machine)?;
    if !outputs.are_all(Format::Png) {
        return Err(Error::invalid(
            "output",
            "a preview is a .png; `inkcap convert` writes the other formats",
        ));
    }
    let imported = input::read(matches)?;
    if matches.get_flag("travel") {
        let pen = Pen::new("pen up", TRAVEL_COLOR).with_width(TRAVEL_WIDTH);
        outputs.overlay = Some((pen, travel(&imported.drawing, &machine)));
    }
    outputs.deliver(
        Rendered::new(imported.drawing, imported.warnings, &machine, None)?,
        &Seed::from(0),
    )
}

fn travel(drawing: &Drawing, machine: &Machine) -> Lines {
    let home = machine.home(drawing.page());
    let stops: Vec<_> = [home]
        .into_iter()
        .chain(drawing.strokes().filter_map(Polyline::ends).flatten())
        .chain([home])
        .collect();
    stops
        .as_chunks()
        .0
        .iter()
        .filter(|[from, to]| from != to)
        .map(|&[from, to]| Polyline::line(from, to))
        .collect()
}
