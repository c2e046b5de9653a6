//! # The nearest thing
//!
//! `nearest` finds the closest point or line, and the place on it. Each new twig here starts from
//! whatever is nearest to a random point, and takes one step toward that point.

use inkcap::{geom::SpatialIndex, prelude::*};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut rng = canvas.rng("twigs");
    let dish = Polyline::circle((30, 30), 27);
    let mut grown = SpatialIndex::new();
    grown.add_point((30, 30));
    for _ in 0..5000 {
        let goal = rng.point_in(&dish)?;
        if let Some(near) = grown.nearest(goal).filter(|near| near.distance > 0.8) {
            let tip = near.point.lerp(goal, 0.8 / near.distance);
            grown.add_point(tip);
            canvas.draw(Polyline::line(near.point, tip));
        }
    }
    Ok(())
}
