//! A flow field, engraved: `cargo run --example flow -- --stones 5`.

use inkcap::{geom::Streamlines, prelude::*};

params! {
    /// A stream that eddies round stones, in bands of light and dark.
    struct Flow {
        /// How many stones stand in the stream.
        stones: usize = 3, 0..=12;
        /// How strongly the water eddies.
        eddies: f64 = 0.6, 0..=2;
    }
}

impl Sketch for Flow {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let area = canvas.area();
        let size = area.size().min_side();
        let mut rng = canvas.rng("stream");
        let noise = rng.noise();
        let across = direction(rng.range(0, 360));
        let mut stones = rng.pack_circles(&area.inset(-0.08 * size), 0.06 * size, 0.2 * size)?;
        rng.shuffle(&mut stones);
        stones.truncate(self.stones);

        // Water runs along the lines where this level is constant. It is zero round each stone.
        let level = |p: Point| {
            let place = (p - area.center()) / size;
            let mut level = place.dot(across) + 0.5 * self.eddies * noise.at(place * 2.5);
            for stone in &stones {
                let shore = 0.6 * stone.radius;
                level *= 1.0 - shore * shore / p.distance_squared(stone.center);
            }
            level
        };
        let current = |p: Point| {
            let rise_x = level(p + Vec2::new(0.01, 0.0)) - level(p - Vec2::new(0.01, 0.0));
            let rise_y = level(p + Vec2::new(0.0, 0.01)) - level(p - Vec2::new(0.0, 0.01));
            (rise_y, -rise_x)
        };
        // Bands of tone follow the water, and the darkest runs past the stones.
        let darkness = |p: Point| smoothstep(-0.9, 1.0, direction(1500.0 * level(p)).x);

        let mut shores = Lines::new();
        for stone in &stones {
            shores.push(Polyline::circle(stone.center, 0.6 * stone.radius));
        }
        let water = Polyline::rect(area).difference(&shores);
        let lines = Streamlines::new(1.5 * canvas.pen_width())
            .clearance(0.7)
            .lengths(2, f64::INFINITY)
            .tone(8.0 * canvas.pen_width(), darkness)
            .trace(&water, current)?;
        canvas.draw(lines);
        canvas.draw(water);
        Ok(())
    }
}

fn main() -> ExitCode {
    inkcap::run::<Flow>()
}
