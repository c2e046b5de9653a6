//! Numbers as files hold them.

use std::fmt::{self, Write};

use crate::geom::{Affine, Polyline};

/// About as many bytes as a point and its separator take.
const BYTES_PER_POINT: usize = 16;

/// A number rounded to three decimals. It prints without trailing zeros, exponent or `-0`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Thousandths(i64);

impl Thousandths {
    pub fn of(number: f64) -> Self {
        Self((number * 1000.0).round() as i64)
    }
}

impl fmt::Display for Thousandths {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.0 < 0 { "-" } else { "" };
        let magnitude = self.0.unsigned_abs();
        let whole = magnitude / 1000;
        let fraction = magnitude % 1000;
        if fraction == 0 {
            write!(f, "{sign}{whole}")
        } else if fraction.is_multiple_of(100) {
            write!(f, "{sign}{whole}.{}", fraction / 100)
        } else if fraction.is_multiple_of(10) {
            write!(f, "{sign}{whole}.{:02}", fraction / 10)
        } else {
            write!(f, "{sign}{whole}.{fraction:03}")
        }
    }
}

/// The points of `line`, transformed and rounded, without repeats. A dot keeps its two.
pub(super) fn rounded<T: Copy + PartialEq>(
    line: &Polyline,
    transform: Affine,
    round: impl Fn(f64) -> T,
) -> Vec<(T, T)> {
    let mut points: Vec<_> = line
        .points()
        .iter()
        .map(|&point| transform * point)
        .map(|point| (round(point.x), round(point.y)))
        .collect();
    points.dedup();
    // A dot, or a line that rounds to one, has been cut down to one point, which draws nothing.
    if let [dot] = points[..] {
        points.push(dot);
    }
    points
}

/// Each point as `x,y`, with `separator` between them.
pub(super) fn pairs<T: fmt::Display>(points: &[(T, T)], separator: &str) -> String {
    let mut text = String::with_capacity(BYTES_PER_POINT * points.len());
    for (x, y) in points {
        // Writing to a string cannot fail.
        let _ = write!(text, "{x},{y}{separator}");
    }
    // The last point needs no separator.
    text.truncate(text.len().saturating_sub(separator.len()));
    text
}
