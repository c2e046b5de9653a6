//! # Feeling a boundary
//!
//! A room can have any shape, holes included. Branches curl away from its edge and from each other.

use inkcap::{
    grow::{Bud, Room, Tree, Walk},
    prelude::*,
};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let rng = &mut canvas.rng("grow");
    let ring = Lines::from(vec![
        Polyline::circle((30, 30), 25),
        Polyline::circle((30, 34), 9),
    ]);
    let mut room = Room::inside(&ring, canvas.pen_width())?;
    let stems = [20, 160].map(|heading| Bud::new((30, 12), heading, 70).width(0));
    let mut tree = Tree::new(canvas.pen_width())?;
    tree.grow_in(&mut room, stems, &Walk::ahead(), rng, |branch, rng| {
        let mut buds = Vec::new();
        if branch.generation() < 9 {
            for turn in [-45, 45].repeat(4) {
                buds.push(branch.bud(rng.unit(), turn, 25));
            }
        }
        buds
    })?;
    canvas.draw(tree.spines());
    canvas.draw(ring);
    Ok(())
}
