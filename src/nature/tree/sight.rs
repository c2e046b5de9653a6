//! How one tree is seen and lit, in its own frame.

use crate::{
    geom::{Point, Vec2},
    scene::DVec3,
};

pub(super) struct Sight {
    /// Of unit length, as are `up` and `sun`.
    pub toward_eye: DVec3,
    /// The direction that is up on the page. To the right is +x.
    pub up: DVec3,
    pub sun: DVec3,
    /// As a share of the tree's height.
    pub pen_width: f64,
}

impl Sight {
    /// The tree's height in pen widths.
    pub fn size(&self) -> f64 {
        1.0 / self.pen_width
    }

    /// How a step in space looks on the page.
    pub fn flatten(&self, step: DVec3) -> Vec2 {
        Vec2::new(step.x, step.dot(self.up))
    }

    /// The step in space, square to the eye, that looks like this one on the page.
    pub fn raise(&self, step: Vec2) -> DVec3 {
        DVec3::X * step.x + self.up * step.y
    }

    /// Where a point of a flat drawing is. The drawing stands upright, unless seen from high above.
    pub fn stand(&self, point: Point) -> DVec3 {
        let step = point.to_vec2() * self.pen_width;
        self.raise(step) + self.toward_eye * (step.y * self.up.y / self.up.z.max(0.5))
    }
}
