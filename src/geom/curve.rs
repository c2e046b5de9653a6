//! Curves, flattened into polylines.

use kurbo::{BezPath, PathEl, Shape};

use super::{Coords, Lines, Number, Point, Polyline, TOLERANCE, Vec2, direction};

/// The most segments in one arc. Only an arc kilometres long is coarsened by it.
const MAX_ARC_SEGMENTS: f64 = 100_000.0;
/// The highest B-spline degree. Beyond it, curves only get slower to work out.
const MAX_DEGREE: usize = 16;

/// The points after the first of an arc that starts at angle `from` about `center`.
pub(crate) fn arc_points(
    center: Point,
    radius: f64,
    from: f64,
    sweep: f64,
) -> impl Iterator<Item = Point> {
    // A chord over angle a strays r a²/8 from its arc. Tiny circles stay round if scaled up a little.
    let step = (8.0 * TOLERANCE / radius.abs())
        .sqrt()
        .to_degrees()
        .min(10.0);
    let count = ((sweep.abs() / step).ceil().clamp(1.0, MAX_ARC_SEGMENTS) as usize).max(1);
    (1..=count).map(move |i| center + direction(from + sweep * (i as f64 / count as f64)) * radius)
}

impl Polyline {
    /// A circle, counter-clockwise from its rightmost point, within [`TOLERANCE`].
    pub fn circle(center: impl Coords, radius: impl Number) -> Self {
        let radius = radius.number();
        let center = center.point();
        let first = center + Vec2::new(radius, 0.0);
        std::iter::once(first)
            .chain(arc_points(center, radius, 0.0, 360.0))
            .collect()
    }

    /// A closed line with its corners cut `passes` times, after Chaikin (1974).
    pub(crate) fn rounded(&self, passes: usize) -> Self {
        (0..passes).fold(self.clone(), |line, _| {
            Self::new(
                line.segments()
                    .flat_map(|(a, b)| [a.lerp(b, 0.25), a.lerp(b, 0.75)]),
            )
            .close()
        })
    }

    /// A smooth curve through `points`, within `tolerance`. It closes smoothly if the last point
    /// is the first.
    ///
    /// This is the centripetal Catmull-Rom spline, which makes no loop or cusp between two points
    /// (Yuksel, Schaefer and Keyser, 2011).
    pub fn catmull_rom(
        points: impl IntoIterator<Item = impl Coords>,
        tolerance: impl Number,
    ) -> Self {
        let tolerance = tolerance.number();
        let mut points: Vec<Point> = points.into_iter().map(Coords::point).collect();
        points.dedup();
        let [first, second, .., last] = points[..] else {
            return points.into();
        };
        let before_last = points[points.len() - 2];
        let (before, after) = if first == last {
            (before_last, second)
        } else {
            (first + (first - second), last + (last - before_last))
        };
        let padded = [&[before], &points[..], &[after]].concat();
        let handle = |previous: Point, at: Point, next: Point| {
            let (a, b) = (at.distance(previous).sqrt(), at.distance(next).sqrt());
            at + ((next - at) * (a * a) + (at - previous) * (b * b)) / (3.0 * a * (a + b))
        };
        let mut path = BezPath::new();
        path.move_to(first);
        for p in padded.windows(4) {
            path.curve_to(handle(p[0], p[1], p[2]), handle(p[3], p[2], p[1]), p[2]);
        }
        flatten(path.elements(), tolerance)
            .into_iter()
            .next()
            .unwrap_or_default()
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
        let tolerance = tolerance.number();
        let polygon = Self::new(controls);
        let controls = polygon.points();
        if controls.len() < 3 || !polygon.is_finite() {
            return polygon;
        }
        let degree = degree.clamp(1, MAX_DEGREE.min(controls.len() - 1));
        let spans = controls.len() - degree;
        let tolerance = workable(
            tolerance,
            polygon.bounds().unwrap_or_default().size().max_side(),
        );
        let mut points = vec![controls[0]];
        for span in 0..spans {
            // A bound on the second derivative, from the controls, bounds the error of a chord.
            let legs = controls[span..=span + degree].windows(2);
            let longest = legs.map(|leg| leg[0].distance(leg[1])).fold(0.0, f64::max);
            let bend = 2.0 * longest * (degree * (degree - 1)) as f64;
            let count = ((bend / (8.0 * tolerance))
                .sqrt()
                .ceil()
                .min(MAX_ARC_SEGMENTS) as usize)
                .max(1);
            points.extend((1..=count).map(|i| {
                de_boor(
                    controls,
                    degree,
                    span,
                    span as f64 + i as f64 / count as f64,
                )
            }));
        }
        points.into()
    }
}

