//! `shade`: tone to strokes.

use inkcap::{prelude::*, shade::Engraver};

use crate::{
    cover::Cover,
    oracle::{assert_near, distance, samples},
};

const PEN: f64 = 0.3;
const SQUARE: Rect = Rect::new(0.0, 0.0, 30.0, 30.0);

/// The cover of each tenth of a ramp from white to black.
fn ramp(engraver: &Engraver, pen_width: f64, degrees: f64) -> Vec<f64> {
    let bar = Rect::new(0.0, 0.0, 300.0 * pen_width, 100.0 * pen_width);
    let lines = engraver.shade(&bar, pen_width, |p| p.x / bar.x1, |_| direction(degrees));
    let cover = Cover::new(&lines.unwrap(), bar, pen_width);
    let tenth = bar.with_size((0.1 * bar.x1, bar.y1));
    let tenths = (0..10).map(|number| tenth + Vec2::new(f64::from(number) * tenth.x1, 0.0));
    tenths.map(|part| cover.share_of(part)).collect()
}

#[test]
fn a_ramp_rises_steadily_and_covers_what_was_asked() {
    let engravers = [
        Engraver::lines(),
        Engraver::lines().crossed(55),
        Engraver::lines().widest(2.5).waver(3),
        Engraver::stipple(),
    ];
    for engraver in &engravers {
        for (pen_width, degrees) in [(0.1, 40.0), (0.3, 0.0), (0.5, 90.0), (2.0, -25.0)] {
            let covers = ramp(engraver, pen_width, degrees);
            let case = format!("{engraver:?}, {pen_width} mm, {degrees}°: {covers:.2?}");
            assert!(covers[0] < 0.1 && covers[9] > 0.8, "{case}");
            assert!(covers.is_sorted(), "{case}");
            for (number, cover) in covers.iter().enumerate() {
                let asked = 0.1 * (number as f64 + 0.5);
                assert!((cover - asked).abs() < 0.07, "{case}");
            }
        }
    }
}

#[test]
fn an_even_tone_stays_even_where_lines_converge_or_circle() {
    let center = Point::new(15.0, 36.0);
    for tone in [0.1, 0.3, 0.6, 0.85] {
        for turn in [0.0, 90.0] {
            let way = |p: Point| direction(heading(p - center) + turn);
            let lines = Engraver::lines().shade(&SQUARE, PEN, |_| tone, way);
            let cover = Cover::new(&lines.unwrap(), SQUARE, PEN);
            for quarter in [(7.5, 7.5), (7.5, 22.5), (22.5, 7.5), (22.5, 22.5)] {
                assert_near(cover.share_round(quarter.into(), 15.0), tone, 0.07);
            }
        }
    }
}

#[test]
fn a_dark_neither_pools_nor_costs_a_lift_a_line() {
    let fan = |p: Point| p - Point::new(15.0, 50.0);
    let lines = Engraver::lines().shade(&SQUARE, PEN, |_| 0.9, fan).unwrap();
    assert!(Cover::new(&lines, SQUARE, PEN).overdraw() < 0.1);
    // Half of a fan's lines must end between their neighbours, where there is no end to turn to.
    let lines_across = 0.9 * SQUARE.width() / PEN;
    assert!((lines.len() as f64) < 0.6 * lines_across, "{}", lines.len());

    let even = Engraver::lines().shade(&SQUARE, PEN, |_| 0.9, |_| (0, 1));
    let strokes = even.unwrap().len();
    assert!((strokes as f64) < 0.25 * lines_across, "{strokes}");
}

#[test]
fn lines_begin_one_by_one() {
    let bar = Rect::new(0.0, 0.0, 90.0, 45.0);
    let tone = |p: Point| lerp(0.22, 0.58, p.x / bar.x1);
    let lines = Engraver::lines()
        .shade(&bar, PEN, tone, |_| (1, 0))
        .unwrap();
    let mut starts_in_ninth = [0; 9];
    for start in lines.iter().map(|line| line.bounds().unwrap().x0) {
        if start > 1.0 {
            starts_in_ninth[(start / 10.0) as usize] += 1;
        }
    }
    // 54 more lines are wanted at the right than at the left: 6 for each ninth.
    assert!(
        starts_in_ninth.iter().all(|&count| count <= 16),
        "{starts_in_ninth:?}"
    );
    assert!(starts_in_ninth.iter().filter(|&&count| count > 0).count() >= 7);
}

