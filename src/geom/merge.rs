//! Joining lines that meet end to end.

use std::cmp::Ordering;

use rstar::{RTree, primitives::GeomWithData};

use super::{Lines, Number, Point, Polyline, is_tame};

impl Lines {
    /// Joins lines whose ends lie within `tolerance` of each other, reversing them as needed.
    /// A gap is bridged by a segment, so no ink is lost.
    pub fn merge(&self, tolerance: impl Number) -> Self {
        merge(self, tolerance.number())
    }
}

/// Each line not yet used starts a chain, which takes the nearest free line for as long as one is
/// in reach.
fn merge(lines: &Lines, tolerance: f64) -> Lines {
    if !is_tame(lines) {
        return lines.clone();
    }
    let mut free = FreeLines::new(lines);
    let mut merged = Lines::new();
    for (index, line) in lines.iter().enumerate() {
        if !free.take(index) {
            continue;
        }
        // Grow from the end, then from the start. Two reversals restore the direction.
        let mut chain = line.points().to_vec();
        grow(&mut chain, &mut free, tolerance);
        chain.reverse();
        grow(&mut chain, &mut free, tolerance);
        chain.reverse();
        merged.push(chain.into());
    }
    merged
}

/// Adds free lines to the end of `chain` until none is within `tolerance` of it.
fn grow(chain: &mut Vec<Point>, free: &mut FreeLines, tolerance: f64) {
    while let Some(&tip) = chain.last() {
        let Some(next) = free.take_nearest(tip, tolerance) else {
            return;
        };
        // A point that the two share is not repeated.
        let points = next.points();
        chain.extend(points.strip_prefix(&[tip]).unwrap_or(points));
    }
}

/// One end of a line.
#[derive(Clone, Copy)]
struct End {
    point: Point,
    line: usize,
    /// Whether it is the line's last point, and not its first.
    is_last: bool,
}

impl End {
    /// Sorts by place. Within a place the earliest line comes last, and so is popped first.
    fn order(&self, other: &Self) -> Ordering {
        let by_x = self.point.x.total_cmp(&other.point.x);
        let by_y = self.point.y.total_cmp(&other.point.y);
        let by_line = self.line.cmp(&other.line);
        let by_end = self.is_last.cmp(&other.is_last);
        by_x.then(by_y).then(by_line.then(by_end).reverse())
    }
}

/// A point where lines end, with its index in [`FreeLines::ends_at`].
type Place = GeomWithData<[f64; 2], usize>;

/// The lines not yet used, indexed by their ends.
struct FreeLines<'a> {
    lines: &'a [Polyline],
    used: Vec<bool>,
    /// One entry for each distinct place: an R-tree is slow with many equal points.
    places: RTree<Place>,
    /// The ends at each place.
    ends_at: Vec<Vec<End>>,
}

impl<'a> FreeLines<'a> {
    /// The lines must be finite.
    fn new(lines: &'a [Polyline]) -> Self {
        let mut places = Vec::new();
        let mut ends_at = Vec::new();
        for ends in sorted_ends(lines).chunk_by(|a, b| a.point == b.point) {
            let Point { x, y } = ends[0].point;
            places.push(Place::new([x, y], ends_at.len()));
            ends_at.push(ends.to_vec());
        }
        Self {
            lines,
            // A line without points is left out.
            used: lines.iter().map(|line| line.points().is_empty()).collect(),
            places: RTree::bulk_load(places),
            ends_at,
        }
    }

    /// Marks a line as used, and says whether it was free.
    fn take(&mut self, line: usize) -> bool {
        let was_free = !self.used[line];
        self.used[line] = true;
        was_free
    }

    /// Takes the free line with an end nearest to `from`, if within `reach`, turned to start there.
    fn take_nearest(&mut self, from: Point, reach: f64) -> Option<Polyline> {
        let place = self.nearest_free_place(from)?;
        let [x, y] = *place.geom();
        let in_reach = from.distance(Point::new(x, y)) <= reach;
        if !in_reach {
            return None;
        }
        while let Some(end) = self.ends_at[place.data].pop() {
            if !self.take(end.line) {
                continue;
            }
            let line = &self.lines[end.line];
            if end.is_last {
                return Some(line.reverse());
            }
            return Some(line.clone());
        }
        None
    }

    /// The place nearest to `from` that still has a free line. Nearer ones, which have none, are
    /// removed so that no later search has to pass them.
    fn nearest_free_place(&mut self, from: Point) -> Option<Place> {
        let mut nearest = None;
        let mut spent = Vec::new();
        for &place in self.places.nearest_neighbor_iter([from.x, from.y]) {
            if self.has_free_line(place) {
                nearest = Some(place);
                break;
            }
            spent.push(place);
        }
        for place in spent {
            self.places.remove(&place);
        }
        nearest
    }

    fn has_free_line(&self, place: Place) -> bool {
        let ends = &self.ends_at[place.data];
        ends.iter().rev().any(|end| !self.used[end.line])
    }
}

/// Both ends of every line that has points, in [`End::order`].
fn sorted_ends(lines: &[Polyline]) -> Vec<End> {
    let mut ends = Vec::with_capacity(2 * lines.len());
    for (index, line) in lines.iter().enumerate() {
        let Some([first, last]) = line.ends() else {
            continue;
        };
        ends.push(End {
            point: first,
            line: index,
            is_last: false,
        });
        ends.push(End {
            point: last,
            line: index,
            is_last: true,
        });
    }
    ends.sort_by(End::order);
    ends
}
