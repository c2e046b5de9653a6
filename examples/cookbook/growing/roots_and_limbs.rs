//! # Roots and limbs
//!
//! One trunk can bear both. A tag is inherited, so the rule knows a root's children for roots. The
//! boulder is kept out of the room.

use inkcap::{
    grow::{Branch, Bud, Room, Shading, Tree, Walk},
    prelude::*,
};

const ROOT: u32 = 1;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let rng = &mut canvas.rng("grow");
    let boulder = Polyline::circle((30, 12), 7);
    let mut room = Room::new(canvas.area(), canvas.pen_width())?;
    room.keep_out(&boulder)?;
    let trunk = Bud::new((30, 21), 90, 34).width(4);
    let walk = Walk::toward(90).spread(70);
    let mut tree = Tree::new(canvas.pen_width())?;
    tree.grow_in(&mut room, [trunk], &walk, rng, children)?;
    canvas.draw(tree.thicken()?.shade(&Shading::default(), rng)?);
    canvas.draw(boulder.hatch(45, 1)?);
    canvas.draw(boulder);
    Ok(())
}

fn children(branch: &Branch, rng: &mut Rng) -> Vec<Bud> {
    let down = Walk::toward(-90).pull(0.5);
    let mut buds = Vec::new();
    if branch.generation() == 0 {
        for turn in [-115, 115] {
            buds.push(branch.bud(0, turn, 28).width(3).tag(ROOT).walk(&down));
        }
    }
    if branch.generation() < 3 {
        for turn in [-50, 50, -40, 40] {
            let bud = branch.bud(rng.range(0.35, 0.8), turn, 0.65 * branch.length());
            match branch.tag() {
                ROOT => buds.push(bud.walk(&down)),
                _ => buds.push(bud),
            }
        }
    }
    buds
}
