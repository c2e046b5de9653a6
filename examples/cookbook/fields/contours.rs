//! # Contours
//!
//! `contours` traces any function at the levels that you list, and gives the lines of each level
//! apart. So this island has a solid line for each height, and a dotted one for each depth.

use inkcap::{geom::contours, prelude::*};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let area = canvas.area();
    let noise = canvas.rng("land").noise();
    let height = |p: Point| {
        let hills = noise.fbm((p.x / 20.0, p.y / 20.0), 3);
        10.0 + 11.0 * hills - p.distance_squared(area.center()) / 48.0
    };
    canvas.draw(contours(&area, 0.25, 0..20, height)?);
    for depth in contours(&area, 0.25, [-1.5, -3.5, -6.0, -9.5], height)? {
        canvas.draw(depth.dash(&[0.0, 0.8])?);
    }
    canvas.draw(area);
    Ok(())
}
