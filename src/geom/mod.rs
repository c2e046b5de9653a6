//! Polylines, and what is done to them.
//!
//! A [`Polyline`] is one stroke of the pen, and [`Lines`] is any number of them. Their methods
//! leave the original alone and return a new value, so they chain. Lengths are millimetres,
//! y points up, and angles are degrees counter-clockwise from +x.
//!
//! ```
//! use inkcap::geom::{Lines, Polyline};
//!
//! let moon = Lines::from(Polyline::circle((0, 0), 20.0));
//! let crescent = moon.difference(&moon.translate((9, 4)));
//! let shaded = crescent.hatch(45.0, 0.8)?;
//! assert!(crescent.contains((-18, 0)) && shaded.len() > 30);
//! # Ok::<(), inkcap::Error>(())
//! ```
//!
//! **Shapes.** Where lines stand for an area, each counts as closed, and a point is inside if it
//! lies within an odd number of them, or on one. So a circle within a circle makes a ring.
//!
//! **Bad numbers.** As in arithmetic, NaN in gives NaN out: nothing panics, and the drawing is
//! refused when it is saved. Methods whose output a small spacing could inflate without bound
//! return an error past [`MAX_POINTS`].

mod angle;
mod boolean;
mod clip;
mod coords;
mod curve;
mod ease;
mod fill;
mod ink_map;
mod lines;
mod mask;
mod measure;
mod merge;
mod path_data;
mod polyline;
mod resample;
mod simplify;
mod stack;
mod transform;

pub use angle::{direction, heading};
pub use coords::{Coords, Coords3, Number};
pub use ease::{Easing, lerp, smoothstep};
pub use kurbo::{Affine, Point, Rect, Vec2};
pub use lines::Lines;
pub use polyline::Polyline;
pub use stack::Stack;

pub(crate) use curve::arc_points;
pub(crate) use ink_map::{Clearance, InkMap};
pub(crate) use lines::is_tame;
pub(crate) use mask::{Mask, crossing, nearest_on_segment, projection};

pub(crate) use path_data::has_vast_arc;
pub(crate) use transform::fitting;

/// The most points that one operation makes, and that one drawing holds.
pub const MAX_POINTS: u64 = 20_000_000;

/// How far, in millimetres, a circle or an outline may stray from the true curve where no
/// tolerance is asked for. It is just under one motor step of a Blot.
pub const TOLERANCE: f64 = 0.01;
