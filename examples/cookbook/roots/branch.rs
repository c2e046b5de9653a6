//! # Branch
//!
//! A bud grows into a branch, and a rule says which buds that branch bears. This one gives five to
//! any branch that is long enough. The further along a child starts, the shorter it is.

use inkcap::{
    grow::{Branch, Bud, Tree, Walk},
    prelude::*,
};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let rng = &mut canvas.rng("grow");
    let trunk = Bud::new((30, 55), -90, 50).width(7);
    let mut tree = Tree::new(canvas.pen_width())?;
    tree.grow([trunk], &Walk::toward(-90), rng, children)?;
    canvas.draw(tree.spines());
    Ok(())
}

pub fn children(root: &Branch, rng: &mut Rng) -> Vec<Bud> {
    let mut buds = Vec::new();
    if root.length() > 16.0 {
        for (t, turn) in [(0.15, 65), (0.22, -65), (0.4, 55), (0.5, -55), (0.7, 45)] {
            let length = root.length() * (1.0 - t) * rng.range(0.5, 0.65);
            buds.push(root.bud(t, turn, length).width(0.6 * root.width_at(t)));
        }
    }
    buds
}
