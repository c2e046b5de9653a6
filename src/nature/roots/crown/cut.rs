//! The sawn face of a stump.

use crate::{
    geom::{Lines, Point, Polyline, Vec2, direction, lerp},
    grow::Strokes,
    nature::pick::{Between, Pick, jitter},
    nature::roots::piece::Piece,
    random::{Noise, Rng},
};

/// Where a sawn face is, and how it is seen.
#[derive(Clone, Copy)]
pub(crate) struct CutFace {
    pub center: Point,
    pub radius: f64,
    /// Its height over its width: 1 in a view from above.
    pub squash: f64,
}

impl CutFace {
    /// Growth rings round an off-centre heart, and a few cracks.
    pub(super) fn draw(self, pen_width: f64, rng: &mut Rng) -> Piece {
        // How far inside the rim a second line runs, to make it heavy with bark. In pen widths.
        const BARK: f64 = 0.85;

        let wood = Wood::new(self, pen_width, rng);
        let mut details = Lines::new();
        for _ in 0..rng.int(2, 4) {
            details.push(wood.crack(rng));
        }
        details.extend(wood.growth_rings(rng));

        let rim = wood.ring(1.0);
        let inner_rim = rim.offset(-BARK * pen_width).into_iter().next();
        Piece {
            shape: rim.clone(),
            strokes: Strokes {
                outline: vec![rim, inner_rim.unwrap_or_default()].into(),
                details,
            },
        }
    }
}

/// The grain of one face. On it, `share` runs from 0 at the heart to 1 at the rim.
struct Wood {
    face: CutFace,
    pen_width: f64,
    /// What makes the rim uneven.
    lobes: Noise,
    /// What breaks the rings.
    gaps: Noise,
    /// From the centre to the heart, in radii.
    heart: Vec2,
}

impl Wood {
    fn new(face: CutFace, pen_width: f64, rng: &mut Rng) -> Self {
        const HEART_OFF_CENTER: Between = 0.05..=0.22;

        Self {
            face,
            pen_width,
            lobes: rng.noise(),
            gaps: rng.noise(),
            heart: direction(rng.range(0.0, 360.0)) * HEART_OFF_CENTER.pick(rng),
        }
    }

    fn point(&self, degrees: f64, share: f64) -> Point {
        // As a share of the radius.
        const LOBE_HEIGHT: f64 = 0.16;

        let way = direction(degrees);
        // The ends of the long axis stay put, to meet the sides of the stump.
        let lobe = LOBE_HEIGHT * way.y.abs() * self.lobes.fbm(way * 1.6, 3);
        let rim = way * (1.0 + lobe);
        let offset = self.heart.lerp(rim, share) * self.face.radius;
        self.face.center + Vec2::new(offset.x, offset.y * self.face.squash)
    }

    fn ring(&self, share: f64) -> Polyline {
        let per_quarter = (self.face.radius / self.pen_width).clamp(12.0, 90.0) as usize;
        let segments = 4 * per_quarter;
        (0..=segments)
            .map(|i| self.point(360.0 * i as f64 / segments as f64, share))
            .collect()
    }

    /// A jagged line from the rim toward the heart.
    fn crack(&self, rng: &mut Rng) -> Polyline {
        const SEGMENTS: u32 = 5;
        // As a share of the way to the heart.
        const DEPTH: Between = 0.35..=0.85;
        // In degrees.
        const JAG: f64 = 2.5;

        let angle = rng.range(0.0, 360.0);
        let depth = DEPTH.pick(rng);
        let points = (0..=SEGMENTS).map(|i| {
            let share = lerp(1.0, 1.0 - depth, f64::from(i) / f64::from(SEGMENTS));
            self.point(angle + jitter(JAG, rng), share)
        });
        points.collect()
    }

    /// Broken rings from just inside the rim to just short of the heart.
    fn growth_rings(&self, rng: &mut Rng) -> Lines {
        // The usual distance between rings in pen widths, and at most as a share of the radius.
        const SPACING: f64 = 2.2;
        const WIDEST_SPACING: f64 = 0.45;
        // Multiplies that, for lean years and fat ones.
        const YEAR: Between = 0.9..=1.4;

        let mean_radius = self.face.radius * self.face.squash.sqrt();
        let spacing = (SPACING * self.pen_width / mean_radius).min(WIDEST_SPACING);
        let mut rings = Lines::new();
        let mut share = 1.0 - 1.5 * spacing;
        while share > 0.4 * spacing {
            rings.extend(self.broken_ring(share));
            share -= spacing * YEAR.pick(rng);
        }
        rings
    }

    fn broken_ring(&self, share: f64) -> Lines {
        // A ring has a gap wherever the noise, which runs from -1 to 1, is below this.
        const GAP_BELOW: f64 = -0.38;

        // Each ring reads a circle of its own in the noise, so that gaps do not line up.
        let center = Vec2::splat(40.0 * share);
        self.ring(share)
            .keep_points(|_, t| self.gaps.at(direction(360.0 * t) * 1.3 + center) > GAP_BELOW)
    }
}
