//! Growing things: walk, branch, thicken, ring.
//!
//! These are the four steps of the "Roots" guide by profsucrose in Hack Club's Blot project, as
//! parts that can be used alone or together. The built-in roots are made of them.
//!
//! | step | start from |
//! | --- | --- |
//! | **walk** toward a heading or a point, or along a field | [`Walk`], [`Turtle::wander`](crate::Turtle::wander) |
//! | feel a boundary and what is already drawn | [`Room`] |
//! | **branch** by a rule, or toward scattered points | [`Tree::grow`], [`Tree::colonize`] |
//! | **thicken** by any profile, with joints | [`Tree::set_widths`], [`Tree::thicken`] |
//! | **ring**, grain and shade | [`Shading`], [`Bodies::shade`] |
//!
//! ```
//! use inkcap::{
//!     grow::{Bud, Shading, Tree, Walk},
//!     prelude::*,
//! };
//!
//! let rng = &mut Rng::new(1);
//! let trunk = Bud::new((60, 120), -90, 100);
//!
//! let mut tree = Tree::new(0.3)?;
//! tree.grow([trunk], &Walk::toward(-90), rng, |branch, rng| {
//!     let mut buds = Vec::new();
//!     if branch.generation() < 2 {
//!         for turn in [-50, 50] {
//!             buds.push(branch.bud(rng.range(0.1, 0.6), turn, 0.6 * branch.length()));
//!         }
//!     }
//!     buds
//! })?;
//! assert_eq!(tree.branches().len(), 7);
//!
//! let lines = tree.thicken()?.shade(&Shading::default(), rng)?;
//! assert!(lines.len() > 100);
//! # Ok::<(), inkcap::Error>(())
//! ```
//!
//! Lengths are millimetres on paper unless they are said to be pen widths, and angles are degrees.

// A module uses only those in the groups above its own.

mod boundary;
mod crossing;
mod limits;
pub(crate) mod spine;

mod room;
mod senses;
mod walk;
mod wander;

mod branch;
mod bud;
mod colony;
mod rule;
mod tree;
mod widths;

mod body;
mod joint;
mod thicken;

mod dark;
mod grain;
mod ink;
mod light;
mod pile;
mod ring;
mod shading;
mod surface;

mod bodies;

pub use bodies::Bodies;
pub use branch::Branch;
pub use bud::Bud;
pub use colony::Colony;
pub use room::Room;
pub use shading::Shading;
pub use tree::Tree;
pub use walk::{Bearing, Walk};
pub use widths::taper;

pub(crate) use body::Body;
pub(crate) use branch::{DEPTH_BEHIND, Fork};
pub(crate) use ink::{CRUMB, DETAIL, Strokes, with_details};
pub(crate) use light::{LIGHT, heavy_edge};
pub(crate) use pile::{Pile, PiledLimb};
pub(crate) use ring::Rings;
pub(crate) use senses::Senses;
pub(crate) use surface::Bark;
pub(crate) use thicken::Tips;
pub(crate) use tree::{BranchLimit, Growth};
pub(crate) use wander::Course;
pub(crate) use widths::{Knobs, Taper};
