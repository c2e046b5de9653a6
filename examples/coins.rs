//! Shapes that hide each other, in two pens: `cargo run --example coins -- --count 80`.

use inkcap::prelude::*;

params! {
    /// A heap of hatched coins.
    struct Coins {
        /// How many coins there are.
        count: u32 = 40, 1..=5000;
        /// Words under the heap.
        caption: String = "Trésor".into();
    }
}

impl Sketch for Coins {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let area = canvas.area();
        let mut rng = canvas.rng("coins");

        // Sizes follow the page and the pen, so the sketch suits any of them.
        let radius = 0.08 * area.size().min_side();
        let heap_radius = 4.0 * radius;
        let hatch_spacing = 2.5 * canvas.pen_width();

        // Each shape that is pushed on a stack hides those under it.
        let mut heap = Stack::new();
        for _ in 0..self.count {
            let angle = rng.range(0.0, 360.0);
            // The square root spreads the coins evenly. Without it they would crowd the middle.
            let share_of_radius = rng.unit().sqrt();
            let center = area.center() + direction(angle) * heap_radius * share_of_radius;

            let coin = Polyline::circle(center, radius);
            let shadow = crescent(&coin, radius);
            heap.push(&coin);
            heap.mark(&shadow.hatch(45.0, hatch_spacing)?);
        }
        canvas.draw(heap);

        let caption = Text::new(&self.caption)
            .italic()
            .shrink_to(area.width())
            .at((area.center().x, area.min_y() + 2.0))
            .centered();
        canvas.draw_with(&Pen::RED, caption);
        Ok(())
    }
}

/// The part of a coin that a copy, moved up and to the left, does not cover.
fn crescent(coin: &Polyline, radius: f64) -> Lines {
    let shift = 0.3 * radius;
    let lit_part = coin.translate((-shift, shift));
    coin.difference(&lit_part)
}

fn main() -> ExitCode {
    inkcap::run::<Coins>()
}
