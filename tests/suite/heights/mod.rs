//! Real places: reading their heights, mending and storing them, and `terrain --heights`.

pub mod files;
#[cfg(feature = "heights")]
mod geotiff;
mod mending;
mod pictures;
mod program;
pub mod stored;
mod text_and_tiles;
#[cfg(feature = "heights")]
pub mod tiff;
