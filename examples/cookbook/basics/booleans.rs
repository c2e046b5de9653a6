//! # Joining and subtracting shapes
//!
//! `union`, `difference`, `intersection` and `xor` make one shape of two, and `offset` grows or
//! shrinks it. A `Rect` serves wherever a shape is taken.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut cloud = Lines::new();
    for (x, y, radius) in [(12, 11, 8), (23, 15, 11), (37, 13, 9), (47, 9, 7)] {
        cloud = cloud.union(&Polyline::circle((x, y), radius));
    }
    let cloud = cloud.difference(&Rect::new(0.0, 0.0, 60.0, 8.0));
    canvas.draw([&cloud, &cloud.offset(-1.2)]);

    let disc = Polyline::circle((33, 34), 21);
    let crescent = disc.difference(&Polyline::circle((24, 39), 18));
    let moon = crescent.difference(&cloud.offset(1.2));
    canvas.draw([&moon, &moon.hatch(30, 0.55)?]);
    Ok(())
}
