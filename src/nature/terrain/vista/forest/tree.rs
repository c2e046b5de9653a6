//! One tree of a vista.

use crate::{geom::Point, nature::tree::TreeKind};

/// A tree as it stands on the page.
#[derive(Clone, Copy)]
pub(in crate::nature::terrain::vista) struct Tree {
    pub kind: TreeKind,
    pub foot: Point,
    /// In millimetres.
    pub height: f64,
    pub depth: f64,
    /// That of the land where it stands, from 0 to 1.
    pub shade: f64,
    /// A random number of its own, from 0 to 1.
    pub roll: f64,
}

/// Another number from 0 to 1, which for a large `factor` has nothing to do with the first.
pub(super) fn reroll(roll: f64, factor: f64) -> f64 {
    (roll * factor).fract()
}
