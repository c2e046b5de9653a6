//! Trees, measured from their ink alone.

use inkcap::{
    drawing::{Palette, Pen},
    geom::{Lines, Polyline, Rect, SpatialIndex},
    nature::{
        Stage,
        tree::{Tree, TreeKind},
    },
    params::Choice,
    random::Rng,
    scene::Line3,
};

const PEN: f64 = 0.3;
const PAGE: Rect = Rect::new(0.0, 0.0, 100.0, 100.0);
/// The y of the foot, in millimetres.
const GROUND: f64 = 10.0;
const MIDDLE: f64 = 50.0;

fn kinds() -> impl Iterator<Item = TreeKind> {
    TreeKind::ALL.iter().map(|&(kind, _)| kind)
}

/// A stage that is seen level, and whose units are millimetres.
fn stage() -> Stage {
    let mut stage = Stage::new((100, 100), -90, 0, PAGE, PEN, &Palette::default()).unwrap();
    let corners = [(0.6, 0.0, 0.6), (99.4, 0.0, 99.4)];
    stage.scene.frame(corners);
    stage
}

fn plant(stage: &mut Stage, kind: TreeKind, height: f64, seed: u64) {
    let mut tree = Tree::default();
    tree.kind = Some(kind);
    let foot = (MIDDLE, 0.0, GROUND);
    let planted = tree.add_to(stage, foot, height, &Pen::BLACK, &mut Rng::new(seed));
    assert_eq!(planted.unwrap(), kind);
}

fn ink(kind: TreeKind, height: f64, seed: u64) -> Lines {
    let mut stage = stage();
    plant(&mut stage, kind, height, seed);
    stage.render().unwrap().lines()
}

/// The share of `window` that `ink` covers.
fn cover(ink: &Lines, window: Rect) -> f64 {
    const STEP: f64 = 0.11;

    let mut index = SpatialIndex::new();
    index.add_lines(ink);
    let columns = (window.width() / STEP) as usize;
    let rows = (window.height() / STEP) as usize;
    let inked = (0..columns * rows).filter(|cell| {
        let x = window.x0 + (cell % columns) as f64 * STEP;
        let y = window.y0 + (cell / columns) as f64 * STEP;
        !index.has_room((x, y), 0.5 * PEN)
    });
    inked.count() as f64 / (columns * rows) as f64
}

/// The width of the ink between two heights above the ground.
fn width(ink: &Lines, low: f64, high: f64) -> f64 {
    let band = Polyline::rect(Rect::new(0.0, GROUND + low, 100.0, GROUND + high));
    ink.cut(&band).bounds().map_or(0.0, |bounds| bounds.width())
}

#[test]
fn every_kind_stands_on_its_foot_and_is_about_as_high_as_asked() {
    for kind in kinds() {
        for height in [1.5, 3.0, 8.0, 15.0, 40.0] {
            let bounds = ink(kind, height, 1).bounds().unwrap();
            let top = (bounds.y1 - GROUND) / height;
            let bottom = bounds.y0 - GROUND;
            assert!((0.8..1.2).contains(&top), "{kind:?} of {height}: {top}");
            assert!(bottom < 2.5 * PEN, "{kind:?} of {height} floats: {bottom}");
            assert!(bottom > -PEN - 0.1 * height, "{kind:?} of {height}");
        }
    }
}

#[test]
fn a_tree_keeps_its_proportions_at_every_size() {
    for kind in [TreeKind::Spruce, TreeKind::Oak, TreeKind::Elm] {
        let spreads =
            [8.0, 14.0, 50.0].map(|height| width(&ink(kind, height, 2), 0.0, height) / height);
        for spread in spreads {
            let ratio = spread / spreads[1];
            assert!((0.7..1.4).contains(&ratio), "{kind:?}: {spreads:?}");
        }
    }
}

#[test]
fn a_spruce_is_a_spire_with_a_dark_heart() {
    for height in [8.0, 18.0, 30.0, 70.0] {
        let spruce = ink(TreeKind::Spruce, height, 3);
        let top = width(&spruce, 0.9 * height, height);
        let skirt = width(&spruce, 0.1 * height, 0.4 * height);
        assert!(top < 0.35 * skirt, "{height}: {top} over {skirt}");

        let center = (MIDDLE + 0.03 * height, GROUND + 0.45 * height);
        let heart = Rect::from_center_size(center, (0.1 * height, 0.3 * height));
        let dark = cover(&spruce, heart);
        assert!(dark > 0.6, "{height}: {dark}");
    }
}

