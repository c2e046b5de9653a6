//! The plane that a group stands on. It rises away from the eye, so that some of it shows from low
//! down.

use crate::{geom::Point, scene::DVec3};

const SLOPE: f64 = 0.2;

/// How far a foot is sunk in the ground, as a share of a grown mushroom's height.
pub(super) const FOOT_DEPTH: f64 = 0.012;

/// The height of the ground at a distance `y` behind the middle.
pub(super) fn ground_height(y: f64) -> f64 {
    SLOPE * y
}

/// The point of the ground at a place in plan.
pub(super) fn on_ground(p: Point) -> DVec3 {
    DVec3::new(p.x, p.y, ground_height(p.y))
}
