//! # Smooth corners
//!
//! `smooth` rounds each corner, from a given distance before it to the same distance after. These
//! stars are one star, drawn ever smaller and ever rounder.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut star = Polyline::default();
    for point in 0..7 {
        let angle = 90.0 + f64::from(point) * 360.0 / 7.0;
        star.push(direction(angle) * 27.0);
        star.push(direction(angle + 180.0 / 7.0) * 17.0);
    }
    for step in 0..16 {
        let size = 1.0 - f64::from(step) / 17.0;
        let rounded = star.close().smooth(0.8 * f64::from(step));
        let smaller = rounded.scale_about((size, size), Point::ZERO);
        canvas.draw(smaller.translate(canvas.area().center()));
    }
    Ok(())
}
