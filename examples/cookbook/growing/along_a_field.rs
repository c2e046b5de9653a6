//! # Along a field
//!
//! A field is a closure that gives a heading, or a vector, for any point. In a room, each line
//! stops before it meets an earlier one.

use inkcap::{
    grow::{Room, Walk},
    prelude::*,
};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let rng = &mut canvas.rng("grow");
    let noise = rng.noise();
    let flow = Walk::along(move |p| 120.0 * noise.at((p.x / 35.0, p.y / 35.0)));
    let flow = flow.spread(0).avoid(0).gap(0.6);
    let mut room = Room::new(canvas.area(), canvas.pen_width())?;
    for start in rng.poisson_disc(canvas.area(), 1)? {
        if room.clearance(start) > 1.3 {
            let mut turtle = Turtle::at(start);
            canvas.draw(turtle.wander_in(&mut room, 40, &flow, rng)?);
        }
    }
    Ok(())
}
