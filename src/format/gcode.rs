//! G-code for pen plotters.

use super::decimal::{Thousandths, rounded};
use crate::{
    Error, Result,
    drawing::Drawing,
    machine::{Machine, profile::Dwell},
};

/// The drawing as G-code for `machine`, in millimetres from its origin.
///
/// The pen is lifted before the first move, the machine pauses between pens, and it ends at its
/// origin. A page that fits the bed only when turned is turned a quarter counter-clockwise.
///
/// # Errors
/// If the machine takes no G-code, the ink goes beyond its bed, or [`to_svg`](super::to_svg) would fail.
pub fn to_gcode(drawing: &Drawing, machine: &Machine) -> Result<String> {
    drawing.check()?;
    let profile = &machine.profile;
    let gcode = profile.gcode.as_ref();
    let gcode = gcode
        .ok_or_else(|| Error::invalid("machine", format!("{} takes no G-code", machine.name())))?;
    let to_machine = machine.place(drawing, true)?;
    let block = |commands: &str| {
        commands
            .lines()
            .map(str::trim)
            .filter(|line| !line.is_empty())
            .map(|line| format!("{line}\n"))
            .collect::<String>()
    };
    let pen = |commands: &str, seconds: f64| match gcode.dwell {
        Dwell::Seconds if seconds > 0.0 => {
            format!("{}G4 P{}\n", block(commands), Thousandths::of(seconds))
        }
        Dwell::Milliseconds if seconds > 0.0 => {
            format!("{}G4 P{:.0}\n", block(commands), seconds * 1000.0)
        }
        _ => block(commands),
    };
    let (up, down) = (
        pen(&gcode.pen_up, profile.pen.up_delay),
        pen(&gcode.pen_down, profile.pen.down_delay),
    );
    // GRBL ignores the feed of a G0. Marlin would otherwise travel at the drawing speed.
    let [feed, rapid] = [profile.motion.draw_speed, profile.motion.travel_speed]
        .map(|speed| Thousandths::of(60.0 * speed));

    let mut text = format!(
        "; inkcap, for {}\nG21\nG90\n{}{up}",
        super::inert(machine.name()),
        block(&gcode.start)
    );
    for (i, layer) in drawing.layers().iter().enumerate() {
        text += &format!("; pen {}: {}\n", i + 1, super::inert(layer.pen().name()));
        if i > 0 {
            text += &block(&gcode.pen_change);
        }
        for line in layer.lines() {
            for (k, (x, y)) in rounded(line, to_machine, Thousandths::of)
                .into_iter()
                .enumerate()
            {
                text += &match k {
                    0 => format!("G0 X{x} Y{y} F{rapid}\n{down}"),
                    1 => format!("G1 X{x} Y{y} F{feed}\n"),
                    _ => format!("G1 X{x} Y{y}\n"),
                };
            }
            text += &up;
        }
    }
    Ok(format!("{text}G0 X0 Y0 F{rapid}\n{}", block(&gcode.end)))
}
