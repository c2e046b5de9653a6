//! An indexed shape, which tells which parts of a line lie inside it.

use std::sync::OnceLock;

use rstar::{AABB, RTree, RTreeObject};

use super::{
    Lines, Point, Polyline, Rect,
    lines::bounds,
    nearest_on_segment, projection,
    span::{ON_EDGE, Span, pieces_outside, pieces_within},
};

/// An area under the even-odd rule, edges included. Its points must be finite.
#[derive(Debug)]
pub(crate) struct Mask {
    rings: Lines,
    bounds: Option<Rect>,
    /// The rings' edges, indexed when first needed.
    edges: OnceLock<RTree<Edge>>,
}

impl Mask {
    /// The area within `shape`, whose lines count as closed.
    pub fn new(shape: &[Polyline]) -> Self {
        Self {
            rings: shape.iter().map(Polyline::close).collect(),
            bounds: bounds(shape).map(|bounds| bounds.inflate(ON_EDGE, ON_EDGE)),
            edges: OnceLock::new(),
        }
    }

    /// An upright rectangle that holds the area, or `None` if it has no points.
    pub fn bounds(&self) -> Option<Rect> {
        self.bounds
    }

    /// Whether `point` is inside the area or on its edge.
    pub fn contains(&self, point: Point) -> bool {
        let Some(bounds) = self.bounds else {
            return false;
        };
        if !bounds.overlaps(Rect::from_points(point, point)) {
            return false;
        }
        let ray = Rect::new(point.x, point.y, bounds.x1, point.y);
        let edges = self.edges_in(ray).map(|edge| (edge.from, edge.to));
        encloses(edges, point)
    }

    /// The parts of `lines` inside the mask, or those outside it.
    pub fn clip(&self, lines: &[Polyline], inside: bool) -> Lines {
        let mut parts = Lines::new();
        for line in lines {
            let mut spans = Vec::new();
            self.spans_inside(line, &mut spans);
            if inside {
                parts.extend(pieces_within(line, spans));
            } else {
                parts.extend(pieces_outside(line, spans));
            }
        }
        parts
    }

    /// Adds the stretches of `line` that lie inside to `spans`.
    ///
    /// Each segment is split wherever an edge crosses or touches it, and each piece is judged by
    /// its midpoint. Nothing is inferred from counting crossings, so touching at a vertex or
    /// running along an edge cannot turn the rest of the line inside out.
    pub(super) fn spans_inside(&self, line: &Polyline, spans: &mut Vec<Span>) {
        let Some(bounds) = self.bounds else { return };
        // Whether the last segment was inside, if no edge came near it.
        let mut was_inside = None;
        let mut cuts = Vec::new();
        for (index, (a, b)) in line.segments().enumerate() {
            let start = index as f64;
            if !Rect::from_points(a, b).overlaps(bounds) {
                was_inside = Some(false);
                continue;
            }
            let is_near_edge = self.find_cuts(a, b, &mut cuts);
            if !is_near_edge {
                // The line cannot change sides until an edge comes near, so one test serves.
                if *was_inside.get_or_insert_with(|| self.contains(a)) {
                    spans.push(Span {
                        from: start,
                        to: start + 1.0,
                    });
                }
                continue;
            }
            was_inside = None;
            order_cuts(&mut cuts, a.distance(b));
            for piece in cuts.windows(2) {
                let middle = a.lerp(b, 0.5 * (piece[0] + piece[1]));
                if self.contains(middle) {
                    spans.push(Span {
                        from: start + piece[0],
                        to: start + piece[1],
                    });
                }
            }
        }
    }

    /// Sets `cuts` to the fractions at which edges meet the segment from `a` to `b`, and says
    /// whether any edge came near it.
    fn find_cuts(&self, a: Point, b: Point, cuts: &mut Vec<f64>) -> bool {
        cuts.clear();
        let mut is_near_edge = false;
        for edge in self.edges_in(Rect::from_points(a, b)) {
            is_near_edge = true;
            edge.add_cuts(a, b, cuts);
        }
        is_near_edge
    }

