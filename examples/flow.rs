//! A flow field, engraved: `cargo run --example flow -- --swirl 200`.

use inkcap::{
    geom::{Number, Streamlines},
    prelude::*,
};

params! {
    /// Lines that flow like combed hair, light or dark by the way that they lie.
    struct Flow {
        /// How far the flow turns either way, in degrees.
        swirl: f64 = 130.0, 0..=360;
        /// The size of a wave.
        wave: Length = 45, 10..=300;
    }
}

impl Sketch for Flow {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let mut rng = canvas.rng("flow");
        let noise = rng.noise().gain(0.25);
        let course = rng.range(0, 360);

        // The field gives a direction at each point, and the tone a darkness from 0 to 1.
        let field = |p: Point| {
            let turn = noise.fbm(p.to_vec2() / self.wave.number(), 2);
            direction(course + self.swirl * turn)
        };
        let darkest_way = direction(course + 50.0);
        let darkness = |p: Point| smoothstep(0.3, 1.0, field(p).dot(darkest_way).abs());

        let lines = Streamlines::new(1.6 * canvas.pen_width())
            .clearance(0.6)
            .lengths(2, f64::INFINITY)
            .tone(7.0 * canvas.pen_width(), darkness)
            .trace(&canvas.area(), field)?;
        canvas.draw(lines);
        Ok(())
    }
}

fn main() -> ExitCode {
    inkcap::run::<Flow>()
}