/// The point at `t` of a clamped B-spline whose knots are the whole numbers (de Boor, 1972).
fn de_boor(controls: &[Point], degree: usize, span: usize, t: f64) -> Point {
    let knot = |i: usize| i.saturating_sub(degree).min(controls.len() - degree) as f64;
    let mut points = controls[span..=span + degree].to_vec();
    for round in 1..=degree {
        for j in (round..=degree).rev() {
            let (low, high) = (knot(span + j), knot(span + j + 1 + degree - round));
            points[j] = points[j - 1].lerp(points[j], (t - low) / (high - low));
        }
    }
    points[degree]
}

impl Lines {
    /// The outline of any [`kurbo`] shape, within `tolerance`.
    ///
    /// kurbo takes its arcs from the platform's trigonometry, so their last bits may differ between
    /// systems. [`Polyline::circle`] does not.
    ///
    /// ```
    /// use inkcap::{geom::Lines, kurbo::RoundedRect};
    ///
    /// let card = Lines::from_shape(&RoundedRect::new(0.0, 0.0, 40.0, 25.0, 4.0), 0.01);
    /// assert!(card[0].is_closed());
    /// ```
    pub fn from_shape(shape: &impl Shape, tolerance: impl Number) -> Self {
        let tolerance = tolerance.number();
        let bounds = shape.bounding_box();
        if !bounds.is_finite() {
            return Polyline::nan().into();
        }
        // Half of the tolerance for arcs to Béziers, and half for Béziers to segments.
        let tolerance = 0.5 * workable(tolerance, bounds.size().max_side());
        flatten(
            &shape.path_elements(tolerance).collect::<Vec<_>>(),
            tolerance,
        )
    }
}

/// A tolerance that cannot ask for endless points on a curve of this `size`.
fn workable(tolerance: f64, size: f64) -> f64 {
    tolerance.max(size * 1e-8).max(1e-9)
}

pub(super) fn flatten(elements: &[PathEl], tolerance: f64) -> Lines {
    let controls = elements.iter().flat_map(|element| match *element {
        PathEl::MoveTo(p) | PathEl::LineTo(p) => vec![p],
        PathEl::QuadTo(a, p) => vec![a, p],
        PathEl::CurveTo(a, b, p) => vec![a, b, p],
        PathEl::ClosePath => vec![],
    });
    let hull = Polyline::new(controls);
    if !super::lines::is_tame(hull.as_ref()) {
        return Polyline::nan().into();
    }
    let tolerance = workable(
        tolerance,
        hull.bounds().unwrap_or_default().size().max_side(),
    );
    let (mut lines, mut points) = (Vec::new(), Vec::new());
    kurbo::flatten(
        elements.iter().copied(),
        tolerance,
        |element| match element {
            PathEl::MoveTo(p) => lines.push(std::mem::replace(&mut points, vec![p])),
            PathEl::LineTo(p) => points.push(p),
            _ => {
                if let Some(&first) = points.first() {
                    points.push(first);
                    lines.push(std::mem::replace(&mut points, vec![first]));
                }
            }
        },
    );
    lines.push(points);
    let seal = |mut points: Vec<Point>| {
        // An outline that comes back to within rounding of its start is closed, exactly and once.
        let first = points[0];
        if points[points.len() - 1].distance(first) < 1e-9 {
            while points.len() > 1 && points.pop_if(|last| last.distance(first) < 1e-9).is_some() {}
            points.push(first);
        }
        Polyline::from(points)
    };
    lines
        .into_iter()
        .filter(|points| points.len() > 1)
        .map(seal)
        .collect()
}
