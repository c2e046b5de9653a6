//! The roots model, from outside.

use inkcap::{
    drawing::{Drawing, Page},
    machine::Machine,
    nature::roots::{Grown, Habit, RootSystem, Trunk},
    optimize::{Options, optimize},
    params::Params,
    prelude::*,
};

use crate::oracle::distance;

const AREA: Rect = Rect::new(5.0, 5.0, 120.0, 120.0);

fn grow(mut system: RootSystem, changes: &[(&str, &str)], seed: u64) -> Grown {
    changes
        .iter()
        .for_each(|(name, text)| system.set(name, text).unwrap());
    system.draw(AREA, 0.3, &Rng::new(seed)).unwrap()
}

fn all(grown: Grown) -> Lines {
    [grown.roots, grown.crown, grown.soil].into_iter().collect()
}

/// The share of a 0.3 mm pen's ink that lands on ink, from a raster with flat-ended strokes.
pub fn overdraw(lines: &Lines) -> f64 {
    use resvg::tiny_skia::{LineJoin, Paint, PathBuilder, Pixmap, Stroke, Transform};
    let mut pixmap = Pixmap::new(2000, 2000).unwrap();
    let pen = Stroke {
        width: 0.3,
        line_join: LineJoin::Round,
        ..Stroke::default()
    };
    for line in lines.iter().filter(|line| line.length() > 0.0) {
        let mut path = PathBuilder::new();
        path.move_to(line.points()[0].x as f32, line.points()[0].y as f32);
        line.points()
            .iter()
            .for_each(|p| path.line_to(p.x as f32, p.y as f32));
        pixmap.stroke_path(
            &path.finish().unwrap(),
            &Paint::default(),
            &pen,
            Transform::from_scale(16.0, 16.0),
            None,
        );
    }
    let inked = pixmap
        .pixels()
        .iter()
        .map(|pixel| f64::from(pixel.alpha()))
        .sum::<f64>()
        / (255.0 * 256.0);
    1.0 - inked / (0.3 * lines.length())
}

/// Inside the margin, with no crumbs, little ink on ink, and done in half an hour.
pub fn assert_plots_well(lines: &Lines, most_overdraw: f64, case: &str) {
    assert_plots_within(lines, most_overdraw, 0.0, case);
}

/// The same, where up to a share of the strokes may be crumbs.
pub fn assert_plots_within(lines: &Lines, most_overdraw: f64, most_specks: f64, case: &str) {
    let mut drawing = Drawing::new(Page::BLOT);
    drawing.add(&Pen::BLACK, lines);
    let drawing = optimize(&drawing, &Machine::blot(), &Options::default()).unwrap();
    let lines = drawing.layers()[0].lines();
    assert!(AREA.contains_rect(lines.bounds().unwrap()), "{case}");
    let specks = lines
        .iter()
        .filter(|line| line.length() > 0.0 && line.length() < 0.2)
        .count();
    assert!(
        specks as f64 <= most_specks * lines.len() as f64,
        "{case}: {specks} specks"
    );
    assert!(
        overdraw(lines) < most_overdraw,
        "{case}: {}",
        overdraw(lines)
    );
    assert!(Machine::blot().stats(&drawing).seconds < 1800.0, "{case}");
}

#[test]
fn every_seed_fills_the_page_without_pools_or_crumbs_in_half_an_hour() {
    let mut habits = Vec::new();
    for seed in 0..12 {
        let grown = grow(RootSystem::default(), &[], seed);
        habits.push(grown.habit.to_string());
        let spread = grown.roots.bounds().unwrap();
        assert!(
            spread.width() > 0.75 * AREA.width() && spread.y0 < 15.0,
            "seed {seed}: {spread}"
        );

        assert_plots_well(&all(grown), 0.12, &format!("seed {seed}"));
    }
    habits.sort();
    habits.dedup();
    assert!(habits.len() >= 4, "{habits:?}");
}

#[test]
fn changing_the_rings_or_the_soil_does_not_move_the_branches() {
    let bare = grow(
        RootSystem::default(),
        &[
            ("rings", "0"),
            ("shade", "0"),
            ("hairs", "0"),
            ("soil", "0"),
        ],
        3,
    );
    let dressed = grow(
        RootSystem::default(),
        &[("ring_noise", "1"), ("ring_drift", "0.5"), ("soil", "2")],
        3,
    );
    assert!(dressed.roots.length() > 1.2 * bare.roots.length());
    assert!(
        bare.roots
            .iter()
            .step_by(3)
            .all(|line| distance(line.point_at(0.5), &dressed.roots) < 1e-9)
    );
}

