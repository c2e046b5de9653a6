//! Finding the ink of one drawing that another lacks.
//!
//! The other drawing's segments go in an R-tree. Each line is then cut into tiny pieces, and a
//! piece is unmatched if no segment comes within the tolerance of its middle. So the answer is good
//! to the length of a piece, however either drawing divides its ink into strokes.

use rstar::{AABB, PointDistance, RTree, RTreeObject};

use crate::geom::{Lines, Point, Polyline, nearest_on_segment};

/// The longest piece that is judged as one, in millimetres.
const JUDGED_LENGTH: f64 = 0.04;
/// The longest segment in the tree, in millimetres. Short ones keep their boxes tight.
const INDEXED_LENGTH: f64 = 2.0;
/// Points this near to a straight line were only put there to cut it into pieces.
const STRAIGHT: f64 = 1e-6;

/// The parts of `lines` that lie further than `tolerance` from all of `others`.
pub(super) fn unmatched(lines: &Lines, others: &Lines, tolerance: f64) -> Lines {
    let segments = others.iter().flat_map(|line| cut(line, INDEXED_LENGTH));
    let tree = RTree::bulk_load(segments.collect());

    let mut found = Lines::new();
    for line in lines {
        let pieces = cut(line, JUDGED_LENGTH);
        // Judging each piece by its middle leaves a line a line, and a dot a dot.
        let runs = pieces.split(|piece| has_ink_near(&tree, piece.middle(), tolerance));
        found.extend(runs.filter_map(join));
    }
    found
}

fn has_ink_near(tree: &RTree<Segment>, point: Point, tolerance: f64) -> bool {
    let mut near = tree.locate_within_distance([point.x, point.y], tolerance * tolerance);
    near.next().is_some()
}

/// `line` in segments no longer than `length`.
fn cut(line: &Polyline, length: f64) -> Vec<Segment> {
    line.subdivided(length)
        .segments()
        .map(|(start, end)| Segment { start, end })
        .collect()
}

/// The line through a run of pieces, unless there are none.
fn join(run: &[Segment]) -> Option<Polyline> {
    let mut points = vec![run.first()?.start];
    points.extend(run.iter().map(|piece| piece.end));
    Some(Polyline::new(points).simplify(STRAIGHT))
}

struct Segment {
    start: Point,
    end: Point,
}

impl Segment {
    fn middle(&self) -> Point {
        self.start.midpoint(self.end)
    }
}

impl RTreeObject for Segment {
    type Envelope = AABB<[f64; 2]>;

    fn envelope(&self) -> Self::Envelope {
        AABB::from_corners([self.start.x, self.start.y], [self.end.x, self.end.y])
    }
}

impl PointDistance for Segment {
    fn distance_2(&self, &[x, y]: &[f64; 2]) -> f64 {
        let point = Point::new(x, y);
        point.distance_squared(nearest_on_segment(point, self.start, self.end))
    }
}
