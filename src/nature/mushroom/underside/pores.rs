//! The pores of a bolete: dots in the light, which grow to small dark mouths in the shade.

use crate::{
    geom::{direction, lerp, smoothstep},
    nature::{
        assembly::{LIFT, fractions},
        mushroom::{
            body::Body,
            pens::Assembly,
            silhouette::Part::Gills,
            sites::{Frame, Rings},
            viewing::{Grain, Viewing},
        },
    },
    scene::Line3,
};

const PATTERN: Rings = Rings {
    part: Gills,
    span: 0.02..=0.97,
    stretch: 1.0,
    jitter: 0.2,
};
/// Pores are this many times further apart than gills of the same `gills_spacing`.
const SPACING: f64 = 1.7;
/// The radius of the widest mouth, as a share of the spacing.
const WIDEST: f64 = 0.27;
/// A mouth whose radius is under this many pen widths is a dot.
const SMALLEST: f64 = 0.6;

pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) {
    let rng = &mut body.rng.fork("pores");
    let usual = SPACING * body.look.gills_spacing;
    let spacing = viewing.size_of(Grain {
        usual,
        least: 0.85 * usual,
    });
    for site in PATTERN.sites(body, |_| spacing, rng) {
        let frame = site.frame(body);
        let facing = viewing.facing(frame.normal);
        // Seen aslant they crowd together, so fewer are drawn.
        let chance = smoothstep(0.0, 0.55, facing) * lerp(0.4, 1.0, viewing.darks);
        let openness = rng.range(0.6, 1.0) * lerp(1.15, 0.55, site.t);
        if rng.chance(chance) {
            let radius = WIDEST * spacing * openness;
            let is_dot = radius * facing.sqrt() < SMALLEST * viewing.pen_width;
            let pore = if is_dot {
                Line3::new([frame.at])
            } else {
                mouth(&frame, radius)
            };
            let pore = pore
                .pen(&assembly.pens.gills)
                .lift(LIFT * viewing.pen_width);
            assembly.lines.push(pore);
        }
    }
}

fn mouth(frame: &Frame, radius: f64) -> Line3 {
    Line3::new(fractions(6).map(|turn| frame.point(direction(360.0 * turn) * radius, 0.0)))
}
