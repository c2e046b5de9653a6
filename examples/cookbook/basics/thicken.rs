//! # Thickening a line
//!
//! `thicken` gives the outline of a round brush whose width changes along the line. Here each leaf
//! swells and closes again, and hides those behind it.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut leaves = Stack::new();
    for leaf in [0, 1, -1, 2, -2, 3, -3, 4, -4] {
        let spread = f64::from(leaf);
        let mut turtle = Turtle::at((30.0 + 0.7 * spread, 4.0));
        turtle.set_heading(90.0 - 2.0 * spread);
        turtle.forward(36.0 - 7.5 * spread.abs());
        turtle.arc(-28.0 * spread - 10.0, 75.0 / (1.0 + spread.abs()));

        let blade = turtle.lines().thicken(|t| 24.0 * t * t * (1.0 - t));
        let half = blade.difference(&blade.translate((-1.0, 1.0)));
        leaves.push(&blade).mark(&half.hatch(0, 0.5)?);
    }
    canvas.draw(leaves);
    Ok(())
}
