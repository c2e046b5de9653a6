//! Dropping points that add nothing.

use super::{Lines, Number, Point, Polyline, nearest_on_segment};

/// Douglas-Peucker is quadratic at worst (a spiral, a zigzag), so it works on runs of at most this
/// many segments.
const MAX_RUN: usize = 1024;

impl Polyline {
    /// Drops points, leaving none of them further than `tolerance` from the new line.
    ///
    /// This is the method of Douglas and Peucker (1973), with distances taken to the segment, so
    /// a line that doubles back on itself keeps its turning point.
    pub fn simplify(&self, tolerance: impl Number) -> Self {
        simplify(self, tolerance.number())
    }
}

impl Lines {
    /// As [`Polyline::simplify`], for each line.
    pub fn simplify(&self, tolerance: impl Number) -> Self {
        simplify_each(self, tolerance.number())
    }
}

fn simplify_each(lines: &[Polyline], tolerance: f64) -> Lines {
    lines.iter().map(|line| simplify(line, tolerance)).collect()
}

/// Replaces each run of points by one segment if that is near enough to them all, and otherwise
/// splits the run at its farthest point.
fn simplify(line: &Polyline, tolerance: f64) -> Polyline {
    let points = line.points();
    if points.len() < 3 || !line.is_finite() {
        return line.clone();
    }
    let tolerance = tolerance.max(0.0);
    let last = points.len() - 1;

    // A stack of runs, with the earliest on top. Each starts on the point where the last ends.
    let mut runs = Vec::new();
    for start in (0..last).step_by(MAX_RUN).rev() {
        let end = last.min(start + MAX_RUN);
        runs.push(&points[start..=end]);
    }
    let mut kept = vec![points[0]];
    while let Some(run) = runs.pop() {
        match farthest_beyond(run, tolerance) {
            Some(split) => runs.extend([&run[split..], &run[..=split]]),
            None => kept.push(run[run.len() - 1]),
        }
    }
    kept.into()
}

/// The index of the point of `run` that is farthest from the segment between its ends, if that is
/// beyond `tolerance`.
fn farthest_beyond(run: &[Point], tolerance: f64) -> Option<usize> {
    let [start, ref inner @ .., end] = *run else {
        return None;
    };
    let mut farthest = None;
    let mut worst_squared = tolerance * tolerance;
    for (index, &point) in inner.iter().enumerate() {
        let error_squared = point.distance_squared(nearest_on_segment(point, start, end));
        if error_squared > worst_squared {
            worst_squared = error_squared;
            farthest = Some(index + 1);
        }
    }
    farthest
}
