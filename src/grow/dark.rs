//! A true dark: strokes along a body, laid side by side from its dark edge.

use super::{
    light::DarkSide,
    surface::{Surface, keep_by_index},
};
use crate::{
    geom::{Lines, Polyline},
    random::Rng,
};

/// The distance between strokes, in pen widths. It is just over what details must keep.
const SPACING: f64 = 1.3;
/// How far the edge of the dark strays, as a share of the dark's width.
const RAGGEDNESS: f64 = 0.55;
/// The share of the width that a cast shadow adds to the dark, at a darkness of 1.
const FROM_SHADOW: f64 = 1.5;

/// Strokes that fill the surface's share of darkness. They keep their distance from the edge, so
/// where the body narrows they end one by one, and never converge.
pub(super) fn dark_strokes(surface: &Surface, rng: &mut Rng) -> Lines {
    let mut lines = Lines::new();
    if surface.darkness == 0.0 {
        return lines;
    }
    let body = surface.body;
    let pen_width = surface.pen_width;
    let seed = rng.range(0.0, 100.0);
    let dash_length = 10.0 * pen_width + body.widest();
    let dark_sides = DarkSide::of_each_section(body, surface.light);

    for side in [-1.0, 1.0] {
        for stroke in 1..=(2.0 * body.widest() / (SPACING * pen_width)) as usize {
            let inset = stroke as f64 * SPACING * pen_width;
            let points = body.sections.iter().map(|section| {
                section.center + section.along.turn_90() * (side * (section.half_width - inset))
            });
            lines.extend(keep_by_index(&Polyline::new(points), |i, point| {
                let width = 2.0 * body.sections[i].half_width;
                if dark_sides[i].side != side || inset > width - pen_width {
                    return false;
                }
                // Neighbours read the noise far apart, so their ends make no band.
                let place = (
                    body.distance_to(i) / dash_length,
                    seed + 3.7 * stroke as f64,
                );
                let dark = surface.darkness * (1.0 + RAGGEDNESS * surface.noise.at(place));
                let shaded = dark * (1.0 + FROM_SHADOW * surface.shade);
                let across = (inset - 0.5 * pen_width) / width;
                across < dark || (across < shaded && (surface.in_shadow)(point))
            }));
        }
    }
    lines
}
