//! # Dashes
//!
//! A pattern lists lengths to draw and to skip, by turns. A dash of no length is a dot. On a closed
//! line the pattern is made to fit, so no seam shows.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let center = canvas.area().center();
    for ring in 1..=30 {
        let radius = 0.9 * f64::from(ring);
        // Twelve long dashes to a ring, with a dot in each gap.
        let twelfth = radius * std::f64::consts::TAU / 12.0;
        let pattern = [0.6 * twelfth, 0.2 * twelfth, 0.0, 0.2 * twelfth];
        let circle = Polyline::circle(center, radius).rotate_about(3 * ring, center);
        canvas.draw(circle.dash(&pattern)?);
    }
    Ok(())
}
