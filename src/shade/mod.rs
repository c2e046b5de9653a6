//! Tone to strokes.

mod photo;

pub use photo::Photo;

pub(crate) use photo::{Flow, Levels, Raster, Size};
