//! The vine and its guides, the stage, and the forest.

use std::fs;

use inkcap::{
    drawing::Palette,
    format,
    nature::{Stage, mushroom::Species, vine::Guides},
    prelude::*,
};

use crate::{command_line::Run, import::page, oracle::assert_same_ink, roots::assert_plots_within};

fn vine() -> Run {
    Run::of(env!("CARGO_BIN_EXE_vine"))
}

pub fn ink(run: &Run, name: &str) -> Lines {
    format::read_svg(run.path(name), &Default::default())
        .unwrap()
        .drawing
        .strokes()
        .cloned()
        .collect()
}

#[test]
fn vines_and_forests_plot_well() {
    for (program, seeds) in [
        (env!("CARGO_BIN_EXE_vine"), 6),
        (env!("CARGO_BIN_EXE_forest"), 3),
    ] {
        let run = Run::of(program);
        run.ok(&[&format!("--seeds=1..{seeds}"), "-oa.svg"]);
        for seed in 1..=seeds {
            // Removing doubled ink can leave a stub, so these are held to the manual's limit of 1%.
            assert_plots_within(
                &ink(&run, &format!("a-{seed}.svg")),
                0.15,
                0.01,
                &format!("{program} {seed}"),
            );
        }
    }
}

#[test]
fn a_young_vine_has_the_place_and_scale_of_the_grown_one() {
    let run = vine();
    let pot = |grow: &str| {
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
        let drawing = format::read_svg(run.path("a.svg"), &Default::default())
            .unwrap()
            .drawing;
        let red = drawing
            .layers()
            .iter()
            .find(|layer| layer.pen().name() == "red")
            .unwrap();
        // The foot of the pot and the tip of the cane, which nothing hides or shades.
        let ends = |sign: f64| {
            red.lines()
                .iter()
                .flat_map(Polyline::points)
                .copied()
                .max_by(|a, b| (sign * a.y).total_cmp(&(sign * b.y)))
        };
        Polyline::new([ends(1.0).unwrap(), ends(-1.0).unwrap()])
    };
    assert_same_ink(pot("0").as_ref(), pot("0.6").as_ref(), 0.002);
}

#[test]
fn guides_from_a_drawing_are_followed_and_kept_in_the_recipe() {
    let run = vine();
    // Drawn from its tip: a stem that rises and then leans far to the right.
    fs::write(
        run.path("g.svg"),
        page(r#"<path d="M95 20Q20 10 20 95"/><circle cx="50" cy="50" r="9"/>"#),
    )
    .unwrap();
    run.ok(&["--seed=1", "--guides=g.svg", "--caption=", "-oa.svg"]);
    let lines = ink(&run, "a.svg");
    let middle_at = |y: f64| {
        lines
            .cut(&Polyline::rect(Rect::new(0.0, y - 5.0, 125.0, y + 5.0)))
            .bounds()
            .unwrap()
            .center()
            .x
    };
    assert!(middle_at(100.0) > middle_at(25.0) + 20.0);
    fs::write(
        run.path("g.svg"),
        page(r#"<circle cx="50" cy="50" r="9"/>"#),
    )
    .unwrap();
    assert_eq!(run.ok(&["--from=a.svg", "-o-"]), run.read("a.svg"));
    run.fails(&["--guides=g.svg"], 2, "looked for open, stroked paths");
}

/// A file as Blender exports loose edges: y up, an index pair for each edge, and a transform on the node.
#[cfg(feature = "models")]
#[test]
fn guides_from_blender_are_chained_whatever_the_order_of_their_edges() {
    let run = vine();
    let points: [[f32; 3]; 4] = [
        [0.0, 2.0, 0.0],
        [0.0, 0.0, 0.0],
        [1.0, 2.0, 0.5],
        [0.0, 1.0, 0.0],
    ];
    let indices = [2_u16, 0, 1, 3, 0, 3].map(u16::to_le_bytes).concat();
    fs::write(
        run.path("p.bin"),
        [
            points
                .as_flattened()
                .iter()
                .flat_map(|c| c.to_le_bytes())
                .collect(),
            indices,
        ]
        .concat(),
    )
    .unwrap();
    let write = |name: &str, mode: u32| {
        let json = serde_json::json!({
            "asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}],
            "nodes": [{"name": name, "mesh": 0, "translation": [5, 0, 0], "scale": [2, 1, 1]}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1, "mode": mode}]}],
            "accessors": [
                {"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
                {"bufferView": 1, "componentType": 5123, "count": 6, "type": "SCALAR"},
            ],
            "bufferViews": [{"buffer": 0, "byteLength": 48}, {"buffer": 0, "byteOffset": 48, "byteLength": 12}],
            "buffers": [{"uri": "p.bin", "byteLength": 60}],
        });
        fs::write(run.path("p.gltf"), json.to_string()).unwrap();
        format::read_guides(run.path("p.gltf"))
    };
    let expected = [
        [5.0, 0.0, 0.0],
        [5.0, 0.0, 1.0],
        [5.0, 0.0, 2.0],
        [7.0, -0.5, 2.0],
    ]
    .map(DVec3::from);
    for name in ["Branch.001", "Curve"] {
        assert_eq!(
            write(name, 1).unwrap(),
            Guides::new(&[expected.into()], &[]).unwrap()
        );
    }
    assert!(
        run.ok(&["--guides=p.gltf", "--page=60x60", "-oa.svg"])
            .contains("support guides")
    );
    assert!(
        write("Branch", 4)
            .unwrap_err()
            .to_string()
            .contains("looked for line meshes named Branch")
    );
}

