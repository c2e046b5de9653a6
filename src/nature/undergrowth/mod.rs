//! What grows and lies on the floor of a wood or a meadow, as an engraver would cut it.
//!
//! Make a [`Bed`], add pieces to it with the functions here, and put the bed in a scene. Each piece
//! hides what is behind it, and has as much detail as the pen can draw at its size.

mod bed;
mod conifer;
mod frond;
mod meadow;
mod oak;

pub(super) use {
    bed::{Bed, Piece},
    conifer::{cone, needles},
    frond::{dark_moss, fern, pale_moss},
    meadow::{grass_stalk, grass_tuft, round_leaf},
    oak::{acorn, oak_leaf},
};
