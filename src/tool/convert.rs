//! `inkcap convert` and `inkcap optimize`: any SVG in any format.

use std::process::ExitCode;

use clap::{ArgMatches, Command};

use super::input;
use crate::{
    Result,
    cli::{self, flags},
    optimize::Options,
    random::Seed,
};

const CONVERT_EXAMPLES: &str = "\
Examples:
  inkcap convert logo.svg -o logo.gcode --machine grbl-z
  inkcap convert map.svg --page a4 --fit --hatch --occlude --per-pen -o map-plot.svg";

const OPTIMIZE_EXAMPLES: &str = "\
Examples:
  inkcap optimize drawing.svg -o quick.svg
  inkcap optimize drawing.svg --retrace --machine axidraw -o quick.svg";

pub(super) fn command() -> Command {
    let command = Command::new("convert")
        .about("Write any SVG in any format, keeping its size, place and order")
        .after_help(CONVERT_EXAMPLES)
        .args(flags::outputs(None));
    input::with_input(command)
}

pub(super) fn optimize_command() -> Command {
    command()
        .name("optimize")
        .alias("optimise")
        .about("As convert, and make the plot quicker")
        .after_help(OPTIMIZE_EXAMPLES)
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
    imported.warnings.extend(renumbering(&imported.numbers));
    let prepared = cli::prepare(imported.drawing, imported.warnings, &machine, optimizer)?;
    outputs.deliver(prepared, &Seed::from(0))
}

/// A warning, if the layers' numbers are not the 1, 2, 3 that they are written with.
fn renumbering(numbers: &[usize]) -> Option<String> {
    let are_kept = numbers.iter().copied().eq(1..=numbers.len());
    (!are_kept).then(|| format!("the layers {numbers:?} are numbered again from 1, in that order"))
}
