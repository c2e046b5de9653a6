//! What is above the ground: leaves, shoots, the sawn face of a stump, and grass.

mod cut;
mod grass;
mod leaf;
mod leaf_shape;
mod rosette;
mod shoot;
mod stalk;

pub(super) use cut::CutFace;
pub(super) use grass::grass;
pub(super) use rosette::{Foliage, Rosette};
pub(super) use shoot::Shoot;

use super::piece::Piece;
use crate::{geom::Rect, random::Rng};

/// What stands on the roots.
pub(super) enum Crown {
    Cut(CutFace),
    Rosette(Rosette),
    Shoot(Shoot),
}

/// The pieces of all the `crowns`, hindmost first.
pub(super) fn draw(crowns: &[Crown], area: Rect, pen_width: f64, mut rng: Rng) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for crown in crowns {
        match crown {
            Crown::Cut(face) => pieces.push(face.draw(pen_width, &mut rng)),
            Crown::Rosette(rosette) => pieces.extend(rosette.draw(area, pen_width, &mut rng)),
            Crown::Shoot(shoot) => pieces.extend(shoot.draw(area, pen_width, &mut rng)),
        }
    }
    pieces
}
