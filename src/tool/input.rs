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

/// The fields of [`Import`] that say what ink a file has, and not what is done with it.
const READING: [&str; 2] = ["input_dpi", "no_crop"];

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

/// The flags for a subcommand that reads SVG files and leaves their ink where it is.
pub(super) fn reading_flags() -> Vec<Arg> {
    let mut all = flags::parameters::<Import>("Reading");
    all.retain(|flag| READING.contains(&flag.get_id().as_str()));
    all
}

pub(super) fn machine(matches: &ArgMatches) -> Result<Machine> {
    Ok(flags::read::<Target>(matches)?.machine)
}

pub(super) fn read(matches: &ArgMatches) -> Result<Imported> {
    read_svg(path(matches, "input"), &flags::read(matches)?)
}

/// The files that `-o` names, checked.
pub(super) fn outputs(matches: &ArgMatches, machine: &Machine) -> Result<Outputs> {
    let options = format::Options {
        machine: machine.clone(),
        ..Default::default()
    };
    // A seed only fills in file names, and a file that is read has none.
    Outputs::new(None, options, &Seed::from(0), matches)
}
