//! Tests that a picture has not changed.
//!
//! A snapshot is an SVG kept with the tests. The comparison is of ink, layer by layer, to within
//! 0.05 mm: the order and direction of strokes do not count. On a mismatch the message says which
//! layer changed and by how much, and two files appear beside `NAME.svg`: `NAME.new.svg`, and
//! `NAME.diff.png` with common ink grey, lost ink red and new ink green.
//!
//! `INKCAP_ACCEPT=1 cargo test` writes the snapshots that are missing or differ.
//!
//! ```no_run
//! # use inkcap::prelude::*;
//! # params! { struct Spiral {} }
//! # impl Sketch for Spiral { fn draw(&self, _: &mut Canvas) -> inkcap::Result { Ok(()) } }
//! // In a test beside the sketch:
//! inkcap::snapshot::assert_sketch::<Spiral>("tests/snapshots/spiral.svg", &["--seed", "1"]);
//! ```

mod difference;

use std::{fs, path::Path};

use crate::{Error, Result, drawing::Drawing, format, runner::render_args, sketch::Sketch};
pub(crate) use difference::Difference;

const ACCEPT: &str = "INKCAP_ACCEPT";

/// Asserts that a sketch, run with the flags `args`, draws the snapshot at `path`.
///
/// # Panics
/// If it does not, or cannot be drawn, or the flags give no seed.
#[track_caller]
pub fn assert_sketch<S: Sketch>(path: impl AsRef<Path>, args: &[&str]) {
    match render_args::<S>(args) {
        Ok(rendered) => assert_drawing(path, &rendered.drawing),
        Err(error) => panic!("{error}"),
    }
}

/// Asserts that `drawing` matches the snapshot at `path`, or makes it the snapshot if the
/// environment has `INKCAP_ACCEPT=1`.
///
/// # Panics
/// If it does not match.
#[track_caller]
pub fn assert_drawing(path: impl AsRef<Path>, drawing: &Drawing) {
    let path = path.as_ref();
    let accepting = std::env::var_os(ACCEPT).is_some_and(|value| value == "1");
    if let Err(error) = check(path, drawing).or_else(|error| {
        if accepting {
            accept(path, drawing)
        } else {
            Err(error)
        }
    }) {
        panic!("{error}");
    }
}

/// Compares `drawing` with the snapshot at `path`, which it never changes.
///
/// # Errors
/// If they differ, or the snapshot is missing or damaged.
pub fn check(path: impl AsRef<Path>, drawing: &Drawing) -> Result {
    let path = path.as_ref();
    drawing.check()?;
    let exists = path.exists();
    let old = if exists {
        format::Imported::read(path, &format::Import::default())?.drawing
    } else {
        Drawing::new(drawing.page())
    };
    let difference = Difference::between(&old, drawing)?;
    if exists && difference.changes.is_empty() {
        tidy(path);
        return Ok(());
    }

    let [new, picture] = evidence(path);
    write(&new, drawing)?;
    write(&picture, &difference.picture)?;
    let what = if exists {
        format!(
            "the picture has changed\n  {}",
            difference.changes.join("\n  ")
        )
    } else {
        "there is no such snapshot yet".into()
    };
    let advice = format!(
        "look at {} (common ink grey, lost ink red, new ink green)\nif it is right, run: {ACCEPT}=1 cargo test",
        picture.display()
    );
    Err(Error::file(path, format!("{what}\n{advice}")))
}

fn accept(path: &Path, drawing: &Drawing) -> Result {
    write(path, drawing)?;
    tidy(path);
    Ok(())
}

fn evidence(path: &Path) -> [std::path::PathBuf; 2] {
    ["new.svg", "diff.png"].map(|end| path.with_extension(end))
}

/// Removes what an earlier failure left, if anything.
fn tidy(path: &Path) {
    for stale in evidence(path) {
        let _ = fs::remove_file(stale);
    }
}

fn write(path: &Path, drawing: &Drawing) -> Result {
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder).map_err(|source| Error::Io {
            action: "make the folder",
            path: folder.into(),
            source,
        })?;
    }
    format::save(drawing, path, &format::Options::default())
}
