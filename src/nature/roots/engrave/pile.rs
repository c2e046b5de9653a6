//! What lies in front of what.

use crate::{
    geom::{Lines, Polyline},
    grow::{self, Bodies, Strokes},
    nature::roots::piece::Piece,
};

/// Everything opaque, one thing on another. From the back: stones, roots, crown.
pub(crate) struct Pile<'a> {
    stones: &'a [Piece],
    roots: &'a Bodies,
    crown: &'a [Piece],
    pub(super) all: grow::Pile<'a>,
}

impl<'a> Pile<'a> {
    /// `stones` and `crown` are hindmost first.
    pub fn new(stones: &'a [Piece], roots: &'a Bodies, crown: &'a [Piece]) -> Self {
        Self {
            stones,
            roots,
            crown,
            all: grow::Pile::new(&shapes(stones), &roots.limbs, &shapes(crown)),
        }
    }

    /// The areas that the stones and roots cover.
    pub fn buried_shapes(&self) -> Lines {
        let stones = self.stones.iter().map(|stone| &stone.shape);
        let roots = self.roots.limbs.iter().map(|limb| &limb.shape);
        stones.chain(roots).cloned().collect()
    }

    /// What shows of each stone, hindmost first.
    pub(super) fn showing_stones(&self) -> Vec<Strokes> {
        self.showing_pieces(self.stones, 0)
    }

    /// What shows of each piece of the crown, hindmost first.
    pub(super) fn showing_crown(&self) -> Vec<Strokes> {
        self.showing_pieces(self.crown, self.stones.len() + self.roots.limbs.len())
    }

    fn showing_pieces(&self, pieces: &[Piece], first_level: usize) -> Vec<Strokes> {
        pieces
            .iter()
            .zip(first_level..)
            .map(|(piece, level)| self.all.showing(&piece.strokes, level))
            .collect()
    }
}

fn shapes(pieces: &[Piece]) -> Vec<&Polyline> {
    pieces.iter().map(|piece| &piece.shape).collect()
}