#[test]
fn guides_must_have_a_length() {
    for curves in [
        vec![],
        vec![vec![DVec3::ONE; 3]],
        vec![vec![DVec3::ZERO, DVec3::NAN]],
        vec![vec![DVec3::ZERO, DVec3::Z]; 65],
    ] {
        assert!(Guides::new(&curves, &[]).is_err());
    }
}

#[test]
fn nothing_is_put_where_something_stands() {
    let (area, rng, ink) = (
        Rect::new(0.0, 0.0, 100.0, 100.0),
        &mut Rng::new(1),
        &Pen::BLACK,
    );
    let mut stage = Stage::new((40, 20), 30, 15, area, 0.3, &Palette::default()).unwrap();
    let (parasol, bolete) = (
        Species::named("parasol").unwrap(),
        Species::named("Boletus edulis").unwrap(),
    );
    let mut plant = |species: &Species, foot: [f64; 3]| {
        species
            .add_to(&mut stage, foot, 10.0, 0.55, ink, rng)
            .unwrap()
    };
    assert!(
        plant(&parasol, [0.0; 3])
            && !plant(&bolete, [1.5, 1.0, 0.0])
            && plant(&bolete, [-8.0, 14.0, 0.0])
    );
    assert!(
        !stage.add_stone([0.5, 0.0, 0.0], 1.0, ink, rng).unwrap()
            && stage.add_stone([9.0, 0.0, 0.0], 1.0, ink, rng).unwrap()
    );
    assert!(
        !stage.add_grass([9.0, 0.5, 0.0], 3.0, ink, rng).unwrap()
            && stage.add_stone([0.0; 3], f64::NAN, ink, rng).is_err()
    );
}

#[test]
fn things_keep_clear_of_a_mesh_of_your_own_and_no_two_are_alike() {
    let (area, rng) = (Rect::new(0.0, 0.0, 100.0, 100.0), &mut Rng::new(1));
    let empty = Stage::new((40, 20), -90, 15, area, 0.3, &Palette::default()).unwrap();
    let mut stage = empty.clone();
    stage.add(Mesh::cuboid((0, 0, 0), (20, 6, 10)), Style::outline());
    // A stone takes 1.7 times its radius, round a point half a radius up.
    for x in 0..=20 {
        let mut fits = |y: f64| {
            stage
                .clone()
                .add_stone((x, y, 4), 1, &Pen::BLACK, rng)
                .unwrap()
        };
        assert!(!fits(-1.6) && fits(-2.3) && !fits(7.6) && fits(8.3));
    }
    let [one, other] = [(); 2].map(|()| {
        let mut stage = empty.clone();
        stage.add_grass((0, 0, 0), 10, &Pen::BLACK, rng).unwrap();
        stage.render().unwrap().lines()
    });
    assert_ne!(one, other);
}

#[test]
fn a_slab_is_the_same_picture_in_any_unit() {
    let mut terrain = inkcap::nature::terrain::Terrain::default();
    terrain.cells = 40;
    let [small, large] = [1.0, 1024.0].map(|unit| {
        let (area, size) = (Rect::new(0.0, 0.0, 60.0, 60.0), (10.0 * unit, 10.0 * unit));
        let mut stage = Stage::new(size, -70, 25, area, 0.3, &Palette::default()).unwrap();
        let slab = terrain
            .add_to(&mut stage, 8.0 * unit, &mut Rng::new(1))
            .unwrap();
        assert_eq!(
            (slab.area().x1, slab.edges()[0][40]),
            (8.0 * unit, slab.at((8.0 * unit, 0)))
        );
        (
            stage.render().unwrap().lines(),
            [slab.base() / unit, slab.at((3.0 * unit, unit)).z / unit],
        )
    });
    crate::oracle::assert_same_ink(&small.0, &large.0, 0.01);
    assert_eq!(small.1, large.1);
}

#[test]
fn a_palette_gives_each_kind_of_thing_in_the_forest_a_pen() {
    let summary = Run::of(env!("CARGO_BIN_EXE_forest")).ok(&[
        "--seed=1",
        "--page=80x80",
        "--palette=mono",
        "-oa.svg",
    ]);
    assert!(summary.contains("with 5 pens"), "{summary}");
}
