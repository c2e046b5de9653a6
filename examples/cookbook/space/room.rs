//! # Is there room?
//!
//! A `SpatialIndex` remembers points and lines as you add them. Each arc here is drawn only if it
//! keeps clear of those before it, and the long ones go first.

use inkcap::{geom::SpatialIndex, prelude::*};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut rng = canvas.rng("arcs");
    let mut drawn = SpatialIndex::new();
    drawn.add_lines(&canvas.area());
    for radius in [9.0, 6.0, 4.0, 2.5, 1.5, 0.8] {
        for _ in 0..2500 {
            let mut turtle = Turtle::at(rng.point_in(&canvas.area())?);
            turtle.left(rng.range(0, 360));
            for part in [1.0, 0.6, 0.36, 0.2] {
                turtle.arc(150, part * radius);
            }
            if drawn.has_room_for(&turtle.lines(), 0.7) {
                drawn.add_lines(&turtle.lines());
                canvas.draw(turtle);
            }
        }
    }
    Ok(())
}
