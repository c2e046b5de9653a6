//! # A concentric fill
//!
//! `concentric` fills a shape with ever smaller outlines of itself, which part and close round its
//! holes. The holes here are three stones in raked gravel.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut stones = Lines::new();
    for (x, y, radius) in [(22, 37, 6), (40, 27, 4), (27, 17, 2)] {
        stones.push(Polyline::circle((x, y), radius));
    }
    let gravel = Polyline::circle((30, 30), 27).difference(&stones);
    canvas.draw(gravel.concentric(1.1)?);
    canvas.draw(stones.concentric(0.36)?);
    canvas.draw(gravel);
    Ok(())
}
