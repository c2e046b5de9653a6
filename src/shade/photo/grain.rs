//! Which way a picture's edges and textures run, and how plainly.
//!
//! This is the structure tensor (Bigün and Granlund, 1987). A line has no forward or back, so its
//! angle is doubled. Then opposite directions agree, crossing ones cancel, and they can be averaged.

use super::raster::Raster;
use crate::geom::{Point, Vec2};

/// A vector for each cell, at twice the angle of the grain there, and longer where it is plainer.
pub(super) struct Grain {
    pub x: Raster,
    pub y: Raster,
}

impl Grain {
    /// The grain of each cell alone, which runs square to the slope of the tone. `weight` gives the
    /// vector's length from the steepness, which is the change of tone in one cell.
    pub fn of(tone: &Raster, weight: impl Fn(f64) -> f64) -> Self {
        let slope_x = slopes(tone, Vec2::new(1.0, 0.0));
        let slope_y = slopes(tone, Vec2::new(0.0, 1.0));
        let scale = slope_x.zip(&slope_y, |x, y| {
            let squared = f64::from(x * x + y * y).max(1e-12);
            (weight(squared.sqrt()) / squared) as f32
        });
        let x = slope_x.zip(&slope_y, |x, y| y * y - x * x);
        let y = slope_x.zip(&slope_y, |x, y| -2.0 * x * y);
        Self {
            x: x.zip(&scale, |x, scale| x * scale),
            y: y.zip(&scale, |y, scale| y * scale),
        }
    }

    /// The mean grain within about `radius` cells.
    pub fn blurred(&self, radius: f64) -> Self {
        Self {
            x: self.x.blurred(radius),
            y: self.y.blurred(radius),
        }
    }

    /// The vector at twice the grain's angle.
    pub fn at(&self, place: Point) -> Vec2 {
        Vec2::new(self.x.at(place), self.y.at(place))
    }
}

/// The unit vector at half the angle of `doubled`. If that has no length, any direction will do.
pub(super) fn halve_angle(doubled: Vec2) -> Vec2 {
    let length = doubled.length();
    // Both of these bisect the angle. Each vanishes on one side of the circle.
    let half = if doubled.x >= 0.0 {
        Vec2::new(length + doubled.x, doubled.y)
    } else {
        Vec2::new(doubled.y, length - doubled.x)
    };
    if length > 0.0 {
        half.normalize()
    } else {
        Vec2::new(1.0, 0.0)
    }
}

/// The change of tone in one `step`, at each cell.
fn slopes(tone: &Raster, step: Vec2) -> Raster {
    Raster::from_fn(tone.size(), |column, row| {
        let middle = Point::new(column as f64 + 0.5, row as f64 + 0.5);
        (0.5 * (tone.at(middle + step) - tone.at(middle - step))) as f32
    })
}
