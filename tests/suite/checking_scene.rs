//! A scene whose visible length is known from Michael Fogleman's ln. The benchmark uses it too.

use inkcap::prelude::*;
use libm::{cos, sin};

/// The visible length in millimetres of 200 rows of a wavy grid of `n` by `n` points, and the number
/// of its triangles. Without the surface it is the length of all the rows.
pub fn visible_length(n: usize, with_surface: bool) -> (f64, usize) {
    let point = |u: f64, v: f64| {
        let (x, y) = (2.0 * u - 1.0, 2.0 * v - 1.0);
        let waves = 0.18 * sin(3.0 * x + 1.0) * cos(4.0 * y) + 0.08 * sin(9.0 * x + 5.0 * y);
        DVec3::new(x, y, waves + 0.03 * sin(21.0 * x) * cos(17.0 * y + 2.0))
    };
    let mesh = Mesh::surface(n - 1, n - 1, point).unwrap();
    let (mut scene, triangles) = (Scene::new(), mesh.triangles().len());
    for row in (0..200).map(|k| k * n / 200) {
        scene.add_line(Line3::new(
            mesh.points()[row * n..][..n]
                .iter()
                .map(|&p| p + 1e-4 * DVec3::Z),
        ));
    }
    if with_surface {
        scene.add(mesh, Style::blank());
    }
    let camera = Camera::perspective([0.0, -3.5, 2.0], [0.0; 3], 40.0);
    (
        scene
            .render(&camera, Rect::new(0.0, 0.0, 200.0, 200.0), 0.3)
            .unwrap()
            .lines()
            .length(),
        triangles,
    )
}
