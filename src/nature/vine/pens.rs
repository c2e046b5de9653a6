//! The pens that a vine is drawn with.

use crate::{drawing::Pen, nature::assembly};

/// The meshes and lines of a vine, with its pens.
pub(super) type Assembly<'a> = assembly::Assembly<'a, Pens>;

pub(super) struct Pens {
    /// For stems, and leaves that are open.
    pub leaf: Pen,
    /// For leaves that are still unfolding.
    pub young: Pen,
    /// For the pot, the ground, and whatever the vine climbs.
    pub pot: Pen,
}
