//! Keeping a part of a line, by fractions of its length.

use super::{Lines, Number, Polyline, measure::Share};

impl Polyline {
    /// The part from fraction `from` of the length to fraction `to`, backwards if `to` is less.
    pub fn trim(&self, from: impl Number, to: impl Number) -> Self {
        trim_line(self, from.number(), to.number())
    }
}

impl Lines {
    /// As [`Polyline::trim`], by fractions of all the ink, laid end to end in drawing order.
    /// A dot stays if it lies within the two fractions.
    pub fn trim(&self, from: impl Number, to: impl Number) -> Self {
        trim_lines(self, from.number(), to.number())
    }
}

fn trim_line(line: &Polyline, from: f64, to: f64) -> Polyline {
    if !line.length().is_finite() {
        return Polyline::nan();
    }
    if to < from {
        return trim_line(line, to, from).reverse();
    }
    let Some((first, last)) = line.segment_at(from).zip(line.segment_at(to)) else {
        // A dot has no parts.
        return line.clone();
    };
    let start = line.point_at(from);
    let end = line.point_at(to);

    let passed = first.index + 1..=last.index;
    let corners = line.points().get(passed).unwrap_or_default();
    // A part that ends on a corner has that point only once.
    let corners = corners.strip_suffix(&[end]).unwrap_or(corners);
    Polyline::from([&[start], corners, &[end]].concat())
}

fn trim_lines(lines: &Lines, from: f64, to: f64) -> Lines {
    if from.is_nan() || to.is_nan() || !lines.length().is_finite() {
        return Polyline::nan().into();
    }
    if to < from {
        return trim_lines(lines, to, from).reverse();
    }
    let mut parts = Lines::new();
    for Share { line, start, end } in lines.shares() {
        let is_dot = start == end;
        if is_dot && (from..=to).contains(&start) {
            parts.push(line.clone());
        } else if !is_dot && from < end && to > start {
            // Fractions of the whole become fractions of this line.
            let own_from = (from - start) / (end - start);
            let own_to = (to - start) / (end - start);
            parts.push(trim_line(line, own_from, own_to));
        }
    }
    parts
}
