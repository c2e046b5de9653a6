//! # Colour on a surface
//!
//! In a scene, a `Shade` is a surface's own colour times the light. `hollows` darkens the crevices,
//! and `seams` draws a line where the ball enters the ring.

use inkcap::{prelude::*, scene::Shade, shade::Engraver};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let white = Shade::new(Engraver::lines());
    let banded = white.clone().along_u().local_tone_by(|spot| {
        let is_band = (1.6..2.5).contains(&spot.at.z);
        if is_band { 0.9 } else { 0.0 }
    });

    let mut scene = Scene::new();
    scene.add(Mesh::torus(2.4, 0.9), Style::outline().shade(white));
    let ball = Mesh::sphere(2).translate((0.0, 0.0, 1.1));
    scene.add(ball, Style::outline().shade(banded));
    scene.floor(true).seams(true).hollows(0.8);
    canvas.draw_scene(&scene, &Camera::orbit(-80, 25), canvas.area())?;
    Ok(())
}
