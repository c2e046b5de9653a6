//! The arch that leaves, twigs and blades of grass all follow.

use crate::{
    Turtle,
    geom::{Point, Polyline},
};

/// The segments of an arch.
const STEPS: u32 = 40;

/// A stalk of unit length from the origin. It starts `lean` degrees to the right of upright, and
/// turns about `droop` degrees further, most of them near its tip.
pub(super) fn arch(lean: f64, droop: f64) -> Polyline {
    let mut turtle = Turtle::new();
    turtle.set_heading(90.0 - lean);
    for i in 0..STEPS {
        turtle.forward(1.0 / f64::from(STEPS));
        turtle.right(2.0 * droop * f64::from(i) / f64::from(STEPS * STEPS));
    }
    turtle.lines()[0].clone()
}

/// An [`arch`] that is made `length` long, and stood at `foot`.
pub(super) fn stand(arch: &Polyline, foot: Point, length: f64) -> Polyline {
    arch.map_points(|p, _| foot + p.to_vec2() * length)
}

/// Where stalk `place` of a fan of `count` lies, from -1 on the left to 1 on the right.
pub(super) fn side_in_fan(place: f64, count: usize) -> f64 {
    2.0 * place / count as f64 - 1.0
}
