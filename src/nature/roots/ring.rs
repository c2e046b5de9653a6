//! The strokes on a root's surface: rings round it, and grain along it.

use super::{
    LIGHT, Trunk,
    body::{Body, Section},
};
use crate::{
    geom::{Lines, Point, Polyline, Vec2, lerp, smoothstep},
    random::{Noise, Rng},
};

/// A root thinner than this half-width, in pen widths, has no room for a ring.
const THINNEST_HALF: f64 = 1.7;
/// Shading strokes take these shares of their length in turn, so that their ends make no band.
const STAGGER: [f64; 4] = [1.3, 0.68, 1.02, 0.6];
/// The distance between lines of grain, in pen widths.
const GRAIN_SPACING: f64 = 2.3;

/// What the strokes of one root depend on, besides its body.
pub(super) struct Surface<'a> {
    pub trunk: &'a Trunk,
    pub pen: f64,
    pub shade: f64,
    pub noise: &'a Noise,
    /// Whether another root keeps the light from a point.
    pub in_shadow: &'a dyn Fn(Point) -> bool,
    /// How far a section is bark rather than root, from 0 to 1, and how dark the bark is there.
    pub bark: &'a dyn Fn(Point) -> (f64, f64),
}

impl Surface<'_> {
    /// Rings, spaced by length on paper, and cut back to the shaded side.
    pub fn rings(&self, body: &Body, rng: &mut Rng) -> Lines {
        let (trunk, pen) = (self.trunk, self.pen);
        let spacing = (trunk.ring_spacing * pen)
            .max((body.length() + body.tail.length()) / f64::from(trunk.rings));
        let first_seed = trunk.ring_drift * rng.range(0.0, 1000.0);
        let mut rings = Lines::new();
        for i in 0..(body.length() / spacing) as usize {
            let distance = (i as f64 + 0.5) * spacing;
            let section = body.section_at(distance);
            let (jitter, whole) = (rng.range(0.82, 1.18), rng.unit());
            let bare = 1.0 - self.shade * (self.bark)(section.center).0;
            if section.half < THINNEST_HALF * pen || bare < 0.3 * jitter {
                continue;
            }
            let seed = first_seed + trunk.ring_drift * i as f64;
            let (side, strength) = shaded_side(body, distance);
            // Whole rings come in bunches, like the scars on a parsnip.
            let scarred =
                whole < 0.55 * smoothstep(0.0, 0.5, self.noise.at((0.13 * i as f64, first_seed)));
            let reach = if scarred {
                0.9 * jitter
            } else {
                lerp(0.42, 0.54, strength) * STAGGER[i % 4] * jitter
            };
            let reach = lerp(1.0, reach * bare, self.shade);
            let ring = self.ring(section, side, seed);
            // A few flicks on the lit edge turn the surface away beyond the highlight.
            let lit_edge = if section.half > 7.0 * pen && bare > 0.8 && i % 2 == 1 {
                1.0 - 0.12 * jitter
            } else {
                1.0
            };
            let in_shadow = |p| self.shade > 0.0 && bare > 0.6 && (self.in_shadow)(p);
            let count = (ring.points().len() - 1) as f64;
            let mut k = -1.0;
            rings.extend(ring.keep_points(|p, _| {
                k += 1.0;
                k <= reach * count + 0.5 || k > lit_edge * count || in_shadow(p)
            }));
        }
        rings
    }

    /// One ring, from the edge on `side` to the other. It is ragged in the middle and nearly still
    /// at the ends.
    fn ring(&self, section: Section, side: f64, seed: f64) -> Polyline {
        let trunk = self.trunk;
        // Ink spreads half a pen beyond the end of a stroke, which is enough to meet the edge.
        let extent = 1.0 - 0.5 * self.pen / section.half;
        let count = (2.0 * section.half / (0.8 * self.pen)).ceil().max(6.0) as usize;
        let points = (0..=count).map(|k| {
            let u = side * extent * (1.0 - 2.0 * k as f64 / count as f64);
            let r = 0.5 * (u + 1.0);
            // Perlin noise both rises and falls within one cell, hence the half.
            let ragged = trunk.ring_noise
                * self
                    .noise
                    .fbm((0.5 * trunk.ring_frequency * r, seed), trunk.ring_octaves);
            let ragged = ragged * smoothstep(-0.1, 0.4, 0.5 - (r - 0.5).abs());
            let bow = trunk.ring_bow * ((1.0 - 0.85 * u * u).sqrt() - 0.15_f64.sqrt());
            section.across(u) + section.along * ((ragged + bow) * section.half)
        });
        points.collect()
    }

    /// Broken lines along the root: all over bark, and across the rings in the deepest shade.
    pub fn grain(&self, body: &Body, rng: &mut Rng) -> Lines {
        let widest = body
            .sections
            .iter()
            .map(|section| section.half)
            .fold(0.0, f64::max);
        let count = (2.0 * widest / (GRAIN_SPACING * self.pen)) as usize;
        let mut lines = Lines::new();
        if self.shade == 0.0 || count < 4 {
            return lines;
        }
        let seed = rng.range(0.0, 100.0);
        let shading: Vec<_> = (0..body.sections.len())
            .map(|i| shaded_side(body, i as f64 * body.spacing))
            .collect();
        for k in 1..count {
            let (u, row) = (2.0 * k as f64 / count as f64 - 1.0, seed + 3.7 * k as f64);
            let along = |i: usize| i as f64 * body.spacing;
            let line: Polyline = (body.sections.iter().enumerate())
                .map(|(i, section)| {
                    section.across(
                        u + 0.16
                            * (1.0 - u * u)
                            * self.noise.at((along(i) / (1.6 * widest), seed + 1.5 * u)),
                    )
                })
                .collect();
            let mut i = 0;
            lines.extend(line.keep_points(|p, _| {
                let (section, (side, strength)) = (body.sections[i], shading[i]);
                let chance = 0.5
                    + 0.75
                        * self
                            .noise
                            .at((along(i) / (12.0 * self.pen + 0.5 * widest), row));
                i += 1;
                let (woody, gloom) = (self.bark)(p);
                let on_bark =
                    woody * (0.24 + 0.55 * gloom + 0.45 * smoothstep(-0.4, 0.8, u * side));
                let stout = smoothstep(6.0, 11.0, section.half / self.pen);
                let in_depth =
                    0.95 * stout * smoothstep(0.25, 0.75, u * side) * lerp(0.6, 1.0, strength);
                chance.max(0.05) < self.shade * on_bark.max(in_depth)
            }));
        }
        lines
    }
}

