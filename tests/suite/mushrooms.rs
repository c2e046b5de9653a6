//! The mushroom model and its program.

use std::collections::BTreeMap;

use inkcap::{
    drawing::Palette,
    kurbo::{Line, PathSeg},
    nature::mushroom::{Figure, Layout, Mushrooms, Plate, Species, Subject},
    params::Params,
    prelude::*,
};
use proptest::prelude::*;

use crate::{
    command_line::Run,
    oracle::{distance, seeded},
    roots::{assert_plots_well, overdraw},
};

pub const AREA: Rect = Rect::new(5.0, 5.0, 120.0, 120.0);
const PEN_WIDTH: f64 = 0.3;

/// A plate with these `changes` to the parameters, each a name and a value.
pub fn draw(subject: Subject, changes: &[(&str, &str)], area: Rect, seed: u64) -> Plate {
    let mut mushrooms = Mushrooms::default();
    for (name, text) in changes {
        mushrooms.set(name, text).unwrap();
    }
    let rng = inkcap::random::Rng::new(seed);
    let plate = mushrooms.draw(subject, area, PEN_WIDTH, &Palette::default(), &rng);
    plate.unwrap()
}

pub fn ink(plate: &Plate) -> Lines {
    let figures = plate.figures.iter().map(|figure| figure.picture.lines());
    let extras = plate.figures.iter().map(|figure| figure.extras.clone());
    let captions = plate.captions.iter().map(Text::lines);
    figures.chain(extras).chain(captions).collect()
}

pub fn bounds(figure: &Figure) -> Rect {
    figure.picture.lines().bounds().unwrap()
}

pub fn program() -> Run {
    Run::of(env!("CARGO_BIN_EXE_mushrooms"))
}

/// By kurbo, over every two segments that are not neighbours.
fn crosses_itself(species: &Species) -> bool {
    let parts = species.silhouette().iter();
    let points: Vec<&Point> = parts.flat_map(|part| &part.points()[1..]).collect();
    let segments: Vec<Line> = points
        .windows(2)
        .map(|pair| Line::new(*pair[0], *pair[1]))
        .collect();
    let crosses_axis = points.iter().any(|p| p.x < 0.0);
    crosses_axis || (2..segments.len()).any(|i| meets_any(segments[i], &segments[..i - 1]))
}

fn meets_any(segment: Line, others: &[Line]) -> bool {
    let segment = PathSeg::Line(segment);
    others
        .iter()
        .any(|&other| !segment.intersect_line(other).is_empty())
}

#[test]
fn the_atlas_answers_to_any_name_and_suggests_for_a_near_miss() {
    assert_eq!(Species::atlas().len(), 16);
    for name in [
        "Amanita muscaria",
        "AMANITA",
        "fly agaric",
        "Fly-Agaric",
        "amanita_muscaria",
    ] {
        assert_eq!(Species::named(name).unwrap().name(), "Amanita muscaria");
    }
    assert_eq!(Species::named("CÈPE").unwrap().name(), "Boletus edulis");

    let near = Species::named("chantarel").unwrap_err().to_string();
    assert!(near.contains("did you mean \"chanterelle\""), "{near}");
    let far = Species::named("oak").unwrap_err().to_string();
    assert!(far.contains("it has Amanita muscaria, Coprinus"), "{far}");
}

fn assert_nearly_same_silhouette(blend: &Species, species: &Species, tolerance: f64) {
    for (part, own) in blend.silhouette().iter().zip(species.silhouette()) {
        for &point in part.points() {
            assert!(
                distance(point, own.as_ref()) < tolerance,
                "{}",
                species.name()
            );
        }
    }
}

#[test]
fn every_morph_ends_in_the_species_themselves_and_is_sound_half_way() {
    for from in Species::atlas() {
        for to in Species::atlas() {
            assert_eq!(&from.blend(to, 0.0).unwrap(), from);
            assert_eq!(&from.blend(to, 1.0).unwrap(), to);
            assert!(!crosses_itself(&from.blend(to, 0.5).unwrap()));
            // The ends are reached smoothly, and not just handed back.
            // A point goes a thousandth of its way, which is longer if a shelf is wider than high.
            let step = 1e-3 * from.spread().max(to.spread()).max(1.0);
            assert_nearly_same_silhouette(&from.blend(to, 1e-3).unwrap(), from, step);
            assert_nearly_same_silhouette(&from.blend(to, 1.0 - 1e-3).unwrap(), to, step);
        }
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn no_blend_of_two_atlas_species_crosses_itself(t in 0.0..1.0_f64) {
        for (i, from) in Species::atlas().iter().enumerate() {
            for to in &Species::atlas()[..i] {
                let blend = from.blend(to, t).unwrap();
                prop_assert!(!crosses_itself(&blend), "{} and {}", from.name(), to.name());
            }
        }
    }
}

#[test]
fn every_species_fills_the_page_without_pools_or_crumbs_in_half_an_hour() {
    for (species, seed) in Species::atlas().iter().zip(0..) {
        let name = species.name();
        let subject = Subject::Species(std::slice::from_ref(species));
        let plate = draw(subject, &[], AREA, seed);
        let figure = bounds(&plate.figures[0]);
        let caption = plate.captions[0].lines().bounds().unwrap();
        assert!(figure.size().max_side() > 0.85 * AREA.width(), "{name}");
        assert!(figure.y0 > caption.y1 + 1.0, "{name}");
        assert_eq!(plate.figures[0].name, name);
        assert_plots_well(&ink(&plate), 0.15, name);
    }
}

fn layer<'a>(figure: &'a Figure, wanted: &Pen) -> &'a Lines {
    let mut layers = figure.picture.layers();
    let (_, lines) = layers.find(|(pen, _)| *pen == Some(wanted)).unwrap();
    lines
}

