//! The cut faces.

use super::{
    super::{ground::Ground, view::View},
    beds::Beds,
    piece::Piece,
};
use crate::{
    Result,
    geom::lerp,
    random::Rng,
    scene::{Mesh, Scene, Style},
};

pub fn add(scene: &mut Scene, piece: &Piece, _beds: Beds, view: &View, _rng: &Rng) -> Result {
    for edge in piece.edges() {
        let steps = edge.len() - 1;
        let mesh = Mesh::surface(steps, 1, |u, v| {
            let p = edge[(u * steps as f64).round() as usize];
            [p.x, p.y, lerp(piece.base, piece.height(p), v)]
        })?;
        scene.add(mesh, Style::outline().heavy(true).pen(view.land_ink()));
    }
    Ok(())
}
