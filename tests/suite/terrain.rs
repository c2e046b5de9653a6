//! The terrain model, from outside.

use inkcap::{
    drawing::Palette,
    nature::terrain::{Formation, Heights, Landscape, Manner, Terrain, Viewpoint},
    params::Params,
    prelude::*,
};

use crate::{
    command_line::Run,
    roots::{assert_plots_well, assert_plots_within},
};

const AREA: Rect = Rect::new(5.0, 5.0, 120.0, 120.0);
const STYLES: [&str; 4] = ["ridges", "contours", "hachures", "engraved"];
const CARVED: [&str; 6] = ["alpine", "fjord", "island", "volcano", "canyon", "downland"];

fn terrain_with(changes: &[(&str, &str)]) -> Terrain {
    let mut terrain = Terrain::default();
    for (name, value) in changes {
        terrain.set(name, value).unwrap();
    }
    terrain
}

/// What the program says of a picture, which it writes to `file`.
fn summary(run: &Run, args: &[&str], file: &str) -> serde_json::Value {
    let said = run.ok(&[args, &["--json", "-o", file]].concat());
    serde_json::from_str(&said).unwrap()
}

/// The default terrain with these parameters changed, in black and blue.
fn draw(changes: &[(&str, &str)], area: Rect, seed: u64) -> Landscape {
    let terrain = terrain_with(changes);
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
fn every_style_of_noise_fills_the_page_without_pools_or_crumbs_in_half_an_hour() {
    for (seed, style) in (0..8).zip(STYLES.iter().cycle()) {
        let seeds_noise = draw(&[("cells", "16"), ("style", "turf")], AREA, seed).formation;
        let changes = [("style", *style), ("kind", &seeds_noise.to_string())];
        let lines = draw(&changes, AREA, seed).picture.lines();
        assert!(lines.bounds().unwrap().width() > 0.9 * AREA.width());
        assert_plots_well(&lines, 0.15, &format!("{style}, seed {seed}"));
    }
}

#[test]
fn every_line_style_plots_well_on_carved_land_in_both_views() {
    let area = Rect::new(5.0, 5.0, 65.0, 65.0);
    for (seed, style) in (0..).zip(STYLES) {
        for view in ["block", "vista"] {
            let lines = draw(&[("style", style), ("view", view)], area, seed)
                .picture
                .lines();
            assert_plots_within(&lines, 0.15, 0.01, &format!("{style}, {view}"));
        }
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
    let mut ranges = Run::of(env!("CARGO_BIN_EXE_terrain")).ranges("Land and view:");
    // These are the sketch's own, and need a file.
    ranges.retain(|(name, _)| !name.starts_with("heights"));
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

#[test]
fn a_block_fills_tall_and_wide_pages_with_the_same_land() {
    for (seed, kind) in (0..).zip(CARVED) {
        let changes = [("kind", kind), ("view", "block"), ("style", "contours")];
        let [tall, wide] = [(56.0, 80.0), (82.0, 54.0)].map(|size| {
            let area = Rect::from_origin_size((0.0, 0.0), size);
            let landscape = draw(&changes, area, seed);
            let ink = landscape.picture.lines().bounds().unwrap();
            assert!(area.contains_rect(ink));
            assert!(
                ink.area() > 0.8 * area.area(),
                "seed {seed}: {ink:?} in {area:?}"
            );
            landscape
        });
        assert_eq!((tall.formation, tall.water), (wide.formation, wide.water));
    }
}

#[test]
fn a_parameter_selects_the_land_and_the_view_that_it_belongs_to() {
    let area = Rect::new(0.0, 0.0, 20.0, 20.0);
    for noise in [("layers", "2"), ("cells", "50"), ("kind", "folds")] {
        let landscape = draw(&[noise], area, 1);
        assert!(landscape.formation.layers() > 0, "{noise:?}");
        assert_eq!(landscape.view, Viewpoint::Block, "{noise:?}");
        assert_ne!(landscape.style, Manner::Tonal, "{noise:?}");
    }

    let seed = (0..).find(|&seed| draw(&[], area, seed).view == Viewpoint::Vista);
    let turned = draw(&[("azimuth", "10")], area, seed.unwrap());
    assert_eq!(turned.view, Viewpoint::Block);
    assert_eq!(turned.formation.layers(), 0);
}

#[test]
fn parameters_that_cannot_go_together_are_refused() {
    let run = Run::of(env!("CARGO_BIN_EXE_terrain"));
    for (args, word) in [
        (["--kind=alpine", "--layers=2"], "layers"),
        (["--kind=real", "--seed=1"], "--heights"),
    ] {
        let output = run.command(&args).output().unwrap();
        assert!(!output.status.success());
        assert!(
            String::from_utf8_lossy(&output.stderr).contains(word),
            "{args:?}"
        );
    }
}

#[test]
fn a_recipe_of_the_first_release_keeps_its_slab_of_noise() {
    let fixture = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/fixtures/recipe-1-terrain.svg"
    );
    let run = Run::of(env!("CARGO_BIN_EXE_terrain"));
    // With these two on auto and default, only the recorded traits speak for the old land.
    let recipe = std::fs::read_to_string(fixture)
        .unwrap()
        .replace(r#""cells":64"#, r#""cells":400"#)
        .replace(r#""style":"contours","sun"#, r#""style":"auto","sun"#);
    run.write("old.svg", &recipe);

    let summary = summary(&run, &["--from=old.svg"], "new.svg");
    let traits = ["kind", "style", "view", "water"].map(|name| &summary["traits"][name]);
    assert_eq!(traits, ["crags", "contours", "block", "0.2"]);
}

#[test]
fn another_page_keeps_the_subject_of_a_recipe() {
    let run = Run::of(env!("CARGO_BIN_EXE_terrain"));
    for seed in ["--seed=1", "--seed=2", "--seed=3"] {
        let first = summary(&run, &[seed, "--page=40x40"], "first.svg");
        let second = summary(&run, &["--from=first.svg", "--page=40x60"], "second.svg");
        assert_eq!(first["traits"], second["traits"], "{seed}");
    }
}

#[test]
fn a_parameter_that_does_nothing_is_reported() {
    let area = Rect::new(0.0, 0.0, 20.0, 20.0);
    let cases = [
        ([("view", "vista"), ("azimuth", "10")], "--azimuth"),
        ([("view", "block"), ("border", "frame")], "--border"),
        ([("strata", "2"), ("lens", "40")], "--strata"),
        ([("layers", "1"), ("kind", "crags")], "--kind"),
    ];
    for (changes, flag) in cases {
        let warnings = draw(&changes, area, 1).warnings;
        assert!(
            matches!(&warnings[..], [only] if only.starts_with(flag)),
            "{warnings:?}"
        );
    }
}

#[test]
fn every_other_parameter_changes_a_picture_in_full_tone() {
    let area = Rect::new(0.0, 0.0, 24.0, 24.0);
    let shared = [
        ("darks", "0"),
        ("relief", "0.6"),
        ("exaggeration", "2"),
        ("erosion", "0"),
        ("water", "0.4"),
        ("sun_azimuth", "-60"),
        ("sun_elevation", "15"),
    ];
    let of_a_block = [
        ("strata", "1"),
        ("depth", "0.4"),
        ("cells", "16"),
        ("azimuth", "10"),
        ("elevation", "60"),
        ("perspective", "50"),
        ("vary", "off"),
    ];
    for (view, own) in [("block", &of_a_block[..]), ("vista", &[])] {
        let usual = [("kind", "alpine"), ("style", "tonal"), ("view", view)];
        let before = draw(&usual, area, 5).picture.lines();
        for change in shared.iter().chain(own) {
            let after = draw(&[&usual[..], &[*change]].concat(), area, 5);
            assert!(after.picture.lines() != before, "{view}, {change:?}");
            assert!(after.warnings.is_empty(), "{view}, {change:?}");
        }
    }
}

#[test]
fn every_kind_of_block_plots_well_and_opens_out_without_its_darks() {
    let area = Rect::new(5.0, 5.0, 75.0, 69.0);
    for (seed, kind) in (0..).zip(CARVED) {
        let [full, open] = ["1", "0"].map(|darks| {
            let changes = [
                ("kind", kind),
                ("view", "block"),
                ("style", "tonal"),
                ("darks", darks),
            ];
            draw(&changes, area, seed).picture.lines()
        });
        assert_plots_within(&full, 0.15, 0.01, kind);
        assert!(open.length() < 0.75 * full.length(), "{kind}");
    }
}

/// A place 4 km by 2, level but for a hill toward its north-east corner.
fn lone_hill() -> Heights {
    let heights = (0..41 * 21).map(|i| {
        let from_top = Vec2::new(f64::from(i % 41 - 31), f64::from(i / 41 - 5));
        (400.0 - 20.0 * from_top.hypot2()).max(0.0)
    });
    Heights::new(41, (100, 100), heights).unwrap()
}

fn draw_place(place: &Heights, changes: &[(&str, &str)], area: Rect) -> Landscape {
    let terrain = terrain_with(changes);
    let palette = Palette::default();
    terrain
        .draw_heights(place, area, 0.3, &palette, &Rng::new(1))
        .unwrap()
}

#[test]
fn from_above_a_real_place_is_a_map_of_its_own_shape() {
    let changes = [
        ("style", "contours"),
        ("azimuth", "-90"),
        ("elevation", "90"),
    ];
    let landscape = draw_place(&lone_hill(), &changes, AREA);
    assert_eq!(landscape.formation, Formation::Real);

    let lines = landscape.picture.lines();
    let map = lines.bounds().unwrap();
    assert!((map.width() / map.height() - 2.0).abs() < 0.05, "{map:?}");

    // The hill has a radius of 450 m, and most of the ink inside the map's edge is on it.
    let top = map.origin() + Vec2::new(3100.0, 1500.0) * (map.width() / 4000.0);
    let hill = Polyline::circle(top, map.width() * 500.0 / 4000.0);
    let inner = lines.cut(&map.inset(-1.0));
    assert!(inner.cut(&hill).length() > 0.7 * inner.length());
}

/// A bare cone is the same all round, so only the light can make one side darker.
#[test]
fn the_flank_away_from_the_sun_is_one_dark_mass() {
    let heights = (0..61 * 61).map(|i| {
        let from_top = Vec2::new(f64::from(i % 61 - 30), f64::from(i / 61 - 30));
        (2800.0 - 100.0 * from_top.hypot()).max(0.0)
    });
    let cone = Heights::new(61, (100, 100), heights).unwrap();
    for (sun, shaded_side) in [("88", 1.0), ("-88", -1.0)] {
        let changes = [
            ("kind", "canyon"),
            ("azimuth", "-90"),
            ("elevation", "90"),
            ("sun_azimuth", sun),
        ];
        let area = Rect::new(0.0, 0.0, 60.0, 60.0);
        let lines = draw_place(&cone, &changes, area).picture.lines();
        let [shaded, lit] = [shaded_side, -shaded_side].map(|side| {
            let flank = Rect::from_center_size((30.0 + 14.0 * side, 30.0), (12.0, 12.0));
            0.3 * lines.cut(&flank).length() / flank.area()
        });
        assert!(shaded > 0.5 && lit < 0.35, "sun at {sun}: {shaded}, {lit}");
    }
}

#[test]
fn any_real_place_draws_in_every_style_and_both_views() {
    let area = Rect::new(0.0, 0.0, 30.0, 24.0);
    let flat = Heights::new(2, (10, 10), [7; 4]).unwrap();
    let sea = flat.clone().with_sea(7);
    let strip = Heights::new(300, (30, 30), (0..600).map(|i| i % 300)).unwrap();
    for (number, place) in [lone_hill(), flat, sea, strip].iter().enumerate() {
        for style in STYLES.into_iter().chain(["tonal", "turf"]) {
            for view in ["block", "vista"] {
                let changes = [("style", style), ("view", view)];
                let lines = draw_place(place, &changes, area).picture.lines();
                let ink = lines.bounds().unwrap();
                assert!(area.contains_rect(ink), "place {number}, {style}, {view}");
            }
        }
    }
}
