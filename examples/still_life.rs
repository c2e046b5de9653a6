//! A first 3D scene: `cargo run --example still_life -- --sweep azimuth=0..345 -o turn.gif`.

use inkcap::prelude::*;

params! {
    /// A vase, a ball and a ring, drawn as an engraving.
    struct StillLife {
        /// The vase's radius at its widest.
        belly: f64 = 3.4, 1..=5;
        /// Where the eye is, in degrees counter-clockwise from +x.
        azimuth: f64 = -80.0, -360..=360;
        /// Height of the eye above the level, in degrees.
        elevation: f64 = 20.0, 0..=80;
    }
}

impl Sketch for StillLife {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let vase = self.vase()?;
        // z is up. Each is raised by its radius, so that it rests on the floor.
        let ball = Mesh::sphere(1.5).translate((-4.0, -4.0, 1.5));
        let ring = Mesh::torus(1.7, 0.55).translate((3.6, -4.0, 0.55));

        let mut scene = Scene::new();
        scene.add(vase, Style::engraved().heavy(true));
        // The dots are 1.8 pen widths apart in the shade.
        scene.add(ball, Style::outline().stipple(1.8));
        scene.add(ring, Style::engraved());
        // Draw the shadows on the floor.
        scene.floor(true);
        // A line that passes behind something stops 2 pen widths short of it.
        scene.halo(2.0);

        let camera = Camera::orbit(self.azimuth, self.elevation);
        canvas.draw_scene(&scene, &camera, canvas.area())?;
        Ok(())
    }
}

impl StillLife {
    /// Half of the vase's outline, turned about the z axis as on a potter's wheel.
    fn vase(&self) -> inkcap::Result<Mesh> {
        // Each point is a radius and a height.
        let foot = (1.7, 0.0);
        let belly = (self.belly, 3.6);
        let neck = (1.1, 7.4);
        let lip = (1.9, 9.5);

        // A smooth curve through the points, made of straight steps that stray this far at most.
        let tolerance = 0.001;
        let outline = Polyline::catmull_rom([foot, belly, neck, lip], tolerance);
        let sides = 120;
        Mesh::lathe(&outline, sides)
    }
}

fn main() -> ExitCode {
    inkcap::run::<StillLife>()
}
