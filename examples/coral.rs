//! Blunt branches in layers, each paler than the one behind: `cargo run --example coral`.

use inkcap::{
    grow::{Branch, Bud, Room, Shading, Tree, Walk},
    prelude::*,
};

params! {
    /// A finger coral on a rock.
    struct Coral {
        /// Width of a stem, as a share of the picture's size.
        girth: f64 = 0.055, 0.03..=0.08;
    }
}

impl Sketch for Coral {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let rng = &mut canvas.rng("coral");
        let area = canvas.area();
        let size = area.size().min_side();
        let foot = Point::new(
            area.center().x + size * rng.range(-0.05, 0.05),
            area.y0 + 0.08 * size,
        );
        // On a wide page the stems are slower to turn upward.
        let walk = Walk::toward(90)
            .pull((29.0 * area.height() / (area.width() * area.width())).min(0.25))
            .spread(90)
            .meander(14, 20)
            .overlap(0.05)
            .gap(2);

        // Each layer has a room of its own, so it crosses the others but not itself.
        let mut stack = Stack::new();
        for (reach, darkness) in [(0.88, 0.75), (0.54, 0.0)] {
            let mut stems = Vec::new();
            for fan in [90, 56, 124, 26, 154] {
                let heading = rng.gaussian(fan, 7);
                let way = direction(heading);
                let to_edge = lerp(0.5 * area.width(), area.height(), way.y * way.y);
                let length = reach * to_edge * rng.range(0.85, 1);
                let stem = Bud::new(foot + way * 0.03 * size, heading, length);
                stems.push(
                    stem.width(self.girth * size)
                        .tip_width(0.58 * self.girth * size),
                );
            }
            let mut room = Room::new(area.inset(-0.02 * size), canvas.pen_width())?;
            let mut tree = Tree::new(canvas.pen_width())?;
            tree.grow_in(&mut room, stems, &walk, rng, fingers)?;
            tree.gnarl(1.6, rng)?;

            let bodies = tree.thicken()?;
            let lines = bodies.shade(&Shading::default().darkness(darkness), rng)?;
            // The shape is a little too large, so what is behind stops a hair short.
            stack.push_blank(&bodies.shape().offset(0.45)).mark(&lines);
        }

        // Rocks are short, stout bodies that lie on their sides.
        let mut rocks = Tree::new(canvas.pen_width())?;
        for (across, up, length) in [
            (0.0, 0.015, 0.36),
            (-0.17, -0.025, 0.2),
            (0.13, -0.03, 0.24),
        ] {
            let middle = foot + Vec2::new(across, up) * size;
            let half = direction(rng.range(-6, 6)) * 0.5 * length * size;
            let spine = Polyline::line(middle - half, middle + half);
            rocks.add(&spine, |t| 0.7 * length * size * (t * (1.0 - t)).sqrt())?;
        }
        let rocks = rocks.thicken()?;
        let lines = rocks.shade(&Shading::default().bark(1).darkness(0.3), rng)?;
        stack.push_blank(&rocks.shape()).mark(&lines);

        // Hiding leaves a few crumbs, which are not worth a lift of the pen.
        let showing = stack.lines().cut(&Polyline::rect(area));
        let lines: Lines = showing
            .into_iter()
            .filter(|it| it.length() > 0.25)
            .collect();
        canvas.draw(lines);
        Ok(())
    }
}

/// Fingers are nearly as stout as what they grow from. Those that find no room come to nothing.
fn fingers(branch: &Branch, rng: &mut Rng) -> Vec<Bud> {
    if branch.generation() == 3 {
        return vec![];
    }
    let count = (branch.length() / 10.0) as usize;
    let mut side = rng.sign();
    let mut buds = Vec::new();
    for i in 0..count {
        let t = lerp(0.28, 0.88, (i as f64 + rng.unit()) / count as f64);
        let length = 6.0 + branch.length() * (1.0 - t) * rng.range(0.5, 0.85);
        let width = 0.85 * branch.width_at(t);
        let bud = branch.bud(t, side * rng.range(40, 65), length);
        buds.push(bud.width(width).tip_width(0.9 * branch.width_at(1)));
        side = -side;
    }
    buds
}

fn main() -> ExitCode {
    inkcap::run::<Coral>()
}

#[test]
fn the_picture_is_unchanged() {
    let flags = ["--seed", "1", "--page", "70x70"];
    inkcap::snapshot::assert_sketch::<Coral>("tests/snapshots/coral.svg", &flags);
}