#[test]
fn a_crown_is_darker_away_from_the_light() {
    for height in [9.0, 50.0] {
        let oak = ink(TreeKind::Oak, height, 4);
        let size = (0.3 * height, 0.25 * height);
        let upper_left = (MIDDLE - 0.2 * height, GROUND + 0.72 * height);
        let lower_right = (MIDDLE + 0.25 * height, GROUND + 0.45 * height);
        let lit = cover(&oak, Rect::from_center_size(upper_left, size));
        let shaded = cover(&oak, Rect::from_center_size(lower_right, size));
        assert!(shaded > lit + 0.08, "{height}: {lit} and {shaded}");
    }
}

#[test]
fn a_tree_hides_what_is_behind_it_and_not_what_is_before() {
    for kind in [TreeKind::Spruce, TreeKind::Oak, TreeKind::Poplar] {
        for height in [4.0, 9.0, 40.0] {
            let z = GROUND + 0.5 * height;
            let mut stage = stage();
            plant(&mut stage, kind, height, 5);
            for (y, pen) in [(60.0, &Pen::RED), (-60.0, &Pen::BLUE)] {
                let rule = Line3::new([(5.0, y, z), (95.0, y, z)]);
                stage.scene.halo(0).add_line(rule.pen(pen));
            }
            let picture = stage.render().unwrap();
            for (pen, lines) in picture.layers() {
                let mut index = SpatialIndex::new();
                let is_hidden = index.add_lines(lines).has_room((MIDDLE, z), PEN);
                if pen == Some(&Pen::RED) {
                    assert!(is_hidden, "{kind:?} of {height}");
                } else if pen == Some(&Pen::BLUE) {
                    assert!(lines.length() > 89.0, "{kind:?} of {height}");
                }
            }
            assert_eq!(picture.layers().count(), 3);
        }
    }
}

#[test]
fn a_small_spruce_is_one_stroke_and_no_tree_has_crumbs() {
    for height in [1.5, 3.0, 7.0] {
        assert_eq!(ink(TreeKind::Spruce, height, 6).len(), 1);
    }
    for kind in kinds() {
        let lines = ink(kind, 45.0, 6);
        let crumbs = lines.iter().filter(|line| line.length() < 0.2).count();
        assert!(crumbs <= 1 + lines.len() / 100, "{kind:?}: {crumbs}");
    }
}

#[test]
fn no_darks_takes_far_less_ink() {
    for kind in [TreeKind::Spruce, TreeKind::Elm] {
        for height in [10.0, 45.0] {
            let mut stage = stage();
            stage.scene.darks(0);
            plant(&mut stage, kind, height, 7);
            let share = stage.render().unwrap().lines().length() / ink(kind, height, 7).length();
            assert!(
                (0.15..0.75).contains(&share),
                "{kind:?} of {height}: {share}"
            );
        }
    }
}

#[test]
fn a_seed_gives_one_tree_and_its_size_changes_no_other() {
    assert_eq!(ink(TreeKind::Elm, 20.0, 8), ink(TreeKind::Elm, 20.0, 8));
    assert_ne!(ink(TreeKind::Elm, 20.0, 8), ink(TreeKind::Elm, 20.0, 9));

    let outcomes = [1, 30].map(|height| {
        let rng = &mut Rng::new(8);
        let kind = Tree::default().add_to(&mut stage(), (0, 0, 0), height, &Pen::BLACK, rng);
        (kind.unwrap(), rng.unit())
    });
    assert_eq!(outcomes[0], outcomes[1]);
}

#[test]
fn any_size_is_drawn_from_any_height() {
    for elevation in [0, 80] {
        let mut stage =
            Stage::new((100, 100), 30, elevation, PAGE, PEN, &Palette::default()).unwrap();
        for kind in kinds() {
            for height in [1e-9, 0.01, 0.3, 2.0, 4.3, 11.5, 21.1] {
                plant(&mut stage, kind, height, 10);
            }
        }
        let bounds = stage.render().unwrap().lines().bounds().unwrap();
        assert!(PAGE.contains_rect(bounds), "{bounds:?}");
    }
}

#[test]
fn a_bad_foot_or_height_is_refused_by_name() {
    let cases = [
        (0.0, 0.0, "height"),
        (0.0, -1.0, "height"),
        (0.0, f64::NAN, "height"),
        (0.0, 1e6, "wider pen"),
        (f64::INFINITY, 10.0, "foot"),
    ];
    for (x, height, word) in cases {
        let rng = &mut Rng::new(1);
        let planted = Tree::default().add_to(&mut stage(), (x, 0, 0), height, &Pen::BLACK, rng);
        let message = planted.unwrap_err().to_string();
        assert!(message.contains(word), "{message}");
    }
}
