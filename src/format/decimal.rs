//! Numbers as files hold them.

use std::fmt::{self, Write};

use crate::geom::{Affine, Polyline};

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
        let (whole, part) = (self.0.unsigned_abs() / 1000, self.0.unsigned_abs() % 1000);
        match part {
            0 => write!(f, "{sign}{whole}"),
            _ if part % 100 == 0 => write!(f, "{sign}{whole}.{}", part / 100),
            _ if part % 10 == 0 => write!(f, "{sign}{whole}.{:02}", part / 10),
            _ => write!(f, "{sign}{whole}.{part:03}"),
        }
    }
}

/// The points of `line`, mapped and rounded, without repeats. A dot keeps its two.
pub(super) fn rounded<T: Copy + PartialEq>(
    line: &Polyline,
    map: Affine,
    round: impl Fn(f64) -> T,
) -> Vec<(T, T)> {
    let mut points: Vec<_> = line
        .points()
        .iter()
        .map(|&p| map * p)
        .map(|p| (round(p.x), round(p.y)))
        .collect();
    points.dedup();
    if let [dot] = points[..] {
        points.push(dot);
    }
    points
}

/// Each point as `x,y`, with `between` between them.
pub(super) fn pairs<T: fmt::Display>(points: &[(T, T)], between: &str) -> String {
    let mut text = String::with_capacity(16 * points.len());
    for (x, y) in points {
        // Writing to a string cannot fail.
        let _ = write!(text, "{x},{y}{between}");
    }
    text.truncate(text.len().saturating_sub(between.len()));
    text
}
