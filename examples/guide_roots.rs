//! The four steps of the "Roots" guide: `cargo run --example guide_roots`.

use inkcap::{
    grow::{Branch, Bud, Room, Shading, Tree, Walk},
    prelude::*,
};

params! {
    /// Roots that walk, branch, thicken and are ringed.
    struct Roots {
        /// How far each step strays, in degrees.
        spread: f64 = 129.0, 0..=400;
    }
}

impl Sketch for Roots {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let rng = &mut canvas.rng("roots");
        let area = canvas.area();
        let width = 0.13 * area.size().min_side();
        let trunk = Bud::new((area.center().x, area.y1 - 4.0), -90, area.height()).width(width);

        // Walk and branch.
        let walk = Walk::toward(-90)
            .spread(self.spread)
            .pull(0.4)
            .meander(24, 11)
            .overlap(0.25);
        let mut room = Room::new(area, canvas.pen_width())?;
        let mut tree = Tree::new(canvas.pen_width())?;
        tree.grow_in(&mut room, [trunk], &walk, rng, children)?;

        // Thicken and ring.
        tree.gnarl(1, rng)?;
        let shading = Shading::default().darkness(0.15);
        canvas.draw(tree.thicken()?.shade(&shading, rng)?);
        Ok(())
    }
}

/// A child every 8 mm, on each side in turn. The further along it starts, the shorter it is.
fn children(root: &Branch, rng: &mut Rng) -> Vec<Bud> {
    let count = (root.length() / 8.0) as usize;
    let mut side = rng.sign();
    let mut buds = Vec::new();
    for i in 0..count {
        let t = 0.9 * (i as f64 + rng.unit()) / count as f64;
        let length = root.length() * (1.0 - 0.7 * t) * rng.range(0.3, 1);
        buds.push(root.bud(t, side * rng.range(35, 70), length));
        side = -side;
    }
    buds
}

fn main() -> ExitCode {
    inkcap::run::<Roots>()
}

#[test]
fn the_picture_is_unchanged() {
    let flags = ["--seed", "1", "--page", "70x70"];
    inkcap::snapshot::assert_sketch::<Roots>("tests/snapshots/guide-roots.svg", &flags);
}
