//! # Random points
//!
//! `point_in` picks a point in a rectangle or any other shape. Keeping each one by a chance that
//! follows the shade makes a stipple.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut rng = canvas.rng("dots");
    let shadow = Polyline::circle((39, 35), 21);
    let moon = Polyline::circle((30, 30), 27).difference(&shadow);
    for _ in 0..9000 {
        let point = rng.point_in(&moon)?;
        let darkness = smoothstep(18.0, 38.0, point.distance(Point::new(39.0, 35.0)));
        if rng.chance(darkness) {
            canvas.draw(Polyline::dot(point));
        }
    }
    Ok(())
}
