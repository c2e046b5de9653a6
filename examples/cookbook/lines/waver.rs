//! # A hand's waver
//!
//! `waver` takes how far the hand strays, and how long its bends are. The patches here are ruled
//! at the top left, and ever freer toward the bottom right.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut rng = canvas.rng("hand");
    let patch = Polyline::rect(Rect::new(3.5, 44.0, 16.0, 56.5));
    for row in 0..4 {
        for column in 0..4 {
            let place = (13.5 * f64::from(column), -13.5 * f64::from(row));
            let ruled = patch.hatch(90 * (row + column), 1)?.translate(place);
            let amount = 0.11 * f64::from(row + column);
            canvas.draw(ruled.waver(amount, 4, &mut rng)?);
        }
    }
    Ok(())
}
