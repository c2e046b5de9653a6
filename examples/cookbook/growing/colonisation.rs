//! # Space colonisation
//!
//! Scatter points, and branches grow toward them until all are reached. In the pipe model, a
//! branch is as stout as all that it carries.

use inkcap::{
    grow::{Colony, Shading, Tree},
    prelude::*,
};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let rng = &mut canvas.rng("grow");
    let crown = Polyline::circle((30, 34), 21);
    let mut points = rng.poisson_disc(canvas.area(), 1.6)?;
    points.retain(|&p| crown.contains(p));

    let mut tree = Tree::new(canvas.pen_width())?;
    tree.add(&Polyline::line((30, 5), (30, 14)), |_| 0.0)?;
    tree.colonize(&points, &Colony::new(1.6), rng)?;
    tree.set_pipe_widths(4, 2)?;
    canvas.draw(tree.thicken()?.shade(&Shading::default(), rng)?);
    Ok(())
}
