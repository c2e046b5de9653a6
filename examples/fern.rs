//! One rule, used twice over, and a width profile that makes leaves: `cargo run --example fern`.

use inkcap::{
    grow::{Branch, Bud, Shading, Tree, Walk},
    prelude::*,
};

params! {
    /// Two fronds of a fern, and one that is still unrolling.
    struct Fern {
        /// Distance between the smallest leaflets, in pen widths.
        leaflets: f64 = 7.5, 5..=14;
    }
}

impl Sketch for Fern {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let rng = &mut canvas.rng("fern");
        let area = canvas.area();
        let size = area.size().min_side();
        let pitch = self.leaflets * canvas.pen_width();
        let side = rng.sign();
        let foot = Point::new(
            area.center().x + 0.02 * side * size,
            area.center().y - 0.49 * size,
        );

        // A dark frond stands behind a pale one, and they arch apart.
        let mut stack = Stack::new();
        for (arch, length, darkness) in [(-66.0, 0.8, 1.0), (50.0, 1.03, 0.0)] {
            let bend = side * arch * rng.range(0.75, 1.15) / size;
            let arching = Walk::along(move |p| 90.0 + bend * p.distance(foot));
            let stalk = Bud::new(foot, 90, length * size).width(1.8).walk(&arching);
            let mut frond = Tree::new(canvas.pen_width())?;
            frond.grow(
                [stalk],
                &Walk::ahead().spread(0),
                rng,
                |branch, rng| match branch.generation() {
                    0 => pinnae(branch, pitch, rng),
                    1 => leaflets(branch, pitch),
                    _ => vec![],
                },
            )?;
            frond.set_widths(|branch, t| match branch.generation() {
                0 => lerp(1.9, 0.3, t),
                1 => 0.0,
                _ => {
                    (0.85 * pitch).min(0.6 * branch.length())
                        * smoothstep(-0.5, 0.4, t)
                        * (1.0 - 0.3 * t)
                }
            })?;

            let bodies = frond.thicken()?;
            let shading = Shading::default()
                .darkness(darkness)
                .ring_spacing_in_pens(100)
                .shadow(0);
            stack.push_blank(&bodies.shape().offset(0.5));
            stack.mark(&bodies.shade(&shading, rng)?);
        }

        // Any line can be thickened: here, a turtle's tightening spiral.
        let mut turtle = Turtle::at(foot);
        turtle.left(90).arc(-66.0 * side, 0.26 * size);
        for turn in 0..16 {
            turtle.arc(-45.0 * side, size * lerp(0.062, 0.008, turn as f64 / 15.0));
        }
        let mut crozier = Tree::new(canvas.pen_width())?;
        crozier.add(&turtle.lines(), |t| size * lerp(0.018, 0.028, t))?;
        let crozier = crozier.thicken()?;
        stack.push_blank(&crozier.shape().offset(0.5));
        stack.mark(&crozier.shade(&Shading::default(), rng)?);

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

/// The side branches of a frond. They are longest low down, and sweep toward its tip.
fn pinnae(stalk: &Branch, pitch: f64, rng: &mut Rng) -> Vec<Bud> {
    let mut buds = vec![stalk.bud(1, 0, pitch)];
    let mut t = 0.27;
    let mut side = 1.0;
    while t < 0.99 {
        let length = 0.4 * stalk.length() * (1.02 - t) * smoothstep(-0.1, 0.5, t);
        let tipward = stalk.spine().heading_at(t) + side * 45.0;
        let sweep = Walk::toward(tipward).pull(0.25).spread(15);
        let turn = side * lerp(88, 55, t);
        buds.push(
            stalk
                .bud(t, turn, length * rng.range(0.92, 1.08))
                .walk(&sweep),
        );
        t += 1.08 * leaflet_length(length, pitch) / stalk.length();
        side = -side;
    }
    buds
}

/// Pairs of leaflets, which get smaller toward the tip.
fn leaflets(pinna: &Branch, pitch: f64) -> Vec<Bud> {
    let count = (pinna.length() / pitch).floor();
    let mut buds = vec![pinna.bud(1, 0, pitch)];
    for i in 0..count as usize {
        let t = (i as f64 + 0.85) / count;
        let length = leaflet_length(pinna.length() * (1.0 - t), pitch);
        buds.push(pinna.bud(t, lerp(68, 40, t), length));
        buds.push(pinna.bud(t, -lerp(68, 40, t), length));
    }
    buds
}

/// The length of a leaflet that has this much of its pinna `beyond` it.
fn leaflet_length(beyond: f64, pitch: f64) -> f64 {
    0.7 * pitch + 0.12 * beyond
}

fn main() -> ExitCode {
    inkcap::run::<Fern>()
}

#[test]
fn the_picture_is_unchanged() {
    let flags = ["--seed", "1", "--page", "70x70"];
    inkcap::snapshot::assert_sketch::<Fern>("tests/snapshots/fern.svg", &flags);
}
