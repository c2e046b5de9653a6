//! Where one line first crosses another.

use crate::geom::{Polyline, Rect, crossing, lerp};

/// A place that two lines share, as a fraction of the length of each.
#[derive(Debug, PartialEq)]
pub(super) struct Crossing {
    pub on_line: f64,
    pub on_other: f64,
}

/// The first place along `line` at which it crosses `other`.
///
/// Every pair of segments up to there is tried, so this suits a crossing near the start of `line`.
pub(super) fn first_crossing(line: &Polyline, other: &Polyline) -> Option<Crossing> {
    for (i, (from, to)) in line.segments().enumerate() {
        let bounds = Rect::from_points(from, to);
        let earliest = other
            .segments()
            .enumerate()
            .filter(|&(_, (start, end))| bounds.overlaps(Rect::from_points(start, end)))
            .filter_map(|(j, (start, end))| Some((j, crossing(from, to, start, end)?)))
            .min_by(|(_, (a, _)), (_, (b, _))| a.total_cmp(b));
        if let Some((j, (t, u))) = earliest {
            return Some(Crossing {
                on_line: fraction(line, i, t),
                on_other: fraction(other, j, u),
            });
        }
    }
    None
}

/// The fraction of `line` that lies `t` of the way along one of its segments.
fn fraction(line: &Polyline, segment: usize, t: f64) -> f64 {
    let distances = line.distances();
    lerp(distances[segment], distances[segment + 1], t) / line.length()
}
