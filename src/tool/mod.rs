//! The `inkcap` tool. It lives in the library so that it can share the runner's flags and outputs
//! without their being public. One file a subcommand.

mod completions;
mod convert;
mod diff;
mod input;
mod machine;
#[cfg(feature = "serial")]
mod plotting;
mod preview;
#[cfg(feature = "models")]
mod render;
mod stats;

use std::process::ExitCode;

use clap::{ArgMatches, Command};

use crate::{Result, cli::program};

type Subcommand = (fn() -> Command, fn(&ArgMatches) -> Result<ExitCode>);

const SUBCOMMANDS: &[Subcommand] = &[
    (convert::command, convert::run),
    (convert::optimize_command, convert::run_optimize),
    (preview::command, preview::run),
    (stats::command, stats::run),
    (diff::command, diff::run),
    #[cfg(feature = "models")]
    (render::command, render::run),
    #[cfg(feature = "serial")]
    (plotting::plot::command, plotting::plot::run),
    (machine::command, machine::run),
    (completions::command, completions::run),
];

fn command() -> Command {
    Command::new("inkcap")
        .about("Tools for pen plots")
        .version(env!("CARGO_PKG_VERSION"))
        .after_help(
            "Examples:\n  inkcap optimize drawing.svg --page blot --fit -o ready.svg\n  inkcap plot ready.svg\n  \
             inkcap render teapot.stl -o teapot.png",
        )
        .arg_required_else_help(true)
        .args_override_self(true)
        .max_term_width(110)
        .subcommands(SUBCOMMANDS.iter().map(|(command, _)| command()))
}

/// The `main` of the `inkcap` program.
pub fn run_tool() -> ExitCode {
    let command = command();
    program::main(command.clone(), |matches| {
        let mut all = command.get_subcommands().zip(SUBCOMMANDS);
        let chosen =
            all.find_map(|(own, (_, run))| matches.subcommand_matches(own.get_name()).map(run));
        chosen.unwrap_or(Ok(ExitCode::SUCCESS))
    })
}
