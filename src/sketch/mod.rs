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
mod batch;
mod canvas;
mod command;
mod file_names;
mod framing;
mod guide_file;
mod job;
mod machine_flag;
pub(crate) mod outputs;
mod render;
mod runner;
mod setup;
mod sheet;
mod species_list;
#[cfg(feature = "studio")]
mod studio;
pub(crate) mod summary;
mod sweep;
#[cfg(test)]
mod tests;

pub use canvas::{Canvas, Drawable};
pub use guide_file::GuideFile;
pub use render::{Rendered, render};
pub use runner::run;
pub use setup::{Family, Paper, Setup};

pub use species_list::SpeciesList;

pub(crate) use crate::cli::{console, flags};
pub(crate) use all_params::AllParams;
pub(crate) use job::render_args;
#[cfg(feature = "models")]
pub(crate) use render::paint;

use crate::{Result, params::Params};

/// A picture that depends on parameters and a seed, and on nothing else.
pub trait Sketch: Params + Send + Sync + 'static {
    /// Draws the picture. Take all randomness from [`Canvas::rng`].
    ///
    /// # Errors
    /// Whatever the sketch cannot go on from. The runner prints the message, and writes no file.
    fn draw(&self, canvas: &mut Canvas) -> Result;

    /// Named sets of parameters, for `--preset`. Other flags override a preset's values.
    fn presets() -> Vec<(&'static str, Self)> {
        Vec::new()
    }

    /// The name in file names and recipes. By default `MossGarden` is `moss-garden`.
    fn name() -> String {
        crate::params::kebab_case(Self::NAME)
    }
}
