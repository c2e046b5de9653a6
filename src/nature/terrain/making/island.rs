//! An island.

use super::landform::{Carved, Landform, Rock, Swell};
use crate::{
    geom::{Vec2, direction, smoothstep},
    random::{Noise, Rng},
};

/// A mountainous island with bays, cliffs on its weather side, and islets.
pub struct Island {
    /// The two main masses, and then the headlands and islets.
    masses: Vec<Swell>,
    /// How much longer than wide it is.
    stretch: f64,
    steepness: f64,
    /// The height of the sea cliffs, in metres.
    cliffs: f64,
    coast: Noise,
}

impl Island {
    pub fn new(rng: &mut Rng) -> Self {
        // Two summits, with a saddle or a strait between them.
        let apart = rng.range(0.15, 0.3);
        let mut masses = vec![
            Swell {
                middle: Vec2::new(apart, rng.range(-0.15, 0.15)),
                radius: rng.range(0.58, 0.7),
            },
            Swell {
                middle: Vec2::new(-apart - 0.1, rng.range(-0.3, 0.3)),
                radius: rng.range(0.4, 0.55),
            },
        ];
        for _ in 0..rng.int(3, 6) {
            masses.push(Swell {
                middle: direction(rng.range(0, 360)) * rng.range(0.45, 0.75),
                radius: rng.range(0.07, 0.3),
            });
        }
        Self {
            masses,
            stretch: rng.range(0.85, 1.1),
            steepness: rng.range(0.35, 0.6),
            cliffs: rng.range(40, 110),
            coast: rng.noise(),
        }
    }

    /// From 0 on the coast to about 1 in the middle, and negative at sea.
    fn inland(&self, place: Vec2) -> f64 {
        let squeezed = Vec2::new(place.x, place.y * self.stretch);
        let masses = self.masses.iter().map(|mass| mass.at(squeezed));
        let mass = masses.fold(0.0, f64::max);
        let bays = 0.42 * self.coast.fbm(place * 2.8, 4);
        let open_sea = smoothstep(0.78, 1.0, place.hypot2().sqrt());
        mass + bays - 0.27 - open_sea
    }
}

impl Landform for Island {
    fn rock(&self, place: Vec2) -> Rock {
        let inland = self.inland(place);
        let peak = self.masses[0]
            .at(place)
            .max(0.85 * self.masses[1].at(place));
        let steepness = self.steepness * (0.08 + peak * peak * peak);
        Rock {
            steepness: if inland > 0.0 { steepness } else { 0.0 },
            ceiling: f64::MAX,
        }
    }

    fn finish(&self, place: Vec2, carved: Carved) -> f64 {
        /// The metres by which the sea has risen into the valleys.
        const DROWNED: f64 = 14.0;

        let height = carved.height - DROWNED;
        let exposure = smoothstep(-0.15, 0.3, self.coast.at(place * 1.7 + Vec2::new(5.0, 5.0)));
        height + self.cliffs * exposure * smoothstep(0.0, 40.0, height)
    }

    fn sea_level(&self) -> Option<f64> {
        Some(0.0)
    }
}
