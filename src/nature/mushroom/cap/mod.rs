//! The top of the cap: its tone, and all that marks it or stands off it.

mod drips;
mod flap;
mod hull;
mod margin;
mod peel;
mod pits;
mod scales;
mod skin;
mod stripes;
mod tufts;
mod warts;

use margin::Margin;
use pits::Pits;
use skin::Skin;

use super::{body::Body, pens::Assembly, silhouette::Part::Cap, viewing::Viewing};
use crate::{Result, nature::assembly::smooth_outline};

/// How far warts, scales and peeling skin may stand off, as a share of the cap's length.
const TALLEST_ORNAMENT: f64 = 0.1;

/// A line gives way to those before it, so what stands off the cap comes before what lies on it.
pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    if body.look.is_shaggy() {
        tufts::add(assembly, body, viewing)?;
    } else if body.look.cap_scales > 0.0 {
        scales::add(assembly, body, viewing)?;
    }
    peel::add(assembly, body, viewing)?;
    drips::add(assembly, body, viewing);
    warts::add(assembly, body, viewing)?;
    add_surface(assembly, body, viewing)?;
    stripes::add(assembly, body, viewing);
    Ok(())
}

/// How far anything may stand off the cap or hang below it, in model units.
pub(super) fn ornament_reach(body: &Body) -> f64 {
    let look = &body.look;
    let has_ornaments = look.cap_warts > 0.0 || look.cap_scales > 0.0 || body.decay() > 0.0;
    let share = if look.age_ink > 0.0 {
        drips::LONGEST
    } else if has_ornaments {
        TALLEST_ORNAMENT
    } else {
        margin::BROADEST
    };
    body.length(Cap) * share
}

fn add_surface(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    /// A cap darker than this stands out without a heavy outline.
    const DARK: f64 = 0.6;

    let pen = &assembly.pens.cap;
    let margin = Margin::of(body, viewing);
    let outline = smooth_outline()
        .heavy(body.look.cap_tone < DARK || viewing.darks < 0.5)
        .rims(margin.is_none())
        .pen(pen);
    if let Some(pits) = Pits::of(body, viewing) {
        pits.add(assembly, body, outline)?;
    } else {
        let shade = Skin::of(body, viewing).shade(body);
        assembly.add_mesh(body.mesh(Cap, viewing.pen_width)?, outline.shade(shade));
    }
    margin.map_or(Ok(()), |margin| margin.add(assembly))
}
