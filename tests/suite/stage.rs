//! The stage that the models share.

use inkcap::{
    drawing::Palette,
    nature::{
        Stage,
        mushroom::Species,
        terrain::{Slab, Terrain},
    },
    prelude::*,
};

use crate::oracle::assert_same_ink;

const INK: &Pen = &Pen::BLACK;

fn empty_stage(azimuth: f64) -> Stage {
    let area = Rect::new(0.0, 0.0, 100.0, 100.0);
    Stage::new((40, 20), azimuth, 15, area, 0.3, &Palette::default()).unwrap()
}

/// Adds a mushroom in its prime if there is room, and says whether there was.
fn add_mushroom(stage: &mut Stage, name: &str, foot: [f64; 3], rng: &mut Rng) -> bool {
    let species = Species::named(name).unwrap();
    species.add_to(stage, foot, 10.0, 0.55, INK, rng).unwrap()
}

/// Whether a stone of radius 1 would fit at `foot`.
fn has_room_for_a_stone(stage: &Stage, foot: [f64; 3], rng: &mut Rng) -> bool {
    stage.clone().add_stone(foot, 1, INK, rng).unwrap()
}

fn one_tuft(rng: &mut Rng) -> Lines {
    let mut stage = empty_stage(-90.0);
    stage.add_grass((0, 0, 0), 10, INK, rng).unwrap();
    stage.render().unwrap().lines()
}

/// A slab 8 units wide and its picture, with every length multiplied by `unit`.
fn slab_in(unit: f64) -> (Slab, Lines) {
    let area = Rect::new(0.0, 0.0, 60.0, 60.0);
    let size = (10.0 * unit, 10.0 * unit);
    let mut stage = Stage::new(size, -70, 25, area, 0.3, &Palette::default()).unwrap();

    let mut terrain = Terrain::default();
    terrain.cells = 40;
    let side = 8.0 * unit;
    let slab = terrain.add_to(&mut stage, side, &mut Rng::new(1)).unwrap();
    assert_eq!(slab.area().x1, side);
    assert_eq!(slab.edges()[0][40], slab.at((side, 0)));
    (slab, stage.render().unwrap().lines())
}

#[test]
fn nothing_is_put_where_something_stands() {
    let stage = &mut empty_stage(30.0);
    let rng = &mut Rng::new(1);

    assert!(add_mushroom(stage, "parasol", [0.0, 0.0, 0.0], rng));
    assert!(!add_mushroom(stage, "Boletus edulis", [1.5, 1.0, 0.0], rng));
    assert!(add_mushroom(
        stage,
        "Boletus edulis",
        [-8.0, 14.0, 0.0],
        rng
    ));

    assert!(!stage.add_stone([0.5, 0.0, 0.0], 1.0, INK, rng).unwrap());
    assert!(stage.add_stone([9.0, 0.0, 0.0], 1.0, INK, rng).unwrap());
    assert!(!stage.add_grass([9.0, 0.5, 0.0], 3.0, INK, rng).unwrap());
}

#[test]
fn a_stone_must_have_a_size() {
    let mut stage = empty_stage(30.0);
    let added = stage.add_stone([0.0; 3], f64::NAN, INK, &mut Rng::new(1));
    assert!(added.is_err());
}

#[test]
fn things_keep_clear_of_a_mesh_of_your_own() {
    let rng = &mut Rng::new(1);
    let mut stage = empty_stage(-90.0);
    stage.add(Mesh::cuboid((0, 0, 0), (20, 6, 10)), Style::outline());

    // A stone takes 1.7 times its radius, round a point half a radius up.
    for x in (0..=20).map(f64::from) {
        assert!(has_room_for_a_stone(&stage, [x, -2.3, 4.0], rng));
        assert!(!has_room_for_a_stone(&stage, [x, -1.6, 4.0], rng));
        assert!(!has_room_for_a_stone(&stage, [x, 7.6, 4.0], rng));
        assert!(has_room_for_a_stone(&stage, [x, 8.3, 4.0], rng));
    }
}

#[test]
fn no_two_things_from_one_stream_are_alike() {
    let rng = &mut Rng::new(1);
    let first = one_tuft(rng);
    let second = one_tuft(rng);
    assert_ne!(first, second);
}

#[test]
fn a_slab_is_the_same_picture_in_any_unit() {
    let unit = 1024.0;
    let (small, small_lines) = slab_in(1.0);
    let (large, large_lines) = slab_in(unit);

    assert_same_ink(&small_lines, &large_lines, 0.01);
    assert_eq!(small.base(), large.base() / unit);
    assert_eq!(small.at((3, 1)).z, large.at((3.0 * unit, unit)).z / unit);
}
