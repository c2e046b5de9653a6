//! A first sketch: `cargo run --example spiral -- --angle 121`.

use inkcap::prelude::*;

params! {
    /// A square spiral that slowly turns.
    struct Spiral {
        /// Turn at each corner, in degrees.
        angle: f64 = 91.0, 1..=179;
    }
}

impl Sketch for Spiral {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let mut turtle = Turtle::new();
        // Each side is a little longer than the last.
        for length in 1..120 {
            turtle.forward(length);
            turtle.left(self.angle);
        }
        // `fit` scales the whole trail to fill the page inside its margin.
        canvas.draw(turtle.fit(canvas.area()));
        Ok(())
    }
}

fn main() -> ExitCode {
    inkcap::run::<Spiral>()
}
