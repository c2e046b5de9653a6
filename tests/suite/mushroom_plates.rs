//! How a group of mushrooms, its ground and its extras take a page.

use std::collections::{BTreeMap, BTreeSet};

use inkcap::{
    nature::mushroom::{Composition, Figure, Species, Subject},
    params::Choice,
    prelude::*,
};

use crate::mushrooms::{AREA, bounds, draw, ink};

const TALL: Rect = Rect::new(0.0, 0.0, 100.0, 150.0);
const WIDE: Rect = Rect::new(0.0, 0.0, 150.0, 105.0);
const SMALL: Rect = Rect::new(0.0, 0.0, 70.0, 70.0);

fn figure(name: &str, changes: &[(&str, &str)], area: Rect, seed: u64) -> Figure {
    let species = [Species::named(name).unwrap()];
    let mut plate = draw(Subject::Species(&species), changes, area, seed);
    plate.figures.remove(0)
}

fn compositions() -> impl Iterator<Item = String> {
    Composition::ALL
        .iter()
        .map(|(variant, _)| variant.to_string())
}

/// The squares of this `side` that `lines` pass through, and how much of them is in each.
fn squares(lines: &Lines, side: f64) -> BTreeMap<[i32; 2], usize> {
    let mut squares = BTreeMap::new();
    for line in lines.resample(0.3).unwrap().iter() {
        for point in line.points() {
            let square = [(point.x / side) as i32, (point.y / side) as i32];
            *squares.entry(square).or_default() += 1;
        }
    }
    squares
}

fn neighbours([x, y]: [i32; 2]) -> impl Iterator<Item = [i32; 2]> {
    (0..9).map(move |i| [x - 1 + i % 3, y - 1 + i / 3])
}

/// The share of the ink that is joined to the inkiest square.
fn share_in_one_piece(lines: &Lines) -> f64 {
    let mut left = squares(lines, 0.8);
    let all: usize = left.values().sum();
    let (&inkiest, _) = left.iter().max_by_key(|(_, ink)| **ink).unwrap();
    let mut waiting = vec![inkiest];
    while let Some(square) = waiting.pop() {
        if left.remove(&square).is_some() {
            waiting.extend(neighbours(square));
        }
    }
    1.0 - left.values().sum::<usize>() as f64 / all as f64
}

#[test]
fn every_composition_is_one_mass_with_nothing_afloat() {
    let standing = ["cep", "bonnet", "earthstar", "hedgehog", "waxcap"]
        .into_iter()
        .cycle();
    let names = compositions();
    let shelves = [
        ("oyster", "stump"),
        ("oyster", "trunk"),
        ("turkey tail", "log"),
    ];
    let shelves = shelves.map(|(name, composition)| (name, composition.to_owned()));
    for ((name, composition), seed) in standing.zip(names).chain(shelves).zip(0..) {
        let figure = figure(name, &[("composition", &composition)], SMALL, seed);
        assert_eq!(figure.composition.to_string(), composition);
        let share = share_in_one_piece(&figure.picture.lines());
        assert!(share > 0.99, "{name}, {composition}: {share}");
    }
}

#[test]
fn seeds_vary_the_composition() {
    let tiny = Rect::new(0.0, 0.0, 20.0, 25.0);
    let seeded =
        (0..40).map(|seed| figure("russula", &[("count", "1"), ("ground", "0")], tiny, seed));
    let compositions: BTreeSet<_> = seeded
        .map(|figure| figure.composition.to_string())
        .collect();
    assert!(compositions.len() >= 4, "{compositions:?}");
}

#[test]
fn a_long_page_is_filled_and_has_extras_of_the_same_subject() {
    for seed in 0..4 {
        let subjects = [TALL, WIDE].map(|area| {
            let figure = draw(Subject::Species(&[]), &[], area, seed)
                .figures
                .remove(0);
            let all = bounds(&figure).union(figure.extras.bounds().unwrap());
            assert!(area.contains_rect(all), "seed {seed}");
            assert!(all.area() > 0.6 * area.area(), "seed {seed}: {all:?}");
            assert!(bounds(&figure).area() > 0.4 * area.area(), "seed {seed}");
            (figure.name, figure.count, figure.composition)
        });
        assert_eq!(subjects[0], subjects[1]);
    }
}

