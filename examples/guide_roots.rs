//! The four steps of the "Roots" guide: `cargo run --example guide_roots`.

use inkcap::grow::{Branch, Bud, Room, Shading, Tree, Walk};
use inkcap::prelude::*;

params! {
    /// Roots that walk, branch, thicken and are ringed.
    struct Roots {}
}

impl Sketch for Roots {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let rng = &mut canvas.rng("roots");
        let area = canvas.area();
        let trunk = Bud::new((area.center().x, area.y1 - 4.0), -90, area.height());
        let trunk = trunk.width(0.12 * area.height());
        let walk = Walk::toward(-90).meander(24, 11).overlap(0.25);
        let mut room = Room::new(area, canvas.pen_width())?;
        let mut tree = Tree::new(canvas.pen_width())?;
        tree.grow_in(&mut room, [trunk], &walk, rng, children)?;
        let shading = Shading::default().darkness(0.25);
        canvas.draw(tree.thicken()?.shade(&shading, rng)?);
        Ok(())
    }
}

/// A child every 8 mm, on each side in turn. The further along it starts, the shorter it is.
fn children(root: &Branch, rng: &mut Rng) -> Vec<Bud> {
    let count = (root.length() / 8.0) as usize;
    let buds = (0..count).map(|i| {
        let t = 0.9 * (i as f64 + rng.unit()) / count as f64;
        let length = root.length() * (1.0 - 0.7 * t) * rng.range(0.3, 1);
        root.bud(t, [1.0, -1.0][i % 2] * rng.range(35, 70), length)
    });
    buds.collect()
}

fn main() -> ExitCode {
    inkcap::run::<Roots>()
}

#[test]
fn the_picture_is_unchanged() {
    let flags = ["--seed", "1", "--page", "70x70"];
    inkcap::snapshot::assert_sketch::<Roots>("tests/snapshots/guide-roots.svg", &flags);
}
