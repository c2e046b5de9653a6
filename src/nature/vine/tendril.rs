//! Tendrils: threads that leave a branch and coil ever more tightly.

use std::ops::Range;

use super::curve::{Curve, Frame};
use crate::{
    geom::{Vec2, direction, heading},
    nature::{assembly::fractions, pick::Pick},
    random::Rng,
    scene::DVec3,
};

/// The shape of a tendril. Angles are degrees, as seen from the front.
struct Tendril {
    /// In model units.
    length: Range<f64>,
    /// The angle at which it leaves the branch.
    fork_angle: Range<f64>,
    /// How far it turns in all, nearly all of it near the tip.
    coil: Range<f64>,
    /// How far it first bends the other way.
    wave: f64,
    /// How much of a whole wave that bend runs through, by the tip.
    wave_span: f64,
    /// How far it comes toward the eye, for each unit of its length.
    forward: f64,
    steps: usize,
}

const TENDRIL: Tendril = Tendril {
    length: 0.2..0.27,
    fork_angle: 25.0..60.0,
    coil: 430.0..560.0,
    wave: 30.0,
    wave_span: 300.0,
    forward: 0.25,
    steps: 90,
};

/// Where number `index` of `count` tendrils leaves its branch, as a fraction of the branch.
pub(super) fn pick_fork(index: u32, count: u32, rng: &mut Rng) -> f64 {
    /// They are spread back from this fraction, over this share of the branch.
    const LAST: f64 = 0.97;
    const SPREAD: f64 = 0.8;
    /// Fewer tendrils than this are still spaced as this many, so they stay near the tip.
    const FEWEST_PLACES: u32 = 3;
    /// How far one may be from its even place, as a share of their spacing.
    const JITTER: f64 = 0.3;

    let place = f64::from(index) + JITTER * rng.unit();
    LAST - SPREAD * place / f64::from(count.max(FEWEST_PLACES))
}

/// The path of a tendril that starts at `base`.
pub(super) fn coil(base: Frame, rng: &mut Rng) -> Curve {
    // It leaves the branch to one side, and coils to the other.
    let hand = rng.sign();
    let step = TENDRIL.length.pick(rng) / TENDRIL.steps as f64;
    let branch_angle = heading(Vec2::new(base.along.x, base.along.z));
    let start_angle = branch_angle - hand * TENDRIL.fork_angle.pick(rng);
    let full_coil = TENDRIL.coil.pick(rng);

    let mut points = Vec::new();
    let mut at = base.at;
    for t in fractions(TENDRIL.steps) {
        points.push(at);
        // The fourth power keeps it nearly straight until close to the tip.
        let coil = full_coil * t * t * t * t;
        let wave = TENDRIL.wave * direction(TENDRIL.wave_span * t).y;
        let way = direction(start_angle + hand * (coil - wave));
        at += DVec3::new(way.x, -TENDRIL.forward, way.y) * step;
    }
    Curve::new(points)
}
