//! # Thicken
//!
//! Each branch gets two edges, which taper until they meet and go on as one line. A child flares
//! into its parent, whose edge opens for it. The rule is that of the recipe before.

use inkcap::{
    grow::{Bud, Tree, Walk},
    prelude::*,
};

use super::branch::children;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let rng = &mut canvas.rng("grow");
    let trunk = Bud::new((30, 55), -90, 50).width(7);
    let mut tree = Tree::new(canvas.pen_width())?;
    tree.grow([trunk], &Walk::toward(-90), rng, children)?;
    canvas.draw(tree.thicken()?.outlines());
    Ok(())
}
