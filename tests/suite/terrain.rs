//! The terrain model, from outside.

use inkcap::{
    drawing::Palette,
    nature::terrain::{Landscape, Terrain},
    params::Params,
    prelude::*,
};

use crate::{command_line::Run, roots::assert_plots_well};

const AREA: Rect = Rect::new(5.0, 5.0, 120.0, 120.0);
const STYLES: [&str; 4] = ["ridges", "contours", "hachures", "engraved"];

/// The default terrain with these parameters changed, in black and blue.
fn draw(changes: &[(&str, &str)], area: Rect, seed: u64) -> Landscape {
    let mut terrain = Terrain::default();
    for (name, value) in changes {
        terrain.set(name, value).unwrap();
    }
    let palette = Palette::new(Color::PAPER, [Pen::BLACK, Pen::BLUE]);
    terrain.draw(area, 0.3, &palette, &Rng::new(seed)).unwrap()
}

fn contour_map(water: &str, strata: &str) -> Landscape {
    let changes = [
        ("style", "contours"),
        ("cells", "80"),
        ("water", water),
        ("strata", strata),
    ];
    draw(&changes, AREA, 1)
}

/// The length that `ink` draws.
fn length_in(ink: &Pen, landscape: &Landscape) -> f64 {
    landscape
        .picture
        .layers()
        .filter(|(pen, _)| *pen == Some(ink))
        .map(|(_, lines)| lines.length())
        .sum()
}

#[test]
fn every_style_fills_the_page_without_pools_or_crumbs_in_half_an_hour() {
    for (seed, style) in (0..8).zip(STYLES.iter().cycle()) {
        let lines = draw(&[("style", style)], AREA, seed).picture.lines();
        assert!(lines.bounds().unwrap().width() > 0.9 * AREA.width());
        assert_plots_well(&lines, 0.15, &format!("{style}, seed {seed}"));
    }
}

#[test]
fn water_and_strata_take_the_second_ink_and_more_water_hides_more_land() {
    let dry = contour_map("0", "0");
    let flooded = contour_map("0.7", "0");
    let with_strata = contour_map("0", "4");

    assert_eq!(length_in(&Pen::BLUE, &dry), 0.0);
    assert!(length_in(&Pen::BLUE, &flooded) > 500.0);
    assert!(length_in(&Pen::BLUE, &with_strata) > 500.0);
    assert!(length_in(&Pen::BLACK, &flooded) < 0.8 * length_in(&Pen::BLACK, &dry));
}

#[test]
fn every_parameter_at_either_end_of_its_range_draws_on_the_page() {
    let area = Rect::new(0.0, 0.0, 40.0, 30.0);
    let ranges = Run::of(env!("CARGO_BIN_EXE_terrain")).ranges("Land and view:");
    assert!(ranges.len() >= 11);

    for (name, ends) in &ranges {
        let cases = ends.iter().flat_map(|end| STYLES.map(|style| (end, style)));
        for (seed, (end, style)) in (0..).zip(cases) {
            // The finest mesh is left to the benchmark.
            if name == "cells" && end != &ends[0] {
                continue;
            }
            let changes = [
                ("cells", "40"),
                ("water", "0.2"),
                ("style", style),
                (name, end),
            ];
            let lines = draw(&changes, area, seed).picture.lines();
            let case = format!("{style}, {name} {end}");
            assert!(lines.length() > 100.0, "{case}");
            assert!(area.contains_rect(lines.bounds().unwrap()), "{case}");
        }
    }
}

#[test]
fn the_program_reports_its_traits_and_repeats_its_bytes() {
    let run = Run::of(env!("CARGO_BIN_EXE_terrain"));
    let said = run.ok(&[
        "--seed=4",
        "--layers=2",
        "--cells=120",
        "--palette=analogous",
        "--json",
        "-o",
        "a.svg",
    ]);
    let summary: serde_json::Value = serde_json::from_str(&said).unwrap();
    let traits = &summary["traits"];
    assert_eq!(traits["layers"], "2");
    assert_eq!(traits["palette"], "analogous");
    assert!(traits["kind"].is_string());
    assert!(STYLES.iter().any(|&style| traits["style"] == style));

    for threads in ["1", "5"] {
        let output = run
            .command(&["--from=a.svg", "-o", "-"])
            .env("RAYON_NUM_THREADS", threads)
            .output()
            .unwrap();
        assert!(output.stdout == run.read("a.svg").as_bytes());
    }
}
