//! # Voronoi cells
//!
//! Each point gets the part of a shape that is nearest to it. `cells` gives their outlines, to
//! shrink, round and fill, and `edges` gives each wall once.

use inkcap::{geom::Voronoi, prelude::*};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut rng = canvas.rng("pebbles");
    let points = rng.poisson_disc(canvas.area(), 6)?;
    for cell in Voronoi::new(points, &canvas.area())?.cells() {
        let pebble = cell.offset(-0.4).smooth(2);
        if let Some(&spacing) = rng.choice(&[0.4, 0.8, 0.8, 9.0]) {
            canvas.draw(pebble.concentric(spacing)?);
        }
        canvas.draw(pebble);
    }
    Ok(())
}