#[test]
fn extras_keep_together_and_off_the_figure() {
    for (species, seed) in Species::atlas().iter().zip(0..) {
        let changes = [("extras", "on"), ("count", "2"), ("darks", "0")];
        let figure = figure(species.name(), &changes, SMALL, seed);
        let panel = figure.extras.bounds().unwrap();
        assert!(SMALL.contains_rect(panel), "{}", species.name());
        let in_panel = figure
            .picture
            .lines()
            .cut(&Polyline::rect(panel.inflate(1.0, 1.0)));
        assert!(in_panel.is_empty(), "{}", species.name());
    }
}

#[test]
fn extras_come_unasked_only_where_there_is_room() {
    assert!(figure("parasol", &[], SMALL, 1).extras.is_empty());
    assert!(
        figure("parasol", &[("extras", "off")], TALL, 1)
            .extras
            .is_empty()
    );
    // One slender mushroom leaves half of a square page free, and a troop of stout ones little.
    assert!(
        !figure("morel", &[("count", "1")], AREA, 1)
            .extras
            .is_empty()
    );
    let broad = [("count", "5"), ("composition", "troop")];
    let seeds = 0..4;
    assert!(
        seeds
            .map(|seed| figure("cep", &broad, AREA, seed))
            .any(|figure| figure.extras.is_empty())
    );
}

#[test]
fn the_scale_bar_measures_the_figure() {
    let file = include_str!("../../src/nature/mushroom/atlas/morchella.toml");
    let file: toml::Table = file.parse().unwrap();
    let height = &file["size"]["height"];
    let centimetres = height
        .as_float()
        .or(height.as_integer().map(|n| n as f64))
        .unwrap();

    let upright = [
        ("extras", "scale"),
        ("count", "1"),
        ("age", "0.55"),
        ("bend", "0"),
        ("ground", "0"),
        ("elevation", "0"),
        ("eye_lift", "0"),
        ("composition", "family"),
    ];
    let figure = figure("morel", &upright, SMALL, 1);
    let bar = figure.extras[0].bounds().unwrap().width();
    let measured = centimetres * bar / bounds(&figure).height();
    let is_round = [1.0, 2.0, 5.0]
        .iter()
        .any(|round| (measured / round - 1.0).abs() < 0.08);
    assert!(is_round, "{measured}");
}

#[test]
fn more_darks_take_more_ink() {
    let lengths = ["0", "0.5", "1"].map(|darks| {
        let figure = figure("fly agaric", &[("darks", darks)], SMALL, 2);
        figure.picture.lines().length()
    });
    assert!(lengths.is_sorted(), "{lengths:?}");
    assert!(lengths[0] < 0.6 * lengths[2], "{lengths:?}");
}

#[test]
fn one_mushroom_or_twelve_stay_on_a_thin_page() {
    let areas = [
        Rect::new(0.0, 0.0, 16.0, 90.0),
        Rect::new(0.0, 0.0, 90.0, 22.0),
    ];
    let lone = compositions().map(|composition| (composition, "1"));
    let crowds = ["tuft", "ring", "log", "stump"].map(|composition| (composition.to_owned(), "12"));
    for ((composition, count), seed) in lone.chain(crowds).zip(0..) {
        let area = areas[seed as usize % 2];
        let changes = [("composition", composition.as_str()), ("count", count)];
        let plate = draw(Subject::Species(&[]), &changes, area, seed);
        assert_eq!(plate.figures[0].count.to_string(), count);
        assert!(
            area.contains_rect(ink(&plate).bounds().unwrap()),
            "{composition}"
        );
    }
}
