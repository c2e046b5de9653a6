//! Ringing: the noisy strokes that go round a root, and shade it by stopping short.

use super::{
    body::Section,
    light::DarkSide,
    surface::{Surface, keep_by_index},
};
use crate::{
    geom::{Lines, Polyline, lerp, smoothstep},
    random::{Noise, Rng},
};

/// A root thinner than this half-width, in pen widths, has no room for a ring.
const THINNEST_HALF_WIDTH: f64 = 1.7;

/// How free of bark a root must be, from 0 to 1, for each part of a ring to be drawn.
struct LeastBareness {
    dark_side: f64,
    cast_shadow: f64,
    flick: f64,
}

/// Rings come in by stages as bark thins out.
const LEAST_BARENESS: LeastBareness = LeastBareness {
    dark_side: 0.3,
    cast_shadow: 0.6,
    flick: 0.8,
};

/// How the rings of a root look.
#[derive(Clone, Debug)]
pub(crate) struct Rings {
    /// The most rings on the whole root.
    pub most: u32,
    /// The least distance between rings, in pen widths.
    pub spacing: f64,
    /// How far noise moves the middle of a ring, as a share of the half-width.
    pub raggedness: f64,
    /// Rises and falls of that noise across a ring.
    pub frequency: f64,
    /// Octaves of that noise.
    pub octaves: u32,
    /// How fast the noise changes from ring to ring. At 0 every ring has the same shape.
    pub drift: f64,
    /// How far rings bow toward the tip, as a share of the half-width.
    pub bow: f64,
}

impl Rings {
    /// The rings of a surface, spaced by length on paper, and cut back to its dark side.
    pub(super) fn draw(&self, surface: &Surface, rng: &mut Rng) -> Lines {
        let body = surface.body;
        let spacing = self.spacing_on(surface);
        let first_seed = self.drift * rng.range(0.0, 1000.0);

        let mut lines = Lines::new();
        for index in 0..(body.length() / spacing) as usize {
            let distance = (index as f64 + 0.5) * spacing;
            let section = body.section_at(distance);
            // A ring that is left out still takes its numbers, so that the others keep theirs.
            let jitter = rng.range(0.82, 1.18);
            let scar_roll = rng.unit();
            let bareness = 1.0 - surface.shade * (surface.bark)(section.center).cover;

            let is_too_thin = section.half_width < THINNEST_HALF_WIDTH * surface.pen_width;
            let is_under_bark = bareness < LEAST_BARENESS.dark_side * jitter;
            if is_too_thin || is_under_bark {
                continue;
            }

            let ring = Ring {
                index,
                section,
                dark: DarkSide::of(body, distance, surface.light),
                seed: first_seed + self.drift * index as f64,
                jitter,
                bareness,
                is_scar: scar_roll < SCARS.chance(index, first_seed, surface.noise),
            };
            let whole = self.whole_line(&ring, surface);
            lines.extend(ring.cut_back(&whole, surface));
        }
        lines
    }

    /// The distance between rings: the least that is allowed, unless that would give too many.
    fn spacing_on(&self, surface: &Surface) -> f64 {
        let length = surface.body.length() + surface.body.tail.length();
        (self.spacing * surface.pen_width).max(length / f64::from(self.most))
    }

    /// A ring all the way across, from the dark edge to the lit one.
    fn whole_line(&self, ring: &Ring, surface: &Surface) -> Polyline {
        // The length of a segment, in pen widths.
        const SEGMENT: f64 = 0.8;
        const FEWEST_SEGMENTS: f64 = 6.0;

        let section = ring.section;
        // Ink spreads half a pen beyond the end of a stroke, which is enough to meet the edge.
        let extent = 1.0 - 0.5 * surface.pen_width / section.half_width;
        let segments = 2.0 * section.half_width / (SEGMENT * surface.pen_width);
        let segments = segments.ceil().max(FEWEST_SEGMENTS) as usize;
        let points = (0..=segments).map(|i| {
            let u = ring.dark.side * extent * (1.0 - 2.0 * i as f64 / segments as f64);
            let shift = self.ragged_shift(u, ring.seed, surface.noise) + self.bow_shift(u);
            section.across(u) + section.along * (shift * section.half_width)
        });
        points.collect()
    }

