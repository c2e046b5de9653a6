//! Ribs from buds, and a net of veins between them: `cargo run --example leaf`.

use inkcap::{
    grow::{Branch, Bud, Colony, Room, Shading, Tree, Walk},
    prelude::*,
};

params! {
    /// A toothed leaf, with its veins.
    struct Leaf {
        /// Distance between the finest veins, in pen widths.
        veins: f64 = 4.5, 3..=15;
    }
}

impl Sketch for Leaf {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let rng = &mut canvas.rng("leaf");
        let area = canvas.area();
        let pen_width = canvas.pen_width();

        // The midrib is an arc, and the blade is laid off from it.
        let mut turtle = Turtle::new();
        turtle.left(rng.range(35, 55)).arc(rng.range(15, 35), 200);
        let midrib = turtle.lines()[0].rotate(rng.int(0, 1) * 65);
        let outline = blade(&midrib, rng);
        let whole = Lines::from(vec![midrib, outline]).fit(area.inset(-1.5));
        let (midrib, outline) = (&whole[0], &whole[1]);
        let size = midrib.length();

        // Ribs stop short of the edge, and veins seek the points between them.
        let mut tree = Tree::new(pen_width)?;
        tree.add(&midrib.trim(0, 0.98), |_| 0.0)?;
        let buds = ribs(&tree.branches()[0], outline, rng);
        tree.grow(buds, &Walk::ahead(), rng, |_, _| vec![])?;
        let ribs = tree.spines();
        for spacing in [2.5 * self.veins * pen_width, self.veins * pen_width] {
            let inside = outline.offset(-0.4 * spacing);
            let mut points = rng.poisson_disc(area, spacing)?;
            points.retain(|&p| inside.contains(p));
            tree.colonize(&points, &Colony::new(spacing).inertia(1.5), rng)?;
        }
        tree.set_pipe_widths(0.024 * size, 2.2)?;
        let veins = tree.thicken()?;

        // The blade is quilted: it is dark where it dips toward a rib, away from the light.
        let mut creases = Room::new(area, 0.0023 * size)?;
        creases.record(&ribs);
        let noise = rng.noise();
        let hatch = outline.hatch(midrib.heading_at(0.5), 1.8 * pen_width)?;
        let shade = hatch.resample(pen_width)?.keep_points(|p, _| {
            let dip = creases.clearance(p) - creases.clearance(p + (0.8, -0.6));
            dip > 0.3 && creases.clearance(p) < 0.024 * size * (1.2 + 0.5 * noise.at((p.x, p.y)))
        });
        let shade = shade.cover(&veins.shape());
        let shade: Lines = shade.into_iter().filter(|it| it.length() > 0.5).collect();

        canvas.draw(shade);
        canvas.draw(outline.cover(&veins.shape()));
        canvas.draw(veins.shade(&Shading::default(), rng)?);
        Ok(())
    }
}

/// The fraction of the midrib that is bare stalk.
const STALK: f64 = 0.17;

/// The toothed edge: up one side of the midrib, and down the other.
fn blade(midrib: &Polyline, rng: &mut Rng) -> Polyline {
    let breadth = midrib.length() * rng.range(0.27, 0.35);
    let teeth = rng.int(22, 34) as f64;
    let mut points = Vec::new();
    for step in -600..=600_i32 {
        let side = step.signum() as f64;
        let t = 1.0 - step.abs() as f64 / 600.0;
        let oval = (4.0 * t * (1.0 - t)).sqrt() * smoothstep(1.12, 0.42, t);
        let tooth = (teeth * t).fract() * smoothstep(1, 0.75, (teeth * t).fract());
        let along = lerp(STALK, 1, t);
        let out = side * breadth * oval * (1.0 + 0.09 * tooth);
        points.push(midrib.point_at(along) + midrib.normal_at(along) * out);
    }
    Polyline::new(points)
}

/// Ribs on each side in turn, which curve toward the tip.
fn ribs(midrib: &Branch, outline: &Polyline, rng: &mut Rng) -> Vec<Bud> {
    let count = 2 * rng.int(6, 8);
    let mut buds = Vec::new();
    for i in 0..count {
        let side = if i % 2 == 0 { 1.0 } else { -1.0 };
        let t = lerp(
            STALK + 0.02,
            0.9,
            (i as f64 + rng.range(0, 0.5)) / count as f64,
        );
        let tipward = midrib.spine().heading_at(t) + side * 15.0;
        let sweep = Walk::toward(tipward).pull(0.1).spread(15);
        let turn = side * lerp(80, 30, t);

        let fork = midrib.spine().point_at(t);
        let way = direction(midrib.spine().heading_at(t) + turn - side * 10.0);
        let to_edge = Polyline::line(fork, fork + way * midrib.length())
            .cut(outline)
            .length();
        buds.push(midrib.bud(t, turn, 0.92 * to_edge).walk(&sweep));
    }
    buds
}

fn main() -> ExitCode {
    inkcap::run::<Leaf>()
}

#[test]
fn the_picture_is_unchanged() {
    let flags = ["--seed", "1", "--page", "70x70"];
    inkcap::snapshot::assert_sketch::<Leaf>("tests/snapshots/leaf.svg", &flags);
}
