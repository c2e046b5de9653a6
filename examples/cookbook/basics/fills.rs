//! # Hatching and dots
//!
//! Any closed line is a shape that `hatch` and `dots` can fill. The spacing sets the tone: here
//! three faces of one block are light, middle and dark.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let top = Polyline::new([(0.0, 0.0), (8.66, 5.0), (0.0, 10.0), (-8.66, 5.0)]).close();
    let left = top.rotate_about(120, (0, 0));
    let right = top.rotate_about(240, (0, 0));

    let mut block = top.dots(30, 1.44)?;
    block.extend(left.hatch(90, 1.08)?);
    block.extend(right.hatch(30, 0.48)?);
    block.extend([top, left, right]);

    canvas.draw(block.translate((30, 30)));
    for side in 0..6 {
        canvas.draw(block.translate(canvas.area().center() + direction(60 * side) * 17.32));
    }
    Ok(())
}
