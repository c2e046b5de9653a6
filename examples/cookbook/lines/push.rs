//! # Point by point
//!
//! `push` adds a point to the end of a line. Here two swinging pendulums run down, as in a
//! harmonograph. `direction` gives the cosine and sine of an angle as its `x` and `y`.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut line = Polyline::default();
    let mut swing = 1.0;
    for step in 0..5400 {
        let time = f64::from(step);
        line.push((direction(time) + direction(-2.007 * time) * 0.62) * swing);
        swing *= 0.99978;
    }
    canvas.draw(line.fit(canvas.area()));
    Ok(())
}