    /// The edges whose bounds meet `rect`.
    fn edges_in(&self, rect: Rect) -> impl Iterator<Item = &Edge> {
        let tree = self.edges.get_or_init(|| self.index_edges());
        tree.locate_in_envelope_intersecting(envelope(rect))
    }

    fn index_edges(&self) -> RTree<Edge> {
        let segments = self.rings.iter().flat_map(Polyline::segments);
        let edges = segments.map(|(from, to)| Edge { from, to });
        RTree::bulk_load(edges.collect())
    }
}

/// Makes the `cuts` of a segment of this `length` run from 0 to 1, with no sliver between two.
fn order_cuts(cuts: &mut Vec<f64>, length: f64) {
    let sliver = ON_EDGE / length;
    cuts.retain(|&cut| cut > sliver && cut < 1.0 - sliver);
    cuts.extend([0.0, 1.0]);
    cuts.sort_by(f64::total_cmp);
    // The cut at 1 stays, however short the segment is.
    cuts.dedup_by(|later, earlier| *later < 1.0 && *later - *earlier <= sliver);
}

/// One side of a ring.
#[derive(Debug)]
struct Edge {
    from: Point,
    to: Point,
}

impl Edge {
    /// Adds the fractions of the segment from `a` to `b` at which this edge meets it.
    fn add_cuts(&self, a: Point, b: Point, cuts: &mut Vec<f64>) {
        let mut ends_on_segment = false;
        for end in [self.from, self.to] {
            if touches(end, a, b) {
                cuts.push(projection(end, a, b));
                ends_on_segment = true;
            }
        }
        if ends_on_segment {
            return;
        }
        // Otherwise it can only cross, which takes an end on either side.
        let side_of_from = (b - a).cross(self.from - a);
        let side_of_to = (b - a).cross(self.to - a);
        if (side_of_from > 0.0) != (side_of_to > 0.0) {
            let along_edge = side_of_from / (side_of_from - side_of_to);
            let crossing = self.from.lerp(self.to, along_edge);
            cuts.push(projection(crossing, a, b));
        }
    }
}

impl RTreeObject for Edge {
    type Envelope = AABB<[f64; 2]>;

    fn envelope(&self) -> Self::Envelope {
        envelope(Rect::from_points(self.from, self.to))
    }
}

/// `rect` as an R-tree takes it, grown to hold what lies on its edge.
pub(super) fn envelope(rect: Rect) -> AABB<[f64; 2]> {
    let Rect { x0, y0, x1, y1 } = rect.inflate(ON_EDGE, ON_EDGE);
    AABB::from_corners([x0, y0], [x1, y1])
}

/// Whether `point` is on one of `edges`, or a ray from it toward +x crosses an odd number of them.
pub(super) fn encloses(edges: impl Iterator<Item = (Point, Point)>, point: Point) -> bool {
    let mut inside = false;
    for (a, b) in edges {
        if touches(point, a, b) {
            return true;
        }
        if ray_crosses(point, a, b) {
            inside = !inside;
        }
    }
    inside
}

/// Whether `point` lies on the segment from `a` to `b`.
fn touches(point: Point, a: Point, b: Point) -> bool {
    let nearest = nearest_on_segment(point, a, b);
    point.distance_squared(nearest) <= ON_EDGE * ON_EDGE
}

/// Whether a ray from `point` toward +x crosses the segment from `a` to `b`.
fn ray_crosses(point: Point, a: Point, b: Point) -> bool {
    // An end that is level with the ray counts as below it, so a corner is not crossed twice.
    if (a.y > point.y) == (b.y > point.y) {
        return false;
    }
    let fraction = (point.y - a.y) / (b.y - a.y);
    point.x < a.x + fraction * (b.x - a.x)
}
