//! # Point by point
//!
//! `push` adds a point to the end of a line. This one is a spiral with a ripple, which comes a
//! little earlier at each turn. `direction` gives an angle's cosine and sine as its `x` and `y`.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut line = Polyline::default();
    for degrees in 0..26 * 360 {
        let angle = f64::from(degrees);
        let ripple = 0.075 * direction(7.045 * angle).y;
        line.push(direction(angle) * angle * (1.0 + ripple));
    }
    canvas.draw(line.fit(canvas.area()));
    Ok(())
}
