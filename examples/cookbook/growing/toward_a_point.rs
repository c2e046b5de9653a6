//! # Toward a point
//!
//! A walk can be drawn to a point, and ends when it gets there. These set out sideways from a
//! circle.

use inkcap::{
    grow::{Room, Walk},
    prelude::*,
};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let rng = &mut canvas.rng("grow");
    let homeward = Walk::toward_point((36, 34)).spread(50);
    let mut room = Room::new(canvas.area(), canvas.pen_width())?;
    for i in 0..60 {
        let mut turtle = Turtle::at(Point::new(30.0, 30.0) + direction(6 * i) * 23.0);
        turtle.set_heading(6 * i + 120);
        turtle.wander_in(&mut room, 80, &homeward.clone().gap(0.7), rng)?;
        canvas.draw(turtle);
    }
    Ok(())
}
