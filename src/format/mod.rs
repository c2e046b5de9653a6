//! Files. A drawing is written as plotter-ready SVG, a PNG preview, G-code, HPGL, JSON or Blot
//! JavaScript. Any SVG can be read, and so can 3D models, species, guides, heights and machines.
//!
//! ```
//! use inkcap::{
//!     drawing::{Drawing, Page, Pen},
//!     format,
//!     geom::Polyline,
//! };
//!
//! let mut drawing = Drawing::new(Page::A5);
//! drawing.add(&Pen::BLACK, &Polyline::line((10, 10), (50, 10)));
//! assert!(format::to_svg(&drawing)?.contains(r#"<polyline points="10,200 50,200"/>"#));
//! # Ok::<(), inkcap::Error>(())
//! ```

mod animation;
#[cfg(feature = "serial")]
mod checkpoint;
mod comment;
mod decimal;
mod file_name;
mod gcode;
mod guides;
mod heights;
mod hpgl;
mod machine;
#[cfg(feature = "models")]
mod model;
mod options;
mod output;
mod png;
mod polylines;
mod species;
mod staged;
mod svg;
mod text_file;

pub use gcode::to_gcode;
pub use guides::read_guides;
pub use heights::read_heights;
pub use hpgl::to_hpgl;
pub use machine::read_machine;
#[cfg(feature = "models")]
pub use model::read_model;
pub use options::Options;
pub use output::save;
pub use png::to_png;
pub use polylines::{to_blot_js, to_json};
pub use species::read_species;
pub use svg::{Import, Imported, Pens, read_svg, to_svg};

pub(crate) use animation::Animation;
#[cfg(feature = "serial")]
pub(crate) use checkpoint::{Checkpoint, Source};
pub(crate) use guides::read_curves;
pub(crate) use heights::{
    Crop, Encoding, Reading, Sea, Span, Survey, is_stored, read_survey, restore_survey,
    store_survey,
};
#[cfg(feature = "models")]
pub(crate) use model::ModelFormat;
pub(crate) use output::{Format, save_all};
pub(crate) use png::{dpi_for, pixel_size};
pub(crate) use species::read_definition;
#[cfg(feature = "studio")]
pub(crate) use species::{Shape, Workpiece};
pub(crate) use staged::check_writable;
pub(crate) use svg::{hush_usvg, read_recipe, to_svg_for};
