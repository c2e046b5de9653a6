//! # A scene in three dimensions
//!
//! Add meshes to a `Scene`, each with a style, and choose a camera. Hidden lines are left out, and
//! the hatching follows the light. [3D scenes](scenes.md) has the rest.

use inkcap::prelude::*;

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let outline = [(1.4, 0.0), (3.0, 3.4), (1.0, 7.0), (1.7, 9.0)];
    let vase = Mesh::lathe(&Polyline::catmull_rom(outline, 0.001), 120)?;
    let ball = Mesh::sphere(1.6).translate((-3.0, -3.5, 1.6));

    let mut scene = Scene::new();
    scene.add(vase, Style::engraved());
    scene.add(ball, Style::engraved());
    scene.floor(true).halo(2);
    canvas.draw_scene(&scene, &Camera::orbit(-80, 22), canvas.area())?;
    Ok(())
}
