//! How one tree is seen and lit, in its own frame.

use crate::{geom::Vec2, scene::DVec3};

pub(super) struct Sight {
    /// Of unit length, as are `up` and `sun`.
    pub toward_eye: DVec3,
    /// The direction that is up on the page. To the right is +x.
    pub up: DVec3,
    pub sun: DVec3,
    /// As a share of the tree's height.
    pub pen_width: f64,
    /// How much of its full tone a tree of a few strokes keeps, from 0 to 1.
    pub strength: f64,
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

    /// 1 if the light comes from the right, and -1 if from the left.
    pub fn lit_side(&self) -> f64 {
        self.sun.x.signum()
    }
}
