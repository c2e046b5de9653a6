//! A first turtle drawing: `cargo run --example tree -- --spread 35`.

use inkcap::prelude::*;

params! {
    /// A tree in which each branch is a smaller tree.
    struct Tree {
        /// How many times it forks.
        forks: u32 = 8, 0..=12;
        /// Turn at each fork, in degrees.
        spread: f64 = 24.0, 5..=90;
    }
}

impl Sketch for Tree {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        // The same seed always gives the same random numbers, and so the same tree.
        let mut rng = canvas.rng("tree");

        // A new turtle faces right, so turn it to face up.
        let mut turtle = Turtle::new();
        turtle.left(90.0);

        let trunk_length = 30.0;
        self.branch(&mut turtle, trunk_length, self.forks, &mut rng);
        canvas.draw(turtle.fit(canvas.area()));
        Ok(())
    }
}

impl Tree {
    /// Draws one branch, and then two smaller trees at its tip.
    fn branch(&self, turtle: &mut Turtle, length: f64, forks_left: u32, rng: &mut Rng) {
        turtle.forward(length);
        if forks_left == 0 {
            return;
        }

        for turn in [-self.spread, self.spread] {
            // Chance bends each branch by about 7 degrees, and makes it shorter than its parent.
            let bend = rng.gaussian(0.0, 7.0);
            let shorter = length * rng.range(0.62, 0.88);

            // `push` remembers where the turtle is, and `pop` goes back there.
            turtle.push();
            turtle.left(turn + bend);
            self.branch(turtle, shorter, forks_left - 1, rng);
            turtle.pop();
        }
    }
}

fn main() -> ExitCode {
    inkcap::run::<Tree>()
}
