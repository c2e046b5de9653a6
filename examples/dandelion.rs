//! A dandelion clock. `--help` lists its flags, and `--studio` tunes it in the browser.

use inkcap::prelude::*;

params! {
    /// A dandelion clock, losing its seeds to the wind.
    struct Dandelion {
        /// How many seeds are still on the head.
        tufts: u32 = 90, 1..=1000;
        /// How many have blown away.
        strays: u32 = 7, 0..=100;
        /// Length of the hairs on each seed.
        hair: Length = 3, 1..=20;
    }
}

impl Sketch for Dandelion {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let mut rng = canvas.rng("dandelion");
        // Lengths are millimetres, y points up, and headings are degrees from +x.
        let mut turtle = Turtle::new();

        // The stem leans with the wind, and ends in a knob.
        let lean = rng.range(16, 26);
        turtle.set_heading(98).arc(-lean, 190).right(90).circle(2);
        let head = turtle.left(90).up().forward(2).down().position();

        // Each seed is turned from the last by the golden angle, so that none hides another.
        for seed in 0..self.tufts {
            let heading = 137.5 * f64::from(seed);
            // The square root spreads the tufts evenly.
            let share = (f64::from(seed) / f64::from(self.tufts)).sqrt();
            let reach = lerp(5, 27, share) + rng.gaussian(0, 0.3);
            turtle.jump(head + direction(heading) * (0.6 * reach));
            turtle.set_heading(heading).forward(0.4 * reach);
            self.tuft(&mut turtle);
        }

        for stray in 0..self.strays {
            let distance = 36.0 + 36.0 * f64::from(stray) / f64::from(self.strays);
            turtle.jump(head + direction(rng.range(-10, 45)) * distance);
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
    /// A fan of hairs, from where the turtle stands.
    fn tuft(&self, turtle: &mut Turtle) {
        for angle in [-60, -30, 0, 30, 60] {
            turtle.push().left(angle).forward(self.hair).pop();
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
