//! The heights of real places: GeoTIFF, SRTM, ESRI ASCII and PNG.
//!
//! A reader works out its file's `layout`, and hands the rows inside the `crop` to `reduce`, so
//! that no file is held whole. `mend` finds the `sea`, fills `voids` and smooths `terraces`, which
//! gives a `survey`. A recipe holds that in its `stored` form.

mod asc;
mod crop;
#[cfg(feature = "heights")]
mod geotiff;
mod grid;
mod hgt;
mod layout;
mod mend;
mod picture;
mod placement;
mod png;
mod raster;
mod read;
mod reading;
mod reduce;
mod sea;
mod sidecar;
mod stored;
mod survey;
mod terraces;
mod units;
mod voids;
mod window;
mod words;

pub use read::read_heights;

pub(crate) use crop::Crop;
pub(crate) use read::read_survey;
pub(crate) use reading::{Encoding, Reading, Sea};
pub(crate) use stored::{is_stored, restore_survey, store_survey};
pub(crate) use survey::{Span, Survey};

/// A result whose error is a reason that follows the name of a file or flag, as in "it is empty".
type Reasoned<T = ()> = Result<T, String>;
