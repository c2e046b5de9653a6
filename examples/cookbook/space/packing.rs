//! # Packed circles
//!
//! `pack_circles` fills any shape with circles, from the largest radius down to the smallest. Each
//! is drawn a little smaller here, with a crescent of shade.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let hole = Polyline::circle((34, 34), 9);
    let wreath = Polyline::circle((30, 30), 27).difference(&hole);
    for circle in canvas.rng("bubbles").pack_circles(&wreath, 0.55, 6)? {
        let bubble = Polyline::circle(circle.center, circle.radius - 0.2);
        let lit = bubble.translate(direction(135) * 0.4 * circle.radius);
        canvas.draw(bubble.difference(&lit).hatch(45, 0.4)?);
        canvas.draw(bubble);
    }
    Ok(())
}
