//! Sketches that use only the toolkit, as a user's own do, must keep their ink.
//!
//! The pictures in `tests/release/VERSION/ink/` were drawn by that release. No test writes them,
//! whatever `INKCAP_ACCEPT` says, and the sketches here are never edited: a new way of drawing is
//! an option, and gets a new sketch when it is released.

mod flat;
mod solid;

use std::{
    fs,
    path::{Path, PathBuf},
};

use inkcap::{
    drawing::{Drawing, Page},
    format,
    prelude::*,
    sketch::{Setup, render},
    snapshot,
};

use solid::{Look, StillLife};

#[test]
fn random_numbers_keep_their_ink() {
    assert_frozen("0.1.0", "random", &flat::Chance::default());
}

#[test]
fn noise_keeps_its_ink() {
    assert_frozen("0.1.0", "noise", &flat::Fields::default());
}

#[test]
fn booleans_keep_their_ink() {
    assert_frozen("0.1.0", "booleans", &flat::Booleans::default());
}

#[test]
fn fills_keep_their_ink() {
    assert_frozen("0.1.0", "fills", &flat::Fills::default());
}

#[test]
fn curves_keep_their_ink() {
    assert_frozen("0.1.0", "curves", &flat::Curves::default());
}

#[test]
fn the_turtle_keeps_its_ink() {
    assert_frozen("0.1.0", "turtle", &flat::Trail::default());
}

#[test]
fn text_keeps_its_ink() {
    assert_frozen("0.1.0", "text", &flat::Lettering::default());
}

#[test]
fn every_style_keeps_its_ink() {
    for look in [
        Look::Outline,
        Look::Engraved,
        Look::Hatched,
        Look::Stippled,
        Look::Negative,
    ] {
        assert_frozen("0.1.0", &format!("scene-{look}"), &StillLife { look });
    }
}

#[test]
fn cameras_and_free_lines_keep_their_ink() {
    assert_frozen("0.1.0", "scene-cameras", &solid::Cameras::default());
}

/// A user's snapshot is of the optimised plot. Its order is free to improve, but not its ink.
#[test]
fn a_users_snapshot_test_still_passes() {
    let engraved = StillLife {
        look: Look::Engraved,
    };
    assert_snapshot_passes("0.1.0", "optimised-scene", &engraved);
    assert_snapshot_passes("0.1.0", "optimised-fills", &flat::Fills::default());
}

fn frozen_path(release: &str, name: &str) -> PathBuf {
    let releases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/release");
    releases.join(format!("{release}/ink/{name}.svg"))
}

fn draw(sketch: &impl Sketch, raw: bool) -> Drawing {
    let mut setup = Setup::default();
    setup.page = Page::new(60, 60).unwrap();
    setup.raw = raw;
    let rendered = render(sketch, "frozen", &setup).unwrap();
    assert_eq!(rendered.warnings, [""; 0]);
    rendered.drawing
}

/// Asserts that `sketch` draws the same points, in the same order and with the same pens.
#[track_caller]
fn assert_frozen(release: &str, name: &str, sketch: &impl Sketch) {
    let path = frozen_path(release, name);
    let today = format::to_svg(&draw(sketch, true)).unwrap();
    if ink(&today) != ink(&fs::read_to_string(&path).unwrap()) {
        let evidence = path.with_extension("new.svg");
        fs::write(&evidence, today).unwrap();
        panic!(
            "{} is not what release {release} drew, {}; \
             mend the code, since this picture is frozen",
            evidence.display(),
            path.display()
        );
    }
}

/// The page, pens and points of an SVG, exactly as it spells them. The recipe is left out, since it
/// names the version and gains a key with every new flag.
fn ink(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let mut ink = Vec::new();
    for element in document.descendants() {
        for name in ["viewBox", "stroke", "stroke-width", "points"] {
            ink.extend(element.attribute(name).map(str::to_owned));
        }
    }
    ink
}

#[track_caller]
fn assert_snapshot_passes(release: &str, name: &str, sketch: &impl Sketch) {
    let path = frozen_path(release, name);
    if let Err(error) = snapshot::check(path, &draw(sketch, false)) {
        panic!("{error}\nbut this picture is frozen, and cannot be accepted: mend the code");
    }
}
