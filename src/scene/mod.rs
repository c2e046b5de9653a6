//! Three dimensions, drawn in pen and ink with exact hidden lines.
//!
//! Put [`Mesh`]es and [`Line3`]s in a [`Scene`], and render it through a [`Camera`]. Each mesh's
//! [`Style`] says which outlines and what shading it gets. Units are your own, and z is up.
//!
//! ```
//! use inkcap::{
//!     geom::Rect,
//!     scene::{Camera, Mesh, Scene, Style},
//! };
//!
//! let ring = Mesh::torus(3, 1);
//! let ball = Mesh::sphere(1.5).translate((0, 0, 1));
//! let mut scene = Scene::new();
//! scene.add(ring, Style::engraved());
//! scene.add(ball, Style::outline().stipple(2));
//!
//! let area = Rect::new(5.0, 5.0, 120.0, 120.0);
//! let picture = scene.render(&Camera::orbit(-60, 30), area, 0.3)?;
//! assert!(area.contains_rect(picture.lines().bounds().unwrap()));
//! # Ok::<(), inkcap::Error>(())
//! ```
//!
//! Every surface has two sides and hides what is behind it, whichever way its triangles wind. Where
//! two surfaces pass through each other each is hidden correctly, and [`Scene::seams`] draws the
//! line where they meet.

// Each group of files uses only itself and the groups above it. Start reading at `render`.

// Plain geometry.
mod chain;
mod isoline;
mod path;
mod points;
mod span;

// What a sketch builds.
mod camera;
mod contents;
mod direction;
mod line;
mod mesh;
mod shade;
mod shapes;
mod style;

// Tidying and cutting a mesh.
mod faces;
mod shell;
mod slices;
#[cfg(feature = "models")]
mod subdivision;
mod surface;
mod weld;

// What is seen.
mod boxes;
mod grid;
mod halo;
mod knot;
mod occluders;
mod triangle;
mod view;
mod visible;

// Outlines.
mod creases;
mod facets;
mod seams;
mod silhouette;

// Light, hatching and stipple.
mod field;
mod floor;
mod hatch;
mod light;
mod stipple;
mod thinning;
mod tuning;

// True tone.
mod curvature;
mod engraving;
mod gloom;
mod patch;
mod sight;

// From a scene to strokes.
mod heavy;
mod ink;
mod picture;
mod render;
mod tracer;

pub use camera::{Camera, toward};
pub use contents::Scene;
pub use glam::{DAffine3, DVec3};
pub use line::Line3;
pub use mesh::{MAX_TRIANGLES, Mesh};
pub use picture::Picture;
pub use shade::{Shade, Spot};
pub use style::{Hatch, Style};

pub(crate) use path::{distances, frames};
pub(crate) use points::bounds;
