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
        // Half of the vase as (radius, height), to be turned about the z axis, which is up.
        let profile = [(1.7, 0.0), (self.belly, 3.6), (1.1, 7.4), (1.9, 9.5)];
        let vase = Mesh::lathe(&Polyline::catmull_rom(profile, 0.001), 120)?;

        let mut scene = Scene::new();
        scene.add(vase, Style::engraved().heavy(true));
        scene.add(
            Mesh::sphere(1.5).translate((-4, -4, 1.5)),
            Style::outline().stipple(1.8),
        );
        scene.add(
            Mesh::torus(1.7, 0.55).translate((3.6, -4, 0.55)),
            Style::engraved(),
        );
        scene.floor(true).halo(2);

        let camera = Camera::orbit(self.azimuth, self.elevation);
        canvas.draw_scene(&scene, &camera, canvas.area())?;
        Ok(())
    }
}

fn main() -> ExitCode {
    inkcap::run::<StillLife>()
}
