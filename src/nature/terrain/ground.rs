//! What the line styles need to know of the land that they draw on.

use crate::{
    geom::{Point, Rect, Vec2},
    scene::DVec3,
};

/// A height over each place of a rectangle.
pub(super) trait Ground {
    /// The land as seen from above.
    fn area(&self) -> Rect;

    /// The height of the highest point.
    fn top(&self) -> f64;

    fn height(&self, p: Point) -> f64;

    /// The side of a square that is as large as the land.
    fn side(&self) -> f64 {
        self.area().area().sqrt()
    }

    /// The point of the land above `p`.
    fn point_above(&self, p: Point) -> DVec3 {
        DVec3::new(p.x, p.y, self.height(p))
    }

    /// The slope uphill, taken over `reach` to each side.
    fn gradient(&self, p: Point, reach: f64) -> Vec2 {
        let along_x = Vec2::new(reach, 0.0);
        let along_y = Vec2::new(0.0, reach);
        let rise_x = self.height(p + along_x) - self.height(p - along_x);
        let rise_y = self.height(p + along_y) - self.height(p - along_y);
        let run = 2.0 * reach;
        Vec2::new(rise_x / run, rise_y / run)
    }
}
