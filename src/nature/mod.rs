//! Things that grow.
//!
//! Each model draws a plate of its own from an area, a pen width and a random stream. The same stream
//! gives the same plate, so [fork](crate::random::Rng::fork) it for several. Each model can also
//! be added to a [`Stage`], where several share one camera and one light, and hide each other.
//!
//! ```
//! use inkcap::{drawing::{Palette, Pen}, geom::Rect, nature::{Stage, mushroom::Species}, random::Rng};
//!
//! let (area, rng) = (Rect::new(5.0, 5.0, 65.0, 65.0), &mut Rng::new(1));
//! let mut stage = Stage::new((12, 10), -90, 10, area, 0.3, &Palette::default())?;
//! Species::named("parasol")?.add_to(&mut stage, (0, 0, 0), 10, 0.6, &Pen::BLACK, rng)?;
//! stage.add_grass((3, -1, 0), 3, &Pen::GREEN, rng)?;
//! assert_eq!(stage.render()?.layers().count(), 2);
//! # Ok::<(), inkcap::Error>(())
//! ```

mod balls;
mod dress;
mod litter;
pub mod mushroom;
pub mod roots;
mod stage;
pub mod terrain;
pub mod vine;

pub use stage::Stage;
