//! The roots technique in four steps, which know nothing of habits, soil or leaves.
//!
//! 1. A [`Walk`] wanders toward a heading. With [`Senses`] it feels its way through a [`Room`].
//! 2. A [`Tree`] grows each [`Bud`] into a [`Branch`], which bears more buds.
//! 3. [`thicken()`] gives each branch a [`Body`] with two edges, and joins it to its parent.
//! 4. [`Rings`], [`grain()`] and [`heavy_edge`] shade the [`Surface`] of a body.
//!
//! Lengths are millimetres on paper unless they are said to be pen widths, and angles are degrees.

mod body;
mod branch;
mod crossing;
mod grain;
mod joint;
mod light;
mod ring;
mod room;
mod senses;
pub(super) mod spine;
mod surface;
mod thicken;
mod walk;

pub(super) use body::Body;
pub(super) use branch::{Branch, Bud, Fork, Growth, Tree};
pub(super) use grain::grain;
pub(super) use light::{LIGHT, heavy_edge};
pub(super) use ring::Rings;
pub(super) use room::Room;
pub(super) use senses::Senses;
pub(super) use surface::{Bark, Surface};
pub(super) use thicken::{Limb, Taper, thicken};
pub(super) use walk::{Meander, Walk};