/// Which edge faces away from the light (1 for the left), and how squarely, from 0 to 1. The root's
/// general course decides, so that the shade does not hop from side to side at every bend.
fn shaded_side(body: &Body, distance: f64) -> (f64, f64) {
    let reach = 0.35 * body.length();
    let course =
        body.section_at(distance + reach).center - body.section_at(distance - reach).center;
    // Leaning the light toward the zenith keeps the shade under roots that run along its rays.
    let facing = course
        .turn_90()
        .dot((LIGHT + Vec2::new(0.0, 0.5)).normalize())
        / course.length().max(f64::MIN_POSITIVE);
    (-facing.signum(), facing.abs())
}

/// A second line just inside an outline where that faces away from the light, to make it heavier.
/// `inside` says whether a point is in the shape, which the outline goes round counter-clockwise.
pub(super) fn weight(outline: &Polyline, pen: f64, inside: impl Fn(Point) -> bool) -> Lines {
    let outline = outline.spaced(1.5 * pen);
    let span = 3.0 * pen / outline.length();
    let inward = |t: f64| {
        (outline.point_at(t + span) - outline.point_at(t - span))
            .normalize()
            .turn_90()
    };
    let mut lines = Lines::new();
    let marked: Vec<_> = outline.fractions().map(|(p, t)| (p, inward(t))).collect();
    for run in
        marked.split(|&(p, inward)| !(inward.dot(LIGHT) > 0.15 && inside(p + inward * (3.0 * pen))))
    {
        let last = run.len().saturating_sub(1);
        if last >= 5 {
            // The line swells out of the outline and sinks back into it.
            let swell = |i: usize| lerp(0.2, 0.82, smoothstep(0.0, 3.0, i.min(last - i) as f64));
            lines.push(
                run.iter()
                    .enumerate()
                    .map(|(i, &(p, inward))| p + inward * (swell(i) * pen))
                    .collect(),
            );
        }
    }
    lines
}
