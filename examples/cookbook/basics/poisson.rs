//! # Poisson dots
//!
//! `poisson_disc` scatters points that keep their distance, so they neither clump nor line up. Keep
//! each by chance, more often in the shade, and they make a tone.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut rng = canvas.rng("stipple");
    let ball = Polyline::circle((30, 30), 26);
    let highlight = Point::new(21.0, 40.0);
    for point in rng.poisson_disc(canvas.area(), 0.42)? {
        let shade = smoothstep(3, 40, point.distance(highlight));
        if ball.contains(point) && rng.chance(shade) {
            canvas.draw(Polyline::dot(point));
        }
    }
    canvas.draw(ball);
    Ok(())
}
