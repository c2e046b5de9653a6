//! `inkcap completions`: a script for the shell.

use std::process::ExitCode;

use clap::{Arg, ArgMatches, Command, value_parser};
use clap_complete::Shell;

use crate::{Result, cli::console};

pub(super) const NAME: &str = "completions";

const EXAMPLE: &str = "\
Example:
  inkcap completions bash > ~/.local/share/bash-completion/completions/inkcap";

pub(super) fn command() -> Command {
    let shell = Arg::new("shell")
        .value_name("SHELL")
        .required(true)
        .value_parser(value_parser!(Shell));
    Command::new(NAME)
        .about("Print a script that completes inkcap's commands and flags")
        .after_help(EXAMPLE)
        .arg(shell)
}

/// `tool` is the whole command that the script is to complete.
pub(super) fn run(matches: &ArgMatches, mut tool: Command) -> Result<ExitCode> {
    let shell = matches.get_one("shell").copied().unwrap_or(Shell::Bash);
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut tool, "inkcap", &mut script);
    console::finish(String::from_utf8_lossy(&script).trim_end())
}
