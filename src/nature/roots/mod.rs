//! Root systems, after the "Roots" guide by profsucrose in Hack Club's Blot project.
//!
//! A root is a turtle's walk that gravity pulls on. It branches, is thickened into a tapering
//! ribbon, and is ringed. Round that core, roots keep away from each other and from the edge of the
//! page, hide those behind them, and lie in soil under a stump or leaves. To grow something else
//! from the same parts, see [`grow`](crate::grow).
//!
//! ```
//! use inkcap::{geom::Rect, nature::roots::{Habit, RootSystem}, random::Rng};
//!
//! let mut system = RootSystem::default();
//! system.habit = Some(Habit::Stump);
//! system.trunk.spread = 160.0;
//!
//! let area = Rect::new(5.0, 5.0, 120.0, 120.0);
//! let grown = system.draw(area, 0.3, &Rng::new(7))?;
//! assert!(area.contains_rect(grown.roots.bounds().unwrap()));
//! # Ok::<(), inkcap::Error>(())
//! ```

// A module uses only those in the groups above its own. Start reading at `draw`.

mod ground;
mod habit;
mod piece;

mod crown;
mod parameters;

mod plan;

mod skeleton;
mod soil;

mod engrave;

mod draw;

mod face;

pub use draw::Grown;
pub use habit::Habit;
pub use parameters::{RootSystem, Trunk};
