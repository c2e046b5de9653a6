//! Frozen sketches in three dimensions. Each is drawn in the square from 5 to 55 mm.

use inkcap::prelude::*;

choice! {
    /// Between them, these use every constructor and setting of `Style` and `Hatch`.
    pub enum Look { Outline, Engraved, Hatched, Stippled, Negative }
}

params! {
    /// A vase, a ball, a ring and a box.
    pub struct StillLife {
        /// How they are drawn.
        look: Look = Look::Outline;
    }
}

impl Sketch for StillLife {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let profile = [(1.7, 0.0), (3.0, 3.0), (1.1, 6.4), (1.9, 8.5)];
        let meshes = [
            Mesh::lathe(&Polyline::catmull_rom(profile, 0.02), 32)?,
            Mesh::sphere(1.6).translate((-3, -3.5, 1.6)),
            Mesh::torus(1.6, 0.6)
                .rotate(25, (1, 0, 0))
                .translate((2.5, -4.5, 1.3)),
            Mesh::cuboid((2.5, -1, 0), (5.5, 2, 3.5)),
        ];
        let mut scene = Scene::new();
        for (mesh, style) in meshes.into_iter().zip(self.styles()) {
            scene.add(mesh, style);
        }
        match self.look {
            Look::Outline => scene.halo(3),
            Look::Engraved => scene.floor(true).halo(2),
            Look::Hatched => scene.light(toward(-20, 35)),
            Look::Stippled => scene.shadows(false),
            Look::Negative => scene.negative(true),
        };
        canvas.draw_scene(&scene, &Camera::orbit(-70, 22), canvas.area())?;
        Ok(())
    }
}

impl StillLife {
    /// For the vase, the ball, the ring and the box.
    fn styles(&self) -> [Style; 4] {
        match self.look {
            Look::Outline => [
                Style::outline().heavy(true).rims(false),
                Style::blank(),
                Style::outline().pen(&Pen::RED).crease_angle(180),
                Style::outline().creases(false),
            ],
            Look::Engraved => [
                Style::engraved().heavy(true),
                Style::engraved(),
                Style::engraved(),
                Style::engraved(),
            ],
            Look::Hatched => [
                Style::outline().hatch(Hatch::along_v().spacing(4).min_density(0.3)),
                Style::blank().hatch(Hatch::slices((1, 0, 1)).spacing(3)),
                Style::outline().hatch(Hatch::along_u().tones(0.4, 0.8)),
                Style::outline().hatch(Hatch::slices((0, 1, 2)).spacing(4)),
            ],
            Look::Stippled => [
                Style::outline().stipple(3.5),
                Style::blank().stipple(2),
                Style::outline().stipple(2.5).pen(&Pen::BLUE),
                Style::outline(),
            ],
            Look::Negative => [
                Style::outline().hatch(Hatch::along_u().spacing(4)),
                Style::outline().stipple(3),
                Style::outline(),
                Style::engraved(),
            ],
        }
    }
}

params! {
    /// A hill, its contours, a horn and some free lines, through four cameras.
    pub struct Cameras {}
}

impl Sketch for Cameras {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let mut scene = hill_and_horn()?;
        let views = [
            (Camera::orbit_in_perspective(-50, 30, 50), (5.0, 31.0)),
            (Camera::perspective((1, -7, 4), (0, 0, 1), 55), (31.0, 31.0)),
            (Camera::orthographic((6, 2, 5), (0, 0, 1), 7), (5.0, 5.0)),
        ];
        for (camera, corner) in views {
            let area = Rect::from_origin_size(corner, (24.0, 24.0));
            canvas.draw_scene(&scene, &camera, area)?;
        }

        scene.frame([(-4, -4, 0), (4, 4, 4)]);
        let area = Rect::new(31.0, 5.0, 55.0, 29.0);
        let picture = scene.render(&Camera::orbit(-100, 35), area, canvas.pen_width())?;
        canvas.draw(Polyline::circle(picture.project((0, 0, 5)).unwrap(), 0.8));
        canvas.draw(picture);
        Ok(())
    }
}

fn hill_and_horn() -> inkcap::Result<Scene> {
    let hill = Mesh::surface(16, 16, |u, v| {
        let x = lerp(-3, 3, u);
        let y = lerp(-3, 3, v);
        (x, y, 2.5 / (1.0 + x * x + y * y))
    })?;
    let bend = (0..=10).map(|i| DVec3::new(0.6, 1.5, 0.3) + 2.0 * toward(0, 9 * i));
    let horn = Mesh::sweep(bend, 16, |u, v| 0.5 - 0.2 * u * (1.0 - u) - 0.3 * v)?;

    let mut scene = Scene::new();
    let contours = hill.slices((0, 0, 1), &[0.5, 1.0, 1.6]);
    for contour in contours.into_iter().flatten() {
        scene.add_line(contour.lift(0.05).keep_clear(1.5).pen(&Pen::SEPIA));
    }
    scene.add_line(Line3::new([(-2.5, 1, 0.6), (2.5, -1, 1.2)]).heavy(true));
    scene.add(hill, Style::outline());
    scene.add(horn, Style::engraved());
    Ok(scene)
}
