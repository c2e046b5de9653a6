//! `inkcap machine`: profiles, and single commands to the Blot.

use std::process::ExitCode;

use clap::{Arg, ArgMatches, Command};

#[cfg(feature = "serial")]
use super::by_hand;
use crate::{
    Result,
    machine::Machine,
    sketch::{console, flags},
};

pub(super) fn command() -> Command {
    let profile = Command::new("profile")
        .about("Print a built-in profile, to copy and change")
        .after_help("Example:\n  inkcap machine profile grbl-servo > mine.toml")
        .arg(
            Arg::new("name")
                .value_name("NAME")
                .default_value("blot")
                .help("blot, axidraw, grbl-servo, grbl-z or hp7475a"),
        );
    let command = Command::new("machine")
        .about("List ports, move the Blot's pen, free its motors, set its origin")
        .after_help("Examples:\n  inkcap machine ports\n  inkcap machine pen down --servo-down 1600\n  inkcap machine frame drawing.svg")
        .subcommand_required(true)
        .arg_required_else_help(true);
    #[cfg(feature = "serial")]
    let command = command.subcommands(by_hand::commands());
    command.subcommand(profile)
}

pub(super) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    match matches.subcommand() {
        Some(("profile", own)) => console::finish(
            Machine::named(flags::given(own, "name").unwrap_or(""))?
                .text
                .trim_end(),
        ),
        #[cfg(feature = "serial")]
        Some((name, own)) => console::finish(&by_hand::run(name, own)?),
        _ => Ok(ExitCode::SUCCESS),
    }
}
