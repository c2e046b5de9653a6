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
//! # impl Sketch for Spiral {
//! #     fn draw(&self, _: &mut Canvas) -> inkcap::Result { Ok(()) }
//! # }
//! // In a test beside the sketch:
//! inkcap::snapshot::assert_sketch::<Spiral>("tests/snapshots/spiral.svg", &["--seed", "1"]);
//! ```

mod difference;
mod unmatched;

use std::{
    env, fs,
    path::{Path, PathBuf},
};

use crate::{Error, Result, drawing::Drawing, format, runner::render_args, sketch::Sketch};
pub(crate) use difference::Difference;

/// The environment variable that makes a drawing the snapshot.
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
    let is_accepting = env::var_os(ACCEPT).is_some_and(|value| value == "1");
    let mut outcome = check(path, drawing);
    if outcome.is_err() && is_accepting {
        outcome = accept(path, drawing);
    }
    if let Err(error) = outcome {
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
    let snapshot = if exists {
        format::Imported::read(path, &format::Import::default())?.drawing
    } else {
        // Against a blank page, the picture shows all the ink as new.
        Drawing::new(drawing.page())
    };
    let difference = Difference::between(&snapshot, drawing)?;
    let evidence = Evidence::beside(path);
    if exists && difference.changes.is_empty() {
        evidence.remove();
        return Ok(());
    }

    write(&evidence.new_drawing, drawing)?;
    write(&evidence.difference, &difference.picture)?;
    let complaint = if exists {
        let changes = difference.changes.join("\n  ");
        format!("the picture has changed\n  {changes}")
    } else {
        "there is no such snapshot yet".into()
    };
    let reason = format!(
        "{complaint}\n\
         look at {} (common ink grey, lost ink red, new ink green)\n\
         if it is right, run: {ACCEPT}=1 cargo test",
        evidence.difference.display()
    );
    Err(Error::file(path, reason))
}

fn accept(path: &Path, drawing: &Drawing) -> Result {
    write(path, drawing)?;
    Evidence::beside(path).remove();
    Ok(())
}

/// The files that a mismatch leaves for the user to look at.
struct Evidence {
    new_drawing: PathBuf,
    difference: PathBuf,
}

impl Evidence {
    fn beside(snapshot: &Path) -> Self {
        Self {
            new_drawing: snapshot.with_extension("new.svg"),
            difference: snapshot.with_extension("diff.png"),
        }
    }

    /// Removes what an earlier mismatch left. Usually there is nothing, which is no failure.
    fn remove(&self) {
        let _ = fs::remove_file(&self.new_drawing);
        let _ = fs::remove_file(&self.difference);
    }
}

/// Saves `drawing`, and makes its folder if need be.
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
