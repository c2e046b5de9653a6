//! A leafy twig that sprouts from a stump.

use super::{leaf, leaf_shape::LeafShape, stalk};
use crate::{
    geom::{Lines, Point, Polyline, Rect, lerp},
    grow::{Body, Strokes},
    nature::pick::jitter,
    nature::roots::piece::Piece,
    random::Rng,
};

/// With less headroom than this, in pen widths, there is no shoot.
const LEAST_HEADROOM: f64 = 30.0;
/// The length of the stem, as a share of the headroom.
const STEM_LENGTH: f64 = 0.62;
/// The share of its lean that the stem gives up as it turns to the sky.
const RECOVERY: f64 = 0.9;

/// Where a leaf leaves the stem.
struct Node {
    /// A fraction of the stem.
    t: f64,
    /// The angle between the leaf and the stem, in degrees.
    splay: f64,
}

/// The leaves, which take turns left and right.
const NODES: [Node; 5] = [
    Node {
        t: 0.38,
        splay: 52.0,
    },
    Node {
        t: 0.6,
        splay: 55.0,
    },
    Node {
        t: 0.8,
        splay: 42.0,
    },
    Node {
        t: 0.97,
        splay: 30.0,
    },
    Node {
        t: 0.98,
        splay: 14.0,
    },
];

/// New growth from the rim of a stump.
pub(crate) struct Shoot {
    pub foot: Point,
    /// In degrees to the right of upright.
    pub lean: f64,
}

impl Shoot {
    /// The leaves and then the stem, which lies in front of them. They reach to the top of `area`.
    pub(super) fn draw(&self, area: Rect, pen_width: f64, rng: &mut Rng) -> Vec<Piece> {
        let headroom = area.y1 - self.foot.y;
        if headroom < LEAST_HEADROOM * pen_width {
            return Vec::new();
        }
        let arch = stalk::arch(self.lean, -RECOVERY * self.lean);
        let stem = stalk::stand(&arch, self.foot, STEM_LENGTH * headroom).spaced(pen_width);

        let mut pieces = Vec::new();
        let mut side = self.lean.signum();
        for node in &NODES {
            pieces.push(node.leaf(&stem, side, headroom, pen_width, rng));
            side = -side;
        }
        pieces.push(thicken_stem(&stem, headroom, pen_width));
        pieces
    }
}

impl Node {
    /// The leaf here, on the right `side` (1) or the left (-1).
    fn leaf(
        &self,
        stem: &Polyline,
        side: f64,
        headroom: f64,
        pen_width: f64,
        rng: &mut Rng,
    ) -> Piece {
        // Lengths, as shares of the headroom.
        const AT_FOOT: f64 = 0.66;
        const AT_TIP: f64 = 0.4;
        // In degrees.
        const SPLAY_JITTER: f64 = 6.0;
        const DROOP: f64 = 32.0;

        let stem_lean = 90.0 - stem.heading_at(self.t);
        let lean = stem_lean + side * (self.splay + jitter(SPLAY_JITTER, rng));
        let length = headroom * lerp(AT_FOOT, AT_TIP, self.t) * rng.range(0.9, 1.0);
        let arch = stalk::arch(lean, side * DROOP);
        let midrib = stalk::stand(&arch, stem.point_at(self.t), length);
        let shape = &LeafShape::BEECH;
        leaf::draw(shape, &midrib, shape.breadth * length, pen_width, rng)
    }
}

/// A bare stem that thins by half toward its tip.
fn thicken_stem(stem: &Polyline, headroom: f64, pen_width: f64) -> Piece {
    // The half-width at the foot, as a share of the headroom, and at the least in pen widths.
    const HALF_WIDTH: f64 = 0.024;
    const LEAST_HALF_WIDTH: f64 = 1.3;

    let at_foot = (HALF_WIDTH * headroom).max(LEAST_HALF_WIDTH * pen_width);
    let half_widths: Vec<f64> = stem
        .fractions()
        .map(|(_, t)| at_foot * lerp(1.0, 0.5, t))
        .collect();
    let outline = Body::new(stem, &half_widths, pen_width).outline();
    Piece {
        shape: outline.clone(),
        strokes: Strokes {
            outline: outline.into(),
            details: Lines::new(),
        },
    }
}
