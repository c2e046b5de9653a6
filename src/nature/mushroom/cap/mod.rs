//! The top of the cap: its tone, and all that marks it or stands off it.

mod drips;
mod hull;
mod pits;
mod scales;
mod stripes;
mod warts;

use pits::Pits;

use super::{body::Body, look::Strokes, pens::Assembly, silhouette::Part::Cap};
use crate::{
    Result,
    geom::lerp,
    scene::{Hatch, Style},
};

/// How far warts, scales and peeling skin may stand off, as a share of the cap's length.
const TALLEST_ORNAMENT: f64 = 0.1;

/// A line gives way to those before it, so what stands off the cap comes before what lies on it.
pub(super) fn add(assembly: &mut Assembly, body: &Body, _: super::viewing::Viewing) -> Result {
    scales::add(assembly, body)?;
    drips::add(assembly, body);
    warts::add(assembly, body)?;
    add_surface(assembly, body)?;
    stripes::add(assembly, body);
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
        0.0
    };
    body.length(Cap) * share
}

fn add_surface(assembly: &mut Assembly, body: &Body) -> Result {
    let pen_width = assembly.pen_width;
    let outline = Style::outline()
        .crease_angle(180.0)
        .heavy(true)
        .pen(&assembly.pens.cap);
    if let Some(pits) = Pits::of(body, pen_width) {
        // The pits are all the shading that such a cap has.
        let mesh = body.embossed_mesh(Cap, pen_width, |angle, t| pits.relief(angle, t))?;
        assembly.add_mesh(mesh, outline);
        pits.draw(assembly);
    } else {
        let style = shaded(outline, body.look.cap_strokes, body.look.cap_tone);
        assembly.add_mesh(body.mesh(Cap, pen_width)?, style);
    }
    Ok(())
}

/// `outline`, with the shading of a cap that is `tone` dark.
fn shaded(outline: Style, strokes: Strokes, tone: f64) -> Style {
    match strokes {
        Strokes::Stipple => outline.stipple(lerp(3.2, 1.6, tone)),
        Strokes::Radial => outline
            .hatch(main_hatch(Hatch::along_v(), tone))
            .hatch(cross_hatch(Hatch::slices([0.6, 0.3, 1.0]), tone)),
        Strokes::Rings => outline
            .hatch(main_hatch(Hatch::along_u(), tone))
            .hatch(cross_hatch(Hatch::slices([-1.0, 0.3, 0.7]), tone)),
    }
}

/// The strokes that follow the form. On a dark cap they start nearer the highlight.
fn main_hatch(direction: Hatch, tone: f64) -> Hatch {
    let starts = lerp(0.3, -0.2, tone);
    let full = lerp(1.0, 0.25, tone);
    direction.spacing(1.65).tones(starts, full)
}

/// The strokes that cross those in deep shade.
fn cross_hatch(direction: Hatch, tone: f64) -> Hatch {
    let starts = lerp(0.92, 0.3, tone);
    direction.spacing(2.2).tones(starts, starts + 0.3)
}
