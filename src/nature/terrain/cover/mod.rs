//! What lies on the land, and how it is engraved: snow, cliffs, scree, meadow, forest and water.
//!
//! The block and the vista share it. [`Ground`] gives the land at a place, and [`Cover`] says what
//! is there, how dark it is and which way its strokes run.

mod field;
mod grain;
mod ground;
mod material;
mod patch;
mod raster;

pub(super) use grain::Grain;
pub(super) use ground::{Ground, Site};
pub(super) use material::Material;
pub(super) use patch::{Cover, Patch};
pub(super) use raster::Raster;
