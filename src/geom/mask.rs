//! An indexed shape, which tells which parts of a line lie inside it.

use std::sync::OnceLock;

use rstar::{AABB, RTree, RTreeObject};

use super::{Lines, Point, Polyline, Rect, lines::bounds};

/// A point this near an edge, in millimetres, is on it: far above rounding, far below any pen.
const ON_EDGE: f64 = 1e-7;

/// A stretch of a polyline. Position `i + t` is fraction `t` of segment `i`.
pub(super) type Span = (f64, f64);

/// The point of the segment from `a` to `b` that is nearest to `p`.
pub(crate) fn nearest_on_segment(p: Point, a: Point, b: Point) -> Point {
    a.lerp(b, projection(p, a, b))
}

/// How far along the segment that point is, from 0 to 1.
pub(crate) fn projection(p: Point, a: Point, b: Point) -> f64 {
    let along = b - a;
    if along.hypot2() == 0.0 {
        0.0
    } else {
        ((p - a).dot(along) / along.hypot2()).clamp(0.0, 1.0)
    }
}

fn touches(p: Point, a: Point, b: Point) -> bool {
    p.distance_squared(nearest_on_segment(p, a, b)) <= ON_EDGE * ON_EDGE
}

pub(super) fn envelope(rect: Rect) -> AABB<[f64; 2]> {
    let Rect { x0, y0, x1, y1 } = rect.inflate(ON_EDGE, ON_EDGE);
    AABB::from_corners([x0, y0], [x1, y1])
}

#[derive(Debug)]
struct Edge(Point, Point);

impl RTreeObject for Edge {
    type Envelope = AABB<[f64; 2]>;

    fn envelope(&self) -> Self::Envelope {
        envelope(Rect::from_points(self.0, self.1))
    }
}

/// An area under the even-odd rule, edges included. Its points must be finite.
#[derive(Debug)]
pub(crate) struct Mask {
    rings: Lines,
    bounds: Option<Rect>,
    edges: OnceLock<RTree<Edge>>,
}

impl Mask {
    pub fn new(shape: &[Polyline]) -> Self {
        Self {
            rings: shape.iter().map(Polyline::close).collect(),
            bounds: bounds(shape).map(|b| b.inflate(ON_EDGE, ON_EDGE)),
            edges: OnceLock::new(),
        }
    }

    pub fn bounds(&self) -> Option<Rect> {
        self.bounds
    }

    fn edges_in(&self, rect: Rect) -> impl Iterator<Item = &Edge> {
        let tree = self.edges.get_or_init(|| {
            RTree::bulk_load(
                self.rings
                    .iter()
                    .flat_map(Polyline::segments)
                    .map(|(a, b)| Edge(a, b))
                    .collect(),
            )
        });
        tree.locate_in_envelope_intersecting(envelope(rect))
    }

    pub fn contains(&self, p: Point) -> bool {
        let Some(bounds) = self.bounds.filter(|b| b.overlaps(Rect::from_points(p, p))) else {
            return false;
        };
        let ray = Rect::new(p.x, p.y, bounds.x1, p.y);
        encloses(self.edges_in(ray).map(|edge| (edge.0, edge.1)), p)
    }

    /// Adds the stretches of `line` that lie inside to `spans`.
    ///
    /// Each segment is split wherever an edge crosses or touches it, and each piece is judged by
    /// its midpoint. Nothing is inferred from counting crossings, so touching at a vertex or
    /// running along an edge cannot turn the rest of the line inside out.
    pub(super) fn spans_inside(&self, line: &Polyline, spans: &mut Vec<Span>) {
        let Some(bounds) = self.bounds else { return };
        // The verdict on the last segment, if no edge came near it.
        let mut settled = None;
        let mut cuts = Vec::new();
        for (i, (a, b)) in line.segments().enumerate() {
            let (start, reach) = (i as f64, Rect::from_points(a, b));
            if !reach.overlaps(bounds) {
                settled = Some(false);
                continue;
            }
            cuts.clear();
            let mut near = false;
            for edge in self.edges_in(reach) {
                near = true;
                meetings(a, b, edge, &mut cuts);
            }
            if !near {
                if *settled.get_or_insert_with(|| self.contains(a)) {
                    spans.push((start, start + 1.0));
                }
                continue;
            }
            settled = None;
            let sliver = ON_EDGE / a.distance(b);
            cuts.retain(|&t| t > sliver && t < 1.0 - sliver);
            cuts.extend([0.0, 1.0]);
            cuts.sort_by(f64::total_cmp);
            cuts.dedup_by(|later, earlier| *later < 1.0 && *later - *earlier <= sliver);
            for piece in cuts.windows(2) {
                if self.contains(a.lerp(b, 0.5 * (piece[0] + piece[1]))) {
                    spans.push((start + piece[0], start + piece[1]));
                }
            }
        }
    }
}

