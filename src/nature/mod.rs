//! Things that grow.
//!
//! Each model draws a plate of its own from an area, a pen width and a random stream. The same
//! stream gives the same plate, so [fork](crate::random::Rng::fork) it for several. Each model can
//! also be added to a [`Stage`], where several share one camera and one light, and hide each other.
//!
//! ```
//! use inkcap::{
//!     drawing::{Palette, Pen},
//!     geom::Rect,
//!     nature::{Stage, mushroom::Species},
//!     random::Rng,
//! };
//!
//! let size = (12, 10);
//! let azimuth = -90;
//! let elevation = 10;
//! let area = Rect::new(5.0, 5.0, 65.0, 65.0);
//! let mut stage = Stage::new(size, azimuth, elevation, area, 0.3, &Palette::default())?;
//!
//! let rng = &mut Rng::new(1);
//! let parasol = Species::named("parasol")?;
//! let height = 10;
//! let age = 0.6;
//! parasol.add_to(&mut stage, (0, 0, 0), height, age, &Pen::BLACK, rng)?;
//! stage.add_grass((3, -1, 0), 3, &Pen::GREEN, rng)?;
//!
//! assert_eq!(stage.render()?.layers().count(), 2);
//! # Ok::<(), inkcap::Error>(())
//! ```

mod assembly;
mod balls;
mod litter;
mod mesh_builder;
pub mod mushroom;
mod pick;
pub mod roots;
mod stage;
pub mod terrain;
mod timber;
pub mod tree;
mod undergrowth;
pub mod vine;

pub use stage::Stage;
