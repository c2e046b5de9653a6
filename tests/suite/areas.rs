//! Booleans, offsets, thickening and fills.

use std::f64::consts::PI;

use inkcap::prelude::*;
use proptest::prelude::*;

use crate::oracle::{area, assert_near, distance, inside, samples, seeded};

fn any_ring() -> impl Strategy<Value = Polyline> {
    prop::collection::vec((0.0..40.0, 0.0..40.0), 3..8)
        .prop_map(|points| Polyline::new(points).close())
}

fn probes() -> impl Iterator<Item = Point> {
    (0..225).map(|i| Point::new(f64::from(i % 15) * 3.1 - 2.0, f64::from(i / 15) * 3.1 - 2.0))
}

#[test]
fn offsets_have_steiners_areas() {
    let square = Polyline::rect(Rect::new(0.0, 0.0, 10.0, 10.0));
    for square in [square.reverse(), square] {
        assert_near(area(&square.offset(2.0)), 100.0 + 80.0 + 4.0 * PI, 0.15);
        assert_near(area(&square.offset(-2.0)), 36.0, 1e-4);
        assert!(square.offset(-6.0).is_empty());
    }
    let ring = Lines::from(vec![
        Polyline::circle((0, 0), 10.0),
        Polyline::circle((0, 0), 5.0),
    ]);
    assert_near(area(&ring.offset(1.0)), PI * (121.0 - 16.0), 0.7);
}

#[test]
fn thickening_follows_the_width_function() {
    let line = Polyline::line((0, 0), (100, 0));
    assert_near(area(&line.thicken(|_| 4.0)), 400.0 + 4.0 * PI, 0.2);
    assert_near(
        area(&line.thicken(|t| 4.0 * libm::sin(PI * t))),
        800.0 / PI,
        0.5,
    );
}

#[test]
fn hatching_runs_counter_clockwise_and_lines_up_between_shapes() {
    let lines = Polyline::circle((0, 0), 10.0).hatch(30.0, 1.0).unwrap();
    assert!(
        lines
            .iter()
            .all(|line| (line.heading_at(0.5) - 30.0).abs() < 1e-6)
    );
    let heights = |rect| {
        Polyline::rect(rect)
            .hatch(0.0, 2.0)
            .unwrap()
            .iter()
            .map(|l| l.points()[0].y)
            .collect::<Vec<_>>()
    };
    assert_eq!(heights(Rect::new(0.0, 0.3, 5.0, 7.0)), [2.0, 4.0, 6.0]);
    assert_eq!(heights(Rect::new(5.0, 1.9, 9.0, 6.1)), [2.0, 4.0, 6.0]);
}

#[test]
fn dots_make_a_hexagonal_grid() {
    let disc = Polyline::circle((3, 4), 20.0);
    let dots = disc.dots(15.0, 2.0).unwrap();
    assert_near(dots.len() as f64, 400.0 * PI / 12_f64.sqrt(), 8.0);
    for (i, dot) in dots.iter().enumerate().skip(1) {
        let p = dot.points()[0];
        assert!(dot.length() == 0.0 && p.distance(Point::new(3.0, 4.0)) < 20.01);
        assert!(distance(p, &dots[..i]) > 2.0 - 1e-6);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn booleans_follow_their_truth_tables(a in any_ring(), b in any_ring()) {
        let results = [a.union(&b), a.intersection(&b), a.difference(&b), a.xor(&b)];
        for p in probes() {
            let (x, y) = (inside(p, a.as_ref()), inside(p, b.as_ref()));
            prop_assert_eq!(results.each_ref().map(|shape| inside(p, shape)), [x || y, x && y, x && !y, x != y]);
        }
        prop_assert!(a.cover(&results[0]).length() < 1e-4);
    }

    #[test]
    fn a_thick_line_holds_the_points_near_it(line in any_ring(), radius in 0.5..8.0_f64) {
        let thick = line.thicken(|_| 2.0 * radius);
        for p in probes() {
            let away = distance(p, line.as_ref());
            prop_assert!((away - radius).abs() < 0.03 || inside(p, &thick) == (away < radius));
        }
    }

    #[test]
    fn hatching_fills_a_shape_and_no_more(ring in any_ring(), degrees in -180.0..180.0) {
        let lines = ring.hatch(degrees, 0.1).unwrap();
        let sampled: Vec<_> = lines.iter().step_by(20).cloned().collect();
        prop_assert!(samples(&sampled).all(|p| inside(p, ring.as_ref()) || distance(p, ring.as_ref()) < 1e-3));
        let expected = area(&ring.union(&Lines::new()));
        prop_assert!((0.1 * lines.length() - expected).abs() < 0.02 * ring.length());
    }
}
