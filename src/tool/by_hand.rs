//! The subcommands of `inkcap machine` that talk to a Blot.

use clap::{Arg, ArgMatches, Command};

use super::{input, plotter};
use crate::{
    Result,
    geom::{Point, Polyline},
    machine::{
        Machine,
        blot::{Blot, list_ports},
    },
    sketch::flags,
};

pub(super) fn commands() -> [Command; 6] {
    let command = |name: &'static str, about: &'static str, example: &str| {
        Command::new(name)
            .about(about)
            .after_help(format!("Example:\n  inkcap machine {name}{example}"))
    };
    let plain = |name, about, example| {
        command(name, about, example)
            .args(flags::parameters::<input::Target>("Machine"))
            .args(plotter::flags())
    };
    let state = |states: [&'static str; 2]| {
        Arg::new("state")
            .required(true)
            .value_parser(states)
            .ignore_case(true)
    };
    [
        command("ports", "List the serial ports", ""),
        plain("pen", "Raise or lower the pen", " down --servo-down 1600")
            .arg(state(["up", "down"])),
        plain(
            "motors",
            "Hold the head, or free it to be moved by hand",
            " off",
        )
        .arg(state(["on", "off"])),
        plain(
            "origin",
            "Make the head's place the origin, and hold it there",
            "",
        ),
        plain("home", "Raise the pen and go to the origin", ""),
        input::with_input(command(
            "frame",
            "Go round a drawing's frame with the pen up",
            " drawing.svg --fit",
        ))
        .args(plotter::flags()),
    ]
}

/// Gives what to tell the user.
pub(super) fn run(name: &str, matches: &ArgMatches) -> Result<String> {
    if name == "ports" {
        return Ok(ports());
    }
    let machine = plotter::machine(matches)?;
    let route = if name == "frame" {
        frame(matches, &machine)?
    } else {
        Polyline::default()
    };
    let mut port = plotter::open(matches)?;
    let mut blot = Blot::new(&mut port, &machine)?;
    let state = flags::given(matches, "state").unwrap_or("").to_lowercase();
    match name {
        "pen" => blot
            .pen(state == "down")
            .map(|()| format!("the pen is {state}")),
        "motors" if state == "on" => blot.motors(true).map(|()| "the motors are on".into()),
        "motors" => {
            // Whoever frees the motors is about to push the head over the paper.
            blot.pen(false)?;
            blot.motors(false).map(|()| {
                "the motors are off; if you move the head, run `inkcap machine origin`".into()
            })
        }
        "origin" => blot
            .motors(true)
            .and_then(|()| blot.set_origin())
            .map(|()| "the origin is here".into()),
        _ => {
            blot.motors(true)?;
            route
                .points()
                .iter()
                .chain(&[Point::ZERO])
                .try_for_each(|&corner| blot.travel(corner))?;
            Ok("the pen is up, at the origin".into())
        }
    }
}

fn ports() -> String {
    let rows = list_ports().into_iter().map(|port| {
        format!(
            "{}  {}{}",
            port.path,
            port.about,
            if port.may_be_blot {
                "  (has the Blot's USB id)"
            } else {
                ""
            }
        )
    });
    Some(rows.collect::<Vec<_>>().join("\n"))
        .filter(|rows| !rows.is_empty())
        .unwrap_or("there is no serial port".into())
}

/// The rectangle round the ink, in the machine's coordinates.
fn frame(matches: &ArgMatches, machine: &Machine) -> Result<Polyline> {
    let drawing = plotter::read(matches, machine)?.drawing;
    Ok(Polyline::rect(drawing.bounds().unwrap_or_default())
        .transform(machine.place(&drawing, false)?))
}