/// How many times over the inkiest 2 mm square could be covered by the ink in it.
fn greatest_cover(lines: &Lines) -> f64 {
    const SIDE: f64 = 2.0;
    let mut squares = BTreeMap::<_, f64>::new();
    for line in lines.resample(0.1).unwrap().iter() {
        for pair in line.points().windows(2) {
            let square = [(pair[0].x / SIDE) as i32, (pair[0].y / SIDE) as i32];
            *squares.entry(square).or_default() += PEN_WIDTH * pair[0].distance(pair[1]);
        }
    }
    squares.into_values().fold(0.0, f64::max) / (SIDE * SIDE)
}

#[test]
fn gills_and_the_apex_do_not_pool_ink() {
    let changes = [
        ("count", "3"),
        ("gills_pen", "red"),
        ("cap_pen", "blue"),
        ("elevation", "25"),
    ];
    for name in ["russula", "mycena", "amanita"] {
        let species = [Species::named(name).unwrap()];
        let plate = draw(Subject::Species(&species), &changes, AREA, 1);
        let gills = overdraw(layer(&plate.figures[0], &Pen::RED));
        assert!(gills < 0.06, "{name}: {gills}");
        let caps = greatest_cover(layer(&plate.figures[0], &Pen::BLUE));
        assert!(caps < 1.25, "{name}: {caps}");
    }
}

/// Checks the layout that `subject` gets, and which of its figures have names from the atlas.
#[track_caller]
fn assert_layout(subject: Subject, layout: Layout, in_atlas: &[bool]) {
    let quick = [
        ("count", "1"),
        ("ground", "0"),
        ("columns", "3"),
        ("rows", "2"),
    ];
    let plate = draw(subject, &quick, Rect::new(0.0, 0.0, 70.0, 60.0), 1);
    assert_eq!(plate.layout, layout);
    assert_eq!(plate.figures.len(), in_atlas.len());
    assert_eq!(plate.captions.len(), in_atlas.len());
    for (i, figure) in plate.figures.iter().enumerate() {
        assert_eq!(Species::named(&figure.name).is_ok(), in_atlas[i]);
        for other in &plate.figures[..i] {
            assert!(!bounds(other).overlaps(bounds(figure)));
        }
    }
}

#[test]
fn the_layout_follows_the_species_and_blends_get_invented_names() {
    let four = &Species::atlas()[..4];
    assert_layout(Subject::Species(four), Layout::Plate, &[true; 4]);
    assert_layout(Subject::Morph(&four[..2]), Layout::Specimen, &[false]);
    let corners = [true, false, true, true, false, true];
    assert_layout(Subject::Morph(four), Layout::Grid, &corners);
}

#[test]
fn every_parameter_at_either_end_of_its_range_draws_on_the_page() {
    let area = Rect::new(0.0, 0.0, 40.0, 30.0);
    let ranges = program().ranges("Growth, layout and pens:");
    assert!(ranges.len() >= 9);
    for (name, ends) in &ranges {
        for (seed, end) in (0..8).zip(ends.iter().cycle()) {
            let changes = [("count", "2"), (name, end)];
            let ink = ink(&draw(Subject::Species(&[]), &changes, area, seed));
            let case = format!("{name} {end}, seed {seed}");
            assert!(area.contains_rect(ink.bounds().unwrap()), "{case}");
            assert!(ink.length() > 100.0, "{case}");
        }
    }
}

#[test]
fn each_part_can_take_its_own_pen_and_the_caption_is_text() {
    let run = program();
    run.ok(&[
        "--seed=1",
        "--page=60x60",
        "--morph=cep,parasol",
        "--blend=0,4",
        "--caption=<Cèpe & co>",
        "--cap-pen=red",
        "--gills-pen=blue",
        "--stem-pen=sepia",
        "--ground-pen=moss #20a040",
        "--caption-pen=BLACK",
        "-o",
        "a.svg",
    ]);
    let svg = run.read("a.svg");
    for pen in ["red", "blue", "sepia", "moss", "black"] {
        assert!(svg.contains(&format!(" {pen}\"")), "{pen}");
    }
    assert_eq!(svg.matches("<g ").count(), 5);
    assert!(!svg.contains("<Cèpe"));

    let again = run
        .command(&["--from=a.svg", "-o", "-"])
        .env("RAYON_NUM_THREADS", "1")
        .output()
        .unwrap();
    assert!(again.stdout == svg.as_bytes());
}

#[test]
fn a_wrong_call_names_its_flag() {
    let run = program();
    run.fails(
        &["--species", "morell"],
        2,
        "--species: \"morell\" is not in the atlas; did you mean \"morel\"",
    );
    run.fails(
        &["--species", "gone.toml"],
        2,
        "--species: cannot read gone.toml",
    );
    run.fails(&["--morph", "cep"], 2, "--morph: needs two species");
    run.fails(
        &["--morph", "cep,morel,parasol", "--layout=specimen"],
        2,
        "--layout: a specimen is one species",
    );
    run.fails(
        &["--morph", "cep,morel", "--blend=2"],
        2,
        "--blend: must be from 0 to 1",
    );
    run.fails(&["--cap-pen=mauve"], 2, "--cap-pen: \"mauve\" is not black");
    run.fails(
        &["--layout=grid", "--columns=12", "--rows=12", "--page=60x60"],
        2,
        "too little room",
    );
}
