//! Measuring, moving and thinning lines.

use inkcap::prelude::*;
use proptest::prelude::*;

use crate::oracle::{assert_at, assert_near, distance, seeded};

fn ell() -> Polyline {
    Polyline::new([(0, 0), (3, 0), (3, 0), (3, 1)])
}

fn any_line() -> impl Strategy<Value = Polyline> {
    prop::collection::vec((-50.0..50.0, -50.0..50.0), 2..40).prop_map(Polyline::new)
}

#[test]
fn places_go_by_length_not_by_index() {
    assert_eq!(ell().length(), 4.0);
    assert_eq!(ell().bounds(), Some(Rect::new(0.0, 0.0, 3.0, 1.0)));
    assert_at(ell().point_at(0.5), 2.0, 0.0);
    assert_at(ell().point_at(7.0), 3.0, 1.0);
    assert_eq!(
        [0.0, 0.5, 0.9, 1.0].map(|t| ell().heading_at(t)),
        [0.0, 0.0, 90.0, 90.0]
    );
    assert_eq!(ell().normal_at(0.1), Vec2::new(0.0, 1.0));
}

#[test]
fn many_lines_are_measured_end_to_end() {
    let mut lines = Lines::from(ell());
    assert_eq!(lines.length(), 4.0);
    lines.push(Polyline::line((10, 4), (10, 0)));
    assert_at(lines.point_at(0.75), 10.0, 2.0);
    assert_eq!(lines.heading_at(0.75), -90.0);
    assert_eq!(
        lines.trim(0.4375, 0.75)[..],
        [
            Polyline::line((3, 0.5), (3, 1)),
            Polyline::line((10, 4), (10, 2))
        ]
    );
    assert_eq!(
        lines.map_points(|_, t| (t, 0))[1],
        Polyline::line((0.5, 0), (1, 0))
    );
}

#[test]
fn points_map_and_drop_with_their_fraction() {
    let lifted = ell().map_points(|p, t| (p.x, t));
    assert_eq!(
        lifted,
        Polyline::new([(0, 0.0), (3, 0.75), (3, 0.75), (3, 1.0)])
    );
    let dashes = Polyline::line((0, 0), (6, 0))
        .resample(1.0)
        .unwrap()
        .keep_points(|p, _| p.x != 3.0);
    assert_eq!(
        dashes.iter().map(Polyline::length).collect::<Vec<_>>(),
        [2.0, 2.0]
    );
}

#[test]
fn placement() {
    assert_at(ell().translate((1, 2)).point_at(0.0), 1.0, 2.0);
    assert_at(ell().rotate_about(90.0, (0, 0)).point_at(1.0), -1.0, 3.0);
    assert_at(ell().rotate(180.0).point_at(0.0), 3.0, 1.0);
    assert_at(ell().scale(2.0).point_at(0.0), -1.5, -0.5);
    assert_at(ell().scale_about((-1, 3), (1, 0)).point_at(1.0), -1.0, 3.0);
    assert_at(ell().center_on((0, 0)).point_at(0.0), -1.5, -0.5);
    let frame = Rect::new(10.0, 10.0, 40.0, 40.0);
    assert_eq!(
        ell().fit(frame).bounds(),
        Some(Rect::new(10.0, 20.0, 40.0, 30.0))
    );
    assert_eq!(
        Polyline::line((0, 0), (0, 1)).fit(frame),
        Polyline::line((25, 10), (25, 40))
    );
    assert_eq!(Polyline::dot((1, 1)).fit(frame), Polyline::dot((25, 25)));
}

#[test]
fn simplify_keeps_the_turning_point_of_a_line_that_doubles_back() {
    let back = Polyline::new([(0, 0), (5, 0), (10, 0), (4, 0)]);
    assert_eq!(back.simplify(0.1), Polyline::new([(0, 0), (10, 0), (4, 0)]));
}

#[test]
fn merge_joins_shuffled_and_reversed_pieces() {
    let ring = Polyline::circle((0, 0), 10.0);
    let mut rng = inkcap::random::Rng::new(1);
    let mut pieces: Vec<_> = ring.points().windows(2).map(Polyline::new).collect();
    pieces
        .iter_mut()
        .filter(|_| rng.chance(0.5))
        .for_each(|piece| *piece = piece.reverse());
    rng.shuffle(&mut pieces);
    let merged = Lines::from(pieces).merge(0.0);
    assert!(merged.len() == 1 && merged[0].is_closed());
    assert_near(merged.length(), ring.length(), 1e-9);

    let apart = Lines::from(vec![
        Polyline::line((0, 0), (1, 0)),
        Polyline::line((1.2, 0), (2, 0)),
    ]);
    assert_eq!(
        [0.1, 0.3].map(|tolerance| apart.merge(tolerance).len()),
        [2, 1]
    );
}

