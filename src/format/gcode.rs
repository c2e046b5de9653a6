//! G-code for pen plotters.
//!
//! A servo on the spindle pin needs care, because GRBL may be in laser mode (`$32=1`). It then
//! holds the spindle's power at zero for as long as the last motion command is a `G0`. So a pen
//! that is lowered by power gets a `G1` that goes nowhere before its dwell, and one that is raised
//! by power travels by `G1`. Neither makes a difference outside laser mode.

use super::{
    comment::inert,
    decimal::{Thousandths, rounded},
};
use crate::{
    Error, Result,
    drawing::Drawing,
    geom::Rect,
    machine::{
        Machine,
        profile::{Dwell, Gcode, Profile},
    },
};

/// The drawing as G-code for `machine`, in millimetres from its origin.
///
/// The pen is lifted before the first move, the machine pauses between pens, and it ends at its
/// origin. A page that fits the bed only when turned is turned a quarter counter-clockwise.
///
/// # Errors
/// If the machine takes no G-code, the ink goes beyond its bed, or [`to_svg`](super::to_svg) would
/// fail.
pub fn to_gcode(drawing: &Drawing, machine: &Machine) -> Result<String> {
    gcode_within(drawing, machine, drawing.bounds())
}

/// As [`to_gcode`], with the page placed so that all of `ink` is on the bed.
pub(super) fn gcode_within(
    drawing: &Drawing,
    machine: &Machine,
    ink: Option<Rect>,
) -> Result<String> {
    drawing.check()?;
    let Some(gcode) = &machine.profile.gcode else {
        let reason = format!("{} takes no G-code", machine.name());
        return Err(Error::invalid("machine", reason));
    };
    let to_machine = machine.arrange(drawing.page(), ink)?.to_machine;

    let mut program = Program::new(&machine.profile, gcode);
    program.begin(machine.name());
    for (index, layer) in drawing.layers().iter().enumerate() {
        program.take_pen(index + 1, layer.pen().name());
        for line in layer.lines() {
            program.stroke(&rounded(line, to_machine, Thousandths::of));
        }
    }
    Ok(program.end())
}

/// The text so far, and the commands that are written again and again.
struct Program<'a> {
    text: String,
    gcode: &'a Gcode,
    pen_up: PenMove,
    pen_down: PenMove,
    /// Millimetres a minute.
    draw_feed: Thousandths,
    travel_feed: Thousandths,
}

struct PenMove {
    commands: String,
    dwell: String,
    needs_spindle_power: bool,
}

impl<'a> Program<'a> {
    fn new(profile: &Profile, gcode: &'a Gcode) -> Self {
        Self {
            text: String::new(),
            gcode,
            pen_up: PenMove::new(&gcode.pen_up, profile.pen.up_delay, gcode.dwell),
            pen_down: PenMove::new(&gcode.pen_down, profile.pen.down_delay, gcode.dwell),
            draw_feed: Thousandths::of(60.0 * profile.motion.draw_speed),
            travel_feed: Thousandths::of(60.0 * profile.motion.travel_speed),
        }
    }

    fn begin(&mut self, machine_name: &str) {
        self.text += &format!("; inkcap, for {}\nG21\nG90\n", inert(machine_name));
        self.text += &tidy(&self.gcode.start);
        if self.pen_up.needs_spindle_power {
            // GRBL starts out as if after a G0.
            self.text += &format!("G1 F{}\n", self.travel_feed);
        }
        self.raise_pen();
    }

    fn take_pen(&mut self, number: usize, name: &str) {
        self.text += &format!("; pen {number}: {}\n", inert(name));
        if number > 1 {
            self.text += &tidy(&self.gcode.pen_change);
        }
    }

    fn stroke(&mut self, points: &[(Thousandths, Thousandths)]) {
        let [(x, y), (next_x, next_y), rest @ ..] = points else {
            return;
        };
        let feed = self.draw_feed;
        self.travel(*x, *y);
        self.text += &self.pen_down.commands;
        if self.pen_down.needs_spindle_power {
            self.text += &format!("G1 X{x} Y{y} F{feed}\n");
        }
        self.text += &self.pen_down.dwell;
        self.text += &format!("G1 X{next_x} Y{next_y} F{feed}\n");
        for (x, y) in rest {
            self.text += &format!("G1 X{x} Y{y}\n");
        }
        self.raise_pen();
    }

    fn travel(&mut self, x: Thousandths, y: Thousandths) {
        let code = if self.pen_up.needs_spindle_power {
            "G1"
        } else {
            "G0"
        };
        // GRBL ignores the feed of a G0. Marlin would otherwise travel at the drawing speed.
        self.text += &format!("{code} X{x} Y{y} F{}\n", self.travel_feed);
    }

    fn raise_pen(&mut self) {
        self.text += &self.pen_up.commands;
        self.text += &self.pen_up.dwell;
    }

    fn end(mut self) -> String {
        let zero = Thousandths::of(0.0);
        self.travel(zero, zero);
        self.text + &tidy(&self.gcode.end)
    }
}

impl PenMove {
    fn new(commands: &str, seconds: f64, unit: Dwell) -> Self {
        let dwell = match unit {
            Dwell::Seconds if seconds > 0.0 => format!("G4 P{}\n", Thousandths::of(seconds)),
            Dwell::Milliseconds if seconds > 0.0 => format!("G4 P{:.0}\n", seconds * 1000.0),
            _ => String::new(),
        };
        Self {
            commands: tidy(commands),
            dwell,
            needs_spindle_power: commands.lines().any(powers_spindle),
        }
    }
}

/// A profile's commands, each on a line of its own.
fn tidy(commands: &str) -> String {
    commands
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty())
        .flat_map(|line| [line, "\n"])
        .collect()
}

/// Whether a line starts the spindle or sets its speed, other than to zero.
fn powers_spindle(line: &str) -> bool {
    let code = line.split([';', '(']).next().unwrap_or_default();
    let speed = word(code, 'S');
    let is_for_spindle = match word(code, 'M') {
        Some(number) => number == 3.0 || number == 4.0,
        None => speed.is_some() && word(code, 'G').is_none(),
    };
    is_for_spindle && speed != Some(0.0)
}

/// The number that follows `letter` in a line of G-code.
fn word(code: &str, letter: char) -> Option<f64> {
    let (_, rest) = code.split_once([letter, letter.to_ascii_lowercase()])?;
    let number = rest.split(char::is_alphabetic).next()?;
    number.trim().parse().ok()
}
