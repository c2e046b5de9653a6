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
//! let shadow = moon.translate((9, 4));
//! let crescent = moon.difference(&shadow);
//! assert!(crescent.contains((-18, 0)));
//!
//! let shading = crescent.hatch(45.0, 0.8)?;
//! assert!(shading.len() > 30);
//! # Ok::<(), inkcap::Error>(())
//! ```
//!
//! **Shapes.** Where lines stand for an area, each counts as closed, and a point is inside if it
//! lies within an odd number of them, or on one. So a circle within a circle makes a ring.
//!
//! **Bad numbers.** As in arithmetic, NaN in gives NaN out: nothing panics, and the drawing is
//! refused when it is saved. Methods whose output a small spacing could inflate without bound
//! return an error past [`MAX_POINTS`].

// A public method that takes `impl Number` or `impl Coords` is compiled anew for each mix of types
// that it is called with. So if it has much to do, it converts its arguments and calls a plain
// function, which is compiled once.

mod angle;
mod arc;
mod as_lines;
mod boolean;
mod clip;
mod coords;
mod ease;
mod fill;
mod flatten;
mod ink_map;
mod limits;
mod lines;
mod mask;
mod measure;
mod merge;
mod offset;
mod path_data;
mod pointwise;
mod polyline;
mod resample;
mod segment;
mod simplify;
mod span;
mod spline;
mod stack;
mod transform;
mod trim;

pub use angle::{direction, heading};
pub use as_lines::AsLines;
pub use coords::{Coords, Coords3, Number};
pub use ease::{Easing, lerp, smoothstep};
pub use kurbo::{Affine, Point, Rect, Vec2};
pub use limits::{MAX_POINTS, TOLERANCE};
pub use lines::Lines;
pub use polyline::Polyline;
pub use stack::Stack;

pub(crate) use arc::arc_points;
pub(crate) use ink_map::{Clearance, InkMap};
pub(crate) use limits::is_tame;
pub(crate) use mask::Mask;
pub(crate) use path_data::has_vast_arc;
pub(crate) use segment::{crossing, nearest_on_segment, projection};
pub(crate) use stack::Label;
pub(crate) use transform::fitting;
