//! The studio's flags, and starting it.

use std::{
    io::{self, ErrorKind},
    net::{Ipv4Addr, TcpListener},
    process::ExitCode,
};

use clap::{Arg, ArgMatches, value_parser};

use super::{api::Api, server};
use crate::{
    Error, Result,
    cli::{console, flags},
    params::{Editor, Params},
    random::Seed,
    sketch::{AllParams, Sketch},
};

const DEFAULT_PORT: u16 = 7411;

pub(crate) fn flags() -> [Arg; 3] {
    let about_files = ["output", "seeds", "sweep", "json", "per_pen", "dpi"];
    let studio = flags::switch("studio", "Tune the sketch in the browser");
    let port_help = format!("The studio's port; 0 takes a free one [default: {DEFAULT_PORT}]");
    let port = flags::option("port", "N", port_help).value_parser(value_parser!(u16));
    let no_open = flags::switch("no_open", "Only print the studio's address");
    let all = [
        studio.conflicts_with_all(about_files),
        port.requires("studio"),
        no_open.requires("studio"),
    ];
    all.map(|flag| flag.help_heading("Studio"))
}

/// Serves until the program is stopped. The page starts from `params` and `seed`. The editors of
/// the sketch's parameters are served, and `other_editors` too.
pub(crate) fn run<S: Sketch>(
    mut params: AllParams<S>,
    seed: Seed,
    other_editors: &[&'static Editor],
    matches: &ArgMatches,
) -> Result<ExitCode> {
    let mut editors = other_editors.to_vec();
    editors.extend(params.slots().iter().filter_map(|slot| slot.value.editor()));

    let listener = listen(matches)?;
    let api = Box::new(Api::new(params, seed));
    server::serve(listener, api, editors).map_err(Error::custom)
}

/// Takes the port, and points the user and the browser to it.
fn listen(matches: &ArgMatches) -> Result<TcpListener> {
    let port = matches.get_one("port").copied().unwrap_or(DEFAULT_PORT);
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))
        .map_err(|error| cannot_listen(port, &error))?;

    let address = format!("http://{}/", listener.local_addr().map_err(Error::custom)?);
    console::print(&format!("{address}\n"))?;
    console::remark("The studio is at that address. Ctrl-C stops it.");
    if !matches.get_flag("no_open") && open::that_detached(&address).is_err() {
        console::remark("No browser could be started, so open it yourself.");
    }
    Ok(listener)
}

fn cannot_listen(port: u16, error: &io::Error) -> Error {
    let cause = match error.kind() {
        ErrorKind::AddrInUse => "it is in use, perhaps by another studio".into(),
        _ => error.to_string(),
    };
    Error::custom(format!(
        "cannot listen on port {port}: {cause}; choose another with --port, or --port 0 for any"
    ))
}
