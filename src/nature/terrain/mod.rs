//! Land, as a block cut out of the ground or as a vista from it.
//!
//! Rivers carve the land from a seed, or it comes from the [`Heights`] of a real place, or it is
//! the warped noise of Daniel Petho's "terrestrial" tutorial. Any of them can be seen from either
//! [`Viewpoint`], and drawn in any [`Manner`].
//!
//! ```
//! use inkcap::{
//!     drawing::Palette,
//!     geom::Rect,
//!     nature::terrain::{Formation, Manner, Terrain, Viewpoint},
//!     random::Rng,
//! };
//!
//! let mut terrain = Terrain::default();
//! terrain.kind = Some(Formation::Volcano);
//! terrain.view = Some(Viewpoint::Block);
//! terrain.style = Some(Manner::Contours);
//!
//! let area = Rect::new(5.0, 5.0, 120.0, 120.0);
//! let landscape = terrain.draw(area, 0.3, &Palette::default(), &Rng::new(7))?;
//! assert!(area.contains_rect(landscape.picture.lines().bounds().unwrap()));
//! # Ok::<(), inkcap::Error>(())
//! ```

mod block;
mod choices;
mod contours;
mod country;
mod cover;
mod formation;
mod ground;
mod gully;
mod hachure;
mod heights;
mod land;
mod landscape;
mod making;
mod manner;
mod noise;
mod ridges;
mod sculpt;
mod search;
mod settings;
mod slab;
mod strata;
#[cfg(test)]
mod tests;
mod turf;
mod tutorial;
mod view;
mod vista;
mod warp;
mod water;

pub use formation::Formation;
pub use heights::Heights;
pub use landscape::Landscape;
pub use manner::Manner;
pub use settings::{Terrain, Viewpoint};
pub use slab::Slab;
pub use vista::{Border, Outlook};
