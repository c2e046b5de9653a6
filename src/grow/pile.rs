//! What lies in front of what.

use super::{ink::Strokes, thicken::Limb};
use crate::geom::{Lines, Point, Polyline, Stack};

/// Limbs laid one on another by depth, between other things that lie behind and in front.
///
/// A thing's level is the number of things behind it.
pub(crate) struct Pile<'a> {
    /// Hindmost first.
    limbs: Vec<PiledLimb<'a>>,
    stack: Stack,
}

/// One limb, and its place in the pile.
pub(crate) struct PiledLimb<'a> {
    pub limb: &'a Limb,
    pub parent: Option<&'a Limb>,
    pub level: usize,
}

impl<'a> Pile<'a> {
    /// The shapes `behind` and `in_front` are hindmost first, and the limbs are oldest first.
    pub fn new(behind: &[&Polyline], limbs: &'a [Limb], in_front: &[&Polyline]) -> Self {
        let mut by_depth: Vec<&Limb> = limbs.iter().collect();
        by_depth.sort_by(|a, b| b.depth.total_cmp(&a.depth));

        let mut stack = Stack::new();
        for &shape in behind {
            stack.push_blank(shape);
        }
        let mut piled = Vec::new();
        for limb in by_depth {
            stack.push_blank(&limb.shape);
            piled.push(PiledLimb {
                limb,
                parent: limb.parent.map(|parent| &limbs[parent]),
                level: behind.len() + piled.len(),
            });
        }
        for &shape in in_front {
            stack.push_blank(shape);
        }
        Self {
            limbs: piled,
            stack,
        }
    }

    /// The limbs, hindmost first.
    pub fn limbs(&self) -> &[PiledLimb<'a>] {
        &self.limbs
    }

    /// Whether something in front of `level` covers `point`.
    pub fn hides(&self, point: Point, level: usize) -> bool {
        self.stack.hides(point, level + 1)
    }

    /// What shows of the strokes of the thing at `level`.
    pub fn showing(&self, strokes: &Strokes, level: usize) -> Strokes {
        Strokes {
            outline: self.stack.showing(&strokes.outline, level + 1),
            details: self.stack.showing(&strokes.details, level + 1),
        }
    }

    /// What shows of lines that lie behind everything.
    pub fn showing_behind(&self, lines: &[Polyline]) -> Lines {
        self.stack.showing(lines, 0)
    }
}
