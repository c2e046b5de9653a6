//! # Ring
//!
//! Rungs join the two edges, and noise makes them ragged in the middle. With no contrast, each
//! goes all the way across, as in the guide.

use inkcap::{
    grow::{Bud, Shading, Tree, Walk},
    prelude::*,
};

use super::branch::children;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let rng = &mut canvas.rng("grow");
    let trunk = Bud::new((30, 55), -90, 50).width(7);
    let mut tree = Tree::new(canvas.pen_width())?;
    tree.grow([trunk], &Walk::toward(-90), rng, children)?;

    let rings = Shading::default()
        .contrast(0)
        .ring_spacing_in_pens(2.8)
        .ring_noise(0.7);
    canvas.draw(tree.thicken()?.shade(&rings, rng)?);
    Ok(())
}
