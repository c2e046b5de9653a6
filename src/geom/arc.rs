//! Circles and their arcs.

use std::iter;

use super::{
    Coords, Number, Point, Polyline, TOLERANCE, Vec2, direction, limits::MAX_CURVE_SEGMENTS,
};

/// The most degrees of arc in one segment, so that tiny circles stay round if scaled up a little.
const MAX_STEP: f64 = 10.0;

impl Polyline {
    /// A circle, counter-clockwise from its rightmost point, within [`TOLERANCE`].
    pub fn circle(center: impl Coords, radius: impl Number) -> Self {
        circle(center.point(), radius.number())
    }
}

fn circle(center: Point, radius: f64) -> Polyline {
    let first = center + Vec2::new(radius, 0.0);
    let rest = arc_points(center, radius, 0.0, 360.0);
    iter::once(first).chain(rest).collect()
}

/// The points after the first of an arc about `center`, which starts at the angle `from` and
/// turns through `sweep`. Both are in degrees.
pub(crate) fn arc_points(
    center: Point,
    radius: f64,
    from: f64,
    sweep: f64,
) -> impl Iterator<Item = Point> {
    let steps = step_count(radius, sweep);
    (1..=steps).map(move |step| {
        let fraction = step as f64 / steps as f64;
        center + direction(from + sweep * fraction) * radius
    })
}

/// How many segments an arc of `sweep` degrees needs. A sweep that is NaN gets one.
fn step_count(radius: f64, sweep: f64) -> usize {
    let step = chord_angle(radius).to_degrees().min(MAX_STEP);
    let steps = (sweep.abs() / step).ceil();
    (steps.clamp(1.0, MAX_CURVE_SEGMENTS) as usize).max(1)
}

/// The widest angle, in radians, whose chord stays within [`TOLERANCE`] of its arc.
pub(super) fn chord_angle(radius: f64) -> f64 {
    // A chord over the angle a strays r a²/8 from its arc.
    (8.0 * TOLERANCE / radius.abs()).sqrt()
}
