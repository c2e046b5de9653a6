//! The pores of a bolete: dots in the light, which grow to small dark mouths in the shade.

use crate::{
    geom::{direction, lerp, smoothstep},
    nature::{
        assembly::{LIFT, fractions},
        mushroom::{
            body::Body,
            flesh::overlaid,
            pens::Assembly,
            silhouette::Part::Gills,
            sites::{Frame, Rings, Site},
            viewing::{Grain, Viewing},
        },
    },
    scene::Line3,
};

const PATTERN: Rings = Rings {
    part: Gills,
    span: 0.12..=0.97,
    stretch: 1.0,
    jitter: 0.3,
};
/// Pores are this many times further apart than gills of the same `gills_spacing`.
const SPACING: f64 = 1.7;
/// The radius of the widest mouth, as a share of the spacing.
const WIDEST: f64 = 0.36;
/// A mouth whose radius is under this many pen widths is a dot.
const SMALLEST: f64 = 0.45;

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
        if !rng.chance(chance) {
            continue;
        }
        let radius =
            WIDEST * spacing * openness(body, &site, &frame, viewing) * rng.range(0.6, 1.0);
        let is_dot = radius * facing.sqrt() < SMALLEST * viewing.pen_width;
        let pore = if is_dot {
            Line3::new([frame.at])
        } else {
            mouth(&frame, radius)
        };
        let pore = pore.pen(&assembly.pens.gills);
        assembly.lines.push(pore.lift(LIFT * viewing.pen_width));
    }
}

/// The size of a pore, as a share of the widest. They are wider near the stem, in the shade, and on
/// a dark underside.
fn openness(body: &Body, site: &Site, frame: &Frame, viewing: Viewing) -> f64 {
    let in_shade = smoothstep(0.0, -0.8, viewing.lit(frame.normal));
    let on_white = lerp(1.0, 0.45, site.t) * lerp(0.65, 1.0, in_shade);
    let darkness = overlaid(on_white, body.look.gills_tone);
    // Pale ink draws the lit walls between them.
    if viewing.is_negative {
        1.2 - darkness
    } else {
        darkness
    }
}

fn mouth(frame: &Frame, radius: f64) -> Line3 {
    Line3::new(fractions(6).map(|turn| frame.point(direction(360.0 * turn) * radius, 0.0)))
}