#[test]
fn rings_are_spaced_on_paper_however_short_the_branch() {
    for seed in 0..10 {
        let small = RootSystem::classic()
            .draw(Rect::new(0.0, 0.0, 60.0, 60.0), 0.3, &Rng::new(seed))
            .unwrap();
        assert!(
            overdraw(&small.roots) < 0.18,
            "seed {seed}: {}",
            overdraw(&small.roots)
        );
    }
}

#[test]
fn soil_stays_out_of_the_roots() {
    let changes = [
        ("habit", "plain"),
        ("girth", "4"),
        ("spread", "0"),
        ("gnarl", "0"),
        ("variety", "0"),
        ("soil", "2"),
    ];
    let grown = grow(RootSystem::default(), &changes, 1);
    // The trunk runs straight down the middle, over 8 mm wide for its first third.
    let core = Polyline::rect(Rect::new(59.0, 80.0, 66.0, 110.0));
    assert!(grown.soil.cut(&core).is_empty());
    assert!(grown.soil.cut(&core.translate((-40, 0))).len() > 10);
}

#[test]
fn roots_that_are_too_long_curl_away_from_the_edge() {
    for seed in 0..6 {
        let changes = [
            ("habit", "star"),
            ("step", "0.25"),
            ("rootlets", "0"),
            ("hairs", "0"),
        ];
        let bounds = grow(RootSystem::default(), &changes, seed)
            .roots
            .bounds()
            .unwrap();
        // Cropped roots would reach the edge, and shrunken ones would not come near all four.
        assert!(
            AREA.inset(-0.1).contains_rect(bounds) && bounds.contains_rect(AREA.inset(-12.0)),
            "{bounds}"
        );
    }
}

#[test]
fn each_trunk_can_have_its_own_parameters() {
    let mut trunks = [Trunk::classic(), Trunk::classic()];
    for (trunk, rings) in trunks.iter_mut().zip([0, 200]) {
        (trunk.rings, trunk.min_children, trunk.max_children) = (rings, 0, 0);
    }
    let grown = RootSystem::classic()
        .draw_each(&trunks, AREA, 0.3, &Rng::new(1))
        .unwrap();
    let on_left = grown
        .roots
        .iter()
        .filter(|line| line.point_at(0.0).x < AREA.center().x)
        .count();
    assert_eq!((grown.habit, grown.trunks), (Habit::Plain, 2));
    assert!(
        on_left < 4 && grown.roots.len() > 40,
        "{on_left} of {}",
        grown.roots.len()
    );
}

#[test]
fn a_larger_page_gets_more_roots() {
    let count = |side| {
        RootSystem::default()
            .draw(Rect::new(0.0, 0.0, side, side), 0.3, &Rng::new(1))
            .unwrap()
            .roots
            .len()
    };
    assert!(count(200.0) > 2 * count(100.0));
}

#[test]
fn every_parameter_at_either_end_of_its_range_draws_on_the_page_or_is_refused() {
    let ranges = crate::command_line::Run::new().ranges("Plant and soil:");
    let area = Rect::new(0.0, 0.0, 45.0, 40.0);
    let mut tried = 0;
    for (name, ends) in &ranges {
        for habit in [
            "taproot", "turnip", "stump", "tubers", "row", "star", "plain",
        ] {
            for end in ends {
                let curl = if tried % 3 == 0 { "off" } else { "on" };
                let mut system = RootSystem::default();
                for (name, text) in [
                    (name.as_str(), end.as_str()),
                    ("habit", habit),
                    ("curl", curl),
                ] {
                    system.set(name, text).unwrap();
                }
                tried += 1;
                let case = format!("{habit}, {name} {end}, curl {curl}, seed {tried}");
                match system.draw(area, 0.3, &Rng::new(tried)) {
                    Ok(grown) => {
                        assert!(grown.roots.len() + grown.crown.len() > 0, "{case}");
                        let on_page = |p: &Point| area.inset(1e-9).contains(*p);
                        assert!(
                            all(grown).iter().flat_map(Polyline::points).all(on_page),
                            "{case}"
                        );
                    }
                    Err(error) => {
                        assert!(
                            name.ends_with("children") || name == "fork-step",
                            "{case}: {error}"
                        )
                    }
                }
            }
        }
    }
    assert!(tried > 400);
}
