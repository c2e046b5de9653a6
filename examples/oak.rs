//! Branches by space colonisation, and twigs by a rule: `cargo run --example oak`.

use inkcap::{
    grow::{Branch, Bud, Colony, Room, Shading, Tree, Walk},
    prelude::*,
};

params! {
    /// An oak in winter.
    struct Oak {
        /// Distance between twigs along a branch, in millimetres.
        twigs: f64 = 1.5, 1..=10;
    }
}

impl Sketch for Oak {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let rng = &mut canvas.rng("oak");
        let area = canvas.area();
        let pen_width = canvas.pen_width();
        let size = area.size().min_side();
        let foot = Point::new(
            area.center().x + size * rng.range(-0.06, 0.06),
            area.y0 + 0.1 * size,
        );

        // A crooked trunk and its boughs.
        let crown = crown(area.inset(-0.045 * size), rng);
        let trunk = Bud::new(foot, 90, 0.45 * area.height()).width(0.05 * size);
        let trunk = trunk.walk(&Walk::toward(90).spread(70));
        let mut tree = Tree::new(pen_width)?;
        tree.grow([trunk], &Walk::ahead(), rng, |_, _| vec![])?;
        let buds = boughs(&tree.branches()[0], size, rng);
        let crooked = Walk::toward(90)
            .pull(0.1)
            .inertia(9)
            .spread(90)
            .meander(24, 0.19 * size);
        tree.grow(buds, &crooked, rng, |_, _| vec![])?;

        // Branches seek points that fill the crown.
        let spacing = 0.026 * size;
        let mut points = rng.poisson_disc(area, spacing)?;
        points.retain(|&p| crown.contains(p));
        let colony = Colony::new(spacing).spread(16).inertia(1.8).lean(90, 0.25);
        tree.colonize(&points, &colony, rng)?;

        // Twigs take whatever room is left.
        let mut room = Room::new(area, pen_width)?;
        room.record(&tree.spines());
        let mut buds = Vec::new();
        for branch in &tree.branches()[1..] {
            buds.extend(self.twigs(branch, rng));
        }
        let upward = Walk::toward(90)
            .pull(0.08)
            .inertia(6)
            .spread(55)
            .gap(0)
            .avoid(0.5);
        tree.grow_in(&mut room, buds, &upward, rng, |twig, rng| {
            self.twigs(twig, rng)
        })?;

        // The trunk spreads where it meets the ground.
        tree.set_pipe_widths(0.085 * size, 1.8)?;
        tree.set_widths(|branch, t| match branch.parent() {
            None => branch.width_at(t) * (1.0 + 0.9 * smoothstep(0.22, -0.25, t)),
            Some(_) => branch.width_at(t),
        })?;
        tree.gnarl(0.8, rng)?;

        let bodies = tree.thicken()?;
        let bark = Shading::default().bark(1).darkness(0.5);
        let lines = bodies.shade(&bark, rng)?;

        // The trunk's square end is sunk in the ground.
        let above_ground = Rect::new(area.x0, foot.y + 1.5, area.x1, area.y1);
        let above_ground = Polyline::rect(above_ground);
        canvas.draw(lines.cut(&above_ground));
        let trunk_shape = bodies.shape().intersection(&above_ground);
        canvas.draw(ground(foot, area, pen_width, rng)?.cover(&trunk_shape));
        Ok(())
    }
}

impl Oak {
    /// Buds on the last 25 mm of a branch, on each side in turn.
    fn twigs(&self, branch: &Branch, rng: &mut Rng) -> Vec<Bud> {
        let bearing = branch.length().min(25.0);
        let mut side = rng.sign();
        let mut buds = Vec::new();
        for i in 0..(bearing / self.twigs) as usize {
            let t = 1.0 - (i as f64 + rng.unit()) * self.twigs / branch.length();
            let length = (0.7 * branch.length()).min(7.0) * rng.range(0.5, 1);
            buds.push(branch.bud(t, side * rng.range(30, 50), length).width(0));
            side = -side;
        }
        buds
    }
}

/// The outline of the crown: a lumpy dome that is flat underneath.
fn crown(area: Rect, rng: &mut Rng) -> Polyline {
    let lumps = rng.noise();
    let dome = Polyline::circle((0, 0), 50).map_points(|p, _| {
        let swell = 1.0 + 0.26 * lumps.fbm((p.x / 20.0, p.y / 20.0), 2);
        let flatten = if p.y < 0.0 { 0.35 } else { 1.0 };
        (p.x * swell, p.y * swell * flatten)
    });
    let bottom = area.y0 + area.height() * rng.range(0.24, 0.3);
    let bounds = dome.bounds().unwrap_or(area);
    dome.map_points(|p, _| {
        let x = lerp(
            area.x0 + 1.0,
            area.x1 - 1.0,
            (p.x - bounds.x0) / bounds.width(),
        );
        (
            x,
            lerp(bottom, area.y1 - 1.0, (p.y - bounds.y0) / bounds.height()),
        )
    })
}

/// The lowest boughs strike out level, and the higher ones climb.
fn boughs(trunk: &Branch, size: f64, rng: &mut Rng) -> Vec<Bud> {
    let count = rng.int(6, 8);
    let mut side = rng.sign();
    let mut buds = Vec::new();
    for i in 0..count {
        let height = (i as f64 + rng.unit()) / count as f64;
        let turn = side * lerp(85, 30, height);
        buds.push(trunk.bud(lerp(0.42, 0.9, height), turn, size * rng.range(0.16, 0.27)));
        side = -side;
    }
    buds
}

/// Level strokes that close up into the tree's shadow, which falls to the right.
fn ground(foot: Point, area: Rect, pen_width: f64, rng: &mut Rng) -> inkcap::Result<Lines> {
    let noise = rng.noise();
    let depth = foot.y - area.y0;
    let field = Rect::new(area.x0, area.y0 + 1.0, area.x1, foot.y + 0.5 * depth);
    let rules = Polyline::rect(field)
        .hatch(0, 1.4 * pen_width)?
        .resample(0.8)?;
    let strokes = rules.keep_points(|p, _| {
        let across = (p.x - foot.x) / (0.5 * area.width()) - 0.14;
        let from_shadow = Vec2::new(across, (p.y - foot.y) / depth + 0.05).length();
        from_shadow < 0.55 + 0.45 * noise.at((p.x / 6.0, 1.7 * p.y))
    });
    let strokes = strokes.map_points(|p, _| p + (0.0, 0.7 * noise.at((p.x / 22.0, 0.5))));
    Ok(strokes
        .into_iter()
        .filter(|line| line.length() > 1.0)
        .collect())
}

fn main() -> ExitCode {
    inkcap::run::<Oak>()
}

#[test]
fn the_picture_is_unchanged() {
    let flags = ["--seed", "1", "--page", "70x70"];
    inkcap::snapshot::assert_sketch::<Oak>("tests/snapshots/oak.svg", &flags);
}
