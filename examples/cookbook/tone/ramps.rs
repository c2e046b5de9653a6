//! # From paper to black
//!
//! An `Engraver` takes a tone and a direction for each point. Here are its three manners.

use inkcap::{prelude::*, shade::Engraver};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let engravers = [
        Engraver::stipple(),
        Engraver::lines().crossed(55),
        Engraver::lines(),
    ];
    let mut bar = canvas.area().with_size((54.0, 16.0));
    for engraver in engravers {
        let tone = |p: Point| (p.x - bar.x0) / bar.width();
        canvas.draw(engraver.shade(&bar, canvas.pen_width(), tone, |_| direction(20))?);
        bar = bar + Vec2::new(0.0, 19.0);
    }
    Ok(())
}
