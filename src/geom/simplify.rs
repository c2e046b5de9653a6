//! Dropping points that add nothing.

use super::{Lines, Number, Polyline, nearest_on_segment};

/// Douglas-Peucker is quadratic at worst (a spiral, a zigzag), so it works on runs this long.
const RUN: usize = 1024;

impl Polyline {
    /// Drops points, leaving none of them further than `tolerance` from the new line.
    ///
    /// This is the method of Douglas and Peucker (1973), with distances taken to the segment, so
    /// a line that doubles back on itself keeps its turning point.
    pub fn simplify(&self, tolerance: impl Number) -> Self {
        let tolerance = tolerance.number();
        let points = self.points();
        if points.len() < 3 || !self.is_finite() {
            return self.clone();
        }
        let last = points.len() - 1;
        let limit = tolerance.max(0.0) * tolerance.max(0.0);
        let mut pending: Vec<_> = (0..last)
            .step_by(RUN)
            .map(|i| (i, last.min(i + RUN)))
            .rev()
            .collect();
        let mut kept = vec![points[0]];
        while let Some((from, to)) = pending.pop() {
            let (mut worst, mut split) = (limit, None);
            for (i, &p) in points.iter().enumerate().take(to).skip(from + 1) {
                let error = p.distance_squared(nearest_on_segment(p, points[from], points[to]));
                if error > worst {
                    (worst, split) = (error, Some(i));
                }
            }
            match split {
                Some(i) => pending.extend([(i, to), (from, i)]),
                None => kept.push(points[to]),
            }
        }
        kept.into()
    }
}

impl Lines {
    /// As [`Polyline::simplify`], for each line.
    pub fn simplify(&self, tolerance: impl Number) -> Self {
        let tolerance = tolerance.number();
        self.iter().map(|line| line.simplify(tolerance)).collect()
    }
}
