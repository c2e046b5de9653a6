//! # Clipping
//!
//! `cut` keeps the lines inside a shape, and `cover` keeps those outside it.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let window = Polyline::circle((30, 30), 26);
    let sun = Polyline::circle((30, 29), 10);
    let sea = Rect::new(0.0, 0.0, 60.0, 25.0);

    let mut rays = Lines::new();
    for ray in 0..90 {
        rays.push(Polyline::line((41.5, 29), (70, 29)).rotate_about(4 * ray, (30, 29)));
    }
    rays.push(sun);
    canvas.draw(rays.cover(&sea).cut(&window));

    for row in 0..30 {
        let depth = f64::from(row);
        let swell = |x: i32| 0.025 * depth * direction(30 * x + 25 * row).y;
        let wave: Polyline = (0..=60)
            .map(|x| (x, 25.0 - 0.75 * depth + swell(x)))
            .collect();
        canvas.draw(wave.cut(&window));
    }
    canvas.draw(window);
    Ok(())
}
