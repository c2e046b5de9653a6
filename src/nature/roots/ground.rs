//! The surface of the soil.

use crate::{
    geom::{Point, Polyline, Rect},
    random::{Noise, Rng},
};

/// The height of the ground's swells and of its clods, as shares of the area's shorter side.
const SWELL: f64 = 0.022;
const CLODS: f64 = 0.006;

pub(super) struct Ground {
    level: f64,
    size: f64,
    noise: Noise,
}

impl Ground {
    /// Ground that leaves the share `sky` of the area above it.
    pub fn new(area: Rect, sky: f64, rng: &mut Rng) -> Self {
        let size = area.size().min_side();
        Self {
            level: area.y1 - (sky * area.height()).max((SWELL + CLODS) * size),
            size,
            noise: rng.noise(),
        }
    }

    pub fn height(&self, x: f64) -> f64 {
        let x = x / self.size;
        self.level
            + self.size
                * (SWELL * self.noise.at((2.0 * x, 0)) + CLODS * self.noise.fbm((16.0 * x, 7.5), 3))
    }

    /// The mean height.
    pub fn level(&self) -> f64 {
        self.level
    }

    pub fn at(&self, x: f64) -> Point {
        Point::new(x, self.height(x))
    }

    pub fn line(&self, area: Rect, pen: f64) -> Polyline {
        Polyline::line((area.x0, 0), (area.x1, 0))
            .spaced(2.0 * pen)
            .map_points(|p, _| self.at(p.x))
    }
}
