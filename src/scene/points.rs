//! Looking up and measuring lists of points.

use glam::DVec3;

/// What is `known` at each point, for the three corners of a triangle.
///
/// Spelled out, because `array::map` is not inlined and this is on the hottest paths.
#[inline]
pub(super) fn corners<T: Copy>(known: &[T], &[a, b, c]: &[u32; 3]) -> [T; 3] {
    [known[a as usize], known[b as usize], known[c as usize]]
}

/// A triangle's normal, as long as twice its area.
#[inline]
pub(super) fn area_normal([a, b, c]: [DVec3; 3]) -> DVec3 {
    (b - a).cross(c - a)
}

/// The lowest and the highest corner of the box round `points`.
pub(crate) fn bounds(mut points: impl Iterator<Item = DVec3>) -> Option<(DVec3, DVec3)> {
    let first = points.next()?;
    Some(points.fold((first, first), |(low, high), point| {
        (low.min(point), high.max(point))
    }))
}
