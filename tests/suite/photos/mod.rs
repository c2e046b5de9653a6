//! Photographs: reading them, using one as a tone, and `inkcap engrave`.

mod engraving;
pub mod files;
mod reading;