#[test]
fn strokes_follow_the_direction_and_stay_in_the_shape() {
    let center = SQUARE.center();
    let ring = Lines::from(vec![
        Polyline::circle(center, 14),
        Polyline::circle(center, 5),
    ]);
    // The sign flips across the middle, which must not matter.
    let around = |p: Point| (p - center).turn_90() * (p.x - center.x).signum();
    let lines = Engraver::lines()
        .shade(&ring, PEN, |_| 0.4, around)
        .unwrap();
    let mut outward = 0.0;
    for ends in lines.iter().flat_map(|line| line.points().windows(2)) {
        outward += (ends[0].distance(center) - ends[1].distance(center)).abs();
    }
    assert!(outward < 0.08 * lines.length());
    assert!(samples(&lines).all(|p| (4.9..14.1).contains(&p.distance(center))));
}

#[test]
fn reserved_lights_are_bare_and_the_dark_comes_up_to_them() {
    let warts = [
        (8.0, 9.0, 0.4),
        (20.0, 7.0, 1.0),
        (15.0, 20.0, 2.0),
        (17.0, 21.0, 2.0),
    ];
    let mut engraver = Engraver::lines();
    for (x, y, radius) in warts {
        engraver = engraver.reserve(&Polyline::circle((x, y), radius));
    }
    let lines = engraver.shade(&SQUARE, PEN, |_| 0.9, |_| (2, 1)).unwrap();
    for (x, y, radius) in warts {
        let bare_radius = distance(Point::new(x, y), &lines) - 0.5 * PEN;
        assert_near(bare_radius, radius, 0.08);
    }
}

#[test]
fn no_pen_leaves_a_crumb() {
    let noise = Rng::new(1).noise();
    let tone = |p: Point| 0.4 + noise.at((p.x / 3.0, p.y / 3.0));
    let area = Rect::new(0.0, 0.0, 15.0, 15.0);
    for engraver in [Engraver::lines(), Engraver::stipple()] {
        for pen_width in [0.1, 0.3] {
            let lines = engraver.shade(&area, pen_width, tone, |_| (1, 1)).unwrap();
            let mut lengths = lines.iter().map(Polyline::length);
            assert!(lengths.all(|length| length == 0.0 || length >= 0.2));
        }
    }
}

#[test]
fn only_a_seed_changes_the_strokes() {
    let draw = |engraver: Engraver| engraver.shade(&SQUARE, PEN, |p| p.y / 30.0, |_| (1, 1));
    let seeded = |seed| draw(Engraver::lines().seed(&mut Rng::new(seed))).unwrap();
    assert_eq!(
        draw(Engraver::lines()).unwrap(),
        draw(Engraver::lines()).unwrap()
    );
    assert_eq!(seeded(1), seeded(1));
    assert_ne!(seeded(1), seeded(2));
}

#[test]
fn odd_tones_and_directions_are_drawn_sensibly() {
    let engraver = Engraver::lines();
    for tone in [f64::NAN, -1.0, 0.0, f64::NEG_INFINITY] {
        assert!(
            engraver
                .shade(&SQUARE, PEN, |_| tone, |_| (1, 0))
                .unwrap()
                .is_empty()
        );
    }
    for way in [0.0, f64::NAN, f64::INFINITY, 1e300, 1e-300] {
        let lines = engraver.shade(&SQUARE, PEN, |_| 7, |_| (way, way)).unwrap();
        assert!(Cover::new(&lines, SQUARE, PEN).share_of(SQUARE) > 0.93);
    }
    for shape in [Lines::new(), Polyline::dot((1, 1)).into()] {
        assert!(
            engraver
                .shade(&shape, PEN, |_| 1, |_| (1, 0))
                .unwrap()
                .is_empty()
        );
    }
}

#[test]
fn bad_settings_are_refused_by_name() {
    let refusal = |engraver: Engraver, shape: Rect, pen_width: f64| {
        let result = engraver.shade(&shape, pen_width, |_| 0.5, |_| (1, 0));
        result.unwrap_err().to_string()
    };
    let lines = Engraver::lines;
    assert!(refusal(lines().widest(0), SQUARE, PEN).contains("widest"));
    assert!(refusal(lines().flicks(f64::NAN), SQUARE, PEN).contains("flicks"));
    assert!(refusal(lines().waver(-1), SQUARE, PEN).contains("waver"));
    assert!(refusal(lines().crossed(3), SQUARE, PEN).contains("crossing"));
    assert!(refusal(lines(), SQUARE, 0.0).contains("pen"));
    assert!(refusal(lines(), SQUARE.with_size((1e4, 1e4)), PEN).contains("square pen widths"));
    assert!(refusal(lines(), SQUARE.with_size((1e7, 0.0)), PEN).contains("square pen widths"));

    let broken = Polyline::line((0, 0), (f64::NAN, 1));
    let result = lines().shade(&broken, PEN, |_| 0.5, |_| (1, 0));
    assert!(result.unwrap_err().to_string().contains("not finite"));
}
