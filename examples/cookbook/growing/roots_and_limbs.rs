//! # Roots and limbs
//!
//! One trunk can bear both. A tag is inherited, so the rule knows a root's children for roots. The
//! boulder is kept out of the room, and hides the trunk's cut end.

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
    let trunk = Bud::new((30, 17.5), 90, 35).width(5);
    let walk = Walk::toward(90).spread(70);
    let mut tree = Tree::new(canvas.pen_width())?;
    tree.grow_in(&mut room, [trunk], &walk, rng, children)?;
    let engraved = tree.thicken()?.shade(&Shading::default(), rng)?;
    canvas.draw(engraved.cover(&boulder));
    canvas.draw(boulder.hatch(45, 1)?);
    canvas.draw(boulder);
    Ok(())
}

fn children(branch: &Branch, rng: &mut Rng) -> Vec<Bud> {
    let down = Walk::toward(-90).pull(0.5);
    let mut buds = Vec::new();
    if branch.generation() == 0 {
        for turn in [-115, 115] {
            buds.push(branch.bud(0, turn, 24).width(3).tag(ROOT).walk(&down));
        }
    }
    if branch.generation() < 3 {
        for turn in [-50, 50, -40, 40, -30, 30] {
            let bud = branch.bud(rng.range(0.35, 0.8), turn, 0.5 * branch.length());
            match branch.tag() {
                ROOT => buds.push(bud.walk(&down)),
                _ => buds.push(bud),
            }
        }
    }
    buds
}
