//! SVG: writing it ready to plot, and reading anyone's.

mod clip;
mod color;
mod css;
mod expansion;
#[cfg(feature = "text")]
mod fonts;
mod import;
mod labelled;
mod pens;
mod runs;
mod shape;
mod source;
mod walk;
mod write;

pub use import::{Import, Imported, read_svg};
pub use pens::Pens;
pub use write::to_svg;

pub(super) use labelled::read_labelled;
pub(crate) use source::{hush_usvg, read_recipe};

const INKSCAPE: &str = "http://www.inkscape.org/namespaces/inkscape";
/// The namespace of the element that holds the recipe.
const INKCAP: &str = "urn:inkcap:recipe";
/// usvg measures in CSS pixels.
const MM_PER_PIXEL: f64 = 25.4 / 96.0;

/// An error that is only its reason, for a message that names the file.
type Reasoned<T> = std::result::Result<T, String>;
