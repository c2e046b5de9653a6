//! Talking to the user. Results go to standard output, and all else to standard error.

use std::{
    io::{self, Write},
    path::Path,
    process::ExitCode,
};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::{Error, Result};

/// A bar counts in whole numbers, so the work is cut into this many steps.
const BAR_STEPS: f64 = 1e6;

/// A bar for a share of some work, which shows only on a terminal. `label` is an indicatif
/// template.
pub(crate) fn share_bar(label: &str) -> ProgressBar {
    bar(BAR_STEPS as u64, &format!("{{percent}}% {label}"))
}

/// Moves a [`share_bar`] on by `share` of its length.
pub(crate) fn add_share(bar: &ProgressBar, share: f64) {
    bar.inc((share * BAR_STEPS) as u64);
}

/// A bar that counts `things`, such as "seeds", and shows only on a terminal.
pub(crate) fn count_bar(count: usize, things: &str) -> ProgressBar {
    bar(
        count as u64,
        &format!("{{pos}}/{{len}} {things}, {{eta}} left"),
    )
}

fn bar(length: u64, label: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(&format!("{{bar:40}} {label}"));
    ProgressBar::new(length)
        .with_style(style.unwrap_or(ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear)
}

/// Prints the last of the results, with its newline.
pub(crate) fn finish(report: &str) -> Result<ExitCode> {
    print(&format!("{report}\n"))?;
    Ok(ExitCode::SUCCESS)
}

/// The line of a report that names a new file.
pub(crate) fn wrote(path: impl AsRef<Path>) -> String {
    format!("wrote {}", path.as_ref().display())
}

pub(crate) fn warn(warnings: &[String]) {
    for warning in warnings {
        remark(&format!("warning: {warning}"));
    }
}

/// Says something on standard error. If that is closed, there is nobody to tell.
pub(crate) fn remark(message: &str) {
    let _ = writeln!(io::stderr(), "{message}");
}

/// Writes to standard output. A reader that has gone away, as `head` does, is no failure.
pub(crate) fn print(text: &str) -> Result {
    let mut stdout = io::stdout().lock();
    let written = stdout.write_all(text.as_bytes());
    match written.and_then(|()| stdout.flush()) {
        Err(source) if source.kind() != io::ErrorKind::BrokenPipe => Err(Error::Io {
            action: "write",
            path: "standard output".into(),
            source,
        }),
        _ => Ok(()),
    }
}
