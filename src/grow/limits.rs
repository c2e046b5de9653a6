//! How much may grow.

use crate::{
    Error, Result,
    geom::{Point, Polyline, is_tame},
};

/// The most branches and buds in one tree.
pub(super) const MAX_BRANCHES: u64 = 100_000;
/// The most steps in one walk or in one call that grows a tree, and the most points in a tree.
pub(super) const MAX_STEPS: u64 = 2_000_000;
/// The widest branch, in pen widths.
const MAX_WIDTH: f64 = 1000.0;

pub(super) fn check_steps(steps: f64) -> Result {
    let remedy = "grow fewer or shorter lines, or take longer strides";
    Error::unless_within(steps, MAX_STEPS, "steps", remedy)
}

pub(super) fn check_width(width: f64, pen_width: f64) -> Result {
    Error::unless_between("branch width", width, 0.0..=MAX_WIDTH * pen_width)
}

/// Refuses a `value` that is NaN or infinite.
pub(super) fn check_finite(name: &str, value: f64) -> Result {
    if value.is_finite() {
        return Ok(());
    }
    let reason = format!("must be a finite number, not {value}");
    Err(Error::invalid(name, reason))
}

/// Refuses a `value` that is below zero, NaN or infinite.
pub(super) fn check_not_negative(name: &str, value: f64) -> Result {
    check_finite(name, value)?;
    if value >= 0.0 {
        return Ok(());
    }
    let reason = format!("must be zero or more, not {value}");
    Err(Error::invalid(name, reason))
}

/// Refuses lines with a point that is NaN, or far beyond any page.
pub(super) fn check_lines(name: &str, lines: &[Polyline]) -> Result {
    if is_tame(lines) {
        return Ok(());
    }
    let reason = "has a coordinate that is not a finite number, or is far beyond any page";
    Err(Error::invalid(name, reason))
}

/// As [`check_lines`], for lines that must enclose something.
pub(super) fn check_shape(name: &str, shape: &[Polyline]) -> Result {
    check_lines(name, shape)?;
    if shape.iter().any(has_three_corners) {
        return Ok(());
    }
    let reason = "encloses nothing; it needs a line through three places or more";
    Err(Error::invalid(name, reason))
}

fn has_three_corners(ring: &Polyline) -> bool {
    let closed = ring.close();
    let sides = closed.segments().filter(|(from, to)| from != to);
    sides.count() >= 3
}

/// As [`check_lines`], for one point.
pub(super) fn check_point(name: &str, point: Point) -> Result {
    check_lines(name, &[Polyline::dot(point)])
}
