//! The public items of `inkcap::snapshot`.

use std::path::Path;

use inkcap::{
    drawing::Drawing,
    sketch::Sketch,
    snapshot::{assert_drawing, assert_sketch, check},
};

// Release 0.1.0.

fn _assert_drawing(path: impl AsRef<Path>, drawing: &Drawing) {
    assert_drawing(path, drawing);
}

fn _assert_sketch<S: Sketch>(path: impl AsRef<Path>, args: &[&str]) {
    assert_sketch::<S>(path, args);
}

fn _check(path: impl AsRef<Path>, drawing: &Drawing) -> inkcap::Result {
    check(path, drawing)
}
