//! Talking to the user: results, warnings, errors and exit codes.

use std::{
    ffi::OsString,
    io::{self, Write},
    path::Path,
    process::ExitCode,
};

use clap::{Arg, ArgMatches, Command};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::flags;
use crate::{Error, Result};

const BAR_STEPS: f64 = 1e6;

/// Reads the command line and does the work.
pub(crate) fn main(
    command: Command,
    work: impl FnOnce(&ArgMatches) -> Result<ExitCode>,
) -> ExitCode {
    crate::format::hush_usvg();
    match command.clone().try_get_matches_from(arguments(&command)) {
        Ok(matches) => work(&matches).unwrap_or_else(|error| fail(&error, &command)),
        Err(usage) => {
            let _ = usage.print();
            ExitCode::from(usage.exit_code() as u8)
        }
    }
}

fn all_flags(command: &Command) -> Vec<&Arg> {
    command
        .get_arguments()
        .chain(command.get_subcommands().flat_map(all_flags))
        .collect()
}

/// The command line, with a switch kept from taking the file after it for its value.
fn arguments(command: &Command) -> Vec<OsString> {
    let switches = || {
        all_flags(command).into_iter().filter(|arg| {
            arg.get_num_args()
                .is_some_and(|count| count.min_values() == 0 && count.takes_values())
        })
    };
    let mut words: Vec<OsString> = std::env::args_os().collect();
    for i in 1..words.len() {
        let flag = words[i - 1]
            .to_str()
            .and_then(|word| word.strip_prefix("--"));
        if Path::new(&words[i]).extension().is_some()
            && switches().any(|arg| arg.get_long() == flag)
        {
            words[i - 1].push("=on");
        }
    }
    words
}

/// Prints an error, as its flag if it is about one of `command`'s.
pub(crate) fn fail(error: &Error, command: &Command) -> ExitCode {
    let (message, code) = match error {
        Error::Invalid { name, reason }
            if all_flags(command).iter().any(|arg| arg.get_id() == name) =>
        {
            (format!("--{}: {reason}", flags::flag(name)), 2)
        }
        Error::TooLarge { .. } => (error.to_string(), 2),
        _ => (error.to_string(), 1),
    };
    remark(&format!("error: {message}"));
    ExitCode::from(code)
}

/// A bar for a share of some work, which shows only on a terminal. `label` is an indicatif template.
pub(crate) fn share_bar(label: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(&format!("{{bar:40}} {{percent}}% {label}"));
    ProgressBar::new(BAR_STEPS as u64)
        .with_style(style.unwrap_or(ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear)
}

pub(crate) fn add_share(bar: &ProgressBar, share: f64) {
    bar.inc((share * BAR_STEPS) as u64);
}

/// Prints the last of the results, with its newline.
pub(crate) fn finish(report: &str) -> Result<ExitCode> {
    print(&format!("{report}\n")).map(|()| ExitCode::SUCCESS)
}

/// The line of a report that names a new file.
pub(crate) fn wrote(path: impl AsRef<Path>) -> String {
    format!("wrote {}", path.as_ref().display())
}

pub(crate) fn warn(warnings: &[String]) {
    warnings
        .iter()
        .for_each(|warning| remark(&format!("warning: {warning}")));
}

/// Says something on standard error. If that is closed, there is nobody to tell.
pub(crate) fn remark(message: &str) {
    let _ = writeln!(io::stderr(), "{message}");
}

/// Writes to standard output. A reader that has gone away, as `head` does, is no failure.
pub(crate) fn print(text: &str) -> Result {
    let mut stdout = io::stdout().lock();
    match stdout
        .write_all(text.as_bytes())
        .and_then(|()| stdout.flush())
    {
        Err(source) if source.kind() != io::ErrorKind::BrokenPipe => Err(Error::Io {
            action: "write",
            path: "standard output".into(),
            source,
        }),
        _ => Ok(()),
    }
}
