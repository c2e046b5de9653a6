//! A picture as a tone.
//!
//! A `picture` is two `raster`s placed on the page. `levels` makes its greys printable, `flow`
//! finds which way its forms run, and `edges` traces its lines. Both of those read `grain`.

mod edges;
mod engraving;
mod flow;
mod grain;
mod levels;
mod picture;
mod raster;

pub use picture::Photo;

pub(crate) use engraving::Engraving;
pub(crate) use flow::Flow;
pub(crate) use levels::Levels;
pub(crate) use raster::{Raster, Size};
