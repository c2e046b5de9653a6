//! Joining the strokes of a dark at their ends. The turn cannot be seen, and it saves a lift.

use crate::geom::{Point, Polyline};

/// The longest turn, in pen widths.
const LONGEST_TURN: f64 = 3.2;

/// One end of a stroke.
#[derive(Clone, Copy)]
struct End {
    /// Its row and column in a grid of cells as wide as the longest turn.
    cell: [i64; 2],
    at: Point,
    stroke: usize,
    is_start: bool,
}

/// Joins `strokes`, whose lengths are in pen widths, wherever `may_turn` from one end to another.
pub(super) fn join(strokes: &[Polyline], may_turn: &dyn Fn(Point, Point) -> bool) -> Vec<Polyline> {
    let mut joiner = Joiner {
        strokes,
        ends: sorted_ends(strokes),
        is_used: vec![false; strokes.len()],
        may_turn,
    };
    let mut zigzags = Vec::new();
    for (number, stroke) in strokes.iter().enumerate() {
        if std::mem::replace(&mut joiner.is_used[number], true) {
            continue;
        }
        let mut points = stroke.points().to_vec();
        if !stroke.is_dot() {
            joiner.carry_on(&mut points);
            points.reverse();
            joiner.carry_on(&mut points);
        }
        zigzags.push(points.into());
    }
    zigzags
}

fn sorted_ends(strokes: &[Polyline]) -> Vec<End> {
    let mut ends = Vec::new();
    for (stroke, line) in strokes.iter().enumerate() {
        let Some([first, last]) = line.ends().filter(|_| !line.is_dot()) else {
            continue;
        };
        for (at, is_start) in [(first, true), (last, false)] {
            ends.push(End {
                cell: cell_of(at),
                at,
                stroke,
                is_start,
            });
        }
    }
    ends.sort_by_key(|end| end.cell);
    ends
}

fn cell_of(at: Point) -> [i64; 2] {
    [at.y, at.x].map(|coordinate| (coordinate / LONGEST_TURN).floor() as i64)
}

struct Joiner<'a> {
    strokes: &'a [Polyline],
    ends: Vec<End>,
    is_used: Vec<bool>,
    may_turn: &'a dyn Fn(Point, Point) -> bool,
}

impl Joiner<'_> {
    /// Adds one stroke after another to the end of `points`, for as long as there is one in reach.
    fn carry_on(&mut self, points: &mut Vec<Point>) {
        while let Some(end) = points.last().and_then(|&last| self.nearest_free_end(last)) {
            self.is_used[end.stroke] = true;
            let next = self.strokes[end.stroke].points();
            if end.is_start {
                points.extend(next);
            } else {
                points.extend(next.iter().rev());
            }
        }
    }

    fn nearest_free_end(&self, from: Point) -> Option<End> {
        let [row, column] = cell_of(from);
        let mut nearest = None;
        let mut least_distance = LONGEST_TURN;
        for row in row - 1..=row + 1 {
            let first = self
                .ends
                .partition_point(|end| end.cell < [row, column - 1]);
            let in_row = self.ends[first..].iter();
            for &end in in_row.take_while(|end| end.cell <= [row, column + 1]) {
                let distance = from.distance(end.at);
                let is_better = !self.is_used[end.stroke] && distance < least_distance;
                if is_better && (self.may_turn)(from, end.at) {
                    nearest = Some(end);
                    least_distance = distance;
                }
            }
        }
        nearest
    }
}
