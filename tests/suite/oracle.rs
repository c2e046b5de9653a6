//! Slow, plain ways to work out what the library should give.

use inkcap::geom::{Point, Polyline};
use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

#[track_caller]
pub fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!(
        (value - expected).abs() <= tolerance,
        "{value} is not within {tolerance} of {expected}"
    );
}

#[track_caller]
pub fn assert_at(point: Point, x: f64, y: f64) {
    assert!(
        point.distance(Point::new(x, y)) < 1e-9,
        "{point} is not ({x}, {y})"
    );
}

/// The distance to the nearest ink, by trying every segment with kurbo.
pub fn distance(p: Point, lines: &[Polyline]) -> f64 {
    use inkcap::kurbo::{Line, ParamCurveNearest};
    let segments = lines.iter().flat_map(|line| line.points().windows(2));
    segments
        .map(|s| Line::new(s[0], s[1]).nearest(p, 1e-12).distance_sq)
        .fold(f64::INFINITY, f64::min)
        .sqrt()
}

/// Asserts that the points of each, and samples between them, are within `tolerance` of the other.
#[track_caller]
pub fn assert_same_ink(one: &[Polyline], other: &[Polyline], tolerance: f64) {
    let with_dots = |lines: &[Polyline]| -> Vec<_> {
        lines
            .iter()
            .map(|line| Polyline::new(line.points().iter().chain(line.points().last())))
            .collect()
    };
    let (one, other) = (with_dots(one), with_dots(other));
    for (these, those) in [(&one, &other), (&other, &one)] {
        let mut points = samples(these).chain(these.iter().flat_map(Polyline::points).copied());
        let stray = points.find(|&p| distance(p, those) > tolerance);
        assert!(stray.is_none(), "only one has ink at {stray:?}");
    }
}

/// Even-odd containment, edges included, by the angle that the rings sweep round the point.
pub fn inside(p: Point, shape: &[Polyline]) -> bool {
    let rings: Vec<_> = shape.iter().map(Polyline::close).collect();
    let swept = |s: &[Point]| libm::atan2((s[0] - p).cross(s[1] - p), (s[0] - p).dot(s[1] - p));
    let angle: f64 = rings
        .iter()
        .flat_map(|ring| ring.points().windows(2))
        .map(swept)
        .sum();
    distance(p, &rings) < 1e-9 || (angle / std::f64::consts::TAU).round() as i64 % 2 != 0
}

/// The shoelace area of closed rings; clockwise ones count against it.
pub fn area(rings: &[Polyline]) -> f64 {
    rings
        .iter()
        .flat_map(|r| r.points().windows(2))
        .map(|s| 0.5 * s[0].to_vec2().cross(s[1].to_vec2()))
        .sum()
}

/// Points along every segment, at fractions that no small lattice can hit.
pub fn samples(lines: &[Polyline]) -> impl Iterator<Item = Point> {
    let segments = lines.iter().flat_map(|line| line.points().windows(2));
    segments.flat_map(|s| (0..9).map(|i| s[0].lerp(s[1], (f64::from(i) + 0.414_213_56) / 9.0)))
}
