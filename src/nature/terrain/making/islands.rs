//! Land that stands alone: islands and volcanoes.

use super::landform::{Carved, Landform, Rock, Swell};
use crate::{
    geom::{Vec2, direction, lerp, smoothstep},
    random::{Noise, Rng},
};

/// A mountainous island with bays, cliffs on its weather side, and islets.
pub struct Island {
    /// The main mass, and then the headlands and islets.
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
        let mut masses = vec![Swell {
            middle: direction(rng.range(0, 360)) * 0.12,
            radius: rng.range(0.45, 0.58),
        }];
        for _ in 0..rng.int(3, 6) {
            masses.push(Swell {
                middle: direction(rng.range(0, 360)) * rng.range(0.4, 0.72),
                radius: rng.range(0.07, 0.24),
            });
        }
        Self {
            masses,
            stretch: rng.range(1, 1.4),
            steepness: rng.range(0.3, 0.45),
            cliffs: rng.range(40, 130),
            coast: rng.noise(),
        }
    }

    /// From 0 on the coast to about 1 in the middle, and negative at sea.
    fn inland(&self, place: Vec2) -> f64 {
        let squeezed = Vec2::new(place.x, place.y * self.stretch);
        let masses = self.masses.iter().map(|mass| mass.at(squeezed));
        let mass = masses.fold(0.0, f64::max);
        let bays = 0.3 * self.coast.fbm(place * 3.5, 4);
        let open_sea = smoothstep(0.7, 0.95, place.hypot2().sqrt());
        mass + bays - 0.27 - open_sea
    }
}

impl Landform for Island {
    fn rock(&self, place: Vec2) -> Rock {
        let inland = self.inland(place);
        let peak = self.masses[0].at(place);
        let steepness = self.steepness * (0.25 + peak * peak);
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

/// One cone of ash and lava.
struct Cone {
    middle: Vec2,
    /// The height that it would have with no crater, in metres.
    height: f64,
    /// The distance on the plan over which it falls to about a third of that.
    spread: f64,
    /// The radius of the crater, on the plan.
    crater: f64,
}

impl Cone {
    fn distance(&self, place: Vec2) -> f64 {
        (place - self.middle).hypot2().sqrt()
    }

    /// The height of its flank, `distance` from the middle. It is level across the crater.
    fn flank(&self, distance: f64) -> f64 {
        self.height * libm::exp(-distance.max(self.crater) / self.spread)
    }

    /// The metres that the crater takes away at `place`.
    fn hollow(&self, place: Vec2) -> f64 {
        let out = self.distance(place) / self.crater;
        let depth = (0.8 * self.height * self.crater / self.spread).min(0.3 * self.height);
        depth * (1.0 - out * out).clamp(0.0, 0.8)
    }
}

/// A great cone, furrowed by ravines, with lesser ones on its skirts.
pub struct Volcano {
    /// The greatest comes first.
    cones: Vec<Cone>,
    /// The x of the coast, if it stands by the sea.
    coast: Option<f64>,
    /// Streams that are steeper than the flank cut nothing, so the lower, the deeper the ravines.
    resistance: f64,
    rough: Noise,
}

impl Volcano {
    pub fn new(rng: &mut Rng) -> Self {
        let spread = rng.range(0.34, 0.46);
        let has_collapsed = rng.chance(0.3);
        let crater = if has_collapsed {
            0.13..0.2
        } else {
            0.045..0.085
        };
        let main = Cone {
            middle: direction(rng.range(0, 360)) * rng.range(0.05, 0.2),
            height: spread * rng.range(5200, 6400),
            spread,
            crater: rng.range(crater.start, crater.end),
        };
        let mut cones = Vec::new();
        for _ in 0..rng.int(1, 4) {
            let spread = rng.range(0.06, 0.15);
            cones.push(Cone {
                middle: main.middle + direction(rng.range(0, 360)) * rng.range(0.4, 0.7),
                height: spread * rng.range(3400, 4800),
                spread,
                crater: spread * rng.range(0.25, 0.4),
            });
        }
        cones.insert(0, main);
        let coast = rng.range(-0.65, -0.45);
        Self {
            cones,
            coast: rng.chance(0.55).then_some(coast),
            resistance: rng.range(0.2, 0.3),
            rough: rng.noise(),
        }
    }

    /// The height of the cones before they are worn.
    fn built(&self, place: Vec2) -> f64 {
        let flanks = self
            .cones
            .iter()
            .map(|cone| cone.flank(cone.distance(place)));
        let rough = 1.0 + 0.07 * self.rough.fbm(place * 7.0, 3);
        flanks.sum::<f64>() * rough
    }

    /// How far a place is from the plain's edge or the sea, on the plan.
    fn inland(&self, place: Vec2) -> f64 {
        let from_edge = 1.25 - self.cones[0].distance(place);
        let bays = 0.35 * self.rough.fbm(place * 2.5, 4);
        self.coast.map_or(from_edge, |coast| place.x - coast + bays)
    }
}

impl Landform for Volcano {
    fn rock(&self, place: Vec2) -> Rock {
        let inland = self.inland(place);
        let ceiling = self.built(place) * lerp(0.2, 1.0, smoothstep(0.0, 0.3, inland));
        let steepness = self.resistance * (0.12 + ceiling / 1000.0);
        Rock {
            steepness: if inland > 0.0 { steepness } else { 0.0 },
            ceiling,
        }
    }

    fn finish(&self, place: Vec2, carved: Carved) -> f64 {
        let craters: f64 = self.cones.iter().map(|cone| cone.hollow(place)).sum();
        carved.height - craters - 10.0
    }

    fn sea_level(&self) -> Option<f64> {
        self.coast.map(|_| 0.0)
    }
}
