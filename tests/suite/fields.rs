//! Streamlines and contours, against fields whose lines are known.

use std::f64::consts::TAU;

use inkcap::{
    Error,
    geom::{Streamlines, contours},
    prelude::*,
};

const AREA: Rect = Rect::new(-20.0, -20.0, 20.0, 20.0);

fn all_points(lines: &Lines) -> impl Iterator<Item = Point> {
    lines.iter().flat_map(|line| line.points().iter().copied())
}

fn wind(seed: u64) -> impl Fn(Point) -> Vec2 {
    let noise = Rng::new(seed).noise();
    move |p| direction(200.0 * noise.at((p.x / 20.0, p.y / 20.0)))
}

/// The least distance from `point` to `points`.
fn gap(point: Point, points: &[Point]) -> f64 {
    let distances = points.iter().map(|other| other.distance(point));
    distances.fold(f64::INFINITY, f64::min)
}

#[test]
fn a_uniform_field_is_ruled_from_edge_to_edge() {
    let lines = Streamlines::new(3).trace(&AREA, |_| (5, 0)).unwrap();
    assert_eq!(lines.len(), 13);
    for line in &lines {
        let &[start, end] = line.points() else {
            panic!("{line:?} is not straight");
        };
        assert!((start.x + 20.0).abs() < 1e-6 && (end.x - 20.0).abs() < 1e-6);
        assert!((start.y / 3.0 - (start.y / 3.0).round()).abs() < 1e-6);
    }
}

#[test]
fn a_vortex_gives_closed_circles() {
    let disc = Polyline::circle((0, 0), 20);
    let lines = Streamlines::new(1.5).trace(&disc, |p| (-p.y, p.x)).unwrap();
    assert!(lines.len() >= 12);
    for line in &lines {
        let radius = line.points()[0].distance(Point::ZERO);
        assert!(line.is_closed(), "the circle of radius {radius} is open");
        for point in line.points() {
            assert!((point.distance(Point::ZERO) - radius).abs() < 0.02);
        }
    }
}

#[test]
fn streamlines_follow_the_field_keep_apart_and_leave_no_holes() {
    for seed in 1..4 {
        let field = wind(seed);
        let lines = Streamlines::new(2).trace(&AREA, &field).unwrap();
        let fine = lines.resample(0.25).unwrap();
        let mut earlier = Vec::new();
        for line in &fine {
            assert!(line.tangent_at(0.5).dot(field(line.point_at(0.5))) > 0.98);
            assert!(line.points().iter().all(|&p| gap(p, &earlier) > 0.95));
            earlier.extend(line.points());
        }
        for place in Rng::new(seed).poisson_disc(AREA.inset(-2.0), 2).unwrap() {
            assert!(gap(place, &earlier) < 3.0);
        }
    }
}

#[test]
fn a_spiral_stops_before_it_crowds_itself() {
    let inward = |p: Point| (-p.y - 0.02 * p.x, p.x - 0.02 * p.y);
    let lines = Streamlines::new(2).trace(&AREA, inward).unwrap();
    assert!(lines.length() < AREA.area());
    assert!(lines.length() > AREA.area() / 4.0);
}

#[test]
fn every_island_is_filled_and_no_hole() {
    let shape = Lines::from(vec![
        Polyline::circle((0, 0), 10),
        Polyline::circle((0, 0), 4),
        Polyline::circle((50, 0), 6),
    ]);
    let lines = Streamlines::new(1).trace(&shape, wind(1)).unwrap();
    assert!(lines.cover(&shape.offset(0.02)).is_empty());
    assert!(all_points(&lines).any(|p| p.x > 40.0));
    assert!(all_points(&lines).any(|p| p.x < 0.0));
}

#[test]
fn tone_sets_the_density_and_lengths_are_kept() {
    let streamlines = Streamlines::new(0.5).tone(2, |p| f64::from(p.y > 0.0));
    let lines = streamlines.trace(&AREA, |_| (1, 0)).unwrap();
    let dark = lines.iter().filter(|line| line.points()[0].y > 0.0).count();
    assert!(dark.abs_diff(40) <= 3 && (lines.len() - dark).abs_diff(10) <= 1);

    let short = Streamlines::new(1).lengths(3, 6);
    let lines = short.trace(&AREA, wind(1)).unwrap();
    assert!(lines.len() > 100);
    assert!(lines.iter().all(|l| (3.0..6.001).contains(&l.length())));
}

