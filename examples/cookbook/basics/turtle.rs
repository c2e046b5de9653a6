//! # A turtle
//!
//! A turtle draws as it goes forward, and turns on the spot or along an arc. Draw at any size:
//! `fit` scales the trail to the page.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut turtle = Turtle::new();
    for side in 1..110 {
        turtle.forward(side).left(61);
    }
    canvas.draw(turtle.fit(canvas.area()));
    Ok(())
}
