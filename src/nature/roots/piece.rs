//! Things that hide each other, and the ink on them.

use crate::{geom::Polyline, grow::Strokes};

/// An opaque thing with ink on it, such as a leaf or a stone.
pub(super) struct Piece {
    /// The area that it hides.
    pub shape: Polyline,
    pub strokes: Strokes,
}
