//! A picture as a tone.
//!
//! A `picture` is two `raster`s placed on the page. `levels` makes its greys printable, `flow`
//! finds which way its forms run, and `edges` traces its lines. Both of those read `grain`.

#[cfg(feature = "photos")]
mod edges;
#[cfg(feature = "photos")]
mod engraving;
mod flow;
mod grain;
mod levels;
mod picture;
mod raster;

pub use picture::Photo;

#[cfg(feature = "photos")]
pub(crate) use self::{
    engraving::Engraving,
    flow::Flow,
    levels::Levels,
    raster::{Raster, Size},
};
