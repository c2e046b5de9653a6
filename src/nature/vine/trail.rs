//! The path of a stem that has nothing to climb.

use std::ops::Range;

use super::guides::PLANTED;
use crate::{
    geom::Polyline,
    nature::{assembly::fractions, pick::Pick},
    random::Rng,
    scene::{DVec3, toward},
};

/// What a stem does with no support.
pub(super) enum Pose {
    /// It arches over the rim of the pot, and hangs.
    Hanging,
    /// It reaches up, and nods.
    Rising,
}

/// Control points of a stem seen from the side: how far out each is, and how high, in model units.
type Profile = [(f64, f64); 6];

const RISING: Profile = [
    (0.02, PLANTED),
    (0.0, 0.16),
    (0.06, 0.36),
    (0.2, 0.36),
    (0.26, 0.25),
    (0.3, 0.27),
];

/// How far out a hanging stem goes, for each unit of aspect.
const REACH: Range<f64> = 0.27..0.38;
/// How far it first rises above the soil.
const RISE: Range<f64> = 0.06..0.26;
/// How far it then falls below the soil.
const FALL: Range<f64> = 0.14..0.5;

/// How far a stem swings to each side, in degrees, and about how many times.
const SWAY: f64 = 22.0;
const SWAYS: f64 = 3.0;

/// The path of one stem, which leaves the pot toward `heading`, in degrees.
pub(super) fn trail(pose: Pose, heading: f64, aspect: f64, rng: &mut Rng) -> Vec<DVec3> {
    const DEGREE: usize = 3;
    const STEPS: usize = 80;

    // These are picked for either pose, so that the next stem does not depend on this one's.
    let reach = aspect * REACH.pick(rng);
    let rise = RISE.pick(rng);
    let fall = FALL.pick(rng);
    let sway = rng.noise();

    let controls = match pose {
        Pose::Hanging => hanging(reach, rise, fall),
        Pose::Rising => RISING,
    };
    let profile = Polyline::b_spline(controls, DEGREE, 1e-4);
    let mut path = Vec::new();
    for t in fractions(STEPS) {
        let on_profile = profile.point_at(t);
        let outward = toward(heading + SWAY * sway.at((SWAYS * t, 0)), 0.0);
        path.push(outward * on_profile.x + DVec3::Z * on_profile.y);
    }
    path
}

fn hanging(reach: f64, rise: f64, fall: f64) -> Profile {
    let root = (0.04, PLANTED);
    let upright = (0.07, rise);
    let crest = (0.8 * reach + 0.03, 1.25 * rise);
    let past_the_rim = (reach + 0.05, -0.3 * fall);
    let swung_back = (0.85 * reach + 0.04, -fall);
    let tip = (reach + 0.1, -1.1 * fall);
    [root, upright, crest, past_the_rim, swung_back, tip]
}
