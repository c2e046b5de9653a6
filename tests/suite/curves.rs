//! Splines, shapes and easing.

use inkcap::{
    kurbo::{CubicBez, Ellipse, ParamCurve, QuadBez},
    prelude::*,
};

use crate::oracle::{assert_near, distance, samples};

fn assert_follows(line: &Polyline, curve: impl ParamCurve, tolerance: f64) {
    for i in 0..=200 {
        assert_near(
            distance(curve.eval(f64::from(i) / 200.0), line.as_ref()),
            0.0,
            tolerance,
        );
    }
}

#[test]
fn catmull_rom_passes_through_its_points_and_closes_smoothly() {
    let points = [(0, 0), (30, 5), (31, 6), (31, 6), (10, 40), (0, 0)];
    let curve = Polyline::catmull_rom(points, 1e-5);
    assert!(
        points
            .iter()
            .all(|&(x, y)| curve.points().contains(&Point::new(x.into(), y.into())))
    );
    assert!(curve.is_closed() && curve.tangent_at(0.0).dot(curve.tangent_at(1.0)) > 0.999);
}

#[test]
fn evenly_spaced_catmull_rom_has_the_textbook_handles() {
    let curve = Polyline::catmull_rom([(0, 0), (0, 6), (6, 6), (6, 0)], 0.001);
    assert_follows(
        &curve,
        CubicBez::new((0.0, 6.0), (1.0, 7.0), (5.0, 7.0), (6.0, 6.0)),
        0.002,
    );
}

#[test]
fn b_splines_are_the_beziers_that_theory_says() {
    let p = [(0.0, 0.0), (10.0, 40.0), (50.0, 30.0), (40.0, -10.0)];
    assert_follows(
        &Polyline::b_spline(p, 3, 0.01),
        CubicBez::new(p[0], p[1], p[2], p[3]),
        0.01,
    );
    let quadratic = Polyline::b_spline(p, 2, 0.01);
    assert_follows(&quadratic, QuadBez::new(p[0], p[1], (30.0, 35.0)), 0.01);
    assert_follows(&quadratic, QuadBez::new((30.0, 35.0), p[2], p[3]), 0.01);
    assert_eq!(Polyline::b_spline(p, 1, 0.01), Polyline::new(p));
}

#[test]
fn shapes_flatten_within_tolerance() {
    let kurbo_circle = Lines::from_shape(&Ellipse::new((1.0, 2.0), (30.0, 30.0), 0.4), 0.01);
    for circle in [kurbo_circle, Polyline::circle((1, 2), 30.0).into()] {
        assert!(circle.len() == 1 && circle[0].is_closed());
        samples(&circle).for_each(|p| assert_near(p.distance(Point::new(1.0, 2.0)), 30.0, 0.01));
    }
}

#[test]
fn path_data_gives_a_line_for_each_subpath() {
    let lines = Lines::from_path_data("M0 0h4v3z m10 0 l1 0", 0.01).unwrap();
    assert_eq!(
        lines[..],
        [
            Polyline::new([(0, 0), (4, 0), (4, 3), (0, 0)]),
            Polyline::line((10, 0), (11, 0))
        ]
    );
    for bad in [
        "M0 0 X",
        "M0 0A1e300 1e300 0 1 0 9 9",
        "m1e60 0h5v5zA5 4 0 0 0 9 9",
    ] {
        assert!(Lines::from_path_data(bad, 0.01).is_err(), "{bad}");
    }
}

#[test]
fn easing() {
    assert_eq!(
        [-1.0, 2.0, 2.5, 3.0, 9.0].map(|x| smoothstep(2.0, 4.0, x)),
        [0.0, 0.0, 0.15625, 0.5, 1.0]
    );
    assert_eq!(smoothstep(4.0, 2.0, 2.5), 0.84375);
    let css_ease = CubicBez::new((0.0, 0.0), (0.25, 0.1), (0.25, 1.0), (1.0, 1.0));
    for p in (0..=10).map(|i| css_ease.eval(f64::from(i) / 10.0)) {
        assert_near(
            Easing::bezier(0.0, (0.25, 0.1), (0.25, 1), 1.0).at(p.x),
            p.y,
            1e-9,
        );
    }
    assert_near(Easing::IN_OUT.at(0.5), 0.5, 1e-9);
    assert!(Easing::IN.at(0.3) < 0.3 && Easing::OUT.at(0.3) > 0.3);
}
