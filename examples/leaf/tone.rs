//! The strokes that shade the blade.

use inkcap::prelude::*;

use crate::blade::{Blade, LEFT};

/// The distance between strokes in a full dark, in pen widths.
const CLOSEST: f64 = 1.15;
/// The points of a stroke that runs from base to tip.
const STEPS: u32 = 600;

/// Strokes that bow from rib to rib. Each is drawn wherever the tone is above its own level.
pub fn strokes(blade: &Blade, side: f64, pen_width: f64, rng: &mut Rng) -> Lines {
    let width = blade.point(side, 0.4, 1.0) - blade.point(side, 0.4, 0.0);
    let count = (width.length() / (CLOSEST * pen_width)) as u32;
    let noise = rng.noise();
    let mut strokes = Lines::new();
    // The teeth reach a little beyond the margin.
    for i in 1..count + count / 12 {
        let out = i as f64 / count as f64;
        // With its bits reversed, a count spreads the levels evenly: 1/2, 1/4, 3/4, 1/8…
        let level = i.reverse_bits() as f64 / u32::MAX as f64;
        let mut stroke = Vec::new();
        for step in 0..=STEPS {
            let t = step as f64 / STEPS as f64;
            let across = blade.phase(side, t).rem_euclid(1.0);
            let cloud = 0.25 * noise.at((4.0 * t, 1.5 * out));
            let stagger = 0.13 * noise.at((14.0 * t, 7.3 * i as f64));
            let tone = (tone(side, across, out) + cloud + stagger).min(1.0);

            // Where strokes converge, fewer are needed for the same tone.
            let openness = gap(blade, side, t, out) / (count as f64 * CLOSEST * pen_width);
            if tone * openness > level {
                let bow = 4.0 * across * (1.0 - across);
                stroke.push(blade.point(side, t, out * (1.0 + 0.035 * bow)));
            } else if !stroke.is_empty() {
                strokes.push(Polyline::new(stroke.drain(..)));
            }
        }
    }
    strokes
}

/// Each panel is a low cushion, which is darkest where it dips to the next rib. `across` goes from
/// rib to rib, and `out` from the midrib to the margin.
fn tone(side: f64, across: f64, out: f64) -> f64 {
    let dip = smoothstep(0.25, 1.05, across) + 0.35 * smoothstep(0.25, 0, across);
    if side == LEFT {
        dip * (0.4 + 0.6 * out * out) - 0.27
    } else {
        0.6 * dip + lerp(0.85, 0.4, out)
    }
}

/// The distance on the page, square to the strokes, for each unit of `out`.
fn gap(blade: &Blade, side: f64, t: f64, out: f64) -> f64 {
    let here = blade.point(side, t, out);
    let along = (blade.point(side, t + 0.001, out) - here).normalize();
    along.cross(blade.point(side, t, out + 0.01) - here).abs() / 0.01
}
