//! SVG: writing it ready to plot, and reading anyone's.
//!
//! A file is read in stages, each of which uses only those before it:
//!
//! - `xml` parses it within limits, and has usvg resolve it to a tree of paths;
//! - `css` rewrites its styles, on the way to usvg, in the terms that usvg reads;
//! - `paint` walks that tree and lists what a browser would paint;
//! - `ink` works out the lines that a pen draws for that paint;
//! - `placing` puts them on a page, and `pens` shares them out.

mod css;
mod import;
mod ink;
mod label;
mod labelled;
mod layers;
mod notes;
mod options;
mod paint;
mod pens;
mod placing;
mod recipe;
mod scale;
mod write;
mod xml;

pub use import::{Imported, read_svg};
pub use options::{Import, Pens};
pub use write::to_svg;

pub(super) use labelled::read_labelled;
pub(crate) use recipe::read_recipe;
pub(crate) use write::to_svg_for;
pub(crate) use xml::hush_usvg;

const INKSCAPE: &str = "http://www.inkscape.org/namespaces/inkscape";
/// The namespace of the element that holds the recipe.
const INKCAP: &str = "urn:inkcap:recipe";

/// An error that is only its reason, for a message that names the file.
type Reasoned<T> = std::result::Result<T, String>;