#[test]
fn a_field_without_direction_draws_nothing() {
    let streamlines = Streamlines::new(1);
    for value in [0.0, f64::NAN, f64::INFINITY] {
        let lines = streamlines.trace(&AREA, |_| (value, value)).unwrap();
        assert!(lines.is_empty());
    }
    let half = streamlines.trace(&AREA, |p| (p.x.sqrt(), 0)).unwrap();
    assert!(half.len() > 30 && all_points(&half).all(|p| p.x > -0.3));
    for shape in [Lines::new(), Polyline::dot((1, 1)).into()] {
        assert!(streamlines.trace(&shape, wind(1)).unwrap().is_empty());
    }
    let unreachable = Streamlines::new(1).lengths(1e9, f64::INFINITY);
    assert!(unreachable.trace(&AREA, wind(1)).unwrap().is_empty());
}

#[test]
fn unsound_streamline_settings_are_refused() {
    for streamlines in [
        Streamlines::new(0),
        Streamlines::new(f64::NAN),
        Streamlines::new(1).clearance(0),
        Streamlines::new(1).lengths(5, 2),
        Streamlines::new(1).tone(0.5, |_| 0.0),
    ] {
        let error = streamlines.trace(&AREA, wind(1)).unwrap_err();
        assert!(matches!(error, Error::Invalid { .. }), "{streamlines:?}");
    }
    let error = Streamlines::new(1e-9).trace(&AREA, wind(1)).unwrap_err();
    assert!(matches!(error, Error::TooLarge { .. }));
}

#[test]
fn a_cone_has_circles_with_the_high_ground_on_the_left() {
    let radii = [15.0, 5.0, 10.0];
    let levels = radii.map(|radius| -radius);
    let rings = contours(&AREA, 0.5, levels, |p| -p.distance(Point::ZERO)).unwrap();
    for (ring, radius) in rings.iter().zip(radii) {
        assert!(ring.len() == 1 && ring[0].is_closed());
        assert!((ring.length() - TAU * radius).abs() < 0.05);
        assert!(ring.normal_at(0.3).dot(ring.point_at(0.3).to_vec2()) < 0.0);
    }
}

#[test]
fn contours_are_whole_and_lie_on_their_level() {
    let noise = Rng::new(3).noise();
    let height = |p: Point| noise.at((p.x / 7.0, p.y / 7.0));
    let levels = [-0.3, 0.0, 0.3];
    let traced = contours(&AREA, 0.3, levels, height).unwrap();
    for (lines, level) in traced.iter().zip(levels) {
        assert!(lines.len() > 3);
        assert!(all_points(lines).all(|p| (height(p) - level).abs() < 0.005));
        for line in lines.iter().filter(|line| !line.is_closed()) {
            for end in [line.point_at(0), line.point_at(1)] {
                assert!(end.x.abs().max(end.y.abs()) > 20.0 - 1e-9);
            }
        }
    }
}

#[test]
fn a_saddle_within_one_cell_gives_the_branches_of_its_hyperbola() {
    for level in [-30.0, 30.0] {
        let branches = &contours(&AREA, 40, [level], |p| p.x * p.y).unwrap()[0];
        assert_eq!(branches.len(), 2);
        for branch in branches {
            let middle = branch.point_at(0.5);
            assert!(middle.x * middle.y * level > 0.0);
            assert!(branch.length() < 30.0);
        }
    }
}

#[test]
fn contours_survive_flats_poles_and_holes() {
    for value in [0.0, f64::NAN, f64::INFINITY] {
        let flat = contours(&AREA, 1, [0.0, f64::NAN], |_| value).unwrap();
        assert_eq!(flat, [Lines::new(), Lines::new()]);
    }
    let pole = contours(&AREA, 1, [0.1], |p| 1.0 / p.distance(Point::ZERO)).unwrap();
    assert!(pole[0].len() == 1 && pole[0][0].is_closed());
    let half = contours(&AREA, 1, [0], |p| p.y + 0.0 * p.x.sqrt()).unwrap();
    assert_eq!(half[0].length(), 20.0);
    assert!(contours(&Rect::ZERO, 1, [0], |p| p.x).unwrap()[0].is_empty());

    assert!(contours(&AREA, 0, [0], |p| p.x).is_err());
    assert!(contours(&AREA, 1e-6, [0], |p| p.x).is_err());
    assert!(contours(&AREA, 1, 0.., |p| p.x).is_err());
}
