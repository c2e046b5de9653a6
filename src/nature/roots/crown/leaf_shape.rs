//! The table of leaf shapes, and the outlines that they give.

use crate::{
    geom::{lerp, smoothstep},
    nature::pick::{Between, Pick},
    random::{Noise, Rng},
};

/// One kind of leaf. Places along it are fractions of its length, stalk included.
pub(super) struct LeafShape {
    /// Its greatest half-width, as a share of its length.
    pub breadth: f64,
    /// Where the stalk begins to widen. Below 0, the leaf has no stalk.
    widens_from: f64,
    /// Where the blade begins to narrow to its point.
    widest_at: f64,
    margin: Margin,
    pub veins: Veins,
}

impl LeafShape {
    pub const DANDELION: Self = Self {
        breadth: 0.135,
        widens_from: 0.12,
        widest_at: 0.68,
        margin: Margin::Toothed,
        veins: Veins::Feathered { lit_from: 22.0 },
    };

    pub const DOCK: Self = Self {
        breadth: 0.15,
        widens_from: 0.2,
        widest_at: 0.5,
        margin: Margin::Wavy,
        veins: Veins::Feathered { lit_from: 0.0 },
    };

    pub const ASPHODEL: Self = Self {
        breadth: 0.045,
        widens_from: -0.5,
        widest_at: 0.3,
        margin: Margin::Smooth,
        veins: Veins::Parallel,
    };

    pub const BEECH: Self = Self {
        breadth: 0.21,
        widens_from: -0.02,
        widest_at: 0.4,
        margin: Margin::Smooth,
        veins: Veins::Feathered { lit_from: 0.0 },
    };

    /// The half-width at `t` with a smooth margin, given those of the `stalk` and of the `blade`.
    pub fn half_width(&self, t: f64, stalk: f64, blade: f64) -> f64 {
        let widened = smoothstep(self.widens_from, self.widest_at, t);
        let toward_point = ((t - self.widest_at) / (1.0 - self.widest_at)).max(0.0);
        lerp(stalk, blade, widened) * (1.0 - toward_point * toward_point.sqrt())
    }

    /// The teeth or waves of one leaf.
    pub fn choose_edge(&self, rng: &mut Rng) -> Edge {
        Edge {
            margin: self.margin,
            tooth_count: TEETH.count.pick(rng),
            noise: rng.noise(),
        }
    }
}

/// The lines on a leaf, besides its midrib.
pub(super) enum Veins {
    /// Along the leaf, on its shaded half.
    Parallel,
    /// From the midrib to the edges. The lit half has them only if the leaf's half-width is at
    /// least `lit_from` pen widths.
    Feathered { lit_from: f64 },
}

#[derive(Clone, Copy)]
enum Margin {
    Smooth,
    Wavy,
    Toothed,
}

/// Teeth that point back toward the stalk.
struct Teeth {
    /// How many would fit along the whole leaf.
    count: Between,
    /// How far each edge's teeth are moved from lying opposite the other's, in teeth.
    stagger: f64,
    /// How far noise moves a tooth, in teeth.
    irregularity: f64,
    /// The share of a tooth that is its steep back.
    back: f64,
    /// The share that is its long slope toward the tip.
    slope: f64,
    /// Multiplies the half-width in a notch.
    notch: f64,
    /// Multiplies the half-width at a tooth's point.
    point: f64,
}

const TEETH: Teeth = Teeth {
    count: 5.0..=7.0,
    stagger: 0.15,
    irregularity: 0.3,
    back: 0.16,
    slope: 0.84,
    notch: 0.42,
    point: 1.2,
};

/// The margin of one leaf.
pub(super) struct Edge {
    margin: Margin,
    tooth_count: f64,
    noise: Noise,
}

impl Edge {
    /// What multiplies the smooth half-width at `t`, on the left `side` (1) or the right (-1).
    pub fn scale(&self, t: f64, side: f64) -> f64 {
        match self.margin {
            Margin::Smooth => 1.0,
            Margin::Wavy => self.waves(t, side),
            Margin::Toothed => self.teeth(t, side),
        }
    }

    fn waves(&self, t: f64, side: f64) -> f64 {
        // As a share of the half-width.
        const HEIGHT: f64 = 0.2;
        // Along the whole leaf.
        const COUNT: f64 = 11.0;

        let past_stalk = smoothstep(0.25, 0.4, t);
        1.0 + HEIGHT * self.noise.at((COUNT * t, side)) * past_stalk
    }

    fn teeth(&self, t: f64, side: f64) -> f64 {
        let shift = TEETH.irregularity * self.noise.at((3.0 * t, side));
        let in_tooth = (t * self.tooth_count + TEETH.stagger * side + shift).rem_euclid(1.0);
        let up_back = smoothstep(0.0, TEETH.back, in_tooth);
        let down_slope = (1.0 - in_tooth) / TEETH.slope;
        let height = up_back.min(down_slope);
        // A power of one and a half hollows the slope, which sharpens the point.
        let toothed = lerp(TEETH.notch, TEETH.point, height * height.sqrt());

        // The stalk and the last lobe stay smooth.
        let past_stalk = smoothstep(0.12, 0.3, t);
        let short_of_tip = smoothstep(0.84, 0.74, t);
        lerp(1.0, toothed, past_stalk * short_of_tip)
    }
}
