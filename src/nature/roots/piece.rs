//! Things that hide each other, and the ink on them.

use crate::geom::{Lines, Polyline};

/// An opaque thing with ink on it, such as a leaf or a stone.
pub(super) struct Piece {
    /// The area that it hides.
    pub shape: Polyline,
    pub strokes: Strokes,
}

/// The ink on one thing.
pub(super) struct Strokes {
    /// These are drawn wherever they show.
    pub outline: Lines,
    /// These are drawn only where other ink leaves room.
    pub details: Lines,
}
