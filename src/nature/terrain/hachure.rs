//! Strokes down the slope.

use super::{SIDE, Setting, land::Land};
use crate::{
    Result,
    geom::{Point, Rect, lerp, smoothstep},
    random::Rng,
    scene::Line3,
};

/// These are in pen widths: the distance between the places tried, the step, and a stroke's length.
const SEEDING: f64 = 2.3;
const STEP: f64 = 1.3;
const LENGTH: (f64, f64) = (16.0, 44.0);
/// Strokes follow the slope as averaged over this many pen widths, so that neighbours agree.
const COURSE: f64 = 6.0;
/// The distance between strokes in the deepest shade and in full light, in pen widths.
const SPACING: (f64, f64) = (1.45, 9.0);
/// Land flatter than this slope is left bare.
const FLAT: f64 = 0.09;
/// A stroke ends where the tone has changed by this much, so that shade keeps its edge.
const TONE_CHANGE: f64 = 0.3;

/// Far more strokes than will fit, lightest first. Each keeps the distance that its tone asks for
/// from those before it, which spaces them as Jobard and Lefer (1997) space streamlines.
pub(super) fn strokes(land: &Land, shore: f64, setting: &Setting, rng: &Rng) -> Result<Vec<Line3>> {
    let (pen, slab, rng) = (
        setting.pen,
        Rect::new(0.0, 0.0, SIDE, SIDE),
        &mut rng.clone(),
    );
    let tone = |p: Point| setting.tone(land, p, 1.5);
    let trace = |from: Point, sense: f64, length: f64| {
        let (mut path, own) = (vec![from], tone(from));
        let (mut at, mut last, mut walked) = (from, None, 0.0);
        while walked < length {
            let slope = land.gradient(at, COURSE * pen) * sense;
            // At a crest or a gully the slope swings round.
            if slope.length() < FLAT || last.is_some_and(|last| slope.normalize().dot(last) < 0.85)
            {
                break;
            }
            last = Some(slope.normalize());
            at += slope.normalize() * (STEP * pen / (1.0 + slope.hypot2()).sqrt());
            if !slab.contains(at) || land.height(at) < shore || (tone(at) - own).abs() > TONE_CHANGE
            {
                break;
            }
            path.push(at);
            walked += STEP * pen;
        }
        path
    };

    let mut places = rng.poisson_disc(slab, SEEDING * pen)?;
    rng.shuffle(&mut places);
    let mut strokes = Vec::new();
    for place in places.into_iter().filter(|&p| land.height(p) > shore) {
        let (dark, length) = (
            smoothstep(0.15, 0.8, tone(place)),
            0.5 * pen * rng.range(LENGTH.0, LENGTH.1),
        );
        let length = length * lerp(0.6, 1.0, dark);
        let path: Vec<Point> = trace(place, 1.0, length)
            .into_iter()
            .skip(1)
            .rev()
            .chain(trace(place, -1.0, length))
            .collect();
        if path.len() > 4 && rng.chance(lerp(0.12, 1.0, (4.0 * dark).min(1.0))) {
            let line = Line3::new(path.iter().map(|&p| [p.x, p.y, land.height(p)])).lift(1.5 * pen);
            strokes.push((
                dark,
                line.keep_clear(1.0 / lerp(1.0 / SPACING.1, 1.0 / SPACING.0, dark)),
            ));
        }
    }
    strokes.sort_by_key(|(dark, _)| (4.0 * dark) as u8);
    Ok(strokes.into_iter().map(|(_, line)| line).collect())
}
