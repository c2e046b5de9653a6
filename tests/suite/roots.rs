//! The roots model, from outside.

use inkcap::{
    drawing::{Drawing, Page},
    machine::Machine,
    nature::roots::{Grown, Habit, RootSystem, Trunk},
    optimize::{Options, optimize},
    params::Params,
    prelude::*,
};
use resvg::tiny_skia::{LineJoin, Paint, Path, PathBuilder, Pixmap, Stroke, Transform};

use crate::{command_line::Run, oracle::distance};

const AREA: Rect = Rect::new(5.0, 5.0, 120.0, 120.0);
const PEN_WIDTH: f64 = 0.3;

fn grow(system: &RootSystem, seed: u64) -> Grown {
    system.draw(AREA, PEN_WIDTH, &Rng::new(seed)).unwrap()
}

fn grow_in_square(system: &RootSystem, side: f64, seed: u64) -> Grown {
    let area = Rect::new(0.0, 0.0, side, side);
    system.draw(area, PEN_WIDTH, &Rng::new(seed)).unwrap()
}

fn all_lines(grown: Grown) -> Lines {
    [grown.roots, grown.crown, grown.soil].into_iter().collect()
}

/// The share of a 0.3 mm pen's ink that lands on ink, from a raster with flat-ended strokes.
pub fn overdraw(lines: &Lines) -> f64 {
    const PIXELS_PER_MM: f32 = 16.0;

    let mut pixmap = Pixmap::new(2000, 2000).unwrap();
    let stroke = Stroke {
        width: PEN_WIDTH as f32,
        line_join: LineJoin::Round,
        ..Stroke::default()
    };
    let scale = Transform::from_scale(PIXELS_PER_MM, PIXELS_PER_MM);
    for line in lines.iter().filter(|line| line.length() > 0.0) {
        pixmap.stroke_path(&raster_path(line), &Paint::default(), &stroke, scale, None);
    }

    let alphas = pixmap.pixels().iter().map(|pixel| f64::from(pixel.alpha()));
    let inked_pixels = alphas.sum::<f64>() / 255.0;
    let inked_area = inked_pixels / f64::from(PIXELS_PER_MM * PIXELS_PER_MM);
    1.0 - inked_area / (PEN_WIDTH * lines.length())
}

fn raster_path(line: &Polyline) -> Path {
    let start = line.points()[0];
    let mut path = PathBuilder::new();
    path.move_to(start.x as f32, start.y as f32);
    for point in line.points() {
        path.line_to(point.x as f32, point.y as f32);
    }
    path.finish().unwrap()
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

    let specks = lines.iter().filter(|line| is_speck(line)).count();
    let allowed = most_specks * lines.len() as f64;
    assert!(specks as f64 <= allowed, "{case}: {specks} specks");

    let overdraw = overdraw(lines);
    assert!(overdraw < most_overdraw, "{case}: {overdraw}");
    assert!(Machine::blot().stats(&drawing).seconds < 1800.0, "{case}");
}

/// Whether a stroke is too short to read as a line, and yet is not a dot.
fn is_speck(line: &Polyline) -> bool {
    line.length() > 0.0 && line.length() < 0.2
}

#[test]
fn every_seed_fills_the_page_without_pools_or_crumbs_in_half_an_hour() {
    let mut habits = Vec::new();
    for seed in 0..12 {
        let grown = grow(&RootSystem::default(), seed);
        if !habits.contains(&grown.habit) {
            habits.push(grown.habit);
        }

        let case = format!("seed {seed}");
        let bounds = grown.roots.bounds().unwrap();
        assert!(bounds.width() > 0.75 * AREA.width(), "{case}: {bounds}");
        assert!(bounds.y0 < 15.0, "{case}: {bounds}");
        assert_plots_well(&all_lines(grown), 0.12, &case);
    }
    assert!(habits.len() >= 4, "{habits:?}");
}

#[test]
fn changing_the_rings_or_the_soil_does_not_move_the_branches() {
    let mut bare = RootSystem::default();
    bare.trunk.rings = 0;
    bare.shade = 0.0;
    bare.hairs = 0.0;
    bare.soil = 0.0;

    let mut ornate = RootSystem::default();
    ornate.trunk.ring_noise = 1.0;
    ornate.trunk.ring_drift = 0.5;
    ornate.soil = 2.0;

    let bare = grow(&bare, 3).roots;
    let ornate = grow(&ornate, 3).roots;
    assert!(ornate.length() > 1.2 * bare.length());
    for line in bare.iter().step_by(3) {
        assert!(distance(line.point_at(0.5), &ornate) < 1e-9);
    }
}

