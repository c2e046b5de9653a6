//! One rule, used twice over, and a width profile that makes leaves: `cargo run --example fern`.

use inkcap::{
    grow::{Branch, Bud, Shading, Tree, Walk},
    prelude::*,
};

params! {
    /// The fronds of a fern, and one that is still unrolling.
    struct Fern {
        /// Width of the widest leaflets, in pen widths.
        leaflets: f64 = 9.0, 5..=14;
    }
}

impl Sketch for Fern {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let rng = &mut canvas.rng("fern");
        let area = canvas.area();
        let size = area.size().min_side();
        let pen_width = canvas.pen_width();
        let wind = rng.range(-1, 1);
        let foot = Point::new(
            area.center().x + 0.14 * wind * area.width(),
            area.y0 + 0.07 * size,
        );
        let mut stack = Stack::new();
        stack.mark(&ground(foot, size, pen_width, rng)?);

        // The fronds fan out as wide as the page is. Dark ones stand behind pale ones.
        let aspect = (area.width() / area.height()).min(1.6);
        let count = rng.int(3, 5) + usize::from(aspect > 1.2);
        let first = rng.int(0, 1);
        for (layer, darkness) in [(first, 1.0), (1 - first, 0.0)] {
            for i in (layer..count).step_by(2) {
                let fan = lerp(-1, 1, (i as f64 + rng.range(0.3, 0.7)) / count as f64);
                let lean = 38.0 * aspect * fan + 4.0 * wind;
                let arch = 70.0 * fan + 60.0 * wind + rng.range(-30, 30);
                let base = foot - (0.04 * size * fan, 0.0);
                let top = area.y1 - 0.4 * area.height() * fan.abs() * rng.unit();
                let room = Rect { y1: top, ..area };
                let stalk = stalk(base, lean, arch, room.inset(-1.0));
                let bodies = self.frond(&stalk, pen_width, rng)?.thicken()?;
                let shading = Shading::default().ring_spacing_in_pens(100).shadow(0);
                stack.push_blank(&bodies.shape().offset(2.0 * pen_width));
                stack.mark(&bodies.shade(&shading.darkness(darkness), rng)?);
            }
        }

        let crozier = crozier(foot, size, pen_width, rng)?;
        let grass = grass(foot, size, pen_width, rng)?;
        for tree in [crozier, grass] {
            let bodies = tree.thicken()?;
            stack.push_blank(&bodies.shape().offset(pen_width));
            stack.mark(&bodies.shade(&Shading::default(), rng)?);
        }

        // Hiding leaves a few crumbs, which are not worth a lift of the pen.
        let lines = stack.lines().into_iter();
        let without_crumbs: Lines = lines.filter(|line| line.length() > 0.4).collect();
        canvas.draw(without_crumbs);
        Ok(())
    }
}

impl Fern {
    /// Pinnae on a stalk, and leaflets on those.
    fn frond(&self, stalk: &Polyline, pen_width: f64, rng: &mut Rng) -> inkcap::Result<Tree> {
        let mut frond = Tree::new(pen_width)?;
        frond.add(stalk, |t| 0.011 * stalk.length() * (1.0 - t))?;
        let buds = pinnae(&frond.branches()[0], pen_width, rng);
        let straight = Walk::ahead().spread(0);
        frond.grow(buds, &straight, rng, |branch, _| {
            match branch.generation() {
                1 => self.leaflets(branch, pen_width),
                _ => vec![],
            }
        })?;
        frond.set_widths(|branch, t| match branch.generation() {
            2 => branch.width_at(0) * smoothstep(-0.6, 0.3, t) * (1.0 - t * t * t),
            _ => branch.width_at(t),
        })?;
        Ok(frond)
    }

    /// Pairs of leaflets, which dwindle to single strokes at the tip.
    fn leaflets(&self, pinna: &Branch, pen_width: f64) -> Vec<Bud> {
        let mut buds = Vec::new();
        let mut beyond = 0.96 * pinna.length() - 2.0 * pen_width;
        while beyond > 4.0 * pen_width {
            let t = 1.0 - beyond / pinna.length();
            let length = leaflet_length(beyond, pen_width);
            let width = (0.55 * length - pen_width).min(self.leaflets * pen_width);
            for side in [1.0, -1.0] {
                buds.push(pinna.bud(t, side * lerp(68, 48, t), length).width(width));
            }
            beyond -= width + 2.0 * pen_width;
        }
        buds
    }
}

