//! Smooth curves through or near a row of points.

use kurbo::BezPath;

use super::{
    Coords, Number, Point, Polyline,
    flatten::{flatten, workable_tolerance},
    limits::MAX_CURVE_SEGMENTS,
};

/// The highest B-spline degree. Beyond it, curves only get slower to work out.
const MAX_DEGREE: usize = 16;

impl Polyline {
    /// A smooth curve through `points`, within `tolerance`. It closes smoothly if the last point
    /// is the first.
    ///
    /// This is the centripetal Catmull-Rom spline, which makes no loop or cusp between two points
    /// (Yuksel, Schaefer and Keyser, 2011).
    pub fn catmull_rom(
        points: impl IntoIterator<Item = impl Coords>,
        tolerance: impl Number,
    ) -> Self {
        let points = points.into_iter().map(Coords::point).collect();
        catmull_rom(points, tolerance.number())
    }

    /// A B-spline that starts at the first of `controls`, is drawn toward each, and ends at the
    /// last, within `tolerance`. Its knots are evenly spaced.
    ///
    /// Degree 1 is the control polygon; 2 and 3 are the usual choices. The degree is kept from 1
    /// to 16, and below the number of controls.
    pub fn b_spline(
        controls: impl IntoIterator<Item = impl Coords>,
        degree: usize,
        tolerance: impl Number,
    ) -> Self {
        b_spline(Self::new(controls), degree, tolerance.number())
    }

    /// A closed line with its corners cut `passes` times, after Chaikin (1974).
    pub(crate) fn rounded(&self, passes: usize) -> Self {
        let mut line = self.clone();
        for _ in 0..passes {
            // The middle half of each segment stays.
            let middles = line
                .segments()
                .flat_map(|(a, b)| [a.lerp(b, 0.25), a.lerp(b, 0.75)]);
            line = Self::new(middles).close();
        }
        line
    }
}

/// Joins each point to the next with a cubic Bézier curve, and flattens those.
fn catmull_rom(mut points: Vec<Point>, tolerance: f64) -> Polyline {
    points.dedup();
    if points.len() < 3 {
        return points.into();
    }
    let mut path = BezPath::new();
    path.move_to(points[0]);
    for around in with_outer_neighbours(&points).windows(4) {
        // The curve joins the middle two of these four points.
        let leaving = handle(around[0], around[1], around[2]);
        let arriving = handle(around[3], around[2], around[1]);
        path.curve_to(leaving, arriving, around[2]);
    }
    let lines = flatten(path.elements(), tolerance);
    lines.into_iter().next().unwrap_or_default()
}

/// `points` with one more before the first and one after the last, to steer the curve's ends.
fn with_outer_neighbours(points: &[Point]) -> Vec<Point> {
    let first = points[0];
    let second = points[1];
    let last = points[points.len() - 1];
    let second_last = points[points.len() - 2];

    // A loop wraps round, and an open line carries straight on.
    if first == last {
        [&[second_last], points, &[second]].concat()
    } else {
        let before = first + (first - second);
        let after = last + (last - second_last);
        [&[before], points, &[after]].concat()
    }
}

/// The Bézier control point with which a curve that came from `previous` leaves `at` for `next`.
fn handle(previous: Point, at: Point, next: Point) -> Point {
    // "Centripetal" means that the time from point to point is the root of their distance.
    let time_in = at.distance(previous).sqrt();
    let time_out = at.distance(next).sqrt();
    let ahead = (next - at) * (time_in * time_in);
    let behind = (at - previous) * (time_out * time_out);
    at + (ahead + behind) / (3.0 * time_in * (time_in + time_out))
}

fn b_spline(polygon: Polyline, degree: usize, tolerance: f64) -> Polyline {
    let controls = polygon.points();
    if controls.len() < 3 || !polygon.is_finite() {
        return polygon;
    }
    let highest_degree = MAX_DEGREE.min(controls.len() - 1);
    let spline = BSpline {
        controls,
        degree: degree.clamp(1, highest_degree),
    };
    let tolerance = workable_tolerance(tolerance, polygon.bounds().unwrap_or_default());

    let mut points = vec![controls[0]];
    for span in 0..spline.span_count() {
        let steps = spline.step_count(span, tolerance);
        for step in 1..=steps {
            points.push(spline.point(span, step as f64 / steps as f64));
        }
    }
    points.into()
}

/// A clamped B-spline whose knots are the whole numbers. A span runs from one knot to the next.
struct BSpline<'a> {
    controls: &'a [Point],
    degree: usize,
}

impl BSpline<'_> {
    fn span_count(&self) -> usize {
        self.controls.len() - self.degree
    }

    /// The controls that shape `span`.
    fn controls_of(&self, span: usize) -> &[Point] {
        &self.controls[span..=span + self.degree]
    }

    /// The first and last knots repeat, which ties the curve to its first and last controls.
    fn knot(&self, index: usize) -> f64 {
        index.saturating_sub(self.degree).min(self.span_count()) as f64
    }

    /// How many segments `span` needs to stay within `tolerance`.
    fn step_count(&self, span: usize, tolerance: f64) -> usize {
        let legs = self.controls_of(span).windows(2);
        let longest_leg = legs.map(|leg| leg[0].distance(leg[1])).fold(0.0, f64::max);
        // This bounds the second derivative, and a chord over a step h strays at most bend h²/8.
        let bend = 2.0 * longest_leg * (self.degree * (self.degree - 1)) as f64;
        let steps = (bend / (8.0 * tolerance)).sqrt().ceil();
        (steps.min(MAX_CURVE_SEGMENTS) as usize).max(1)
    }

    /// The point at a `fraction` of `span`, by blending neighbouring controls round after round
    /// until one is left (de Boor, 1972).
    fn point(&self, span: usize, fraction: f64) -> Point {
        let t = span as f64 + fraction;
        let mut points = self.controls_of(span).to_vec();
        for round in 1..=self.degree {
            for i in (round..=self.degree).rev() {
                let low = self.knot(span + i);
                let high = self.knot(span + i + 1 + self.degree - round);
                points[i] = points[i - 1].lerp(points[i], (t - low) / (high - low));
            }
        }
        points[self.degree]
    }
}
