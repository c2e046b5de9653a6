//! What is near a place.

use rstar::{AABB, PointDistance, RTree, RTreeObject};

use super::{
    AsLines, Coords, Number, Point, Polyline, Rect, crossing, limits::is_tame_length,
    mask::envelope, nearest_on_segment,
};

/// Points and lines that can be searched by place, and added to as a sketch goes.
///
/// They are numbered from 0 as they are added. A line counts all along its length, and a closed
/// one only as its outline. A point or segment that is not finite keeps its number, and is never
/// found. It is an R*-tree (Beckmann and others, 1990), so it needs no bounds or cell size.
///
/// ```
/// use inkcap::geom::{Polyline, SpatialIndex};
///
/// let mut drawn = SpatialIndex::new();
/// drawn.add_lines(&Polyline::line((0, 0), (50, 0)));
/// drawn.add_point((20, 10));
///
/// let nearest = drawn.nearest((20, 3)).unwrap();
/// assert_eq!(nearest.index, 0);
/// assert_eq!(nearest.distance, 3.0);
/// assert_eq!(drawn.within((20, 3), 8).len(), 2);
///
/// assert!(drawn.has_room((40, 5), 4));
/// assert!(!drawn.has_room_for(&Polyline::circle((40, 5), 4), 2));
/// ```
#[derive(Clone, Debug, Default)]
#[doc(alias = "quadtree", alias = "kdtree", alias = "neighbours")]
pub struct SpatialIndex {
    pieces: RTree<Piece>,
    /// How many points and lines have been added.
    count: usize,
}

/// A point or line that a [`SpatialIndex`] has found.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Nearby {
    /// Its number: how many points and lines were added before it.
    pub index: usize,
    /// Where it comes nearest to the place that was asked about.
    pub point: Point,
    /// How far away that is.
    pub distance: f64,
}

impl SpatialIndex {
    /// An index that holds nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a point.
    pub fn add_point(&mut self, point: impl Coords) -> &mut Self {
        self.add(&[Polyline::dot(point)]);
        self
    }

    /// Adds a line, or many. Each has a number of its own.
    pub fn add_lines<Kind>(&mut self, lines: &impl AsLines<Kind>) -> &mut Self {
        self.add(&lines.as_lines());
        self
    }

    /// What is nearest to `point`, or `None` if there is nothing or the point is not finite.
    pub fn nearest(&self, point: impl Coords) -> Option<Nearby> {
        self.nearest_to(point.point())
    }

    /// Each point and line that is nearer to `point` than `radius`, in the order of their numbers.
    pub fn within(&self, point: impl Coords, radius: impl Number) -> Vec<Nearby> {
        self.all_within(point.point(), radius.number())
    }

    /// Whether nothing is nearer to `point` than `radius`. There is no room at NaN.
    pub fn has_room(&self, point: impl Coords, radius: impl Number) -> bool {
        let point = point.point();
        self.is_clear(point, point, radius.number())
    }

    /// Whether `lines` would keep `gap` from everything, and cross or touch nothing.
    pub fn has_room_for<Kind>(&self, lines: &impl AsLines<Kind>, gap: impl Number) -> bool {
        self.are_clear(&lines.as_lines(), gap.number())
    }

    fn add(&mut self, lines: &[Polyline]) {
        for line in lines {
            let index = self.count;
            self.count += 1;
            for (from, to) in pieces_of(line) {
                if is_tame_point(from) && is_tame_point(to) {
                    self.pieces.insert(Piece { from, to, index });
                }
            }
        }
    }

    fn nearest_to(&self, point: Point) -> Option<Nearby> {
        if !is_tame_point(point) {
            return None;
        }
        let piece = self.pieces.nearest_neighbor([point.x, point.y])?;
        Some(piece.seen_from(point))
    }

    fn all_within(&self, point: Point, radius: f64) -> Vec<Nearby> {
        if !is_tame_point(point) || radius.is_nan() {
            return Vec::new();
        }
        let mut found: Vec<Nearby> = self
            .pieces_near(point, point, radius)
            .map(|piece| piece.seen_from(point))
            .filter(|nearby| nearby.distance < radius)
            .collect();
        // Of each line's segments, only the nearest stays.
        found.sort_by(|a, b| {
            let by_distance = a.distance.total_cmp(&b.distance);
            a.index.cmp(&b.index).then(by_distance)
        });
        found.dedup_by_key(|nearby| nearby.index);
        found
    }

    fn are_clear(&self, lines: &[Polyline], gap: f64) -> bool {
        // With no gap at all, a crossing must still count.
        let gap = if gap <= 0.0 { f64::MIN_POSITIVE } else { gap };
        let mut pieces = lines.iter().flat_map(pieces_of);
        pieces.all(|(a, b)| self.is_clear(a, b, gap))
    }

    /// Whether nothing is nearer than `gap` to the segment from `a` to `b`.
    fn is_clear(&self, a: Point, b: Point, gap: f64) -> bool {
        if !is_tame_point(a) || !is_tame_point(b) || gap.is_nan() {
            return false;
        }
        self.pieces_near(a, b, gap)
            .all(|piece| piece.distance_to_segment(a, b) >= gap)
    }

    /// The pieces whose bounds come within `reach` of those of the segment from `a` to `b`.
    fn pieces_near(&self, a: Point, b: Point, reach: f64) -> impl Iterator<Item = &Piece> {
        let reach = reach.max(0.0);
        let around = Rect::from_points(a, b).inflate(reach, reach);
        self.pieces
            .locate_in_envelope_intersecting(envelope(around))
    }
}

/// The segments of `line`. A lone point counts as a segment of no length.
fn pieces_of(line: &Polyline) -> impl Iterator<Item = (Point, Point)> {
    let lone = match line.points() {
        &[point] => Some((point, point)),
        _ => None,
    };
    line.segments().chain(lone)
}

fn is_tame_point(point: Point) -> bool {
    is_tame_length(point.x) && is_tame_length(point.y)
}

/// A segment of a line, or a point.
#[derive(Clone, Debug)]
struct Piece {
    from: Point,
    to: Point,
    /// The number of the line or point.
    index: usize,
}

impl Piece {
    fn seen_from(&self, place: Point) -> Nearby {
        let point = nearest_on_segment(place, self.from, self.to);
        Nearby {
            index: self.index,
            point,
            distance: point.distance(place),
        }
    }

    fn distance_to_segment(&self, a: Point, b: Point) -> f64 {
        if crossing(a, b, self.from, self.to).is_some() {
            return 0.0;
        }
        // Segments that do not cross are nearest at an end of one of them.
        let from_its_ends = self.seen_from(a).distance.min(self.seen_from(b).distance);
        [self.from, self.to]
            .into_iter()
            .map(|end| end.distance(nearest_on_segment(end, a, b)))
            .fold(from_its_ends, f64::min)
    }
}

impl RTreeObject for Piece {
    type Envelope = AABB<[f64; 2]>;

    fn envelope(&self) -> Self::Envelope {
        AABB::from_corners([self.from.x, self.from.y], [self.to.x, self.to.y])
    }
}

impl PointDistance for Piece {
    fn distance_2(&self, place: &[f64; 2]) -> f64 {
        let place = place.point();
        place.distance_squared(nearest_on_segment(place, self.from, self.to))
    }
}
