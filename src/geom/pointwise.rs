//! Moving or dropping a line's points, one at a time.

use super::{Coords, Lines, Point, Polyline, lerp, measure::Share};

impl Polyline {
    /// Moves each point to `map(point, t)`, where `t` is its fraction of the length.
    pub fn map_points<P: Coords>(&self, mut map: impl FnMut(Point, f64) -> P) -> Self {
        self.fractions().map(|(point, t)| map(point, t)).collect()
    }

    /// Keeps the points for which `keep(point, t)` holds, and lifts the pen over the others.
    /// A point left without a neighbour is dropped.
    pub fn keep_points(&self, mut keep: impl FnMut(Point, f64) -> bool) -> Lines {
        let kept: Vec<bool> = self.fractions().map(|(point, t)| keep(point, t)).collect();
        self.kept_runs(&kept)
    }

    /// The runs of two or more points in a row that are `kept`, which has a flag for each point.
    pub(super) fn kept_runs(&self, kept: &[bool]) -> Lines {
        let mut runs = Lines::new();
        let mut start = 0;
        for flags in kept.chunk_by(|a, b| a == b) {
            let end = start + flags.len();
            if flags[0] && flags.len() > 1 {
                runs.push(self.points()[start..end].to_vec().into());
            }
            start = end;
        }
        runs
    }
}

/// Here `t` is a fraction of all the ink, laid end to end in drawing order.
impl Lines {
    /// As [`Polyline::map_points`].
    pub fn map_points<P: Coords>(&self, mut map: impl FnMut(Point, f64) -> P) -> Self {
        let mut mapped = Self::new();
        for Share { line, start, end } in self.shares() {
            mapped.push(line.map_points(|point, t| map(point, lerp(start, end, t))));
        }
        mapped
    }

    /// As [`Polyline::keep_points`].
    pub fn keep_points(&self, mut keep: impl FnMut(Point, f64) -> bool) -> Self {
        let mut kept = Self::new();
        for Share { line, start, end } in self.shares() {
            kept.extend(line.keep_points(|point, t| keep(point, lerp(start, end, t))));
        }
        kept
    }
}
