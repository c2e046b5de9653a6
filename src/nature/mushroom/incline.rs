//! The plane that a group stands on. It rises away from the eye, so that some of it shows from low
//! down.

use crate::{
    geom::{Point, direction},
    scene::DVec3,
};

const SLOPE: f64 = 0.2;

/// Square to the ground, and not of unit length.
pub(super) const NORMAL: DVec3 = DVec3::new(0.0, -SLOPE, 1.0);

/// How far a foot is sunk in the ground, as a share of a grown mushroom's height.
pub(super) const FOOT_DEPTH: f64 = 0.012;

/// The height of the ground at a distance `y` behind the middle.
pub(super) fn ground_height(y: f64) -> f64 {
    SLOPE * y
}

/// How far up the page the ground goes for each unit that it recedes, under an eye this high.
pub(super) fn rise(elevation: f64) -> f64 {
    let to_eye = direction(elevation);
    to_eye.y + SLOPE * to_eye.x
}

/// The point of the ground at a place in plan.
pub(super) fn on_ground(p: Point) -> DVec3 {
    DVec3::new(p.x, p.y, ground_height(p.y))
}
