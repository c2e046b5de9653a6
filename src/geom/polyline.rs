//! One stroke.

use std::{fmt, iter, sync::OnceLock};

use super::{Coords, Point, Rect};

/// Points joined by straight segments: one stroke of the pen.
///
/// It is closed if it ends where it starts. A dot is two equal points.
#[derive(Clone, Default)]
#[must_use = "methods return new lines, and leave the old ones as they were"]
pub struct Polyline {
    points: Vec<Point>,
    /// The distance along the line to each point, worked out when first needed.
    pub(super) distances: OnceLock<Box<[f64]>>,
}

impl Polyline {
    /// The line through `points`, in order.
    pub fn new(points: impl IntoIterator<Item = impl Coords>) -> Self {
        let points: Vec<Point> = points.into_iter().map(Coords::point).collect();
        Self::from(points)
    }

    /// One straight segment.
    pub fn line(from: impl Coords, to: impl Coords) -> Self {
        Self::from(vec![from.point(), to.point()])
    }

    /// One touch of the pen.
    pub fn dot(at: impl Coords) -> Self {
        Self::from(vec![at.point(); 2])
    }

    /// The outline of `rect`, counter-clockwise from its bottom left corner.
    pub fn rect(rect: Rect) -> Self {
        let Rect { x0, y0, x1, y1 } = rect;
        Self::new([(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)])
    }

    /// Adds a point at the end. [`Extend::extend`] adds many.
    ///
    /// ```
    /// use inkcap::geom::Polyline;
    ///
    /// let mut line = Polyline::default();
    /// line.push((0, 0));
    /// line.push((3, 4));
    /// assert_eq!(line.length(), 5.0);
    /// ```
    pub fn push(&mut self, point: impl Coords) {
        self.distances.take();
        self.points.push(point.point());
    }

    /// The points, in drawing order.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// Whether the line has a length and ends where it starts.
    pub fn is_closed(&self) -> bool {
        self.points.first() == self.points.last() && !self.is_dot()
    }

    /// The line with a last segment back to its start, if it lacks one.
    pub fn close(&self) -> Self {
        let first = self.points.first();
        let is_open = first != self.points.last();
        let closing_point = if is_open { first } else { None };
        Self::new(self.points.iter().chain(closing_point))
    }

    /// The same line, drawn from its other end.
    pub fn reverse(&self) -> Self {
        Self::new(self.points.iter().rev())
    }

    /// The smallest upright rectangle that holds the line, or `None` if it has no points.
    pub fn bounds(&self) -> Option<Rect> {
        let first = *self.points.first()?;
        let mut bounds = Rect::from_points(first, first);
        for &point in &self.points {
            bounds = bounds.union_pt(point);
        }
        Some(bounds)
    }

    /// Whether all its points are in one place.
    pub(crate) fn is_dot(&self) -> bool {
        self.points.iter().all(|p| *p == self.points[0])
    }

    /// Whether no coordinate is NaN or infinite.
    pub(crate) fn is_finite(&self) -> bool {
        self.points.iter().all(|p| p.is_finite())
    }

    /// The first and last points.
    pub(crate) fn ends(&self) -> Option<[Point; 2]> {
        Some([*self.points.first()?, *self.points.last()?])
    }

    /// The start and end of each segment.
    pub(crate) fn segments(&self) -> impl Iterator<Item = (Point, Point)> {
        self.points.windows(2).map(|pair| (pair[0], pair[1]))
    }

    /// The point at a position. Position `i + t` is fraction `t` of segment `i`.
    pub(crate) fn at(&self, position: f64) -> Point {
        let index = position as usize;
        let fraction = position.fract();
        if fraction == 0.0 {
            // This may be the last point, which starts no segment.
            return self.points[index];
        }
        self.points[index].lerp(self.points[index + 1], fraction)
    }

    /// The points from one position to a later one.
    pub(crate) fn points_between(&self, from: f64, to: f64) -> impl Iterator<Item = Point> {
        let passed = from as usize + 1..to.ceil() as usize;
        let corners = self.points.get(passed).unwrap_or_default();
        iter::once(self.at(from))
            .chain(corners.iter().copied())
            .chain(iter::once(self.at(to)))
    }

    /// The part from one position to a later one.
    pub(crate) fn between(&self, from: f64, to: f64) -> Self {
        self.points_between(from, to).collect()
    }

    /// What an operation gives for input that is not finite.
    pub(super) fn nan() -> Self {
        Self::dot((f64::NAN, f64::NAN))
    }
}

impl From<Vec<Point>> for Polyline {
    fn from(points: Vec<Point>) -> Self {
        Self {
            points,
            distances: OnceLock::new(),
        }
    }
}

impl<P: Coords> FromIterator<P> for Polyline {
    fn from_iter<I: IntoIterator<Item = P>>(points: I) -> Self {
        Self::new(points)
    }
}

impl<P: Coords> Extend<P> for Polyline {
    fn extend<I: IntoIterator<Item = P>>(&mut self, points: I) {
        // The distances no longer hold.
        self.distances.take();
        self.points.extend(points.into_iter().map(Coords::point));
    }
}

impl PartialEq for Polyline {
    fn eq(&self, other: &Self) -> bool {
        self.points == other.points
    }
}

impl fmt::Debug for Polyline {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(&self.points).finish()
    }
}

impl AsRef<[Polyline]> for Polyline {
    fn as_ref(&self) -> &[Polyline] {
        std::slice::from_ref(self)
    }
}
