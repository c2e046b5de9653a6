//! `--studio`: a page, served from the sketch's own program, on which to tune it.

pub(super) mod api;
mod command;
mod controls;
pub(super) mod server;

use std::{io::ErrorKind, net::TcpListener, process::ExitCode};

use clap::{Arg, ArgMatches, value_parser};

use super::{Sketch, console, flags, job::Job};
use crate::{Error, Result};

const DEFAULT_PORT: u16 = 7411;

pub(super) fn flags() -> [Arg; 3] {
    let others = ["output", "seeds", "sweep", "json", "per_pen", "dpi"];
    [
        flags::switch("studio", "Tune the sketch in the browser").conflicts_with_all(others),
        flags::option(
            "port",
            "N",
            format!("The studio's port; 0 takes a free one [default: {DEFAULT_PORT}]"),
        )
        .value_parser(value_parser!(u16))
        .requires("studio"),
        flags::switch("no_open", "Only print the studio's address").requires("studio"),
    ]
    .map(|flag| flag.help_heading("Studio"))
}

/// Serves until the program is stopped.
pub(super) fn run<S: Sketch>(job: Job<S>, matches: &ArgMatches) -> Result<ExitCode> {
    let port = matches.get_one("port").copied().unwrap_or(DEFAULT_PORT);
    let listener = TcpListener::bind(("127.0.0.1", port)).map_err(|error| {
        let cause = if error.kind() == ErrorKind::AddrInUse {
            "it is in use, perhaps by another studio".into()
        } else {
            error.to_string()
        };
        Error::custom(format!(
            "cannot listen on port {port}: {cause}; choose another with --port, or --port 0 for any"
        ))
    })?;
    let address = format!("http://{}/", listener.local_addr().map_err(Error::custom)?);
    console::print(&format!("{address}\n"))?;
    console::remark("The studio is at that address. Ctrl-C stops it.");
    if !matches.get_flag("no_open") && open::that_detached(&address).is_err() {
        console::remark("No browser could be started, so open it yourself.");
    }
    server::serve(listener, Box::new(api::Api::new(job))).map_err(Error::custom)
}
