//! A program from its command line to its exit code.

use std::{ffi::OsString, path::Path, process::ExitCode};

use clap::{Arg, ArgMatches, Command, error::ErrorKind};

use super::{console, doubts, flags, short_help, suggestion};
use crate::{Error, Result};

/// The exit code of a call that is itself at fault. Any other failure gives 1.
const WRONG_CALL: u8 = 2;

/// Reads the command line and does the work.
pub(crate) fn main(
    command: Command,
    work: impl FnOnce(&ArgMatches) -> Result<ExitCode>,
) -> ExitCode {
    crate::format::hush_usvg();
    let words = command_line(&command);
    let outcome = match command.clone().try_get_matches_from(&words) {
        Ok(matches) => {
            console::warn(&doubts::about(&command, &words));
            work(&matches)
        }
        Err(stop) => explain(stop, &command, &words),
    };
    outcome.unwrap_or_else(|error| fail(&error, &command))
}

/// Prints an error, as its flag if it is about one of `command`'s.
pub(crate) fn fail(error: &Error, command: &Command) -> ExitCode {
    match error {
        Error::Invalid { name, reason } if has_flag(command, name) => {
            console::remark(&format!("error: --{}: {reason}", flags::flag(name)));
            ExitCode::from(WRONG_CALL)
        }
        Error::TooLarge { .. } => {
            console::remark(&format!("error: {error}"));
            ExitCode::from(WRONG_CALL)
        }
        _ => {
            console::remark(&format!("error: {error}"));
            ExitCode::FAILURE
        }
    }
}

/// Prints what clap stopped for: the help, the version, or a mistake.
fn explain(mut stop: clap::Error, command: &Command, words: &[OsString]) -> Result<ExitCode> {
    let mut called = called_subcommand(command, words);
    match stop.kind() {
        ErrorKind::DisplayHelp if wants_short_help(words) => {
            return console::finish(&short_help::of(&mut called));
        }
        ErrorKind::UnknownArgument => suggestion::offer_nearest_flag(&mut stop, &mut called),
        _ => {}
    }
    let _ = stop.print();
    Ok(ExitCode::from(stop.exit_code() as u8))
}

fn wants_short_help(words: &[OsString]) -> bool {
    words.contains(&"-h".into()) && !words.contains(&"--help".into())
}

/// The innermost subcommand that `words` name, or else `command` itself.
fn called_subcommand(command: &Command, words: &[OsString]) -> Command {
    let mut root = command.clone();
    // This gives each subcommand its whole name, such as `inkcap machine pen`.
    root.build();
    let mut called = &root;
    for word in words.iter().skip(1) {
        match called.find_subcommand(word) {
            Some(subcommand) => called = subcommand,
            None => break,
        }
    }
    called.clone()
}

/// The program's arguments, with a switch kept from taking the file after it for its value.
fn command_line(command: &Command) -> Vec<OsString> {
    let mut words: Vec<OsString> = std::env::args_os().collect();
    for i in 1..words.len() {
        let is_file = Path::new(&words[i]).extension().is_some();
        let previous = words[i - 1].to_string_lossy();
        if is_file && is_switch(command, &previous) {
            words[i - 1].push("=on");
        }
    }
    words
}

/// Whether `word` is a flag whose value may be left out.
fn is_switch(command: &Command, word: &str) -> bool {
    let Some(long) = word.strip_prefix("--") else {
        return false;
    };
    all_flags(command)
        .into_iter()
        .filter(|arg| arg.get_long() == Some(long))
        .filter_map(Arg::get_num_args)
        .any(|count| count.min_values() == 0 && count.takes_values())
}

fn has_flag(command: &Command, name: &str) -> bool {
    let long = flags::flag(name);
    all_flags(command)
        .iter()
        .any(|arg| arg.get_id() == name || arg.get_long() == Some(&long))
}

/// The flags of `command`, and of its subcommands at any depth.
fn all_flags(command: &Command) -> Vec<&Arg> {
    let nested = command.get_subcommands().flat_map(all_flags);
    command.get_arguments().chain(nested).collect()
}
