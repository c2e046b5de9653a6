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
//! **Fields and space.** [`Streamlines`] and [`contours`] draw a function of the page.
//! [`SpatialIndex`] tells what is near a place, and [`Voronoi`] and [`Delaunay`] share out the page
//! among points.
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
mod concentric;
mod contours;
mod coords;
mod dash;
mod delaunay;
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
mod point_grid;
mod pointwise;
mod polyline;
mod resample;
mod segment;
mod simplify;
mod smooth;
mod span;
mod spatial_index;
mod spline;
mod stack;
mod streamlines;
mod transform;
mod trim;
mod voronoi;

pub use angle::{direction, heading};
pub use as_lines::AsLines;
pub use contours::contours;
pub use coords::{Coords, Coords3, Number};
pub use delaunay::Delaunay;
pub use ease::{Easing, lerp, smoothstep};
pub use kurbo::{Affine, Circle, Point, Rect, Vec2};
pub use limits::{MAX_POINTS, TOLERANCE};
pub use lines::Lines;
pub use polyline::Polyline;
pub use spatial_index::{Nearby, SpatialIndex};
pub use stack::Stack;
pub use streamlines::Streamlines;
pub use voronoi::Voronoi;

pub(crate) use arc::arc_points;
pub(crate) use ink_map::{Clearance, InkMap};
pub(crate) use limits::is_tame;
pub(crate) use mask::Mask;
pub(crate) use path_data::has_vast_arc;
pub(crate) use segment::{crossing, nearest_on_segment, projection};
pub(crate) use smooth::without_stairs;
pub(crate) use stack::Label;
pub(crate) use transform::fitting;
