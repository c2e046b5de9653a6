//! # Grain and light
//!
//! Bark has grain in place of rings, and darkness fills the side away from the light. The third
//! log is lit from the right.

use inkcap::{
    grow::{Shading, Tree},
    prelude::*,
};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let rng = &mut canvas.rng("grow");
    let bark = Shading::default().bark(1);
    let dark = bark.clone().darkness(0.3);
    for (x, shading) in [(13, bark), (30, dark.clone()), (47, dark.light(30))] {
        let mut log = Tree::new(canvas.pen_width())?;
        log.add(&Polyline::line((x, 6), (x, 54)), |t| lerp(14, 10, t))?;
        log.gnarl(1, rng)?;
        canvas.draw(log.thicken()?.shade(&shading, rng)?);
    }
    Ok(())
}
