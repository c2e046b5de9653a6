//! Radial lines on the cap: stripes at the rim, and the ends of cracks.

use crate::{
    geom::lerp,
    nature::{
        assembly::{LIFT, fractions},
        mushroom::{
            body::{Body, Crack},
            clearance,
            pens::Assembly,
            silhouette::Part::Cap,
            sites::spokes_in_ruler_order,
            viewing::{Grain, Viewing},
        },
    },
    scene::Line3,
};

/// The distance between stripes at the rim.
const SPACING: Grain = Grain {
    usual: 5.5,
    least: 4.0,
};
/// A band of stripes narrower than this many pen widths is left out.
const NARROWEST: f64 = 3.0;
/// The length of every other stripe, as a share of the band's width.
const SHORT: f64 = 0.6;
/// The most that a stripe strays to one side, as a share of the spacing.
const JITTER: f64 = 0.12;

pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) {
    draw_stripes(assembly, body, viewing);
    for crack in &body.cracks {
        draw_hairline(assembly, body, crack);
    }
}

/// How far stripes run in from the rim, as a share of the way to the apex. It is 0 if none is drawn.
pub(super) fn reach(body: &Body, viewing: Viewing) -> f64 {
    let reach = body.look.cap_striae;
    let has_room = reach * body.length(Cap) >= NARROWEST * viewing.pen_width;
    if has_room { reach } else { 0.0 }
}

/// Strokes in from the rim, long and short in turn, where the gills show through.
fn draw_stripes(assembly: &mut Assembly, body: &Body, viewing: Viewing) {
    let reach = reach(body, viewing);
    if reach == 0.0 {
        return;
    }
    let rng = &mut body.rng.fork("striae");
    let count = (body.girth(Cap, 1.0) / viewing.size_of(SPACING)) as usize;
    for i in spokes_in_ruler_order(count) {
        let angle = 360.0 * (i as f64 + rng.range(-JITTER, JITTER)) / count as f64;
        let is_long = i % 2 == 0;
        let length = reach * rng.range(0.75, 1.0) * if is_long { 1.0 } else { SHORT };
        let end = (1.0 - length).max(0.02);
        let points = fractions(24).map(|t| body.point(Cap, angle, lerp(1.0, end, t)));
        let stripe = Line3::new(points)
            .pen(&assembly.pens.cap)
            .lift(LIFT * viewing.pen_width)
            .keep_clear(clearance::STRIPE)
            .heavy(is_long && viewing.darks > 0.5);
        assembly.lines.push(stripe);
    }
}

/// A split goes on toward the apex as a jagged line.
fn draw_hairline(assembly: &mut Assembly, body: &Body, crack: &Crack) {
    /// How far the line strays to one side, in degrees.
    const STRAY: f64 = 1.2;
    const TEETH: f64 = 7.0;
    let length = 0.5 * crack.depth * body.decay();
    let line = fractions(8).map(|t| {
        let aside = STRAY * (TEETH * t).fract() * t;
        body.point(Cap, crack.angle + aside, 1.0 - length * t)
    });
    assembly.add_surface_line(&assembly.pens.cap, clearance::HAIRLINE, line);
}
