//! `inkcap machine`: profiles, and single commands to the Blot.

use std::process::ExitCode;

use clap::{Arg, ArgMatches, Command};

#[cfg(feature = "serial")]
use super::plotting::by_hand;
use crate::{
    Result,
    cli::{console, flags},
    machine::Machine,
};

const EXAMPLES: &str = "\
Examples:
  inkcap machine check
  inkcap machine pen down --servo-down 1600
  inkcap machine frame drawing.svg";

pub(super) fn command() -> Command {
    let command = Command::new("machine")
        .about("List ports, check a new Blot, move its pen and head, set its origin")
        .after_help(EXAMPLES)
        .subcommand_required(true)
        .arg_required_else_help(true);
    #[cfg(feature = "serial")]
    let command = command.subcommands(by_hand::commands());
    command.subcommand(profile_command())
}

fn profile_command() -> Command {
    let name = Arg::new("name")
        .value_name("NAME")
        .default_value("blot")
        .help("blot, axidraw, grbl-servo, grbl-z or hp7475a");
    Command::new("profile")
        .about("Print a built-in profile, to copy and change")
        .after_help("Example:\n  inkcap machine profile grbl-servo > mine.toml")
        .arg(name)
}

pub(super) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    match matches.subcommand() {
        Some(("profile", own)) => print_profile(own),
        #[cfg(feature = "serial")]
        Some((name, own)) => by_hand::run(name, own),
        _ => Ok(ExitCode::SUCCESS),
    }
}

fn print_profile(matches: &ArgMatches) -> Result<ExitCode> {
    let name = flags::given(matches, "name").unwrap_or_default();
    console::finish(Machine::named(name)?.text.trim_end())
}
