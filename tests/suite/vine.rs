//! The vine and its guides, and the forest.

use std::fs;

use inkcap::{drawing::Drawing, format, nature::vine::Guides, prelude::*};

use crate::{command_line::Run, import::page, oracle::assert_same_ink, roots::assert_plots_within};

const VINE: &str = env!("CARGO_BIN_EXE_vine");
const FOREST: &str = env!("CARGO_BIN_EXE_forest");

fn drawing(run: &Run, name: &str) -> Drawing {
    let imported = format::read_svg(run.path(name), &Default::default()).unwrap();
    imported.drawing
}

/// Every stroke of an SVG file that `run` wrote.
pub fn ink(run: &Run, name: &str) -> Lines {
    drawing(run, name).strokes().cloned().collect()
}

fn assert_first_seeds_plot_well(program: &'static str, seeds: u32) {
    let run = Run::of(program);
    run.ok(&[&format!("--seeds=1..{seeds}"), "-oa.svg"]);
    for seed in 1..=seeds {
        let lines = ink(&run, &format!("a-{seed}.svg"));
        // Removing doubled ink can leave a stub, so these are held to the manual's limit of 1%.
        assert_plots_within(&lines, 0.15, 0.01, &format!("{program} {seed}"));
    }
}

#[test]
fn vines_and_forests_plot_well() {
    assert_first_seeds_plot_well(VINE, 6);
    assert_first_seeds_plot_well(FOREST, 3);
}

/// The line from the tip of the cane to the foot of the pot, which nothing hides or shades.
fn cane_tip_to_pot_foot(grow: &str) -> Polyline {
    let run = Run::of(VINE);
    run.ok(&[
        "--seed=2",
        "--support=stick",
        "--raw",
        "--caption=",
        "--pot-pen=red",
        "-oa.svg",
        "--grow",
        grow,
    ]);
    let drawing = drawing(&run, "a.svg");
    let mut layers = drawing.layers().iter();
    let red = layers.find(|layer| layer.pen().name() == "red").unwrap();

    let mut points: Vec<&Point> = red.lines().iter().flat_map(Polyline::points).collect();
    points.sort_by(|a, b| a.y.total_cmp(&b.y));
    Polyline::line(points[points.len() - 1], points[0])
}

#[test]
fn a_young_vine_has_the_place_and_scale_of_the_grown_one() {
    let bare = cane_tip_to_pot_foot("0");
    let half_grown = cane_tip_to_pot_foot("0.6");
    assert_same_ink(bare.as_ref(), half_grown.as_ref(), 0.002);
}

/// The x of the middle of the ink that is within 5 mm of the height `y`.
fn middle_at(lines: &Lines, y: f64) -> f64 {
    let band = Polyline::rect(Rect::new(0.0, y - 5.0, 125.0, y + 5.0));
    lines.cut(&band).bounds().unwrap().center().x
}

#[test]
fn guides_from_a_drawing_are_followed_and_kept_in_the_recipe() {
    // The stem is drawn from its tip. It rises, and then leans far to the right.
    let stem = r#"<path d="M95 20Q20 10 20 95"/>"#;
    let circle = r#"<circle cx="50" cy="50" r="9"/>"#;

    let run = Run::of(VINE);
    fs::write(run.path("g.svg"), page(&[stem, circle].concat())).unwrap();
    run.ok(&["--seed=1", "--guides=g.svg", "--caption=", "-oa.svg"]);
    let lines = ink(&run, "a.svg");
    assert!(middle_at(&lines, 100.0) > middle_at(&lines, 25.0) + 20.0);

    // With the stem gone the file is of no use, but the recipe still has it.
    fs::write(run.path("g.svg"), page(circle)).unwrap();
    assert_eq!(run.ok(&["--from=a.svg", "-o-"]), run.read("a.svg"));
    run.fails(&["--guides=g.svg"], 2, "looked for open, stroked paths");
}

/// Writes `p.gltf` as Blender exports loose edges: y up, an index pair for each edge, and a
/// transform on the node. `mode` is glTF's number for the kind of primitive.
#[cfg(feature = "models")]
fn write_gltf(run: &Run, node_name: &str, mode: u32) {
    let points: [[f32; 3]; 4] = [
        [0.0, 2.0, 0.0],
        [0.0, 0.0, 0.0],
        [1.0, 2.0, 0.5],
        [0.0, 1.0, 0.0],
    ];
    let edges: [[u16; 2]; 3] = [[2, 0], [1, 3], [0, 3]];
    let mut buffer = Vec::new();
    for coordinate in points.as_flattened() {
        buffer.extend(coordinate.to_le_bytes());
    }
    for index in edges.as_flattened() {
        buffer.extend(index.to_le_bytes());
    }
    fs::write(run.path("p.bin"), buffer).unwrap();

    let json = serde_json::json!({
        "asset": {"version": "2.0"},
        "scene": 0,
        "scenes": [{"nodes": [0]}],
        "nodes": [{"name": node_name, "mesh": 0, "translation": [5, 0, 0], "scale": [2, 1, 1]}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1, "mode": mode}]}],
        "accessors": [
            {"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
            {"bufferView": 1, "componentType": 5123, "count": 6, "type": "SCALAR"},
        ],
        "bufferViews": [
            {"buffer": 0, "byteLength": 48},
            {"buffer": 0, "byteOffset": 48, "byteLength": 12},
        ],
        "buffers": [{"uri": "p.bin", "byteLength": 60}],
    });
    fs::write(run.path("p.gltf"), json.to_string()).unwrap();
}

#[cfg(feature = "models")]
#[test]
fn guides_from_blender_are_chained_whatever_the_order_of_their_edges() {
    const LINES: u32 = 1;
    const TRIANGLES: u32 = 4;

    let chain = vec![
        DVec3::new(5.0, 0.0, 0.0),
        DVec3::new(5.0, 0.0, 1.0),
        DVec3::new(5.0, 0.0, 2.0),
        DVec3::new(7.0, -0.5, 2.0),
    ];
    let expected = Guides::new(&[chain], &[]).unwrap();

    let run = Run::of(VINE);
    for name in ["Branch.001", "Curve"] {
        write_gltf(&run, name, LINES);
        assert_eq!(format::read_guides(run.path("p.gltf")).unwrap(), expected);
    }
    let summary = run.ok(&["--guides=p.gltf", "--page=60x60", "-oa.svg"]);
    assert!(summary.contains("support guides"));

    write_gltf(&run, "Branch", TRIANGLES);
    let error = format::read_guides(run.path("p.gltf")).unwrap_err();
    let message = error.to_string();
    assert!(message.contains("looked for line meshes named Branch"));
}

#[test]
fn guides_must_have_a_length() {
    let none = vec![];
    let one_point = vec![vec![DVec3::ONE; 3]];
    let not_a_number = vec![vec![DVec3::ZERO, DVec3::NAN]];
    let too_many = vec![vec![DVec3::ZERO, DVec3::Z]; 65];
    for curves in [none, one_point, not_a_number, too_many] {
        assert!(Guides::new(&curves, &[]).is_err());
    }
}

#[test]
fn a_palette_gives_each_kind_of_thing_in_the_forest_a_pen() {
    let args = ["--seed=1", "--page=80x80", "--palette=mono", "-oa.svg"];
    let summary = Run::of(FOREST).ok(&args);
    assert!(summary.contains("with 5 pens"), "{summary}");
}
