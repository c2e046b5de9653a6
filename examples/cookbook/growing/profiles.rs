//! # Width profiles
//!
//! Any line can be a body, with any width at each fraction of its length: the guide's taper, a
//! spindle, beads, and an even width, which ends round.

use inkcap::{
    grow::{Shading, Tree, taper},
    prelude::*,
};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let rng = &mut canvas.rng("grow");
    let spine = |x: i32| Polyline::line((x, 54), (x, 6));
    let mut tree = Tree::new(canvas.pen_width())?;
    tree.add(&spine(11), |t| 10.0 * taper(t, 1))?;
    tree.add(&spine(24), |t| 40.0 * t * (1.0 - t))?;
    tree.add(&spine(37), |t| 6.0 - 3.0 * direction(1440.0 * t).x)?;
    tree.add(&spine(49), |_| 7.0)?;
    canvas.draw(tree.thicken()?.shade(&Shading::default(), rng)?);
    Ok(())
}
