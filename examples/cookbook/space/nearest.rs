//! # The nearest thing
//!
//! `nearest` finds the closest point or line, and the place on it. This lichen grows outward: each
//! new point joins whatever is nearest to a place just inside it.

use inkcap::{geom::SpatialIndex, prelude::*};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut rng = canvas.rng("lichen");
    let center = canvas.area().center();
    let mut grown = SpatialIndex::new();
    grown.add_point(center);
    for step in 1..3000 {
        let outward = direction(rng.range(0, 360));
        let tip = center + outward * 27.0 * (f64::from(step) / 3000.0).sqrt();
        if let Some(near) = grown.nearest(tip - outward * 1.5)
            && grown.has_room(tip, 0.8)
        {
            let twig = Polyline::line(near.point, tip);
            grown.add_lines(&twig);
            canvas.draw(twig);
        }
    }
    Ok(())
}
