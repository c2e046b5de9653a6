//! The lines inside one half of a flat leaf: its ribs, veins and strokes of shade.
//!
//! Lengths are shares of the leaf's, and angles are degrees.

use std::sync::OnceLock;

use super::blade::Blade;
use crate::{
    geom::{Lines, Point, Polyline, direction, heading, lerp},
    nature::assembly::fractions,
    params::Choice,
};

/// A straight line is cut into steps this long, so that it can bend with the leaf.
const STEP: f64 = 0.05;

/// The shape of a vein.
struct Vein {
    /// The angle at which it would leave its rib at the stalk.
    fork_angle: f64,
    /// How much less that is, a whole leaf's length further on.
    narrowing: f64,
    /// Its angle to the rib at its own tip.
    tip_angle: f64,
    /// No vein starts beyond this share of its rib.
    last_fork: f64,
    steps: usize,
}

const VEIN: Vein = Vein {
    fork_angle: 58.0,
    narrowing: 18.0,
    tip_angle: 26.0,
    last_fork: 0.8,
    steps: 12,
};

/// Where the veins leave a rib.
#[derive(Clone, Copy)]
pub(super) struct Spacing {
    /// The distance from one to the next.
    pub apart: f64,
    /// Moves them all toward the tip, by this share of that distance.
    pub stagger: f64,
}

/// From the stalk nearly to the tip.
pub(super) fn midrib(blade: Blade) -> Polyline {
    /// The share of the way that it goes.
    const REACH: f64 = 0.93;

    Polyline::line((0, 0), (REACH * blade.tip().x, 0)).subdivided(STEP)
}

/// The ribs that leave the stalk beside the midrib.
pub(super) fn ribs(blade: Blade) -> Lines {
    let tips = blade.shape().rib_tips;
    tips.iter().map(|&tip| rib_to(tip)).collect()
}

fn rib_to(tip: (f64, f64)) -> Polyline {
    Polyline::line((0, 0), tip).subdivided(STEP)
}

/// The fine veins that leave the midrib, and on a lobed leaf, both sides of the first rib.
pub(super) fn veins(blade: Blade, spacing: Spacing) -> Lines {
    const LEFT: f64 = 1.0;
    const RIGHT: f64 = -1.0;

    let shape = blade.shape();
    let mut veins = veins_from_rib(blade, blade.tip(), LEFT, spacing);
    if shape.is_lobed
        && let Some(&tip) = shape.rib_tips.first()
    {
        let end = rib_to(tip).point_at(1.0);
        veins.extend(veins_from_rib(blade, end, LEFT, spacing));
        veins.extend(veins_from_rib(blade, end, RIGHT, spacing));
    }
    veins
}

/// The veins on one `side` of the rib that runs from the stalk to `tip`.
fn veins_from_rib(blade: Blade, tip: Point, side: f64, spacing: Spacing) -> Lines {
    let shape = blade.shape();
    let rib_length = tip.to_vec2().length();
    let rib_angle = heading(tip.to_vec2());
    let step = shape.vein_length / VEIN.steps as f64;
    let forks = (0..)
        .map(|i| shape.first_vein + spacing.apart * (f64::from(i) + spacing.stagger.fract()))
        .take_while(|&distance| distance < VEIN.last_fork * rib_length);

    let mut veins = Lines::new();
    for distance in forks {
        let fork_angle = VEIN.fork_angle - VEIN.narrowing * distance;
        let mut at = Point::ZERO.lerp(tip, distance / rib_length);
        let mut points = Vec::new();
        for t in fractions(VEIN.steps) {
            points.push(at);
            at += direction(rib_angle + side * lerp(fork_angle, VEIN.tip_angle, t)) * step;
        }
        // A vein ends where it first nears the margin, and does not go on in the next lobe.
        let inside = Polyline::new(points).cut(interior(blade));
        veins.extend(inside.into_iter().next());
    }
    veins
}

/// Strokes of shade about `gap` apart, which run between the veins and alike to them.
pub(super) fn shade_between(blade: Blade, spacing: Spacing, gap: f64) -> Lines {
    let gaps = (spacing.apart / gap).round();
    let mut strokes = Lines::new();
    for i in 1..gaps as u32 {
        let stagger = spacing.stagger + f64::from(i) / gaps;
        strokes.extend(veins(blade, Spacing { stagger, ..spacing }));
    }
    strokes
}

/// Strokes of shade that fan out from the stalk, with one for each `gap` of the leaf's length.
pub(super) fn shade_in_fan(blade: Blade, gap: f64) -> Lines {
    /// The angle that the fan spans, from the midrib.
    const SPREAD: f64 = 150.0;
    /// How far from the stalk each stroke starts, in turn. They differ, so that they do not clot.
    const STARTS: [f64; 4] = [0.12, 0.3, 0.2, 0.3];
    /// How far the fan is moved off the midrib, in gaps.
    const OFFSET: f64 = 0.3;

    let count = (1.0 / gap) as u32;
    let mut rays = Vec::new();
    for (i, start) in (0..count).zip(STARTS.into_iter().cycle()) {
        let way = direction(SPREAD * f64::from(i) / f64::from(count));
        let ray = Polyline::line(way * start, way).subdivided(STEP);
        rays.push(ray.translate((0.0, OFFSET * gap)));
    }
    Lines::from_iter(rays).cut(interior(blade))
}

/// The room for veins: half the leaf, drawn in a little from its margin.
fn interior(blade: Blade) -> &'static Polyline {
    /// The half is scaled by this along and across, about this point.
    const SHRINK: (f64, f64) = (0.92, 0.9);
    const CENTER: Point = Point::new(0.2, 0.0);
    // Every vein of every leaf is cut by it, so it is made once for each shape.
    static INTERIORS: [OnceLock<Polyline>; Blade::ALL.len()] =
        [const { OnceLock::new() }; Blade::ALL.len()];

    INTERIORS[blade as usize].get_or_init(|| {
        let half = blade.plain_margin().close();
        half.scale_about(SHRINK, CENTER)
    })
}
