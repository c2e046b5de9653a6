//! How much, how fine and how far the geometry goes.

use super::Polyline;

/// The most points that one operation makes, and that one drawing holds.
pub const MAX_POINTS: u64 = 20_000_000;

/// How far, in millimetres, a circle or an outline may stray from the true curve where no
/// tolerance is asked for. It is just under one motor step of a Blot.
pub const TOLERANCE: f64 = 0.01;

/// The most segments in one arc, or in one span of a spline. Only a curve kilometres long is
/// coarsened by it.
pub(super) const MAX_CURVE_SEGMENTS: f64 = 100_000.0;

/// Coordinates stay below this, in millimetres.
const MAX_COORDINATE: f64 = 1e15;

/// Whether areas can be worked out from these lines: far beyond any page, products overflow.
pub(crate) fn is_tame(lines: &[Polyline]) -> bool {
    lines
        .iter()
        .flat_map(Polyline::points)
        .all(|point| is_tame_length(point.x) && is_tame_length(point.y))
}

/// As [`is_tame`], for one coordinate or distance. NaN is not tame.
pub(super) fn is_tame_length(length: f64) -> bool {
    length.abs() < MAX_COORDINATE
}
