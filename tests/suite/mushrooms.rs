//! The mushroom model and its program.

use inkcap::{
    drawing::Palette,
    nature::mushroom::{Layout, Mushrooms, Plate, Species, Subject},
    params::Params,
    prelude::*,
};
use proptest::prelude::*;

use crate::{
    command_line::Run,
    oracle::{distance, seeded},
    roots::{assert_plots_well, overdraw},
};

const AREA: Rect = Rect::new(5.0, 5.0, 120.0, 120.0);

fn draw(
    subject: Subject,
    changes: &[(&str, &str)],
    area: Rect,
    seed: u64,
) -> inkcap::Result<Plate> {
    let mut mushrooms = Mushrooms::default();
    changes
        .iter()
        .for_each(|(name, text)| mushrooms.set(name, text).unwrap());
    mushrooms.draw(
        subject,
        area,
        0.3,
        &Palette::default(),
        &inkcap::random::Rng::new(seed),
    )
}

fn ink(plate: &Plate) -> Lines {
    plate
        .figures
        .iter()
        .map(|figure| figure.picture.lines())
        .chain(plate.captions.iter().map(Text::lines))
        .collect()
}

pub fn program() -> Run {
    Run::of(env!("CARGO_BIN_EXE_mushrooms"))
}

/// By kurbo, over every two segments that are not neighbours.
fn crosses_itself(species: &Species) -> bool {
    use inkcap::kurbo::{Line, PathSeg};
    let points: Vec<Point> = species
        .silhouette()
        .iter()
        .flat_map(|part| &part.points()[1..])
        .copied()
        .collect();
    let segments: Vec<Line> = points
        .windows(2)
        .map(|pair| Line::new(pair[0], pair[1]))
        .collect();
    let meets = |a: &Line, b: &Line| !PathSeg::Line(*a).intersect_line(*b).is_empty();
    points.iter().any(|p| p.x < 0.0)
        || (2..segments.len()).any(|i| {
            segments[..i - 1]
                .iter()
                .any(|other| meets(&segments[i], other))
        })
}

#[test]
fn the_atlas_answers_to_any_name_and_suggests_for_a_near_miss() {
    assert_eq!(Species::atlas().len(), 8);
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
    assert!(
        Species::named("chantarel")
            .unwrap_err()
            .to_string()
            .contains("did you mean \"chanterelle\"")
    );
    assert!(
        Species::named("oak")
            .unwrap_err()
            .to_string()
            .contains("it has Amanita muscaria, Coprinus")
    );
}

