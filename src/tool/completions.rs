//! `inkcap completions`: a script for the shell.

use std::process::ExitCode;

use clap::{Arg, ArgMatches, Command, value_parser};
use clap_complete::Shell;

use crate::{Result, sketch::console};

pub(super) fn command() -> Command {
    Command::new("completions")
        .about("Print a script that completes inkcap's commands and flags")
        .after_help("Example:\n  inkcap completions bash > ~/.local/share/bash-completion/completions/inkcap")
        .arg(Arg::new("shell").value_name("SHELL").required(true).value_parser(value_parser!(Shell)))
}

pub(super) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let (shell, mut script) = (
        matches.get_one("shell").copied().unwrap_or(Shell::Bash),
        Vec::new(),
    );
    clap_complete::generate(shell, &mut super::command(), "inkcap", &mut script);
    console::finish(String::from_utf8_lossy(&script).trim_end())
}
