//! Three dimensions, drawn in pen and ink with exact hidden lines.
//!
//! Put [`Mesh`]es and [`Line3`]s in a [`Scene`], and render it through a [`Camera`]. Each mesh's
//! [`Style`] says which outlines and what shading it gets. Units are your own, and z is up.
//!
//! ```
//! use inkcap::{geom::Rect, scene::{Camera, Mesh, Scene, Style}};
//!
//! let mut scene = Scene::new();
//! scene.add(Mesh::torus(3, 1), Style::engraved());
//! scene.add(Mesh::sphere(1.5).translate((0, 0, 1)), Style::outline().stipple(2));
//!
//! let area = Rect::new(5.0, 5.0, 120.0, 120.0);
//! let picture = scene.render(&Camera::orbit(-60, 30), area, 0.3)?;
//! assert!(area.contains_rect(picture.lines().bounds().unwrap()));
//! # Ok::<(), inkcap::Error>(())
//! ```
//!
//! Every surface has two sides and hides what is behind it, whichever way its triangles wind. Where
//! two surfaces pass through each other each is hidden correctly, but no line marks the meeting.

mod boxes;
mod camera;
mod chain;
mod grid;
mod groups;
mod hatch;
mod ink;
mod isoline;
mod light;
mod line;
mod mesh;
mod occluders;
mod outline;
mod picture;
mod render;
mod shapes;
mod shell;
mod stage;
mod stipple;
mod style;
mod view;
mod visible;
mod weld;

pub use camera::{Camera, toward};
pub use glam::{DAffine3, DVec3};
pub use line::Line3;
pub use mesh::{MAX_TRIANGLES, Mesh};
pub use picture::Picture;
pub use stage::Scene;
pub use style::{Hatch, Style};

pub(crate) use mesh::bounds;
pub(crate) use shapes::{distances, frames};
