//! Leaves that fan out from the head of a root.

use std::ops::RangeInclusive;

use super::{leaf, leaf_shape::LeafShape, stalk};
use crate::{
    geom::{Point, Polyline, Rect, Vec2, lerp},
    nature::pick::{Between, Pick},
    nature::roots::piece::Piece,
    random::Rng,
};

/// One kind of rosette.
pub(crate) struct Foliage {
    shape: LeafShape,
    /// How many leaves there are. With `None`, a wider sky has more.
    count: Option<RangeInclusive<usize>>,
    /// How far the outermost leaves bend over, in degrees.
    droop: Between,
}

impl Foliage {
    pub const TOOTHED: Self = Self {
        shape: LeafShape::DANDELION,
        count: None,
        droop: 45.0..=85.0,
    };

    pub const BROAD: Self = Self {
        shape: LeafShape::DOCK,
        count: None,
        droop: 45.0..=85.0,
    };

    pub const BLADES: Self = Self {
        shape: LeafShape::ASPHODEL,
        count: Some(10..=13),
        droop: 35.0..=95.0,
    };
}

/// The leaves of one plant.
pub(crate) struct Rosette {
    /// The middle of the top that they stand on.
    pub base: Point,
    pub base_half_width: f64,
    /// The width of the plant's plot.
    pub span: f64,
    /// The share of the sky's height that they reach.
    pub stature: f64,
    pub foliage: &'static Foliage,
}

impl Rosette {
    /// The leaves, hindmost first. They stay within `area`.
    pub(super) fn draw(&self, area: Rect, pen_width: f64, rng: &mut Rng) -> Vec<Piece> {
        // A leaf's length, as a share of the longest that would fit.
        const LENGTH: Between = 0.8..=1.0;
        // Shorter leaves than this, in pen widths, are left out.
        const SHORTEST: f64 = 15.0;
        // Past this many heights of the sky, a longer leaf is no broader.
        const BROADEST_AT: f64 = 1.25;

        let shape = &self.foliage.shape;
        let sky = self.sky(area);
        let count = self.choose_count(sky, rng);
        let mut leaves = Vec::new();
        for i in 0..count {
            let side = stalk::side_in_fan(i as f64 + rng.range(0.3, 0.7), count);
            let foot = self.foot(side);
            let arch = self.choose_arch(side, sky, rng);
            let length = longest_within(sky, foot, &arch, shape.breadth) * LENGTH.pick(rng);
            if length > SHORTEST * pen_width {
                let depth = choose_depth(i, side, rng);
                let midrib = stalk::stand(&arch, foot, length);
                let half_width = shape.breadth * length.min(BROADEST_AT * sky.height());
                let leaf = leaf::draw(shape, &midrib, half_width, pen_width, rng);
                leaves.push((depth, leaf));
            }
        }
        leaves.sort_by(|(a, _), (b, _)| b.total_cmp(a));
        leaves.into_iter().map(|(_, leaf)| leaf).collect()
    }

    /// The part of `area` that the leaves may fill.
    fn sky(&self, area: Rect) -> Rect {
        // How far they reach to each side, as a share of the span. Over a half, neighbours mingle.
        const REACH: f64 = 0.62;

        let reach = REACH * self.span;
        let top = lerp(self.base.y, area.y1, self.stature);
        Rect::new(self.base.x - reach, self.base.y, self.base.x + reach, top).intersect(area)
    }

    fn choose_count(&self, sky: Rect, rng: &mut Rng) -> usize {
        const IN_NARROW_SKY: f64 = 3.0;
        const IN_WIDE_SKY: f64 = 7.0;

        if let Some(counts) = &self.foliage.count {
            return rng.int(*counts.start(), *counts.end());
        }
        let usual = lerp(IN_NARROW_SKY, IN_WIDE_SKY, wideness(sky));
        (usual * rng.range(0.9, 1.15)).round() as usize
    }

    /// Where a leaf stands: on the middle half of the base, and sunk a little into it. `side` is
    /// its place in the fan, from -1 to 1.
    fn foot(&self, side: f64) -> Point {
        let across = 0.5 * self.base_half_width * side;
        let sunk = 0.05 * self.base_half_width;
        self.base + Vec2::new(across, -sunk)
    }

    /// The course of a leaf. Outer ones lean and droop the most.
    fn choose_arch(&self, side: f64, sky: Rect, rng: &mut Rng) -> Polyline {
        // The lean of the outermost leaves, in degrees.
        const LEAN_IN_NARROW_SKY: f64 = 30.0;
        const LEAN_IN_WIDE_SKY: f64 = 62.0;
        // The droop of a leaf in the middle, as a share of the outermost's.
        const MIDDLE_DROOP: f64 = 0.55;
        // Now and then a leaf within this share of the fan bows inward, across its neighbours.
        const INNER: f64 = 0.45;
        const CROSSING_CHANCE: f64 = 0.3;

        let lean = side * lerp(LEAN_IN_NARROW_SKY, LEAN_IN_WIDE_SKY, wideness(sky));
        let droop = self.foliage.droop.pick(rng) * lerp(MIDDLE_DROOP, 1.0, side.abs());
        let crosses = side.abs() < INNER && rng.chance(CROSSING_CHANCE);
        let way = if crosses { -side } else { side };
        stalk::arch(lean, way.signum() * droop)
    }
}

/// From 0 for a sky of no width, to 1 for one that is as wide as leaves can use.
fn wideness(sky: Rect) -> f64 {
    // Its width over its height.
    const WIDEST: f64 = 3.0;

    (sky.width() / sky.height()).min(WIDEST) / WIDEST
}

/// The greatest length at which a leaf on this `arch` stays in the `sky`. `breadth` is its
/// half-width as a share of its length.
fn longest_within(sky: Rect, foot: Point, arch: &Polyline, breadth: f64) -> f64 {
    // The share of the half-width that is allowed for above the arch.
    const ABOVE_ARCH: f64 = 0.6;
    // However wide the sky, no leaf is longer than this many of its heights.
    const LONGEST: f64 = 1.65;

    let Some(bounds) = arch.bounds() else {
        return 0.0;
    };
    let to_top = (sky.y1 - foot.y) / (bounds.y1 + ABOVE_ARCH * breadth);
    let to_right = (sky.x1 - foot.x) / (bounds.x1 + breadth);
    let to_left = (foot.x - sky.x0) / (breadth - bounds.x0);
    to_top
        .min(to_right)
        .min(to_left)
        .min(LONGEST * sky.height())
}

/// How far back leaf number `i` lies. Every other one is in a rear rank, and within a rank the
/// outer ones tend to lie behind.
fn choose_depth(i: usize, side: f64, rng: &mut Rng) -> f64 {
    let rank = (i % 2) as f64;
    side.abs() * 0.4 + rank + rng.range(0.0, 0.6)
}