#[test]
fn every_morph_ends_in_the_species_themselves_and_is_sound_half_way() {
    for (a, b) in Species::atlas()
        .iter()
        .flat_map(|a| Species::atlas().iter().map(move |b| (a, b)))
    {
        assert_eq!(
            (&a.blend(b, 0.0).unwrap(), &a.blend(b, 1.0).unwrap()),
            (a, b)
        );
        assert!(!crosses_itself(&a.blend(b, 0.5).unwrap()));
        // The ends are reached smoothly, and not just handed back.
        for (t, end) in [(1e-3, a), (1.0 - 1e-3, b)] {
            let near = a.blend(b, t).unwrap();
            for (part, own) in near.silhouette().iter().zip(end.silhouette()) {
                assert!(
                    part.points()
                        .iter()
                        .all(|&p| distance(p, own.as_ref()) < 1e-3)
                );
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn no_blend_of_two_atlas_species_crosses_itself(t in 0.0..1.0_f64) {
        for (i, a) in Species::atlas().iter().enumerate() {
            for b in &Species::atlas()[..i] {
                prop_assert!(!crosses_itself(&a.blend(b, t).unwrap()), "{} and {}", a.name(), b.name());
            }
        }
    }
}

#[test]
fn every_species_fills_the_page_without_pools_or_crumbs_in_half_an_hour() {
    for (species, seed) in Species::atlas().iter().zip(0..) {
        let plate = draw(
            Subject::Species(std::slice::from_ref(species)),
            &[],
            AREA,
            seed,
        )
        .unwrap();
        let (figure, caption) = (
            plate.figures[0].picture.lines().bounds().unwrap(),
            plate.captions[0].lines().bounds().unwrap(),
        );
        assert!(
            figure.size().max_side() > 0.85 * AREA.width() && figure.y0 > caption.y1 + 1.0,
            "{}",
            species.name()
        );
        assert_eq!(plate.figures[0].name, species.name());
        assert_plots_well(&ink(&plate), 0.15, species.name());
    }
}

#[test]
fn gills_and_the_apex_do_not_pool_ink() {
    for name in ["russula", "mycena", "amanita"] {
        let changes = [
            ("count", "3"),
            ("gills_pen", "red"),
            ("cap_pen", "blue"),
            ("elevation", "25"),
        ];
        let plate = draw(
            Subject::Species(&[Species::named(name).unwrap()]),
            &changes,
            AREA,
            1,
        )
        .unwrap();
        let layer = |wanted: Pen| {
            plate.figures[0]
                .picture
                .layers()
                .find(|(pen, _)| *pen == Some(&wanted))
                .unwrap()
                .1
        };
        assert!(
            overdraw(layer(Pen::RED)) < 0.06,
            "{name}: {}",
            overdraw(layer(Pen::RED))
        );
        // No 2 mm square of a cap has more ink than would cover it.
        let caps = layer(Pen::BLUE).resample(0.1).unwrap();
        let mut squares = std::collections::BTreeMap::<_, f64>::new();
        for pair in caps.iter().flat_map(|line| line.points().windows(2)) {
            *squares
                .entry(((pair[0].x / 2.0) as i32, (pair[0].y / 2.0) as i32))
                .or_default() += 0.3 * pair[0].distance(pair[1]);
        }
        let most = squares.into_values().fold(0.0, f64::max);
        assert!(most < 1.25 * 4.0, "{name}: {most}");
    }
}

#[test]
fn the_layout_follows_the_species_and_blends_get_invented_names() {
    let (four, small) = (
        &Species::atlas()[..4],
        [
            ("count", "1"),
            ("ground", "0"),
            ("columns", "3"),
            ("rows", "2"),
        ],
    );
    let names = |subject| {
        let plate = draw(subject, &small, Rect::new(0.0, 0.0, 70.0, 60.0), 1).unwrap();
        assert_eq!(plate.captions.len(), plate.figures.len());
        let boxes: Vec<_> = plate
            .figures
            .iter()
            .map(|figure| figure.picture.lines().bounds().unwrap())
            .collect();
        assert!((0..boxes.len()).all(|i| boxes[..i].iter().all(|other| !other.overlaps(boxes[i]))));
        (
            plate.layout,
            plate
                .figures
                .iter()
                .map(|figure| Species::named(&figure.name).is_ok())
                .collect::<Vec<_>>(),
        )
    };
    assert_eq!(
        names(Subject::Species(four)),
        (Layout::Plate, vec![true; 4])
    );
    assert_eq!(
        names(Subject::Morph(&four[..2])),
        (Layout::Specimen, vec![false])
    );
    assert_eq!(
        names(Subject::Morph(four)),
        (Layout::Grid, vec![true, false, true, true, false, true])
    );
}

#[test]
fn every_parameter_at_either_end_of_its_range_draws_on_the_page() {
    let (area, ranges) = (
        Rect::new(0.0, 0.0, 40.0, 30.0),
        program().ranges("Growth, layout and pens:"),
    );
    assert!(ranges.len() >= 9);
    for (name, ends) in &ranges {
        for (seed, end) in (0..).zip(ends.iter().cycle().take(8)) {
            let plate = draw(
                Subject::Species(&[]),
                &[("count", "2"), (name, end)],
                area,
                seed,
            )
            .unwrap();
            assert!(
                area.contains_rect(ink(&plate).bounds().unwrap()) && ink(&plate).length() > 100.0,
                "{name} {end}, seed {seed}"
            );
        }
    }
}

#[test]
fn each_part_can_take_its_own_pen_and_the_caption_is_text() {
    let run = program();
    let pens = [
        "--cap-pen=red",
        "--gills-pen=blue",
        "--stem-pen=sepia",
        "--ground-pen=moss #20a040",
        "--caption-pen=BLACK",
    ];
    run.ok(&[
        &[
            "--seed=1",
            "--page=60x60",
            "--morph=cep,parasol",
            "--blend=0,4",
            "--caption=<Cèpe & co>",
            "-o",
            "a.svg",
        ],
        &pens[..],
    ]
    .concat());
    let svg = run.read("a.svg");
    assert!(
        ["red", "blue", "sepia", "moss", "black"]
            .iter()
            .all(|pen| svg.contains(&format!(" {pen}\"")))
    );
    assert!(svg.matches("<g ").count() == 5 && !svg.contains("<Cèpe"));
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
