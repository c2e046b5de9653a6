//! A dandelion clock. `--help` lists its flags, and `--studio` tunes it in the browser.

use inkcap::prelude::*;

params! {
    /// A dandelion clock, losing its seeds to the wind.
    struct Dandelion {
        /// How many seeds are still on the head.
        tufts: u32 = 130, 1..=1000;
        /// How many have blown away.
        strays: u32 = 7, 0..=100;
        /// Length of the hairs on each seed.
        hair: Length = 4, 1..=20;
    }
}

impl Sketch for Dandelion {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let mut rng = canvas.rng("dandelion");
        // Lengths are millimetres, y points up, and headings are degrees from +x.
        let mut turtle = Turtle::new();

        // The stem leans with the wind, and ends in a knob.
        let lean = rng.range(12, 24);
        turtle.set_heading(96).arc(-lean, 170).up().forward(2);
        let head = turtle.position();
        turtle.down().circle(2);

        // Each seed is turned from the last by the golden angle, so that none hides another.
        for seed in 0..self.tufts {
            let heading = 137.5 * f64::from(seed);
            // Those that point toward the eye look shorter.
            let tilt = 90.0 * f64::from(seed + 1) / f64::from(self.tufts);
            let reach = 7.0 + 19.0 * direction(tilt).y + rng.gaussian(0, 0.5);
            let stalk = 0.5 * reach;
            turtle.jump(head + direction(heading) * (reach - stalk));
            turtle.set_heading(heading).forward(stalk);
            self.tuft(&mut turtle);
        }

        for stray in 0..self.strays {
            let distance = 34.0 + 34.0 * f64::from(stray) / f64::from(self.strays);
            turtle.jump(head + direction(rng.range(-5, 40)) * distance);
            turtle.set_heading(rng.gaussian(60, 20));
            turtle.circle(0.3).forward(8);
            self.tuft(&mut turtle);
        }

        canvas.draw(turtle.fit(canvas.area()));
        Ok(())
    }

    /// Files are named after the program.
    fn name() -> String {
        env!("CARGO_BIN_NAME").into()
    }
}

impl Dandelion {
    /// A fan of curved hairs, from where the turtle stands.
    fn tuft(&self, turtle: &mut Turtle) {
        for angle in [-75, -45, -15, 15, 45, 75] {
            let curl = if angle < 0 { 25 } else { -25 };
            turtle.push().left(angle).arc(curl, 2.3 * self.hair).pop();
        }
    }
}

fn main() -> ExitCode {
    inkcap::run::<Dandelion>()
}

/// When you like the picture, `INKCAP_ACCEPT=1 cargo test` keeps it. From then on, `cargo test`
/// tells you if it changes.
#[test]
fn the_picture_is_unchanged() {
    inkcap::snapshot::assert_sketch::<Dandelion>("tests/snapshots/seed-1.svg", &["--seed", "1"]);
}
