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
        let (area, mut rng) = (canvas.area(), canvas.rng("coins"));
        let radius = 0.08 * area.size().min_side();
        let mut heap = Stack::new();
        for _ in 0..self.count {
            let center =
                area.center() + direction(rng.range(0.0, 360.0)) * 4.0 * radius * rng.unit().sqrt();
            let coin = Polyline::circle(center, radius);
            let shade = coin.difference(&coin.translate((-0.3 * radius, 0.3 * radius)));
            heap.push(&coin)
                .mark(&shade.hatch(45.0, 2.5 * canvas.pen_width())?);
        }
        canvas.draw(heap);
        let caption = Text::new(&self.caption).italic().shrink_to(area.width());
        canvas.draw_with(
            &Pen::RED,
            caption.at((area.center().x, area.y0 + 2.0)).centered(),
        );
        Ok(())
    }
}

fn main() -> ExitCode {
    inkcap::run::<Coins>()
}
