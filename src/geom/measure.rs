//! Places along a line, by fraction of its length.

use super::{Lines, Number, Point, Polyline, Vec2, heading};

/// The place of a line without points.
const NOWHERE: Point = Point::new(f64::NAN, f64::NAN);
/// The direction of a line without length.
const ALONG_X: Vec2 = Vec2::new(1.0, 0.0);

impl Polyline {
    /// The length of the line.
    pub fn length(&self) -> f64 {
        self.distances().last().copied().unwrap_or(0.0)
    }

    /// The point at fraction `t` of the length, found by binary search.
    ///
    /// `t` is kept in 0 to 1. A line without points gives NaN.
    pub fn point_at(&self, t: impl Number) -> Point {
        self.point_at_fraction(t.number())
    }

    /// The unit vector along the line at fraction `t` of its length. A dot points along +x.
    pub fn tangent_at(&self, t: impl Number) -> Vec2 {
        self.tangent_at_fraction(t.number())
    }

    /// The line's heading in degrees at fraction `t` of its length.
    pub fn heading_at(&self, t: impl Number) -> f64 {
        heading(self.tangent_at(t))
    }

    /// The unit vector to the left of the line at fraction `t` of its length.
    pub fn normal_at(&self, t: impl Number) -> Vec2 {
        self.tangent_at(t).turn_90()
    }

    /// The distance along the line to each point.
    pub(crate) fn distances(&self) -> &[f64] {
        self.distances.get_or_init(|| {
            let lengths = self.segments().map(|(a, b)| a.distance(b));
            running_totals(lengths)
        })
    }

    /// Each point with the fraction of the length at which it lies.
    pub(crate) fn fractions(&self) -> impl Iterator<Item = (Point, f64)> {
        let length = self.length();
        self.points()
            .iter()
            .zip(self.distances())
            .map(move |(&point, &distance)| (point, share(distance, length)))
    }

    /// The segment at fraction `t` of the length, or `None` if the line has no length.
    pub(super) fn segment_at(&self, t: f64) -> Option<Place> {
        locate(self.distances(), t)
    }

    fn point_at_fraction(&self, t: f64) -> Point {
        let points = self.points();
        let Some(Place { index, fraction }) = self.segment_at(t) else {
            return points.first().copied().unwrap_or(NOWHERE);
        };
        if fraction == 1.0 {
            // Interpolation could miss the end by a rounding error.
            return points[index + 1];
        }
        points[index].lerp(points[index + 1], fraction)
    }

    fn tangent_at_fraction(&self, t: f64) -> Vec2 {
        let Some(Place { index, .. }) = self.segment_at(t) else {
            return ALONG_X;
        };
        let points = self.points();
        (points[index + 1] - points[index]).normalize()
    }
}

/// A fraction of `Lines` is a fraction of all their ink, laid end to end in drawing order.
impl Lines {
    /// The length of all the lines together.
    pub fn length(&self) -> f64 {
        self.distances().last().copied().unwrap_or(0.0)
    }

    /// As [`Polyline::point_at`].
    pub fn point_at(&self, t: impl Number) -> Point {
        match self.line_at(t.number()) {
            Some((line, fraction)) => line.point_at(fraction),
            None => NOWHERE,
        }
    }

    /// As [`Polyline::tangent_at`].
    pub fn tangent_at(&self, t: impl Number) -> Vec2 {
        match self.line_at(t.number()) {
            Some((line, fraction)) => line.tangent_at(fraction),
            None => ALONG_X,
        }
    }

    /// As [`Polyline::heading_at`].
    pub fn heading_at(&self, t: impl Number) -> f64 {
        heading(self.tangent_at(t))
    }

    /// As [`Polyline::normal_at`].
    pub fn normal_at(&self, t: impl Number) -> Vec2 {
        self.tangent_at(t).turn_90()
    }

    /// The length drawn before each line, and after the last.
    fn distances(&self) -> &[f64] {
        self.distances
            .get_or_init(|| running_totals(self.iter().map(Polyline::length)))
    }

    /// Each line with its share of the whole.
    pub(super) fn shares(&self) -> impl Iterator<Item = Share<'_>> {
        let length = self.length();
        let before_and_after = self.distances().windows(2);
        self.iter()
            .zip(before_and_after)
            .map(move |(line, distances)| Share {
                line,
                start: share(distances[0], length),
                end: share(distances[1], length),
            })
    }

    /// The line at fraction `t` of the whole, and the fraction of that line. If no line has a
    /// length, it is the start of the first.
    fn line_at(&self, t: f64) -> Option<(&Polyline, f64)> {
        let place = locate(self.distances(), t).unwrap_or_default();
        let line = self.get(place.index)?;
        Some((line, place.fraction))
    }
}

/// One line of many, and the fractions of all their ink at which it starts and ends.
pub(super) struct Share<'a> {
    pub line: &'a Polyline,
    pub start: f64,
    pub end: f64,
}

/// A place in a row of pieces: the segments of a line, or the lines of a [`Lines`].
#[derive(Default)]
pub(super) struct Place {
    /// Which piece.
    pub index: usize,
    /// How far along that piece, from 0 to 1.
    pub fraction: f64,
}

/// The place at fraction `t` of the whole, given the pieces' [`running_totals`].
/// Pieces of no length are passed over; `None` if they all are.
fn locate(totals: &[f64], t: f64) -> Option<Place> {
    let whole = *totals.last()?;
    if whole == 0.0 {
        return None;
    }
    let goal = t.clamp(0.0, 1.0) * whole;
    // The second test stops at the last piece that has a length, when the goal is the very end.
    let passed = totals.partition_point(|&total| total <= goal && total < whole);
    let index = passed.clamp(1, totals.len() - 1) - 1;

    let start = totals[index];
    let end = totals[index + 1];
    let fraction = (goal - start) / (end - start);
    Some(Place { index, fraction })
}

/// Zero, then the sum after each length.
fn running_totals(lengths: impl Iterator<Item = f64>) -> Box<[f64]> {
    let mut totals = Vec::with_capacity(lengths.size_hint().0 + 1);
    let mut total = 0.0;
    totals.push(total);
    for length in lengths {
        total += length;
        totals.push(total);
    }
    totals.into_boxed_slice()
}

/// `part` as a fraction of `whole`, or 0 of nothing.
fn share(part: f64, whole: f64) -> f64 {
    if whole == 0.0 { 0.0 } else { part / whole }
}