    /// How far noise moves the point at `u` across toward the tip, in half-widths. A ring is ragged
    /// in the middle and nearly still at the ends.
    fn ragged_shift(&self, u: f64, seed: f64, noise: &Noise) -> f64 {
        let across = 0.5 * (u + 1.0);
        let to_nearer_end = 0.5 - (across - 0.5).abs();
        // Perlin noise both rises and falls within one cell, hence the half.
        let wave = noise.fbm((0.5 * self.frequency * across, seed), self.octaves);
        self.raggedness * wave * smoothstep(-0.1, 0.4, to_nearer_end)
    }

    /// The same for the bow, which is an arc of an ellipse that meets both edges.
    fn bow_shift(&self, u: f64) -> f64 {
        let at_edges = 0.15_f64.sqrt();
        self.bow * ((1.0 - 0.85 * u * u).sqrt() - at_edges)
    }
}

/// Rings that go nearly all the way across.
struct Scars {
    /// The chance of a scar in the thick of a bunch.
    peak_chance: f64,
    bunches_per_ring: f64,
    /// The share of the way across that a scar goes.
    reach: f64,
}

/// Whole rings come in bunches, like the scars on a parsnip.
const SCARS: Scars = Scars {
    peak_chance: 0.55,
    bunches_per_ring: 0.13,
    reach: 0.9,
};

impl Scars {
    fn chance(&self, ring: usize, seed: f64, noise: &Noise) -> f64 {
        let bunching = noise.at((self.bunches_per_ring * ring as f64, seed));
        self.peak_chance * smoothstep(0.0, 0.5, bunching)
    }
}

/// What is decided about one ring.
struct Ring {
    /// Counted from the base.
    index: usize,
    section: Section,
    dark: DarkSide,
    /// Where in the noise its shape is read.
    seed: f64,
    /// Multiplies its lengths. It is near 1.
    jitter: f64,
    /// How free of bark the root is here, from 0 to 1.
    bareness: f64,
    is_scar: bool,
}

impl Ring {
    /// The parts of the `whole` ring that lie on the dark side, on the lit edge, or in a shadow.
    fn cut_back(&self, whole: &Polyline, surface: &Surface) -> Lines {
        let segments = (whole.points().len() - 1) as f64;
        // A ring begins where the solid dark ends, and shades what that leaves.
        let solid_until = surface.darkness * segments;
        let share = lerp(1.0, self.dark_share(), surface.shade);
        let dark_until = solid_until + share * (segments - solid_until) + 0.5;
        let flick_from = (1.0 - self.flick_share(surface.pen_width)) * segments;
        let takes_shadows = surface.shade > 0.0 && self.bareness > LEAST_BARENESS.cast_shadow;
        keep_by_index(whole, |i, point| {
            if (i as f64) < solid_until {
                return false;
            }
            i as f64 <= dark_until
                || i as f64 > flick_from
                || (takes_shadows && (surface.in_shadow)(point))
        })
    }

    /// The share of the way across that the ring goes from the dark edge, in full shading.
    fn dark_share(&self) -> f64 {
        // The share where the light runs along the root, and where it strikes squarely.
        const IN_GLANCING_LIGHT: f64 = 0.42;
        const IN_SQUARE_LIGHT: f64 = 0.54;
        // Rings take these multiples of that in turn, so that their ends make no band.
        const STAGGER: [f64; 4] = [1.3, 0.68, 1.02, 0.6];

        let reach = if self.is_scar {
            SCARS.reach
        } else {
            let usual = lerp(IN_GLANCING_LIGHT, IN_SQUARE_LIGHT, self.dark.strength);
            usual * STAGGER[self.index % STAGGER.len()]
        };
        reach * self.jitter * self.bareness
    }

    /// The share of the ring that is drawn at the lit edge. A flick there on every other ring turns
    /// the surface of a stout root away beyond the highlight.
    fn flick_share(&self, pen_width: f64) -> f64 {
        const USUAL_SHARE: f64 = 0.12;
        // The half-width, in pen widths, that has room for both a highlight and a flick.
        const STOUT: f64 = 7.0;

        let is_stout = self.section.half_width > STOUT * pen_width;
        if is_stout && self.bareness > LEAST_BARENESS.flick && self.index % 2 == 1 {
            USUAL_SHARE * self.jitter
        } else {
            0.0
        }
    }
}
