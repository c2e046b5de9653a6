//! The ruled parts of the soil: the topsoil, and the seams between strata.

use super::strata::Strata;
use crate::{
    geom::{Lines, Point, Polyline, Vec2, lerp, smoothstep},
    nature::pick::{Between, Pick},
    random::{Noise, Rng},
};

/// The distance between ruled lines, in pen widths.
const SPACING: f64 = 2.7;

/// Slanting strokes that hang from the ground line and break up as they go down.
pub(super) fn topsoil(strata: &Strata, rng: &mut Rng) -> Lines {
    // Strokes take these shares of their depth in turn, so that their ends make no band.
    const STAGGER: [f64; 4] = [1.0, 0.55, 0.8, 0.45];

    let pen_width = strata.site.pen_width;
    let clods = rng.noise();
    let mut lines = Lines::new();
    for (i, place) in across(strata, SPACING).points().iter().enumerate() {
        let top = Point::new(place.x, strata.plane(place.x, 0.0));
        let usual = stroke_depth(strata, top.x, &clods);
        let depth = usual * STAGGER[i % STAGGER.len()] * rng.range(0.85, 1.15);
        lines.extend(trailing_stroke(top, depth, pen_width, rng));
    }
    lines
}

/// How deep the topsoil's strokes go at `x`. It is lumpy, and thins out toward the sides.
fn stroke_depth(strata: &Strata, x: f64, clods: &Noise) -> f64 {
    // How far a clod deepens the strokes, as a share of their depth.
    const CLOD_DEPTH: f64 = 0.7;
    // Its width, as a share of the bed's depth.
    const CLOD_WIDTH: f64 = 0.07;
    // The share of the depth that is left at each side, and of the bed's width that it thins over.
    const AT_SIDE: f64 = 0.25;
    const THINNING: f64 = 0.1;

    let bed = strata.bed;
    let lump = 1.0 + CLOD_DEPTH * clods.fbm((x / (CLOD_WIDTH * bed.height()), 0), 2);
    let to_side = (x - bed.x0).min(bed.x1 - x);
    let taper = lerp(
        AT_SIDE,
        1.0,
        smoothstep(0.0, THINNING * bed.width(), to_side),
    );
    0.5 * strata.topsoil_depth * bed.height() * lump * taper * strata.density.sqrt()
}

/// A stroke from `top` down to `depth`, and any dashes that trail after it.
fn trailing_stroke(top: Point, depth: f64, pen_width: f64, rng: &mut Rng) -> Lines {
    const SLANT: Vec2 = Vec2::new(-0.55, -1.0);
    // The chance of each further dash.
    const DASH_CHANCE: f64 = 0.55;
    // In pen widths.
    const GAP: Between = 2.2..=5.0;
    const DASH: Between = 1.5..=4.0;

    let mut lines = Lines::from(Polyline::line(top, top + SLANT * depth));
    let mut end = depth;
    while rng.chance(DASH_CHANCE) {
        let start = end + pen_width * GAP.pick(rng);
        end = start + pen_width * DASH.pick(rng);
        lines.push(Polyline::line(top + SLANT * start, top + SLANT * end));
    }
    lines
}

/// Under each boundary between strata, a few lines along the bedding that fade.
pub(super) fn seams(strata: &Strata, rng: &mut Rng) -> Lines {
    // Nothing shows where the tone is paler than this.
    const PALEST: f64 = 0.1;
    // In pen widths.
    const DASH_LENGTH: f64 = 13.0;

    let pen_width = strata.site.pen_width;
    let height = strata.bed.height();
    let breaks = rng.noise();
    let level = across(strata, 2.0);
    let mut lines = Lines::new();
    for row in 1..(height / (SPACING * pen_width)) as usize {
        let depth = row as f64 * SPACING * pen_width / height;
        let tone = seam_tone(strata, depth);
        if tone <= PALEST {
            continue;
        }
        let line = level.map_points(|p, _| (p.x, strata.plane(p.x, depth)));
        lines.extend(line.keep_points(|p, _| {
            // A threshold that rises and falls breaks the line into dashes.
            let noise = breaks.at((p.x / (DASH_LENGTH * pen_width), 1.37 * row as f64));
            let threshold = (0.5 + 0.7 * noise).max(PALEST);
            let faded = tone * lerp(0.3, 1.0, strata.vignette(p));
            threshold < faded && has_room_for_seam(strata, p, tone)
        }));
    }
    lines
}

/// The tone at `depth`: darkest just under a seam, and fading below it.
fn seam_tone(strata: &Strata, depth: f64) -> f64 {
    // As a share of the bed's depth.
    const THICKNESS: f64 = 0.06;

    let darkest = strata
        .seam_depths
        .iter()
        .filter(|&&seam| depth >= seam)
        .map(|seam| smoothstep(THICKNESS, -0.01, depth - seam))
        .fold(0.0, f64::max);
    darkest * strata.density.sqrt()
}

/// A seam's darkest line runs right up to the roots, and the paler ones stand back.
fn has_room_for_seam(strata: &Strata, p: Point, tone: f64) -> bool {
    const DARK: f64 = 0.8;
    // In pen widths.
    const STAND_BACK: f64 = 3.2;

    let room = strata.room;
    room.to_walls(p) > 0.0 && (tone > DARK || room.to_taken(p) > STAND_BACK * room.pen_width())
}

/// A level line as wide as the bed, with points `spacing` pen widths apart.
fn across(strata: &Strata, spacing: f64) -> Polyline {
    let bed = strata.bed;
    Polyline::line((bed.x0, 0), (bed.x1, 0)).spaced(spacing * strata.site.pen_width)
}
