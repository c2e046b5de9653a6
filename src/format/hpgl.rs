//! HPGL.

use super::decimal::{pairs, rounded};
use crate::{
    Error, Result,
    drawing::Drawing,
    geom::{Affine, Rect},
    machine::Machine,
};

/// Points in one `PD`, which keeps it well inside an old plotter's buffer.
const POINTS_A_COMMAND: usize = 32;

/// The drawing as HPGL for `machine`, in its units from its origin. Layer 1 takes pen 1, and so on.
///
/// A page that fits the bed only when turned is turned a quarter counter-clockwise. The bed is what
/// the machine reaches with paper of the page's size.
///
/// # Errors
/// If the machine takes no HPGL or has too few pens, the ink goes beyond its bed, or
/// [`to_svg`](super::to_svg) would fail.
pub fn to_hpgl(drawing: &Drawing, machine: &Machine) -> Result<String> {
    hpgl_within(drawing, machine, drawing.bounds())
}

/// As [`to_hpgl`], with the page placed so that all of `ink` is on the bed.
pub(super) fn hpgl_within(
    drawing: &Drawing,
    machine: &Machine,
    ink: Option<Rect>,
) -> Result<String> {
    drawing.check()?;
    let name = machine.name();
    let Some(hpgl) = &machine.profile.hpgl else {
        return Err(Error::invalid("machine", format!("{name} takes no HPGL")));
    };
    let pens = drawing.layers().len();
    if pens > hpgl.pens.get().into() {
        let held = hpgl.pens;
        let reason = format!("the drawing has {pens} pens, and {name} holds {held}; use --per-pen");
        return Err(Error::Plotter { reason });
    }
    let placement = machine.arrange(drawing.page(), ink)?;
    let to_units = Affine::scale(1.0 / hpgl.unit) * placement.to_machine;

    let mut text = String::from("IN;\n");
    text += &terminated(&hpgl.start);
    for (index, layer) in drawing.layers().iter().enumerate() {
        text += &format!("PU;SP{};\n", index + 1);
        for line in layer.lines() {
            let points = rounded(line, to_units, |units| units.round() as i64);
            text += &format!("PU{};", pairs(&points[..1], ","));
            for run in points[1..].chunks(POINTS_A_COMMAND) {
                text += &format!("PD{};\n", pairs(run, ","));
            }
        }
    }
    text += "PU0,0;\nSP0;\n";
    Ok(text + &terminated(&hpgl.end))
}

/// A profile's commands, closed so that they cannot run into the next.
fn terminated(commands: &str) -> String {
    let commands = commands.trim();
    if commands.is_empty() {
        String::new()
    } else if commands.ends_with([';', ':']) {
        // An escape sequence ends in a colon.
        format!("{commands}\n")
    } else {
        format!("{commands};\n")
    }
}
