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

fn draw(changes: &[(&str, &str)], area: Rect, seed: u64) -> Landscape {
    let mut terrain = Terrain::default();
    changes
        .iter()
        .for_each(|(name, text)| terrain.set(name, text).unwrap());
    terrain
        .draw(
            area,
            0.3,
            &Palette::new(Color::PAPER, [Pen::BLACK, Pen::BLUE]),
            &Rng::new(seed),
        )
        .unwrap()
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
    let lengths = |water: &str, strata: &str| {
        let picture = draw(
            &[
                ("style", "contours"),
                ("cells", "80"),
                ("water", water),
                ("strata", strata),
            ],
            AREA,
            1,
        )
        .picture;
        [Pen::BLACK, Pen::BLUE].map(|ink| {
            picture
                .layers()
                .filter(|(pen, _)| *pen == Some(&ink))
                .map(|(_, l)| l.length())
                .sum::<f64>()
        })
    };
    let (dry, flooded) = (lengths("0", "0"), lengths("0.7", "0"));
    assert!(
        dry[1] == 0.0 && flooded[1] > 500.0 && flooded[0] < 0.8 * dry[0],
        "{dry:?} {flooded:?}"
    );
    assert!(lengths("0", "4")[1] > 500.0);
}

#[test]
fn every_parameter_at_either_end_of_its_range_draws_on_the_page() {
    let area = Rect::new(0.0, 0.0, 40.0, 30.0);
    let ranges = Run::of(env!("CARGO_BIN_EXE_terrain")).ranges("Land and view:");
    assert!(ranges.len() >= 11);
    for (name, ends) in &ranges {
        for (seed, (end, style)) in
            (0..).zip(ends.iter().flat_map(|end| STYLES.map(|style| (end, style))))
        {
            // The finest mesh is left to the benchmark.
            if name != "cells" || end == &ends[0] {
                let lines = draw(
                    &[
                        ("cells", "40"),
                        ("water", "0.2"),
                        ("style", style),
                        (name, end),
                    ],
                    area,
                    seed,
                )
                .picture
                .lines();
                assert!(
                    lines.length() > 100.0 && area.contains_rect(lines.bounds().unwrap()),
                    "{style}, {name} {end}"
                );
            }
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
    let traits = &serde_json::from_str::<serde_json::Value>(&said).unwrap()["traits"];
    assert!(
        traits["layers"] == "2" && traits["palette"] == "analogous" && traits["kind"].is_string()
    );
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
