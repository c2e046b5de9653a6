//! The soil behind the roots: strata of ruled lines and of stipple.

use super::{plan::Plan, room::Room};
use crate::{
    geom::{Lines, Point, Polyline, Vec2, lerp, smoothstep},
    random::{Noise, Rng},
};

/// The distance between ruled lines, and between dots at their densest, in pen widths.
const RULING: f64 = 2.7;
const STIPPLE: f64 = 2.7;

/// The layers of the soil, as a function of place.
struct Strata<'a> {
    plan: &'a Plan<'a>,
    room: &'a Room,
    noise: Noise,
    /// How deep each boundary lies, as a share of the bed's depth.
    bounds: Vec<f64>,
    dip: f64,
}

/// Ruled lines and dots. Nothing is hidden yet.
pub(super) fn soil(plan: &Plan, room: &Room, rng: &Rng) -> Lines {
    let layout = &mut rng.fork("strata");
    let bounds = [(0.1, 0.16), (0.36, 0.48), (0.66, 0.78)]
        .map(|(low, high)| layout.range(low, high))
        .into();
    let strata = Strata {
        plan,
        room,
        noise: layout.noise(),
        bounds,
        dip: layout.range(-0.12, 0.12),
    };
    let mut lines = Lines::new();
    if plan.ground.is_some() {
        lines.extend(strata.topsoil(&mut rng.fork("topsoil")));
        lines.extend(strata.seams(&mut rng.fork("seams")));
    }
    lines.extend(strata.stipple(&mut rng.fork("stipple")));
    lines
}

impl Strata<'_> {
    /// The height at `x` of the bedding plane that is the share `depth` of the way down.
    fn plane(&self, x: f64, depth: f64) -> f64 {
        let bed = self.plan.bed();
        let across = (x - bed.center().x) / bed.height();
        let fold = self.dip * across.clamp(-1.0, 1.0)
            + 0.06 * self.noise.fbm((1.7 * across, 1.2 * depth), 2);
        let surface = self
            .plan
            .ground
            .as_ref()
            .map_or(bed.y1, |ground| ground.height(x));
        let deep = smoothstep(0.0, 0.3, depth);
        lerp(surface, bed.y1 + fold * bed.height(), deep) - depth * bed.height()
    }

    /// From 0 at the ragged edge of the picture to 1 well inside it.
    fn vignette(&self, p: Point) -> f64 {
        let size = self.plan.bed().size().min_side();
        let ragged = 0.03 * self.noise.at((p.x / size * 9.0, p.y / size * 9.0));
        smoothstep(0.0, 0.07, self.room.to_walls(p) / size + ragged.min(0.0))
    }

    /// Slanting strokes that hang from the ground line and break up as they go down.
    fn topsoil(&self, rng: &mut Rng) -> Lines {
        let (bed, pen) = (self.plan.bed(), self.plan.pen);
        let (slant, clods) = (Vec2::new(-0.55, -1.0), rng.noise());
        let mut lines = Lines::new();
        for (i, top) in Polyline::line((bed.x0, 0), (bed.x1, 0))
            .spaced(RULING * pen)
            .points()
            .iter()
            .enumerate()
        {
            let top = Point::new(top.x, self.plane(top.x, 0.0));
            let lump = 1.0 + 0.7 * clods.fbm((top.x / (0.07 * bed.height()), 0), 2);
            let taper = lerp(
                0.25,
                1.0,
                smoothstep(0.0, 0.1 * bed.width(), (top.x - bed.x0).min(bed.x1 - top.x)),
            );
            let depth =
                0.5 * self.bounds[0] * bed.height() * lump * taper * self.plan.system.soil.sqrt();
            let mut end = depth * [1.0, 0.55, 0.8, 0.45][i % 4] * rng.range(0.85, 1.15);
            lines.push(Polyline::line(top, top + slant * end));
            while rng.chance(0.55) {
                let from = end + pen * rng.range(2.2, 5.0);
                end = from + pen * rng.range(1.5, 4.0);
                lines.push(Polyline::line(top + slant * from, top + slant * end));
            }
        }
        lines
    }

    /// Under each boundary between strata, a few lines along the bedding that fade.
    fn seams(&self, rng: &mut Rng) -> Lines {
        let (bed, pen, density) = (self.plan.bed(), self.plan.pen, self.plan.system.soil);
        let breaks = rng.noise();
        let across = Polyline::line((bed.x0, 0), (bed.x1, 0)).spaced(2.0 * pen);
        let mut lines = Lines::new();
        for row in 1..(bed.height() / (RULING * pen)) as usize {
            let depth = row as f64 * RULING * pen / bed.height();

            let seam = |&bound: &f64| {
                if depth < bound {
                    0.0
                } else {
                    smoothstep(0.06, -0.01, depth - bound)
                }
            };
            let tone = self.bounds[1..].iter().map(seam).fold(0.0, f64::max) * density.sqrt();
            if tone > 0.1 {
                let line = across.map_points(|p, _| (p.x, self.plane(p.x, depth)));
                lines.extend(line.keep_points(|p, _| {
                    let chance = 0.5 + 0.7 * breaks.at((p.x / (13.0 * pen), 1.37 * row as f64));
                    chance.max(0.1) < tone * lerp(0.3, 1.0, self.vignette(p))
                        && self.room.to_walls(p) > 0.0
                        && (tone > 0.8 || self.room.free(p) > 3.2 * pen)
                }));
            }
        }
        lines
    }

    /// Dots, thickest at the foot of each stratum and in drifts.
    fn stipple(&self, rng: &mut Rng) -> Lines {
        let (bed, pen) = (self.plan.bed(), self.plan.pen);
        let mut points = rng.poisson_disc(bed, STIPPLE * pen).unwrap_or_default();
        points.retain(|&p| {
            let chance = rng.unit();
            let above = |&bound: &f64| (p.y - self.plane(p.x, bound)) / bed.height();
            let settled = self.bounds[1..]
                .iter()
                .map(above)
                .filter(|&h| h > 0.0)
                .map(|h| smoothstep(0.15, 0.0, h));
            let settled = if self.plan.ground.is_some() {
                settled.fold(0.0, f64::max)
            } else {
                0.15
            };
            let drift = smoothstep(
                -0.1,
                0.6,
                self.noise.at((p.x / (50.0 * pen), p.y / (25.0 * pen))),
            );
            let humus = f64::from(self.plan.ground.is_some())
                * smoothstep(
                    2.4 * self.bounds[0],
                    0.3 * self.bounds[0],
                    self.room.below_ground(p) / bed.height(),
                );
            let tone = (0.03 + 0.1 * drift + 0.8 * settled * settled + 0.55 * humus)
                * self.vignette(p)
                * self.plan.system.soil;
            chance < tone && self.room.below_ground(p) > 2.0 * pen
        });
        points.into_iter().map(Polyline::dot).collect()
    }
}
