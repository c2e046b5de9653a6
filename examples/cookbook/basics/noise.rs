//! # Noise
//!
//! Noise is chance that changes smoothly from place to place, between -1 and 1. Rings that read it
//! at nearly the same places bend together, like those of a tree.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let noise = canvas.rng("grain").noise();
    let mut rings = Lines::new();
    for year in 1..=26 {
        let ring = Polyline::circle((0, 0), year).map_points(|point, t| {
            let place = direction(360.0 * t) * (0.5 + 0.025 * f64::from(year));
            point.to_vec2() * (1.0 + 0.22 * noise.fbm(place, 3))
        });
        rings.push(ring);
    }
    canvas.draw(rings.fit(canvas.area()));
    Ok(())
}
