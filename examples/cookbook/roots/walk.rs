//! # Walk
//!
//! Before each step, the turtle picks a random heading near straight down, and turns a twentieth
//! of the way to it. The spread of those headings grows here from left to right.

use inkcap::{grow::Walk, prelude::*};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let rng = &mut canvas.rng("grow");
    for (x, spread) in [(12, 30), (26, 129), (42, 220)] {
        let mut turtle = Turtle::at((x, 55));
        turtle.right(90);
        turtle.wander(48, &Walk::toward(-90).spread(spread), rng)?;
        canvas.draw(turtle);
    }
    Ok(())
}
