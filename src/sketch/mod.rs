//! Sketches, and the runner that gives each one a command line.
//!
//! A sketch is a struct of [parameters](mod@crate::params) and one method:
//!
//! ```no_run
//! use inkcap::prelude::*;
//!
//! params! {
//!     /// A square spiral that slowly turns.
//!     struct Spiral {
//!         /// Turn at each corner, in degrees.
//!         angle: f64 = 91.0, 1..=179;
//!     }
//! }
//!
//! impl Sketch for Spiral {
//!     fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
//!         let mut turtle = Turtle::new();
//!         for side in 1..120 {
//!             turtle.forward(side).left(self.angle);
//!         }
//!         canvas.draw(turtle.fit(canvas.area()));
//!         Ok(())
//!     }
//! }
//!
//! fn main() -> ExitCode {
//!     inkcap::run::<Spiral>()
//! }
//! ```
//!
//! [`run`] handles seeds, pages, files, batches and recipes. [`render`] draws a sketch from code.

mod all_params;
mod canvas;
mod definition;
mod framing;
mod inks;
mod recall;
mod render;
mod rendered;
mod setup;

pub use canvas::{Canvas, Drawable};
pub use definition::Sketch;
pub use inks::{Family, Paper};
pub use render::render;
pub use rendered::Rendered;
pub use setup::Setup;

// Users find these here. Nothing in this module uses them.
pub use crate::{
    file_params::{GuideFile, HeightsFile, SpeciesList},
    runner::run,
};

pub(crate) use all_params::AllParams;
pub(crate) use framing::survey;
#[cfg(feature = "models")]
pub(crate) use render::paint;
pub(crate) use render::render_raw;
