//! What a sketch's runner and the `inkcap` tool share: flags, the console, the files to write, and
//! the summary of a plot.

pub(crate) mod console;
mod destinations;
mod doubts;
pub(crate) mod file_names;
pub(crate) mod flags;
pub(crate) mod outputs;
mod preparing;
pub(crate) mod program;
mod short_help;
mod suggestion;
pub(crate) mod summary;

#[cfg(any(feature = "models", feature = "photos"))]
pub(crate) use preparing::paint;
pub(crate) use preparing::{optimize, prepare};
