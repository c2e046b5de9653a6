//! HPGL.

use super::decimal::{pairs, rounded};
use crate::{Error, Result, drawing::Drawing, geom::Affine, machine::Machine};

/// Points in one `PD`, which keeps it well inside an old plotter's buffer.
const POINTS_A_COMMAND: usize = 32;

/// The drawing as HPGL for `machine`, in its units from its origin. Layer 1 takes pen 1, and so on.
///
/// A page that fits the bed only when turned is turned a quarter counter-clockwise.
///
/// # Errors
/// If the machine takes no HPGL or has too few pens, the ink goes beyond its bed, or
/// [`to_svg`](super::to_svg) would fail.
pub fn to_hpgl(drawing: &Drawing, machine: &Machine) -> Result<String> {
    drawing.check()?;
    let (name, layers) = (machine.name(), drawing.layers().len());
    let hpgl = machine
        .profile
        .hpgl
        .as_ref()
        .ok_or_else(|| Error::invalid("machine", format!("{name} takes no HPGL")))?;
    if layers > hpgl.pens.get().into() {
        let reason = format!(
            "the drawing has {layers} pens, and {name} holds {}; use --per-pen",
            hpgl.pens
        );
        return Err(Error::Plotter { reason });
    }
    let to_units = Affine::scale(1.0 / hpgl.unit) * machine.place(drawing, true)?;

    let mut text = String::from("IN;\n");
    for (i, layer) in drawing.layers().iter().enumerate() {
        text += &format!("PU;SP{};\n", i + 1);
        for line in layer.lines() {
            let points = rounded(line, to_units, |units| units.round() as i64);
            text += &format!("PU{};", pairs(&points[..1], ","));
            for run in points[1..].chunks(POINTS_A_COMMAND) {
                text += &format!("PD{};\n", pairs(run, ","));
            }
        }
    }
    Ok(text + "PU0,0;\nSP0;\n")
}
