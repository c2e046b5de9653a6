//! A volcano.

use super::landform::{Carved, Landform, Rock};
use crate::{
    geom::{Vec2, direction, lerp, smoothstep},
    nature::pick::Pick,
    random::{Noise, Rng},
};

/// One cone of ash and lava.
struct Cone {
    middle: Vec2,
    /// The height that it would have with no crater, in metres.
    height: f64,
    /// The distance on the plan over which it falls to about a third of that.
    spread: f64,
    /// The radius of the crater, on the plan.
    crater: f64,
    /// The side on which lava has broken through the rim.
    breach: Vec2,
}

impl Cone {
    fn distance(&self, place: Vec2) -> f64 {
        (place - self.middle).hypot2().sqrt()
    }

    /// The height of its flank, `distance` from the middle. It is level across the crater.
    fn flank(&self, distance: f64) -> f64 {
        self.height * libm::exp(-distance.max(self.crater) / self.spread)
    }

    /// The metres that the crater and its breach take away at `place`.
    fn hollow(&self, place: Vec2) -> f64 {
        let offset = (place - self.middle) / self.crater;
        let depth = (0.7 * self.height * self.crater / self.spread).min(0.2 * self.height);
        let bowl = (1.0 - offset.hypot2()).clamp(0.0, 0.8);

        let out = offset.dot(self.breach);
        let notch = smoothstep(0.7, 0.0, offset.cross(self.breach).abs());
        let breach = 0.6 * notch * smoothstep(0.0, 0.5, out) * smoothstep(2.4, 1.0, out);
        depth * bowl.max(breach)
    }
}

/// A great cone, furrowed by ravines, with lesser ones on its skirts.
pub struct Volcano {
    main: Cone,
    lesser: Vec<Cone>,
    /// The x of the coast, if it stands by the sea.
    coast: Option<f64>,
    /// The depth of the furrows, as a share of the flank's height.
    furrows: f64,
    rough: Noise,
}

impl Volcano {
    /// How far from the crater the streams end, on the plan.
    const SKIRT: f64 = 1.1;

    pub fn new(rng: &mut Rng) -> Self {
        let spread = rng.range(0.3, 0.42);
        let has_collapsed = rng.chance(0.3);
        let crater = if has_collapsed { 0.13..0.2 } else { 0.05..0.09 };
        let main = Cone {
            middle: direction(rng.range(0, 360)) * rng.range(0.05, 0.2),
            height: spread * rng.range(6200, 7600),
            spread,
            crater: crater.pick(rng),
            breach: direction(rng.range(0, 360)),
        };
        let mut lesser = Vec::new();
        for _ in 0..rng.int(1, 4) {
            let spread = rng.range(0.06, 0.14);
            lesser.push(Cone {
                middle: main.middle + direction(rng.range(0, 360)) * rng.range(0.42, 0.65),
                height: spread * rng.range(4600, 6000),
                spread,
                crater: spread * rng.range(0.25, 0.4),
                breach: direction(rng.range(0, 360)),
            });
        }
        let coast = rng.range(-0.7, -0.5);
        Self {
            main,
            lesser,
            coast: rng.chance(0.6).then_some(coast),
            furrows: rng.range(0.07, 0.12),
            rough: rng.noise(),
        }
    }

    /// The height of the cones before streams cut them.
    fn built(&self, place: Vec2) -> f64 {
        let lesser = self.lesser.iter();
        let lesser: f64 = lesser.map(|cone| cone.flank(cone.distance(place))).sum();
        let main = self.main.flank(self.main.distance(place));
        let lava_fields = 45.0 * self.rough.fbm(place * 4.0, 3);
        main * (1.0 - self.furrow(place)) + lesser + lava_fields
    }

    /// The share of the main cone's height that is lost to the furrows down its flanks.
    fn furrow(&self, place: Vec2) -> f64 {
        // Noise that changes quickly round the cone, and slowly down it.
        let distance = self.main.distance(place);
        let round = (place - self.main.middle) / distance.max(f64::MIN_POSITIVE);
        let [broad, fine] = [2.2, 6.0].map(|count| {
            let noise = self
                .rough
                .at_3d([count * round.x, count * round.y, 1.8 * distance]);
            1.0 - (2.5 * noise.abs()).min(1.0)
        });
        let growth = lerp(0.25, 1.6, smoothstep(0.0, 0.5, distance));
        self.furrows * growth * (broad + 0.45 * fine)
    }

    /// The height of the cones above the plain where the streams end.
    fn above_plain(&self, built: f64) -> f64 {
        (built - self.main.flank(Self::SKIRT)).max(0.0)
    }
}

impl Landform for Volcano {
    fn rock(&self, place: Vec2) -> Rock {
        // With outlets all round, the streams run straight down every side.
        let is_outlet = self.main.distance(place) > Self::SKIRT;
        let ceiling = self.above_plain(self.built(place));
        let steepness = 0.05 + 0.3 * ceiling / 1000.0;
        Rock {
            steepness: if is_outlet { 0.0 } else { steepness },
            ceiling,
        }
    }

    fn finish(&self, place: Vec2, carved: Carved) -> f64 {
        /// New ash mends the cone, and leaves this share of what the streams have cut.
        const UNMENDED: f64 = 0.45;

        let built = self.built(place);
        let ravine = UNMENDED * (self.above_plain(built) - carved.height).max(0.0);
        let cones = self.lesser.iter().chain([&self.main]);
        let craters: f64 = cones.map(|cone| cone.hollow(place)).sum();
        let height = built - ravine - craters;

        let Some(coast) = self.coast else {
            return height;
        };
        let inland = place.x - coast + 0.35 * self.rough.fbm(place * 2.5, 4);
        lerp(-20.0, height, smoothstep(-0.1, 0.3, inland))
    }

    fn sea_level(&self) -> Option<f64> {
        self.coast.map(|_| 0.0)
    }
}
