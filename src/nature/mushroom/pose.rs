//! How one mushroom stands.

use glam::DQuat;

use crate::geom::{Vec2, direction};

/// The furthest that a stem leans, in degrees.
const MOST_LEAN: f64 = 50.0;
/// A foot takes only this share of the head's lean away from the eye.
pub(super) const FOOT_TILT: f64 = 0.1;
/// A species' `stem_bend` splays its foot up to this much. Beyond, it only makes the stem wander.
pub(super) const MOST_SPLAY: f64 = 1.3;

#[derive(Clone, Copy)]
pub(super) struct Pose {
    /// From a button at 0 to old at 1.
    pub age: f64,
    /// A share of the species' size at that age.
    pub size: f64,
    /// The [`lean`] of the axis at the foot.
    pub foot_lean: Vec2,
    /// The [`lean`] of the axis under the cap.
    pub head_lean: Vec2,
    /// How the whole of it is turned about its foot.
    pub fall: DQuat,
}

/// The slopes of an axis that leans by these many degrees to the right, and away from the eye.
pub(super) fn lean(right: f64, back: f64) -> Vec2 {
    Vec2::new(slope(right), slope(back))
}

fn slope(degrees: f64) -> f64 {
    let way = direction(degrees.clamp(-MOST_LEAN, MOST_LEAN));
    way.y / way.x
}
