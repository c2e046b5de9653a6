//! Land of nearly level beds: canyons and downs.

use std::f64::consts::TAU;

use super::{
    landform::{Carved, Landform, Rock, Trunk},
    mountains::fall_to_the_outlet,
};
use crate::{
    geom::{Vec2, lerp, smoothstep},
    random::{Noise, Rng},
};

/// A soft bed that wears to a slope, and the hard one on it that stands as a cliff.
struct Step {
    /// The heights of its foot and its top, in metres.
    foot: f64,
    top: f64,
    /// The share of its height that is cliff.
    cliff: f64,
}

impl Step {
    /// What a slope that would have been even is at `height`. It keeps the order of heights.
    fn shape(&self, height: f64) -> f64 {
        /// Where the cliff starts and ends, as shares of the way across the step.
        const CLIFF_FOOT: f64 = 0.62;
        const CLIFF_TOP: f64 = 0.8;

        let across = (height - self.foot) / (self.top - self.foot);
        let talus = (across / CLIFF_FOOT).min(1.0);
        let wall = smoothstep(CLIFF_FOOT, CLIFF_TOP, across);
        let stepped = lerp(talus * talus, wall, self.cliff);
        lerp(self.foot, self.top, lerp(stepped, across, 0.12))
    }
}

/// A desert plateau, cut by a winding river into cliffs and benches, mesas and buttes.
pub struct Canyon {
    river: Trunk,
    /// From the bottom up.
    steps: Vec<Step>,
    /// The height of the plateau, in metres.
    plateau: f64,
    /// How far from the river the plateau has been stripped back to mesas, on the plan.
    stripped: f64,
    mesas: Noise,
}

impl Canyon {
    /// The carved land is raised so many times, which narrows the walls and widens the mesas.
    const STEEPENING: f64 = 1.4;

    pub fn new(rng: &mut Rng) -> Self {
        let river = Trunk {
            swing: rng.range(0.12, 0.24),
            rate: rng.range(4, 8),
            phase: rng.range(0, TAU),
        };
        let mut steps = Vec::new();
        let mut foot = 0.0;
        for _ in 0..rng.int(2, 3) {
            let top = foot + rng.range(190, 320);
            let cliff = rng.range(0.55, 0.72);
            steps.push(Step { foot, top, cliff });
            foot = top;
        }
        Self {
            river,
            steps,
            plateau: foot,
            stripped: rng.range(0.25, 1.0),
            mesas: rng.noise(),
        }
    }
}

impl Landform for Canyon {
    fn rock(&self, place: Vec2) -> Rock {
        let from_river = self.river.distance(place);
        let remnant =
            self.mesas.fbm(place * 2.6, 2) + 0.4 * (from_river / self.stripped - 1.0).min(0.6);
        let bench = 0.85 * self.steps[0].top;
        let mesa = smoothstep(-0.16, 0.04, remnant);
        let butte = smoothstep(0.22, 0.4, self.mesas.at(place * 5.0));
        let kept = mesa.max(butte) * smoothstep(0.03, 0.14, from_river);
        let ceiling = lerp(bench, self.plateau + 10.0, kept) + 30.0 * from_river;
        Rock {
            steepness: if from_river < 0.035 {
                0.0
            } else {
                lerp(0.06, 1.0, kept)
            },
            ceiling: ceiling / Self::STEEPENING,
        }
    }

    fn finish(&self, place: Vec2, carved: Carved) -> f64 {
        let height = Self::STEEPENING * carved.height;
        let step = self.steps.iter().find(|step| height < step.top);
        step.map_or(height, |step| step.shape(height)) + fall_to_the_outlet(place)
    }
}

/// Rounded chalk hills: a scarp with combes over a vale, and often white cliffs over the sea.
pub struct Downs {
    vale: Trunk,
    /// The height of the scarp, in metres.
    scarp: f64,
    /// The x of the coast, if there is one.
    coast: Option<f64>,
    swells: Noise,
}

impl Downs {
    pub fn new(rng: &mut Rng) -> Self {
        let coast = rng.range(-0.55, -0.25);
        Self {
            vale: Trunk {
                swing: rng.range(0.1, 0.25),
                rate: rng.range(2.5, 5),
                phase: rng.range(0, TAU),
            },
            scarp: rng.range(420, 560),
            coast: rng.chance(0.45).then_some(coast),
            swells: rng.noise(),
        }
    }
}

impl Landform for Downs {
    fn rock(&self, place: Vec2) -> Rock {
        let from_vale = self.vale.distance(place);
        let is_scarp_side = place.y > self.vale.middle(place.x);
        let rise = if is_scarp_side {
            smoothstep(0.08, 0.35, from_vale)
        } else {
            0.6 * smoothstep(0.03, 0.6, from_vale)
        };
        let swells = 1.0 + 0.6 * self.swells.fbm(place * 2.2, 2);
        let steepness = lerp(0.03, 0.3, rise) * swells;
        Rock {
            steepness: if from_vale < 0.035 { 0.0 } else { steepness },
            ceiling: f64::MAX,
        }
    }

    fn finish(&self, place: Vec2, carved: Carved) -> f64 {
        // The higher, the more is worn off, which leaves the tops round.
        let rounded = self.scarp * libm::tanh(carved.height / self.scarp);
        let height = rounded + 0.4 * fall_to_the_outlet(place);
        let Some(coast) = self.coast else {
            return height;
        };
        // The sea cuts straight through hill and dale.
        let inland = place.x - coast + 0.2 * self.swells.fbm(place * 3.0, 4);
        lerp(-10.0, height, smoothstep(-0.012, 0.012, inland))
    }

    fn sea_level(&self) -> Option<f64> {
        self.coast.map(|_| 0.0)
    }
}
