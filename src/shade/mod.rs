//! Tone to strokes, on paper.
//!
//! A *tone* is the share of the paper that ink covers, from 0 to 1. An [`Engraver`] takes a tone
//! and a direction, both varying from place to place, and lays strokes that cover that share: bare
//! paper, then flicks, then lines that close up until they are nearly solid.
//!
//! ```
//! use inkcap::{prelude::*, shade::Engraver};
//!
//! let moon = Polyline::circle((20, 20), 15);
//! let crater = Polyline::circle((27, 17), 2);
//! let tone = |p: Point| p.distance(Point::new(14.0, 26.0)) / 24.0;
//! let around = |p: Point| (p - Point::new(10.0, 30.0)).turn_90();
//!
//! let strokes = Engraver::lines().reserve(&crater).shade(&moon, 0.3, tone, around)?;
//! assert!(strokes.cut(&crater).is_empty());
//! # Ok::<(), inkcap::Error>(())
//! ```
//!
//! In a 3D scene, a [`Shade`](crate::scene::Shade) puts an engraver to work on a surface.

// Each group of files uses only itself and the groups above it. Start reading at `engraver`.

// What is asked for.
mod darks;
mod manner;
mod sheet;

// One family of lines.
mod even;
mod family;
mod lay;
mod ruling;

// From lines to strokes.
mod burin;
mod engraver;
mod marks;
mod scribble;
mod stagger;
mod zigzag;

// A picture as a tone.
mod photo;

pub use engraver::Engraver;
pub use photo::Photo;

pub(crate) use burin::Burin;
pub(crate) use darks::lighten;
#[cfg(feature = "photos")]
pub(crate) use photo::{Engraving, Flow, Levels, Raster, Size};
pub(crate) use scribble::Scribble;
pub(crate) use sheet::{Sample, Sheet};
