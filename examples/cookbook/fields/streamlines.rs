//! # Streamlines
//!
//! A field gives a direction at each point. `Streamlines` fills a shape with lines that follow it,
//! evenly spaced, and ends each one before it crowds another.

use inkcap::{geom::Streamlines, prelude::*};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let noise = canvas.rng("wind").noise();
    let wind = |p: Point| direction(170.0 * noise.at((p.x / 28.0, p.y / 28.0)));
    canvas.draw(Streamlines::new(1.1).trace(&canvas.area(), wind)?);
    Ok(())
}
