//! Rounding corners, and the stairs of a traced line.

use super::{Lines, Number, Point, Polyline, TOLERANCE};

/// The most segments in one corner. Only a corner about a metre across is coarsened by it.
const MAX_SEGMENTS: f64 = 200.0;

impl Polyline {
    /// The line with each corner rounded, from `reach` before it to `reach` after it.
    ///
    /// A corner takes at most half of each of its segments, so a long reach, or `f64::INFINITY`,
    /// gives the one smooth curve that Chaikin's corner cutting (1974) tends to. An open line
    /// keeps its ends, and a closed one stays closed. A reach of zero or less changes nothing.
    ///
    /// ```
    /// use inkcap::geom::{Polyline, Rect};
    ///
    /// let card = Polyline::rect(Rect::new(0.0, 0.0, 40.0, 20.0)).smooth(4);
    /// assert!(card.is_closed());
    /// assert!(card.contains((20, 0)) && !card.contains((0.5, 0.5)));
    /// ```
    #[doc(alias = "chaikin", alias = "round_corners", alias = "fillet")]
    pub fn smooth(&self, reach: impl Number) -> Self {
        smooth(self, reach.number())
    }
}

impl Lines {
    /// As [`Polyline::smooth`], for each line.
    pub fn smooth(&self, reach: impl Number) -> Self {
        smooth_each(self, reach.number())
    }
}

fn smooth_each(lines: &[Polyline], reach: f64) -> Lines {
    lines.iter().map(|line| smooth(line, reach)).collect()
}

fn smooth(line: &Polyline, reach: f64) -> Polyline {
    if reach.is_nan() || !line.is_finite() {
        return Polyline::nan();
    }
    let mut points = line.points().to_vec();
    points.dedup();
    if reach <= 0.0 || points.len() < 3 {
        return line.clone();
    }
    if line.is_closed() {
        // The start is a corner too.
        points.push(points[1]);
        return Polyline::from(rounded_corners(&points, reach)).close();
    }
    let corners = rounded_corners(&points, reach);
    let last = points.len() - 1;
    Polyline::from([&points[..1], &corners, &points[last..]].concat())
}

/// The curves that stand for all the `points` but the first and last.
fn rounded_corners(points: &[Point], reach: f64) -> Vec<Point> {
    let mut curves = Vec::new();
    for three in points.windows(3) {
        let corner = three[1];
        let start = toward(corner, three[0], reach);
        let end = toward(corner, three[2], reach);
        add_parabola(start, corner, end, &mut curves);
    }
    // Where two corners share a segment equally, one ends where the next starts.
    curves.dedup();
    curves
}

/// The point that is `reach` from `corner` on the way to `other`, or half way if that is less.
fn toward(corner: Point, other: Point, reach: f64) -> Point {
    let fraction = reach / corner.distance(other);
    if fraction < 0.5 {
        corner.lerp(other, fraction)
    } else {
        corner.midpoint(other)
    }
}

/// Adds the quadratic Bézier curve with these control points, within [`TOLERANCE`].
fn add_parabola(start: Point, corner: Point, end: Point, points: &mut Vec<Point>) {
    // The curve strays this far from one chord, and n chords stray 1/n² as far.
    let bulge = 0.5 * corner.distance(start.midpoint(end));
    let segments = (bulge / TOLERANCE).sqrt().ceil().clamp(1.0, MAX_SEGMENTS);
    for step in 0..segments as usize {
        let t = step as f64 / segments;
        points.push(start.lerp(corner, t).lerp(corner.lerp(end, t), t));
    }
    points.push(end);
}

/// `points` without the stairs of the grid that they were traced on. In each round, every point but
/// the ends moves halfway to the middle of its neighbours.
pub(crate) fn without_stairs(points: &[Point]) -> Polyline {
    const ROUNDS: usize = 2;

    let mut points = points.to_vec();
    for _ in 0..ROUNDS {
        let before = points.clone();
        for (point, three) in points.iter_mut().skip(1).zip(before.windows(3)) {
            *point = three[1].midpoint(three[0].midpoint(three[2]));
        }
    }
    points.into()
}
