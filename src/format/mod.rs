//! Files. A drawing is written as plotter-ready SVG, a PNG preview, G-code, HPGL, JSON or Blot
//! JavaScript. Any SVG can be read, and so can 3D models, species, guides and machine profiles.
//!
//! ```
//! use inkcap::{drawing::{Drawing, Page, Pen}, format, geom::Polyline};
//!
//! let mut drawing = Drawing::new(Page::A5);
//! drawing.add(&Pen::BLACK, &Polyline::line((10, 10), (50, 10)));
//! assert!(format::to_svg(&drawing)?.contains(r#"<polyline points="10,200 50,200"/>"#));
//! # Ok::<(), inkcap::Error>(())
//! ```

mod animation;
#[cfg(feature = "serial")]
mod checkpoint;
mod decimal;
mod gcode;
mod guides;
mod hpgl;
#[cfg(feature = "models")]
mod model;
mod output;
mod png;
mod polylines;
mod species;
mod staged;
mod svg;
mod text_file;

use std::path::Path;

pub use gcode::to_gcode;
pub use guides::read_guides;
pub use hpgl::to_hpgl;
#[cfg(feature = "models")]
pub use model::read_model;
pub use png::to_png;
pub use polylines::{to_blot_js, to_json};
pub use species::read_species;
pub use svg::{Import, Imported, Pens, read_svg, to_svg};

pub(crate) use animation::Animation;
#[cfg(feature = "serial")]
pub(crate) use checkpoint::{Checkpoint, Source};
pub(crate) use guides::read_curves;
#[cfg(feature = "models")]
pub(crate) use model::ModelFormat;
pub(crate) use output::{Format, save_all};
pub(crate) use png::{dpi_for, pixel_size};
pub(crate) use species::read_definition;
#[cfg(feature = "studio")]
pub(crate) use species::{Shape, Workpiece};
pub(crate) use staged::check_writable;
pub(crate) use svg::{hush_usvg, read_recipe, to_svg_for};

use crate::{Error, Result, drawing::Drawing, machine::Machine};

/// How files are written.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// A preview's pixels to the inch. `None`, the default, is 200, or less on a page that would
    /// otherwise be over 8,000 pixels long.
    pub dpi: Option<f64>,
    /// How much grain a preview's paper has, from 0, the default, to 1.
    pub grain: f64,
    /// The machine for G-code and HPGL. If it does not take them, as the default Blot does not,
    /// they are written for `grbl-servo` and `hp7475a`.
    pub machine: Machine,
}

/// A user's text, cut down to what means nothing in a comment of any format. GRBL, for one, obeys
/// `!`, `~` and `?` wherever they stand.
fn inert(text: &str) -> String {
    text.chars()
        .take(40)
        .map(|c| {
            if c.is_ascii_alphanumeric() || " #.-".contains(c) {
                c
            } else {
                '_'
            }
        })
        .collect()
}

/// Reads a machine profile.
///
/// # Errors
/// If the file cannot be read or has a mistake. The message gives the line and the cause.
pub fn read_machine(path: impl AsRef<Path>) -> Result<Machine> {
    let path = path.as_ref();
    Machine::from_toml(&text_file::read(path)?).map_err(|error| Error::file(path, error.reason()))
}

/// A file's extension, in small letters.
fn extension(path: &Path) -> String {
    path.extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase()
}

/// Writes `drawing` in the format that the extension of `path` names: `svg`, `png`, `gcode`, `hpgl`,
/// `js` or `json`.
///
/// The file is written under a temporary name and then renamed, so it is never left half written.
///
/// # Errors
/// If the extension is unknown, the file cannot be written, or the format's own function fails.
pub fn save(drawing: &Drawing, path: impl AsRef<Path>, options: &Options) -> Result {
    save_all(&[(path.as_ref().into(), drawing)], options)
}
