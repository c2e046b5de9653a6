//! A flat drawing of a tree, and how it is to look.

use crate::{
    geom::{Point, Polyline, Rect, Vec2, lerp, nearest_on_segment},
    shade::lighten,
};

/// A flat drawing, in pen widths from the foot of its tree.
#[derive(Clone, Default)]
pub(crate) struct Figure {
    pub strokes: Vec<Polyline>,
    /// What it hides.
    pub body: Vec<Capsule>,
}

/// All that is within `radius` of a segment.
#[derive(Clone, Copy)]
pub(crate) struct Capsule {
    pub from: Point,
    pub to: Point,
    pub radius: f64,
}

impl Capsule {
    pub fn new(from: Point, to: Point, radius: f64) -> Self {
        Self { from, to, radius }
    }

    pub fn widened(self, by: f64) -> Self {
        Self::new(self.from, self.to, self.radius + by)
    }

    pub fn moved(self, step: Vec2) -> Self {
        Self::new(self.from + step, self.to + step, self.radius)
    }

    pub fn bounds(self) -> Rect {
        Rect::from_points(self.from, self.to).inflate(self.radius, self.radius)
    }

    #[inline]
    pub fn contains(self, point: Point) -> bool {
        let nearest = nearest_on_segment(point, self.from, self.to);
        nearest.distance_squared(point) < self.radius * self.radius
    }
}

/// The size and the inking of a figure.
#[derive(Clone, Copy)]
pub(in crate::nature::tree) struct Look {
    /// The tree's height in pen widths.
    pub size: f64,
    /// 1 if the light comes from the right, and -1 if from the left.
    pub lit_side: f64,
    /// The share of its ink that is lost to distance.
    pub haze: f64,
    pub darks: f64,
    /// Whether the ink is paler than the paper.
    pub is_negative: bool,
}

impl Look {
    /// The distance between the passes of the pen that gives a `tone`, as it is on white paper.
    pub fn pitch(&self, tone: f64) -> f64 {
        /// On dark paper, the ink of white foliage and of black. With none it would be a hole.
        const LIGHTS: f64 = 1.0;
        const SHADOWS: f64 = 0.42;
        /// A tree has at least this many passes, however pale it is.
        const FEWEST_PASSES: f64 = 7.5;
        const WIDEST: f64 = 2.4;

        let ink = if self.is_negative {
            lerp(LIGHTS, SHADOWS, tone)
        } else {
            tone
        };
        let widest = (self.size / FEWEST_PASSES).clamp(1.0, WIDEST);
        (1.0 / lighten(ink * (1.0 - self.haze), self.darks)).clamp(1.0, widest)
    }
}
