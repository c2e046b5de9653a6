//! # Toward a point
//!
//! A walk can be drawn to a point, and ends when it gets there. These set out sideways from a
//! circle.

use inkcap::{grow::Walk, prelude::*};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let rng = &mut canvas.rng("grow");
    let homeward = Walk::toward_point((36, 34)).spread(40);
    for i in 0..18 {
        let mut turtle = Turtle::at(Point::new(30.0, 30.0) + direction(20 * i) * 23.0);
        turtle.set_heading(20 * i + 130);
        turtle.wander(80, &homeward, rng)?;
        canvas.draw(turtle);
    }
    Ok(())
}
