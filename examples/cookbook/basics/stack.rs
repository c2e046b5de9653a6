//! # A stack, with pens
//!
//! Each shape that is pushed on a `Stack` hides those before it. `mark` draws on the top shape, and
//! `pen` holds for all that follows.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut flower = Stack::new();
    for petal in (1..=70).rev() {
        let reach = 2.7 * f64::from(petal).sqrt();
        let radius = 1.6 + 0.16 * reach;
        let outward = direction(137.5 * f64::from(petal));
        let center = Point::new(30.0, 30.0) + outward * (0.95 * reach);

        let shape = Polyline::circle(center, radius);
        let shade = shape.intersection(&shape.translate(outward * (-0.45 * radius)));
        let pen = if petal > 49 { Pen::GREEN } else { Pen::RED };
        flower.pen(&pen).push(&shape);
        flower.mark(&shade.hatch(heading(outward), 0.7)?);
    }
    canvas.draw(flower);
    Ok(())
}
