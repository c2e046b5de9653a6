//! Which of a mesh's coordinates strokes follow.

use glam::DVec3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Direction {
    AlongU,
    AlongV,
    /// In planes square to this axis.
    Slices(DVec3),
}