#[test]
fn runaway_spacings_are_refused() {
    let square = Polyline::rect(Rect::new(0.0, 0.0, 100.0, 100.0));
    for spacing in [0.0, -1.0, f64::NAN, f64::INFINITY, 1e-9] {
        assert!(square.resample(spacing).is_err(), "{spacing}");
        assert!(square.hatch(0.0, spacing).is_err(), "{spacing}");
        assert!(square.dots(0.0, spacing).is_err(), "{spacing}");
    }
    assert!(
        square
            .dots(0.0, 0.01)
            .unwrap_err()
            .to_string()
            .contains("20000000 points")
    );
}

type Operation = fn(&Lines, &Lines) -> Lines;

const OPERATIONS: [Operation; 15] = [
    |a, _| a.trim(0.0, 1.0),
    |a, _| a.simplify(0.1),
    |a, _| a.merge(0.1),
    |a, _| a.resample(1.0).unwrap(),
    |a, _| a.fit(Rect::new(0.0, 0.0, 9.0, 9.0)),
    |a, _| a.offset(1.0),
    |a, _| a.thicken(|_| 1.0),
    |a, _| a.hatch(30.0, 1.0).unwrap(),
    |a, _| a.dots(30.0, 1.0).unwrap(),
    |a, _| {
        a.iter()
            .map(|line| Polyline::catmull_rom(line.points(), 0.01))
            .collect()
    },
    |a, _| {
        a.iter()
            .map(|line| Polyline::b_spline(line.points(), 3, 0.01))
            .collect()
    },
    |a, b| a.cut(b),
    |a, b| b.cover(a),
    |a, b| a.union(b),
    |a, b| Stack::new().push(b).push(a).lines(),
];

#[test]
fn bad_numbers_come_out_again_and_nothing_panics() {
    let good = Lines::from(Polyline::circle((0, 0), 5.0));
    for bad in [f64::NAN, f64::INFINITY] {
        let lines = Polyline::new([(0.0, 0.0), (4.0, 1.0), (bad, 2.0), (1.0, 3.0)]).into();
        for (i, operation) in OPERATIONS.iter().enumerate() {
            let result = operation(&lines, &good);
            assert!(
                result
                    .iter()
                    .flat_map(Polyline::points)
                    .any(|p| !p.is_finite()),
                "operation {i} lost {bad}"
            );
        }
    }
}

#[test]
fn empty_and_flat_input_gives_finite_output() {
    let flat = [
        vec![],
        vec![(1, 1)],
        vec![(1, 1); 2],
        vec![(1, 1); 5],
        vec![(0, 0), (1, 0), (2, 0), (0, 0)],
    ];
    for lines in flat
        .map(|points| Lines::from(Polyline::new(points)))
        .into_iter()
        .chain([Lines::new()])
    {
        for (i, operation) in OPERATIONS.iter().enumerate() {
            let result = operation(&lines, &lines);
            assert!(
                result
                    .iter()
                    .flat_map(Polyline::points)
                    .all(|p| p.is_finite()),
                "operation {i} on {lines:?}"
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_search_agrees_with_a_walk(line in any_line(), t in 0.0..1.0_f64) {
        let mut left = t * line.points().windows(2).map(|s| s[0].distance(s[1])).sum::<f64>();
        let walked = line.points().windows(2).find_map(|s| {
            let length = s[0].distance(s[1]);
            left -= length;
            (left < 0.0).then(|| s[1].lerp(s[0], -left / length))
        });
        prop_assert!(line.point_at(t).distance(walked.unwrap()) < 1e-9);
    }

    #[test]
    fn trim_takes_its_share(line in any_line(), a in 0.0..1.0_f64, b in 0.0..1.0_f64) {
        let part = line.trim(a, b);
        prop_assert!((part.length() - (a - b).abs() * line.length()).abs() < 1e-9);
        prop_assert_eq!(part.points()[0], line.point_at(a));
    }

    #[test]
    fn resampled_points_are_close_and_on_the_line(line in any_line(), spacing in 3.0..20.0) {
        let even = line.resample(spacing).unwrap();
        prop_assert!(even.points().windows(2).all(|s| s[0].distance(s[1]) <= spacing + 1e-9));
        prop_assert!(even.points().iter().all(|&p| distance(p, line.as_ref()) < 1e-9));
        prop_assert_eq!(even.points().last(), line.points().last());
    }

    #[test]
    fn simplify_stays_within_tolerance(line in any_line(), tolerance in 0.0..30.0) {
        let simple = line.simplify(tolerance);
        prop_assert!(line.points().iter().all(|&p| distance(p, simple.as_ref()) <= tolerance + 1e-9));
    }
}
