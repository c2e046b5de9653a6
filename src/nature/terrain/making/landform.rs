//! What each kind of land tells the rivers that carve it.

use super::super::country::Grid;
use crate::{
    geom::{Point, Vec2, direction},
    random::{Noise, Rng},
};

/// The large shapes of one land. Places are on its [`Map`].
pub trait Landform: Sync {
    /// The rock at a place, before any water has run.
    fn rock(&self, place: Vec2) -> Rock;

    /// The height at a place, once rivers have carved it down to `carved`.
    fn finish(&self, place: Vec2, carved: Carved) -> f64;

    /// The level of the sea, if the land has one.
    fn sea_level(&self) -> Option<f64> {
        None
    }
}

/// How the land rises at one place.
#[derive(Clone, Copy)]
pub struct Rock {
    /// The slope of a stream that drains a square kilometre, which grows with the rate at which
    /// the land rises. At 0 or less the place stays at a height of 0, and rivers end there.
    pub steepness: f64,
    /// The height of the old surface that the rivers cut into, in metres.
    pub ceiling: f64,
}

/// What the rivers have left at one place.
#[derive(Clone, Copy)]
pub struct Carved {
    /// In metres.
    pub height: f64,
    /// From 0 on a valley's side to 1 on the floor of a great one.
    pub floor: f64,
}

/// Lays a landform's plan on the country: turned, and bent so that no line of it stays straight.
/// The plan runs from about -1 to 1 each way.
pub struct Map {
    /// The side of the country, in metres.
    pub side: f64,
    /// The way that the plan's x runs.
    along: Vec2,
    bends: [Noise; 2],
}

impl Map {
    /// How far the plan is bent, in its own units, and how many bends lie along one of those.
    const BEND: f64 = 0.16;
    const BENDS: f64 = 1.3;

    pub fn new(side: f64, rng: &mut Rng) -> Self {
        Self {
            side,
            along: direction(rng.range(0, 360)),
            bends: [rng.noise(), rng.noise()],
        }
    }

    /// Where `p`, in metres, is on the plan.
    pub fn place(&self, p: Point) -> Vec2 {
        let centred = p.to_vec2() * (2.0 / self.side) - Vec2::new(1.0, 1.0);
        let turned = Vec2::new(centred.dot(self.along), self.along.cross(centred));
        let x = self.bends[0].fbm(turned * Self::BENDS, 2);
        let y = self.bends[1].fbm(turned * Self::BENDS, 2);
        turned + Vec2::new(x, y) * Self::BEND
    }

    /// `value` at each point of a grid of `cells` a side over the country.
    pub fn grid(&self, cells: usize, value: impl Fn(Vec2) -> f64 + Sync) -> Grid {
        let cell = self.side / cells as f64;
        Grid::from_fn([cells; 2], cell, |p| value(self.place(p)))
    }
}

/// A round swelling of the land, on the plan.
pub struct Swell {
    pub middle: Vec2,
    pub radius: f64,
}

impl Swell {
    /// From 1 in the middle, through a quarter at the radius, toward 0 far away.
    pub fn at(&self, place: Vec2) -> f64 {
        let spread = 1.0 + (place - self.middle).hypot2() / (self.radius * self.radius);
        1.0 / (spread * spread)
    }
}

/// A main valley, which winds down the plan from high x to low.
pub struct Trunk {
    /// How far it swings to each side, and how many radians of a swing lie along a unit.
    pub swing: f64,
    pub rate: f64,
    pub phase: f64,
}

impl Trunk {
    /// The y of the valley's middle at `x`.
    pub fn middle(&self, x: f64) -> f64 {
        self.swing * libm::sin(self.rate * x + self.phase)
    }

    /// About how far `place` is from the valley's middle.
    pub fn distance(&self, place: Vec2) -> f64 {
        let slant = self.swing * self.rate * libm::cos(self.rate * place.x + self.phase);
        let offset = (place.y - self.middle(place.x)).abs();
        // Further out, the slant of one bend no longer tells.
        let nearness = (1.0 - offset / (2.0 * self.swing)).max(0.0);
        offset / (1.0 + nearness * slant * slant).sqrt()
    }
}
