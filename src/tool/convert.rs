//! `inkcap convert` and `inkcap optimize`: any SVG in any format.

use std::process::ExitCode;

use clap::{ArgMatches, Command};

use super::input;
use crate::{
    Result,
    optimize::Options,
    random::Seed,
    sketch::{Rendered, flags},
};

pub(super) fn command() -> Command {
    let command = Command::new("convert")
        .about("Write any SVG in any format, keeping its size, place and order")
        .after_help(
            "Examples:\n  inkcap convert logo.svg -o logo.gcode --machine grbl-z\n  \
             inkcap convert map.svg --page a4 --fit --hatch --occlude --per-pen -o map-plot.svg",
        );
    input::with_input(command.args(flags::outputs(None)))
}

pub(super) fn optimize_command() -> Command {
    command()
        .name("optimize")
        .alias("optimise")
        .about("As convert, and make the plot quicker")
        .after_help(
            "Examples:\n  inkcap optimize drawing.svg -o quick.svg\n  \
             inkcap optimize drawing.svg --retrace --machine axidraw -o quick.svg",
        )
        .args(flags::parameters::<Options>("Optimising"))
}

pub(super) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    convert(matches, None)
}

pub(super) fn run_optimize(matches: &ArgMatches) -> Result<ExitCode> {
    let options = flags::read::<Options>(matches)?;
    options.validate()?;
    convert(matches, Some(&options))
}

fn convert(matches: &ArgMatches, optimizer: Option<&Options>) -> Result<ExitCode> {
    let mut outputs = input::outputs(matches, &input::machine(matches)?)?;
    let machine = outputs.optimize_for_files();
    let mut imported = input::read(matches)?;
    if !imported
        .numbers
        .iter()
        .copied()
        .eq(1..=imported.numbers.len())
    {
        imported.warnings.push(format!(
            "the layers {:?} are numbered again from 1, in that order",
            imported.numbers
        ));
    }
    outputs.deliver(
        Rendered::new(imported.drawing, imported.warnings, &machine, optimizer)?,
        &Seed::from(0),
    )
}
