//! # Shading with streamlines
//!
//! With a `tone`, the lines close up in the dark and open out in the light. These wind round a
//! ball that is lit from the upper left.

use inkcap::{geom::Streamlines, prelude::*};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let center = canvas.area().center();
    let ball = Polyline::circle(center, 26);
    let normal = |p: Point| {
        let out = (p - center) / 26.0;
        DVec3::new(out.x, out.y, (1.0 - out.hypot2()).max(0.0).sqrt())
    };
    let light = DVec3::new(-0.5, 0.6, 0.62);
    let axis = DVec3::new(-0.3, 0.8, 0.5);
    let lines = Streamlines::new(0.45)
        .clearance(0.7)
        .tone(3.5, |p| 1.0 - normal(p).dot(light))
        .trace(&ball, |p| axis.cross(normal(p)).truncate().to_array())?;
    canvas.draw(lines);
    canvas.draw(ball);
    Ok(())
}