/// Whether `p` is on one of `edges`, or a ray from it toward +x crosses an odd number of them.
pub(super) fn encloses(edges: impl Iterator<Item = (Point, Point)>, p: Point) -> bool {
    let mut inside = false;
    for (a, b) in edges {
        if touches(p, a, b) {
            return true;
        }
        if (a.y > p.y) != (b.y > p.y) && p.x < a.x + (p.y - a.y) / (b.y - a.y) * (b.x - a.x) {
            inside = !inside;
        }
    }
    inside
}

/// Adds the fractions of the segment from `a` to `b` at which `edge` meets it.
fn meetings(a: Point, b: Point, &Edge(c, d): &Edge, cuts: &mut Vec<f64>) {
    let before = cuts.len();
    cuts.extend(
        [c, d]
            .into_iter()
            .filter(|&end| touches(end, a, b))
            .map(|end| projection(end, a, b)),
    );
    let (side_c, side_d) = ((b - a).cross(c - a), (b - a).cross(d - a));
    if cuts.len() == before && (side_c > 0.0) != (side_d > 0.0) {
        cuts.push(projection(c.lerp(d, side_c / (side_c - side_d)), a, b));
    }
}

/// The pieces of `line` within `spans` if `inside`, else the pieces between them.
pub(super) fn pieces(line: &Polyline, spans: &mut [Span], inside: bool) -> Vec<Polyline> {
    let points = line.points();
    if spans.is_empty() {
        return if inside {
            Vec::new()
        } else {
            vec![line.clone()]
        };
    }
    spans.sort_by(|a, b| a.0.total_cmp(&b.0));
    let end = (points.len() - 1) as f64;
    // Where the line goes in and out, starting outside.
    let mut changes = vec![0.0];
    let mut reached = f64::NEG_INFINITY;
    for &(from, to) in spans.iter() {
        if from > reached {
            changes.extend([from, to]);
        } else if let Some(last) = changes.last_mut() {
            *last = to.max(reached);
        }
        reached = reached.max(to);
    }
    changes.push(end);

    let wanted = changes
        .windows(2)
        .skip(usize::from(inside))
        .step_by(2)
        .filter(|span| span[1] > span[0]);
    let mut pieces: Vec<Polyline> = wanted
        .map(|span| line.between(span[0], span[1]))
        .filter(|piece: &Polyline| piece.length() > 2.0 * ON_EDGE || line.length() <= 2.0 * ON_EDGE)
        .collect();
    // A loop cut elsewhere need not lift the pen where it happened to start.
    if let [first, .., last] = &pieces[..]
        && first.points().first() == Some(&points[0])
        && last.points().last() == Some(&points[0])
    {
        pieces[0] = last.points().iter().chain(&first.points()[1..]).collect();
        pieces.pop();
    }
    pieces
}

/// The fractions along a-b and along c-d at which they cross.
pub(crate) fn crossing(a: Point, b: Point, c: Point, d: Point) -> Option<(f64, f64)> {
    let area = (b - a).cross(d - c);
    let (t, u) = ((c - a).cross(d - c) / area, (c - a).cross(b - a) / area);
    ((0.0..=1.0).contains(&t) && (0.0..=1.0).contains(&u)).then_some((t, u))
}
