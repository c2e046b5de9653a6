//! Straight segments: where they cross, and where they come nearest to a point.

use super::Point;

/// The point of the segment from `a` to `b` that is nearest to `point`.
#[inline]
pub(crate) fn nearest_on_segment(point: Point, a: Point, b: Point) -> Point {
    a.lerp(b, projection(point, a, b))
}

/// How far along the segment from `a` to `b` it comes nearest to `point`, from 0 to 1.
#[inline]
pub(crate) fn projection(point: Point, a: Point, b: Point) -> f64 {
    let along = b - a;
    let length_squared = along.hypot2();
    if length_squared == 0.0 {
        return 0.0;
    }
    let fraction = (point - a).dot(along) / length_squared;
    fraction.clamp(0.0, 1.0)
}

/// The fractions along a-b and along c-d at which they cross. Parallel segments never do.
pub(crate) fn crossing(a: Point, b: Point, c: Point, d: Point) -> Option<(f64, f64)> {
    let first = b - a;
    let second = d - c;
    // This is zero for parallel segments, whose fractions then come out infinite or NaN.
    let area = first.cross(second);
    let along_first = (c - a).cross(second) / area;
    let along_second = (c - a).cross(first) / area;

    let on_segment = 0.0..=1.0;
    let crosses = on_segment.contains(&along_first) && on_segment.contains(&along_second);
    crosses.then_some((along_first, along_second))
}
