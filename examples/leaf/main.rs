//! Veins by space colonisation, on a blade that is engraved: `cargo run --example leaf`.

mod blade;
mod tone;
mod veins;

use blade::{Blade, LEFT, RIGHT};
use inkcap::{
    Result,
    grow::{Shading, Tree},
    prelude::*,
};

params! {
    /// A toothed leaf, with its veins.
    struct Leaf {
        /// Distance between the finest veins, in pen widths. It is somewhat more on a large leaf.
        veins: f64 = 7.5, 4..=20;
    }
}

impl Sketch for Leaf {
    fn draw(&self, canvas: &mut Canvas) -> Result {
        let rng = &mut canvas.rng("leaf");
        let pen_width = canvas.pen_width();
        let blade = Blade::random(canvas.area(), rng);
        let lit_half = blade.half(LEFT);
        let dark_half = blade.half(RIGHT);
        let outline = lit_half.union(&dark_half);

        let ribs = ribs(&blade, pen_width)?;
        let largeness = (blade.midrib().length() / 120.0).max(1.0);
        let spacing = self.veins * pen_width * largeness.sqrt();
        let veins = veins::grow(&ribs, &outline, spacing, canvas)?;
        let ribs = ribs.thicken()?;

        // Veins are bare paper on the dark half, and ink on the lit one.
        let mut stack = Stack::new();
        stack.mark(&tone::strokes(&blade, RIGHT, pen_width, rng).cut(&outline));
        for vein in &veins.cut(&dark_half) {
            stack.push_blank(&band(vein, 1.4 * pen_width));
        }
        stack.push_blank(&ribs.shape().offset(pen_width));
        stack.mark(&tone::strokes(&blade, LEFT, pen_width, rng).cut(&outline));
        stack.mark(&veins.cut(&lit_half)).mark(&outline);
        stack.push_blank(&ribs.shape());
        stack.mark(&ribs.shade(&Shading::default().shadow(0), rng)?);

        let lines = stack.lines().into_iter();
        let without_crumbs: Lines = lines.filter(|line| line.length() > 0.3).collect();
        canvas.draw(without_crumbs);
        Ok(())
    }
}

/// The ribs taper, and the midrib lies over them.
fn ribs(blade: &Blade, pen_width: f64) -> Result<Tree> {
    let stalk_width = 0.017 * blade.midrib().length();
    let mut tree = Tree::new(pen_width)?;
    for rib in blade.ribs() {
        let base_width = 0.12 * (stalk_width * rib.length()).sqrt() + pen_width;
        tree.add(&rib, |t| base_width * (1.0 - t))?;
    }
    tree.add(&blade.midrib(), |t| stalk_width * (1.0 - t))?;
    Ok(tree)
}

/// The strip along a line that hardly bends. For thousands of them, `thicken` would be slow.
fn band(line: &Polyline, width: f64) -> Polyline {
    let [left, right] = [90.0, -90.0].map(|turn| {
        line.map_points(|point, t| point + direction(line.heading_at(t) + turn) * (0.5 * width))
    });
    let there_and_back = left.points().iter().chain(right.points().iter().rev());
    Polyline::new(there_and_back).close()
}

fn main() -> ExitCode {
    inkcap::run::<Leaf>()
}

#[test]
fn the_picture_is_unchanged() {
    let flags = ["--seed", "1", "--page", "70x70"];
    inkcap::snapshot::assert_sketch::<Leaf>("tests/snapshots/leaf.svg", &flags);
}
