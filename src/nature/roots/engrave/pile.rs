//! What lies in front of what.

use crate::{
    geom::{Lines, Point, Polyline, Stack},
    nature::roots::{
        grow::{Branch, Limb},
        piece::{Piece, Strokes},
    },
};

/// Everything opaque, one thing on another. From the back: stones, roots, crown.
///
/// A thing's level is the number of things behind it.
pub(crate) struct Pile<'a> {
    stones: &'a [Piece],
    /// Oldest first, as they grew.
    limbs: &'a [Limb],
    /// Hindmost first.
    roots: Vec<PiledRoot<'a>>,
    crown: &'a [Piece],
    stack: Stack,
}

/// One root, and its place in the pile.
pub(super) struct PiledRoot<'a> {
    pub branch: &'a Branch,
    pub limb: &'a Limb,
    pub parent: Option<&'a Limb>,
    pub level: usize,
}

impl<'a> Pile<'a> {
    /// `stones` and `crown` are hindmost first. There is a limb for each branch.
    pub fn new(
        stones: &'a [Piece],
        branches: &'a [Branch],
        limbs: &'a [Limb],
        crown: &'a [Piece],
    ) -> Self {
        let mut by_depth: Vec<_> = branches.iter().zip(limbs).collect();
        by_depth.sort_by(|(a, _), (b, _)| b.depth.total_cmp(&a.depth));

        let mut stack = Stack::new();
        for stone in stones {
            stack.push_blank(&stone.shape);
        }
        let mut roots = Vec::new();
        for (branch, limb) in by_depth {
            stack.push_blank(&limb.shape);
            roots.push(PiledRoot {
                branch,
                limb,
                parent: branch.parent.map(|parent| &limbs[parent]),
                level: stones.len() + roots.len(),
            });
        }
        for piece in crown {
            stack.push_blank(&piece.shape);
        }

        Self {
            stones,
            limbs,
            roots,
            crown,
            stack,
        }
    }

    /// The areas that the stones and roots cover.
    pub fn buried_shapes(&self) -> Lines {
        let stones = self.stones.iter().map(|stone| &stone.shape);
        let roots = self.limbs.iter().map(|limb| &limb.shape);
        stones.chain(roots).cloned().collect()
    }

    /// The roots, hindmost first.
    pub(super) fn roots(&self) -> &[PiledRoot<'a>] {
        &self.roots
    }

    /// Whether something in front of `level` covers `point`.
    pub(super) fn hides(&self, point: Point, level: usize) -> bool {
        self.stack.hides(point, level + 1)
    }

    /// What shows of the strokes of the thing at `level`.
    pub(super) fn showing(&self, strokes: &Strokes, level: usize) -> Strokes {
        Strokes {
            outline: self.stack.showing(&strokes.outline, level + 1),
            details: self.stack.showing(&strokes.details, level + 1),
        }
    }

    /// What shows of lines that lie behind everything.
    pub(super) fn showing_behind(&self, lines: &[Polyline]) -> Lines {
        self.stack.showing(lines, 0)
    }

    /// What shows of each stone, hindmost first.
    pub(super) fn showing_stones(&self) -> Vec<Strokes> {
        self.showing_pieces(self.stones, 0)
    }

    /// What shows of each piece of the crown, hindmost first.
    pub(super) fn showing_crown(&self) -> Vec<Strokes> {
        self.showing_pieces(self.crown, self.stones.len() + self.roots.len())
    }

    fn showing_pieces(&self, pieces: &[Piece], first_level: usize) -> Vec<Strokes> {
        pieces
            .iter()
            .zip(first_level..)
            .map(|(piece, level)| self.showing(&piece.strokes, level))
            .collect()
    }
}
