//! The surface of the soil.

use crate::{
    geom::{Point, Polyline, Rect},
    random::{Noise, Rng},
};

/// One scale of unevenness in the ground, measured against the area's shorter side.
struct Bumps {
    /// As a share of that side.
    height: f64,
    /// How many there are in the length of that side.
    frequency: f64,
    octaves: u32,
    /// Where in the noise they are read.
    row: f64,
}

/// The slow rise and fall of the ground.
const SWELLS: Bumps = Bumps {
    height: 0.022,
    frequency: 2.0,
    octaves: 1,
    row: 0.0,
};

/// The roughness on top of that.
const CLODS: Bumps = Bumps {
    height: 0.006,
    frequency: 16.0,
    octaves: 3,
    row: 7.5,
};

impl Bumps {
    fn at(&self, x: f64, noise: &Noise) -> f64 {
        self.height * noise.fbm((self.frequency * x, self.row), self.octaves)
    }
}

/// An uneven line across the page.
pub(super) struct Ground {
    level: f64,
    /// The area's shorter side.
    size: f64,
    noise: Noise,
}

impl Ground {
    /// Ground that leaves the share `sky` of the area above it, and at least room for its bumps.
    pub fn new(area: Rect, sky: f64, rng: &mut Rng) -> Self {
        let size = area.size().min_side();
        let highest_bump = (SWELLS.height + CLODS.height) * size;
        Self {
            level: area.y1 - (sky * area.height()).max(highest_bump),
            size,
            noise: rng.noise(),
        }
    }

    /// The mean height.
    pub fn level(&self) -> f64 {
        self.level
    }

    pub fn height(&self, x: f64) -> f64 {
        let x = x / self.size;
        let bumps = SWELLS.at(x, &self.noise) + CLODS.at(x, &self.noise);
        self.level + self.size * bumps
    }

    pub fn at(&self, x: f64) -> Point {
        Point::new(x, self.height(x))
    }

    /// The ground from one side of `area` to the other.
    pub fn line(&self, area: Rect, pen_width: f64) -> Polyline {
        Polyline::line((area.x0, 0), (area.x1, 0))
            .spaced(2.0 * pen_width)
            .map_points(|p, _| self.at(p.x))
    }
}
