//! Dashes, smoothing, waver and concentric fills.

use inkcap::prelude::*;

fn square() -> Polyline {
    Polyline::rect(Rect::new(0.0, 0.0, 20.0, 20.0))
}

fn is_near(a: f64, b: f64) -> bool {
    (a - b).abs() < 1e-6
}

#[test]
fn a_line_that_is_added_to_is_measured_afresh() {
    let mut line = Polyline::line((0, 0), (3, 0));
    assert_eq!(line.length(), 3.0);
    line.push((3, 4));
    assert_eq!(line.length(), 7.0);
    line.extend([(0, 0)]);
    assert_eq!(line.length(), 12.0);
}

#[test]
fn dashes_go_round_corners_and_an_odd_pattern_alternates() {
    let bent = Polyline::new([(0, 0), (4, 0), (4, 4)]);
    let dashes = bent.dash(&[2, 1]).unwrap();
    let expected = Lines::from(vec![
        vec![(0, 0), (2, 0)],
        vec![(3, 0), (4, 0), (4, 1)],
        vec![(4, 2), (4, 4)],
    ]);
    assert_eq!(dashes, expected);
    assert_eq!(bent.dash(&[1]).unwrap(), bent.dash(&[1, 1]).unwrap());
}

#[test]
fn dashes_fit_a_closed_line() {
    let dashes = square().dash(&[5, 2]).unwrap();
    assert_eq!(dashes.len(), 11);
    let each = 80.0 / 11.0 * 5.0 / 7.0;
    assert!(dashes.iter().all(|dash| is_near(dash.length(), each)));
}

#[test]
fn unsound_dashes_are_refused() {
    let patterns: [&[f64]; 6] = [
        &[],
        &[0.0],
        &[2.0, -1.0],
        &[f64::NAN],
        &[f64::INFINITY],
        &[1e-12],
    ];
    for pattern in patterns {
        assert!(square().dash(pattern).is_err(), "{pattern:?}");
    }
}

#[test]
fn full_smoothing_is_the_limit_of_chaikins_corner_cutting() {
    let polygon = Polyline::new([(0, 0), (30, 5), (10, 12), (25, 30), (-5, 20)]).close();
    let mut cut = polygon.clone();
    for _ in 0..7 {
        let sides = cut.points().windows(2);
        let quarters = sides.flat_map(|side| [0.25, 0.75].map(|t| side[0].lerp(side[1], t)));
        cut = Polyline::new(quarters).close();
    }
    let smooth = polygon.smooth(f64::INFINITY);
    assert!(smooth.is_closed());
    assert!(smooth.cover(&cut.offset(0.02)).is_empty());
    assert!(smooth.cut(&cut.offset(-0.02)).is_empty());
}

#[test]
fn smoothing_keeps_the_ends_and_what_is_out_of_reach() {
    let bent = Polyline::new([(0, 0), (10, 0), (10, 0), (10, 10)]);
    let smooth = bent.smooth(2);
    assert!(smooth.points().starts_with(&[Point::ZERO, (8., 0.).into()]));
    assert_eq!(smooth.point_at(1), Point::new(10.0, 10.0));
    assert!(smooth.length() < 19.5);
    assert_eq!(bent.smooth(0), bent);
}

#[test]
fn a_waver_is_bounded_seeded_and_closed() {
    let circle = Polyline::circle((0, 0), 20);
    let drawn = circle.waver(0.5, 5, &mut Rng::new(1)).unwrap();
    assert!(drawn.is_closed());
    let radii = drawn.points().iter().map(|p| p.distance(Point::ZERO));
    let worst = radii.map(|r| (r - 20.0).abs()).fold(0.0, f64::max);
    assert!((0.2..0.51).contains(&worst), "{worst}");
    assert_eq!(drawn, circle.waver(0.5, 5, &mut Rng::new(1)).unwrap());

    let twice = Lines::from(vec![circle.clone(), circle.clone()]);
    let both = twice.waver(0.5, 5, &mut Rng::new(1)).unwrap();
    assert_ne!(both[0], both[1]);
    for bend in [0.0, f64::NAN, 1e-9] {
        assert!(circle.waver(1, bend, &mut Rng::new(1)).is_err());
    }
}

#[test]
fn concentric_rings_keep_their_spacing_to_the_middle() {
    let rings = Polyline::circle((0, 0), 20.25).concentric(0.5).unwrap();
    assert_eq!(rings.len(), 40);
    for (number, ring) in rings.iter().enumerate() {
        let radius = 19.75 - 0.5 * number as f64;
        for point in ring.points() {
            assert!((point.distance(Point::ZERO) - radius).abs() < 0.04);
        }
    }
    let frame = square().difference(&square().scale(0.5));
    assert!(frame.concentric(1).unwrap().cover(&frame).is_empty());
    assert!(square().concentric(0).is_err() && square().concentric(1e-4).is_err());
}

#[test]
fn lines_of_no_length_pass_through() {
    let rng = &mut Rng::new(1);
    let one = Polyline::new([(1, 2)]);
    for line in [Polyline::default(), one, Polyline::dot((1, 2))] {
        assert_eq!(line.smooth(1), line);
        assert_eq!(line.dash(&[1, 1]).unwrap().length(), 0.0);
        assert_eq!(line.waver(1, 1, rng).unwrap().length(), 0.0);
        assert!(line.concentric(1).unwrap().is_empty());
    }
    let bad = Polyline::new([(0.0, 0.0), (f64::NAN, 1.0), (2.0, 2.0)]);
    assert!(bad.smooth(1).length().is_nan());
    assert!(bad.dash(&[1]).unwrap().length().is_nan());
    assert!(bad.waver(1, 1, rng).unwrap().length().is_nan());
    assert!(bad.concentric(1).unwrap().length().is_nan());
}
