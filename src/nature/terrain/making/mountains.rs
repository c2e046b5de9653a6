//! Land that ice has been over: alps and fjords.

use std::f64::consts::TAU;

use super::landform::{Carved, Landform, Rock, Swell, Trunk};
use crate::{
    geom::{Vec2, lerp, smoothstep},
    random::{Noise, Rng},
};

/// Horns and ridges on both sides of a great valley, which often holds a lake.
pub struct Alps {
    valley: Trunk,
    /// The highest mountain, and then its rivals.
    massifs: [Swell; 3],
    /// The steepness between the massifs. The more, the more they join into ranges.
    ranges: f64,
    lake: Swell,
    /// How deeply ice has dug the lake's basin, in metres.
    lake_depth: f64,
    crags: Noise,
}

impl Alps {
    pub fn new(rng: &mut Rng) -> Self {
        let valley = Trunk {
            swing: rng.range(0.08, 0.25),
            rate: rng.range(2, 4),
            phase: rng.range(0, TAU),
        };
        let side = rng.sign();
        let massifs = [side, -side, rng.sign()].map(|side| {
            let x = rng.range(-0.1, 0.5);
            Swell {
                middle: Vec2::new(x, valley.middle(x) + side * rng.range(0.38, 0.52)),
                radius: rng.range(0.28, 0.4),
            }
        });
        let lake_x = rng.range(-0.4, 0.15);
        let lake = Swell {
            middle: Vec2::new(lake_x, valley.middle(lake_x)),
            radius: rng.range(0.2, 0.45),
        };
        Self {
            valley,
            massifs,
            ranges: rng.range(0.12, 0.26),
            lake,
            lake_depth: rng.range(-20, 150).max(0.0),
            crags: rng.noise(),
        }
    }
}

impl Landform for Alps {
    fn rock(&self, place: Vec2) -> Rock {
        /// What each massif adds to the steepness.
        const MASSIFS: [f64; 3] = [0.8, 0.45, 0.35];

        let from_valley = self.valley.distance(place);
        let is_outlet = from_valley < 0.03 && place.x < -0.6;
        let massifs = self.massifs.iter().zip(MASSIFS);
        let raised: f64 = massifs
            .map(|(massif, more)| more * massif.at(along_range(place, massif)))
            .sum();
        // The ranges sink to foothills down the valley.
        let ranges = self.ranges * lerp(0.35, 1.1, smoothstep(-0.7, 0.4, place.x));
        let flank = lerp(0.15, 1.0, smoothstep(0.03, 0.35, from_valley));
        let steepness = 0.85 * (ranges + raised) * flank;
        Rock {
            steepness: if is_outlet { 0.0 } else { steepness },
            ceiling: f64::MAX,
        }
    }

    fn finish(&self, place: Vec2, carved: Carved) -> f64 {
        // Frost leaves the heights steeper than the valleys, and breaks their crests into teeth.
        let kilometres = carved.height / 1000.0;
        let sharpened = carved.height * (0.75 + 0.17 * kilometres);
        let teeth = 0.25 - self.crags.fbm(place * 11.0, 3).abs();
        let crags = 110.0 * teeth * smoothstep(0.5, 1.6, kilometres);
        let basin = self.lake_depth * carved.floor * smoothstep(0.1, 0.8, self.lake.at(place));
        sharpened + crags - basin + fall_to_the_outlet(place)
    }
}

/// Draws `place` toward the middle of `massif` along the valley, which makes a ridge of its peak.
fn along_range(place: Vec2, massif: &Swell) -> Vec2 {
    Vec2::new(lerp(place.x, massif.middle.x, 0.35), place.y)
}

/// A slight tilt of the whole land in metres, so that its main river has a way to run.
pub fn fall_to_the_outlet(place: Vec2) -> f64 {
    25.0 * (place.x + 1.5)
}

/// A high plateau whose valleys ice has deepened, and the sea has drowned.
pub struct Fjords {
    inlet: Trunk,
    /// The x of the open coast.
    coast: f64,
    /// The height of the plateau, in metres.
    plateau: f64,
    /// The height up to which the old valleys are drowned, in metres.
    drowned: f64,
    fells: Noise,
}

impl Fjords {
    pub fn new(rng: &mut Rng) -> Self {
        Self {
            inlet: Trunk {
                swing: rng.range(0.12, 0.3),
                rate: rng.range(2.5, 5),
                phase: rng.range(0, TAU),
            },
            coast: rng.range(-1.1, -0.55),
            plateau: rng.range(850, 1250),
            drowned: rng.range(40, 90),
            fells: rng.noise(),
        }
    }
}

impl Landform for Fjords {
    fn rock(&self, place: Vec2) -> Rock {
        let inland = place.x - self.coast + 0.45 * self.fells.fbm(place * 2.5, 3);
        let from_inlet = self.inlet.distance(place);
        let is_sea = inland < 0.0 || (from_inlet < 0.05 && place.x < 0.55);
        let rise = lerp(0.3, 1.0, smoothstep(0.0, 0.6, inland));
        let fells = 1.0 + 0.8 * self.fells.fbm(place * 2.2 + Vec2::new(9.0, 0.0), 4);
        Rock {
            steepness: if is_sea { 0.0 } else { 0.45 * rise },
            ceiling: self.plateau * rise * fells,
        }
    }

    fn finish(&self, _: Vec2, carved: Carved) -> f64 {
        carved.height - self.drowned * (1.0 + carved.floor)
    }

    fn sea_level(&self) -> Option<f64> {
        Some(0.0)
    }
}
