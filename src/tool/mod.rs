//! The `inkcap` tool. It lives in the library so that it can share `cli` with the runner
//! without that being public. One file a subcommand.

mod completions;
mod convert;
mod diff;
#[cfg(feature = "photos")]
mod engrave;
mod input;
mod machine;
mod new;
#[cfg(feature = "serial")]
mod plotting;
mod preview;
#[cfg(feature = "models")]
mod render;
mod stats;

use std::process::ExitCode;

use clap::{ArgMatches, Command};

use crate::{Result, cli::program};

/// What a subcommand takes, and what it does.
type Subcommand = (fn() -> Command, fn(&ArgMatches) -> Result<ExitCode>);

const SUBCOMMANDS: &[Subcommand] = &[
    (new::command, new::run),
    (convert::command, convert::run),
    (convert::optimize_command, convert::run_optimize),
    (preview::command, preview::run),
    (stats::command, stats::run),
    (diff::command, diff::run),
    #[cfg(feature = "models")]
    (render::command, render::run),
    #[cfg(feature = "photos")]
    (engrave::command, engrave::run),
    #[cfg(feature = "serial")]
    (plotting::plot::command, plotting::plot::run),
    (machine::command, machine::run),
];

const EXAMPLES: &str = "\
Examples:
  inkcap new garden
  inkcap optimize drawing.svg --page blot --fit -o ready.svg
  inkcap plot ready.svg
  inkcap engrave portrait.jpg
  inkcap render teapot.stl -o teapot.png";

/// The `main` of the `inkcap` program.
pub fn run_tool() -> ExitCode {
    program::main(command(), dispatch)
}

fn command() -> Command {
    Command::new("inkcap")
        .about("Tools for pen plots")
        .version(env!("CARGO_PKG_VERSION"))
        .after_help(EXAMPLES)
        .arg_required_else_help(true)
        .args_override_self(true)
        .max_term_width(110)
        .subcommands(SUBCOMMANDS.iter().map(|(subcommand, _)| subcommand()))
        .subcommand(completions::command())
}

fn dispatch(matches: &ArgMatches) -> Result<ExitCode> {
    // This one is not in the table, because it describes all that are.
    if let Some(own) = matches.subcommand_matches(completions::NAME) {
        return completions::run(own, command());
    }
    for (subcommand, run) in SUBCOMMANDS {
        if let Some(own) = matches.subcommand_matches(subcommand().get_name()) {
            return run(own);
        }
    }
    Ok(ExitCode::SUCCESS)
}
