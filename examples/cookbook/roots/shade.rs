//! # Hide and shade
//!
//! Nearer roots hide those behind and cast shadows on them. Rings stop short of the lit side, and
//! the other side is dark. In a room, roots curl away from its edge.

use inkcap::{
    grow::{Bud, Room, Shading, Tree, Walk},
    prelude::*,
};

use super::branch::children;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let rng = &mut canvas.rng("grow");
    let trunks = [(25, -100), (35, -80), (30, -90)]
        .map(|(x, heading)| Bud::new((x, 51), heading, 50).width(7));
    let mut room = Room::new(canvas.area(), canvas.pen_width())?;
    let mut tree = Tree::new(canvas.pen_width())?;
    tree.grow_in(
        &mut room,
        trunks,
        &Walk::toward(-90).pull(0.3),
        rng,
        children,
    )?;
    tree.gnarl(1, rng)?;

    let shading = Shading::default().darkness(0.2);
    canvas.draw(tree.thicken()?.shade(&shading, rng)?);
    Ok(())
}
