//! The SVG file that a subcommand reads, and the machine that it is for.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, Command, value_parser};

use crate::{
    Result,
    cli::{flags, outputs::Outputs},
    format::{self, Import, Imported, read_svg},
    machine::Machine,
    random::Seed,
};

crate::params! {
    pub(super) struct Target {
        /// blot, axidraw, grbl-servo, grbl-z, hp7475a, or a .toml profile.
        machine: Machine = Machine::blot();
    }
}

/// A file that is named without a flag.
pub(super) fn file(name: &'static str, shown: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .value_name(shown)
        .required(true)
        .value_parser(value_parser!(PathBuf))
        .help(help)
}

pub(super) fn path<'a>(matches: &'a ArgMatches, name: &str) -> &'a Path {
    matches
        .get_one::<PathBuf>(name)
        .map_or(Path::new(""), PathBuf::as_path)
}

/// Adds the file, and the flags that say how to read and place it.
pub(super) fn with_input(command: Command) -> Command {
    command
        .arg(file("input", "IN", "An .svg or .svgz file"))
        .args(flags::parameters::<Import>("Reading and placing"))
        .args(flags::parameters::<Target>("Machine"))
}

pub(super) fn machine(matches: &ArgMatches) -> Result<Machine> {
    Ok(flags::read::<Target>(matches)?.machine)
}

pub(super) fn read(matches: &ArgMatches) -> Result<Imported> {
    read_svg(path(matches, "input"), &flags::read(matches)?)
}

/// The files that `-o` names, checked.
pub(super) fn outputs(matches: &ArgMatches, machine: &Machine) -> Result<Outputs> {
    Outputs::new(
        None,
        format::Options {
            machine: machine.clone(),
            ..Default::default()
        },
        &Seed::from(0),
        matches,
    )
}