#[test]
fn rings_are_spaced_on_paper_however_short_the_branch() {
    for seed in 0..10 {
        let small = grow_in_square(&RootSystem::classic(), 60.0, seed);
        let overdraw = overdraw(&small.roots);
        assert!(overdraw < 0.18, "seed {seed}: {overdraw}");
    }
}

#[test]
fn soil_stays_out_of_the_roots() {
    let mut system = RootSystem::default();
    system.habit = Some(Habit::Plain);
    system.variety = 0.0;
    system.soil = 2.0;
    system.trunk.girth = 4.0;
    system.trunk.spread = 0.0;
    system.trunk.gnarl = 0.0;
    let soil = grow(&system, 1).soil;

    // The trunk runs straight down the middle, over 8 mm wide for its first third.
    let core = Polyline::rect(Rect::new(59.0, 80.0, 66.0, 110.0));
    assert!(soil.cut(&core).is_empty());
    assert!(soil.cut(&core.translate((-40, 0))).len() > 10);
}

#[test]
fn roots_that_are_too_long_curl_away_from_the_edge() {
    let mut system = RootSystem::default();
    system.habit = Some(Habit::Star);
    system.rootlets = 0.0;
    system.hairs = 0.0;
    system.trunk.step = 0.25;

    for seed in 0..6 {
        let bounds = grow(&system, seed).roots.bounds().unwrap();
        // Cropped roots would reach the edge, and shrunken ones would not come near all four.
        assert!(AREA.inset(-0.1).contains_rect(bounds), "{bounds}");
        assert!(bounds.contains_rect(AREA.inset(-12.0)), "{bounds}");
    }
}

#[test]
fn each_trunk_can_have_its_own_parameters() {
    let mut ringed = Trunk::classic();
    ringed.min_children = 0;
    ringed.max_children = 0;
    let mut smooth = ringed.clone();
    smooth.rings = 0;

    let grown = RootSystem::classic()
        .draw_each(&[smooth, ringed], AREA, PEN_WIDTH, &Rng::new(1))
        .unwrap();
    assert_eq!(grown.habit, Habit::Plain);
    assert_eq!(grown.trunks, 2);

    let total = grown.roots.len();
    let starts = grown.roots.iter().map(|line| line.point_at(0.0));
    let on_left = starts.filter(|start| start.x < AREA.center().x).count();
    assert!(on_left < 4 && total > 40, "{on_left} of {total}");
}

#[test]
fn a_larger_page_gets_more_roots() {
    let small = grow_in_square(&RootSystem::default(), 100.0, 1);
    let large = grow_in_square(&RootSystem::default(), 200.0, 1);
    assert!(large.roots.len() > 2 * small.roots.len());
}

#[test]
fn every_parameter_at_either_end_of_its_range_draws_on_the_page_or_is_refused() {
    const HABITS: [&str; 7] = [
        "taproot", "turnip", "stump", "tubers", "row", "star", "plain",
    ];

    let mut tried = 0;
    for (name, ends) in &Run::new().ranges("Plant and soil:") {
        let may_be_refused = name.ends_with("children") || name == "fork-step";
        for habit in HABITS {
            for end in ends {
                let curl = if tried % 3 == 0 { "off" } else { "on" };
                let mut system = RootSystem::default();
                system.set(name, end).unwrap();
                system.set("habit", habit).unwrap();
                system.set("curl", curl).unwrap();
                tried += 1;

                let case = format!("{habit}, {name} {end}, curl {curl}, seed {tried}");
                if let Err(error) = draw_and_assert_on_page(&system, tried, &case) {
                    assert!(may_be_refused, "{case}: {error}");
                }
            }
        }
    }
    assert!(tried > 400);
}

/// Draws on a small page, and asserts that there is a plant and that nothing is off the page.
fn draw_and_assert_on_page(system: &RootSystem, seed: u64, case: &str) -> inkcap::Result {
    let area = Rect::new(0.0, 0.0, 45.0, 40.0);
    let grown = system.draw(area, PEN_WIDTH, &Rng::new(seed))?;
    assert!(grown.roots.len() + grown.crown.len() > 0, "{case}");
    for &point in all_lines(grown).iter().flat_map(Polyline::points) {
        assert!(area.inset(1e-9).contains(point), "{case}");
    }
    Ok(())
}
