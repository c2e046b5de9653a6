//! Plotters, and how long they take.
//!
//! ```
//! use inkcap::{drawing::{Drawing, Page, Pen}, geom::Polyline, machine::Machine};
//!
//! let mut drawing = Drawing::new(Page::BLOT);
//! drawing.add(&Pen::BLACK, &Polyline::line((0, 0), (100, 0)));
//! // Four seconds out, four back, and one drop and lift of the pen.
//! assert!((Machine::blot().stats(&drawing).seconds - 8.3).abs() < 1e-9);
//! assert!(Machine::named("hp7475a")?.stats(&drawing).seconds < 1.0);
//! # Ok::<(), inkcap::Error>(())
//! ```

mod bed;
#[cfg(feature = "serial")]
pub(crate) mod blot;
mod description;
mod direction;
#[cfg(feature = "serial")]
mod plotter;
pub(crate) mod profile;
mod profile_values;
mod time;
#[cfg(feature = "serial")]
pub(crate) mod wiring;

#[cfg(feature = "serial")]
#[doc(hidden)]
pub use blot::Simulator;
pub use description::Machine;
pub use time::Stats;

#[cfg(feature = "serial")]
pub(crate) use {
    direction::Direction,
    plotter::{Bearings, Plotter},
};