/// A stalk that arches most near its tip, and is as long as `area` has room for.
fn stalk(base: Point, lean: f64, arch: f64, area: Rect) -> Polyline {
    let mut turtle = Turtle::new();
    turtle.left(90.0 + lean);
    for step in 0..100 {
        turtle.forward(1).left(arch * step as f64 / 5000.0);
    }
    let line = turtle.lines()[0].clone();
    let frond = line.thicken(|t| 200.0 * pinna_length(t) * smoothstep(0.1, 0.25, t) + 1.0);
    let bounds = frond.bounds().unwrap_or(area);
    let scale = ((area.x0 - base.x) / bounds.x0)
        .min((area.x1 - base.x) / bounds.x1)
        .min((area.y0 - base.y) / bounds.y0)
        .min((area.y1 - base.y) / bounds.y1);
    line.map_points(|p, _| base + p.to_vec2() * scale)
}

/// The side branches of a frond, which sweep toward its tip.
fn pinnae(stalk: &Branch, pen_width: f64, rng: &mut Rng) -> Vec<Bud> {
    let mut buds = Vec::new();
    let mut t = rng.range(0.22, 0.3);
    let mut side = 1.0;
    while t < 0.99 {
        let length = stalk.length() * pinna_length(t) * rng.range(0.92, 1.05);
        let tipward = stalk.spine().heading_at(t) + side * 45.0;
        let sweep = Walk::toward(tipward).pull(0.25).spread(15);
        let bud = stalk.bud(t, side * lerp(88, 55, t), length);
        buds.push(bud.width(0).walk(&sweep));
        t += 0.9 * leaflet_length(length, pen_width) / stalk.length();
        side = -side;
    }
    buds
}

/// The length of the pinna at `t` along a stalk, as a share of the stalk's.
fn pinna_length(t: f64) -> f64 {
    0.34 * (1.01 - t) * smoothstep(-0.1, 0.6, t)
}

/// The length of a leaflet that has this much of its pinna `beyond` it.
fn leaflet_length(beyond: f64, pen_width: f64) -> f64 {
    2.0 * pen_width + 0.42 * beyond.sqrt() + 0.09 * beyond
}

/// A young frond. Any line can be thickened: here, a turtle's tightening spiral.
fn crozier(foot: Point, size: f64, pen_width: f64, rng: &mut Rng) -> inkcap::Result<Tree> {
    let side = rng.sign();
    let mut turtle = Turtle::at(foot);
    turtle.left(90.0 + side * rng.range(5, 22));
    turtle.arc(25.0 * side, size * rng.range(0.35, 0.6));
    for turn in 0..15 {
        turtle.arc(45.0 * side, size * lerp(0.042, 0.006, turn as f64 / 14.0));
    }
    let mut crozier = Tree::new(pen_width)?;
    crozier.add(&turtle.lines(), |t| size * lerp(0.011, 0.019, t))?;
    Ok(crozier)
}

/// Blades of grass, which hide the feet of the stalks.
fn grass(foot: Point, size: f64, pen_width: f64, rng: &mut Rng) -> inkcap::Result<Tree> {
    let mut blades = Vec::new();
    for _ in 0..16 {
        let across = rng.range(-1, 1);
        let root = foot + Vec2::new(0.12 * across, rng.range(-0.025, -0.005)) * size;
        let heading = rng.gaussian(90.0 - 35.0 * across, 14);
        let height = size * rng.range(0.04, 0.09);
        blades.push(Bud::new(root, heading, height).width(0.011 * size));
    }
    let mut grass = Tree::new(pen_width)?;
    grass.grow(blades, &Walk::ahead(), rng, |_, _| vec![])?;
    Ok(grass)
}

/// Level strokes that close up into a shadow round the foot.
fn ground(foot: Point, size: f64, pen_width: f64, rng: &mut Rng) -> inkcap::Result<Lines> {
    let noise = rng.noise();
    let patch = Rect::from_center_size(foot, (0.7 * size, 0.13 * size));
    let rules = Polyline::rect(patch).hatch(0, 1.4 * pen_width)?;
    Ok(rules.resample(0.8)?.keep_points(|p, _| {
        let from_foot = Vec2::new((p.x - foot.x) / 0.35, (p.y - foot.y) / 0.065) / size;
        from_foot.length() < 0.62 + 0.45 * noise.at((p.x / 6.0, 1.7 * p.y))
    }))
}

fn main() -> ExitCode {
    inkcap::run::<Fern>()
}

#[test]
fn the_picture_is_unchanged() {
    let flags = ["--seed", "1", "--page", "70x70"];
    inkcap::snapshot::assert_sketch::<Fern>("tests/snapshots/fern.svg", &flags);
}
