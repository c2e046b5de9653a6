//! The subcommands of `inkcap machine` that talk to a Blot.

use std::process::ExitCode;

use clap::{Arg, ArgMatches, Command};

use super::{connect, first_check};
use crate::{
    Error, Result,
    cli::{console, flags},
    drawing::Length,
    geom::Polyline,
    machine::{
        Bearings, Direction, Machine, Plotter,
        blot::{Blot, list_ports},
    },
    tool::input,
};

pub(in crate::tool) fn commands() -> Vec<Command> {
    let ports = command("ports", "List the serial ports", "");
    let check = for_blot(
        "check",
        "Find out safely whether a new Blot is mirrored or turned",
        "",
    );
    let pen = for_blot("pen", "Raise or lower the pen", " down --servo-down 1600");
    let motors = for_blot(
        "motors",
        "Hold the head, or free it to be moved by hand",
        " off",
    );
    let jog = for_blot(
        "jog",
        "Move the head a little with the pen up, and the origin with it",
        " left 2mm",
    );
    let distance = Arg::new("distance")
        .value_name("LENGTH")
        .default_value("5mm")
        .help("How far");
    let origin = for_blot(
        "origin",
        "Make the head's place the origin, and hold it there",
        "",
    );
    let home = for_blot("home", "Raise the pen and go to the origin", "");
    let frame = command(
        "frame",
        "Go round a drawing's frame with the pen up",
        " drawing.svg --fit",
    );
    let way = one_of("way", Direction::ALL.map(Direction::name));
    vec![
        ports,
        check,
        pen.arg(one_of("state", ["up", "down"])),
        motors.arg(one_of("state", ["on", "off"])),
        jog.args([way.help("Which way, as on the page"), distance]),
        origin,
        home,
        input::with_input(frame).args(connect::flags()),
    ]
}

fn command(name: &'static str, about: &'static str, example: &str) -> Command {
    Command::new(name)
        .about(about)
        .after_help(format!("Example:\n  inkcap machine {name}{example}"))
}

/// A command with the flags that choose a profile and a port.
fn for_blot(name: &'static str, about: &'static str, example: &str) -> Command {
    command(name, about, example)
        .args(flags::parameters::<input::Target>("Machine"))
        .args(connect::flags())
}

fn one_of<const N: usize>(name: &'static str, words: [&'static str; N]) -> Arg {
    Arg::new(name)
        .required(true)
        .value_parser(words)
        .ignore_case(true)
}

pub(in crate::tool) fn run(name: &str, matches: &ArgMatches) -> Result<ExitCode> {
    if name == "ports" {
        return console::finish(&ports());
    }
    let machine = connect::machine(matches)?;
    let task = Task::read(name, &machine, matches)?;
    let mut port = connect::open(matches)?;
    task.run(&mut Blot::new(&mut port, &machine)?, &machine)
}

/// What the user asked for. All of it is checked before the port is opened.
enum Task {
    Check,
    RaisePen,
    LowerPen,
    Hold,
    Release,
    Jog {
        way: Direction,
        distance: Length,
    },
    SetOrigin,
    /// Go through these points of the machine's with the pen up, and then home.
    Tour(Polyline),
}

impl Task {
    fn read(name: &str, machine: &Machine, matches: &ArgMatches) -> Result<Self> {
        let state = flags::given(matches, "state").unwrap_or("").to_lowercase();
        Ok(match (name, state.as_str()) {
            ("check", _) => Self::Check,
            ("pen", "down") => Self::LowerPen,
            ("pen", _) => Self::RaisePen,
            ("motors", "on") => Self::Hold,
            ("motors", _) => Self::Release,
            ("jog", _) => read_jog(machine, matches)?,
            ("origin", _) => Self::SetOrigin,
            ("frame", _) => Self::Tour(frame(machine, matches)?),
            _ => Self::Tour(Polyline::default()),
        })
    }

    fn run(self, plotter: &mut dyn Plotter, machine: &Machine) -> Result<ExitCode> {
        let report = match self {
            Self::Check => return first_check::run(plotter, machine),
            Self::RaisePen => {
                plotter.raise_pen()?;
                "the pen is up".into()
            }
            Self::LowerPen => {
                plotter.lower_pen()?;
                "the pen is down".into()
            }
            Self::Hold => {
                plotter.start(Bearings::HOME)?;
                "the motors are on".into()
            }
            Self::Release => {
                // Whoever frees the motors is about to push the head over the paper.
                plotter.raise_pen()?;
                plotter.release()?;
                "the motors are off; if you move the head, run `inkcap machine origin`".into()
            }
            Self::Jog { way, distance } => {
                jog(plotter, machine, way, distance)?;
                format!("the head moved {distance} {way}, and the origin is now there")
            }
            Self::SetOrigin => {
                plotter.start(Bearings::HOME)?;
                plotter.set_origin()?;
                "the origin is here".into()
            }
            Self::Tour(corners) => {
                plotter.start(Bearings::HOME)?;
                for &corner in corners.points() {
                    plotter.travel(corner)?;
                }
                plotter.go_home()?;
                "the pen is up, at the origin".into()
            }
        };
        plotter.wait()?;
        console::finish(&report)
    }
}

fn read_jog(machine: &Machine, matches: &ArgMatches) -> Result<Task> {
    let typed = flags::given(matches, "way").unwrap_or("");
    let way = Direction::ALL
        .into_iter()
        .find(|way| way.name().eq_ignore_ascii_case(typed))
        .ok_or_else(|| Error::custom(format!("{typed:?} is not a way to jog")))?;
    let distance: Length = flags::given(matches, "distance").unwrap_or("").parse()?;

    let [width, height] = machine.profile.bed;
    let room = match way {
        Direction::Left | Direction::Right => width,
        Direction::Up | Direction::Down => height,
    };
    if distance.to_mm() <= 0.0 || distance.to_mm() > room {
        return Err(Error::custom(format!(
            "a jog must be over 0 and at most the bed's {room} mm, not {distance}"
        )));
    }
    Ok(Task::Jog { way, distance })
}

/// A Blot goes only to places measured from its origin, and does not say where it is. So the one
/// way to move it by a known amount is to make its place the origin first.
fn jog(plotter: &mut dyn Plotter, machine: &Machine, way: Direction, distance: Length) -> Result {
    let offset = way.vector() * distance.to_mm();
    plotter.start(Bearings::HOME)?;
    plotter.set_origin()?;
    plotter.travel(machine.axes() * offset.to_point())?;
    plotter.set_origin()
}

/// The rectangle round the ink, in the machine's coordinates.
fn frame(machine: &Machine, matches: &ArgMatches) -> Result<Polyline> {
    let drawing = connect::read(matches, machine)?.drawing;
    let frame = Polyline::rect(drawing.bounds().unwrap_or_default());
    Ok(frame.transform(machine.place(&drawing)?))
}

fn ports() -> String {
    let mut rows = Vec::new();
    for port in list_ports() {
        let mut row = format!("{}  {}", port.path, port.about);
        if port.may_be_blot {
            row += "  (has the Blot's USB id)";
        }
        rows.push(row);
    }
    if rows.is_empty() {
        return "there is no serial port".into();
    }
    rows.join("\n")
}
