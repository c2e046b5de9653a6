//! The kinds of land, and the rules by which a seed picks their numbers.

use std::ops::{Range, RangeInclusive};

use super::{
    making::region::{self, Region},
    noise::Layer,
};
use crate::{
    nature::pick::{Pick, pick_variant},
    random::Rng,
};

crate::choice! {
    /// A kind of land. The first five are the tutorial's warped noise, and the next six are carved
    /// by rivers.
    #[non_exhaustive]
    pub enum Formation {
        /// One layer.
        Hills,
        /// A broad layer that warps a fine one.
        Folds,
        /// A fine layer that warps a broad one.
        Ranges,
        /// Two layers of middling frequency.
        Waves,
        /// Three layers.
        Crags,
        /// Snowy horns and sharp ridges over a great valley.
        Alpine,
        /// A high plateau with drowned valleys.
        Fjord,
        /// A mountain in the sea, with bays, cliffs and islets.
        Island,
        /// A furrowed cone with a crater.
        Volcano,
        /// Cliffs and benches, mesas and buttes.
        Canyon,
        /// Rounded chalk hills.
        Downland,
        /// The land of [`Terrain::draw_heights`](super::Terrain::draw_heights).
        Real,
    }
}

/// All that differs between the kinds that are made of noise.
struct Rules {
    latin: &'static str,
    /// How often a seed chooses this kind, against the others.
    weight: f64,
    /// How high the land is, within [`RELIEF_SCALE`].
    relief: Range<f64>,
    /// Each layer warps the next.
    layers: &'static [LayerRules],
}

/// The ranges from which the fields of a [`Layer`] are picked.
struct LayerRules {
    frequency: Range<f64>,
    octaves: RangeInclusive<i64>,
    /// With `None`, it suits the frequency.
    lacunarity: Option<Range<f64>>,
    /// With `None`, it suits the lacunarity.
    gain: Option<Range<f64>>,
}

/// The relief of the lowest and of the highest land, in the tutorial's numbers.
const RELIEF_SCALE: Range<f64> = 100.0..350.0;

const HILLS: Rules = Rules {
    latin: "Colles et valles",
    weight: 3.0,
    relief: 150.0..300.0,
    layers: &[LayerRules {
        frequency: 2.5..10.0,
        octaves: 3..=8,
        lacunarity: None,
        gain: Some(0.15..0.3),
    }],
};

const FOLDS: Rules = Rules {
    latin: "Terra plicata",
    weight: 2.0,
    relief: 100.0..350.0,
    layers: &[
        LayerRules {
            frequency: 0.5..2.0,
            octaves: 2..=6,
            lacunarity: Some(4.0..16.0),
            gain: None,
        },
        LayerRules {
            frequency: 10.0..15.0,
            octaves: 2..=6,
            lacunarity: Some(1.5..6.0),
            gain: None,
        },
    ],
};

const RANGES: Rules = Rules {
    latin: "Juga montium",
    weight: 2.0,
    relief: 100.0..350.0,
    layers: &[
        LayerRules {
            frequency: 2.0..10.0,
            octaves: 2..=6,
            lacunarity: Some(4.0..16.0),
            gain: None,
        },
        LayerRules {
            frequency: 1.0..7.0,
            octaves: 3..=6,
            lacunarity: Some(1.5..8.0),
            gain: None,
        },
    ],
};

const WAVES: Rules = Rules {
    latin: "Terra undosa",
    weight: 2.0,
    relief: 100.0..350.0,
    layers: &[
        LayerRules {
            frequency: 1.0..4.0,
            octaves: 2..=6,
            lacunarity: Some(4.0..16.0),
            gain: None,
        },
        LayerRules {
            frequency: 5.0..15.0,
            octaves: 3..=7,
            lacunarity: Some(2.0..5.0),
            gain: None,
        },
    ],
};

const CRAGS: Rules = Rules {
    latin: "Terra confragosa",
    weight: 6.0,
    relief: 200.0..350.0,
    layers: &[
        LayerRules {
            frequency: 3.0..6.0,
            octaves: 3..=5,
            lacunarity: Some(2.0..4.0),
            gain: Some(0.1..0.2),
        },
        LayerRules {
            frequency: 3.0..7.0,
            octaves: 3..=5,
            lacunarity: Some(1.0..3.0),
            gain: Some(0.1..0.4),
        },
        LayerRules {
            frequency: 2.0..5.0,
            octaves: 3..=5,
            lacunarity: Some(2.0..10.0),
            gain: Some(0.1..0.5),
        },
    ],
};

/// How a kind of land is made.
enum Origin {
    Noise(&'static Rules),
    Rivers(&'static Region),
    Survey,
}

impl Formation {
    /// The number of layers of noise, which is 0 for carved and real land.
    pub fn layers(self) -> u32 {
        self.rules().map_or(0, |rules| rules.layers.len() as u32)
    }

    /// A name in the manner of old plates.
    pub fn latin(self) -> &'static str {
        match self.origin() {
            Origin::Noise(rules) => rules.latin,
            Origin::Rivers(region) => region.names[0],
            Origin::Survey => "Ad naturam",
        }
    }

    /// One of the names that suit this kind.
    pub(super) fn pick_name(self, rng: &mut Rng) -> &'static str {
        self.region().map_or(self.latin(), |region| {
            region.names[rng.int(0, region.names.len() - 1)]
        })
    }

    fn origin(self) -> Origin {
        match self {
            Self::Hills => Origin::Noise(&HILLS),
            Self::Folds => Origin::Noise(&FOLDS),
            Self::Ranges => Origin::Noise(&RANGES),
            Self::Waves => Origin::Noise(&WAVES),
            Self::Crags => Origin::Noise(&CRAGS),
            Self::Alpine => Origin::Rivers(&region::ALPINE),
            Self::Fjord => Origin::Rivers(&region::FJORD),
            Self::Island => Origin::Rivers(&region::ISLAND),
            Self::Volcano => Origin::Rivers(&region::VOLCANO),
            Self::Canyon => Origin::Rivers(&region::CANYON),
            Self::Downland => Origin::Rivers(&region::DOWNLAND),
            Self::Real => Origin::Survey,
        }
    }

    fn rules(self) -> Option<&'static Rules> {
        match self.origin() {
            Origin::Noise(rules) => Some(rules),
            _ => None,
        }
    }

    /// How rivers carve this kind, if they do.
    pub(super) fn region(self) -> Option<&'static Region> {
        match self.origin() {
            Origin::Rivers(region) => Some(region),
            _ => None,
        }
    }

    /// Whether this is one of the tutorial's kinds.
    pub(super) fn is_noise(self) -> bool {
        self.rules().is_some()
    }

    /// A kind of noise with this many layers, or with `None`, any kind of noise.
    pub(super) fn choose(layers: Option<u32>, rng: &mut Rng) -> Self {
        pick_variant(rng, |kind: Self| {
            let is_allowed = layers.is_none_or(|count| count == kind.layers());
            let rules = kind.rules().filter(|_| is_allowed);
            rules.map_or(0.0, |rules| rules.weight)
        })
    }

    /// A kind that rivers carve.
    pub(super) fn choose_carved(rng: &mut Rng) -> Self {
        pick_variant(rng, |kind: Self| kind.region().map_or(0.0, |it| it.weight))
    }

    pub(super) fn pick_layers(self, rng: &mut Rng) -> Vec<Layer> {
        let layers = self.rules().into_iter().flat_map(|rules| rules.layers);
        layers.map(|rules| rules.pick(rng)).collect()
    }

    /// From 0 for the lowest noise of any kind to 1 for the highest.
    pub(super) fn pick_relief(self, rng: &mut Rng) -> f64 {
        let range = self.rules().map_or(&RELIEF_SCALE, |rules| &rules.relief);
        (range.pick(rng) - RELIEF_SCALE.start) / (RELIEF_SCALE.end - RELIEF_SCALE.start)
    }
}

impl LayerRules {
    fn pick(&self, rng: &mut Rng) -> Layer {
        let frequency = self.frequency.pick(rng);
        let lacunarity = match &self.lacunarity {
            Some(range) => range.pick(rng),
            None => lacunarity_to_suit(frequency).pick(rng),
        };
        let octaves = rng.int(*self.octaves.start(), *self.octaves.end());
        let gain = match &self.gain {
            Some(range) => range.pick(rng),
            None => gain_to_suit(lacunarity).pick(rng),
        };
        Layer {
            frequency,
            octaves,
            lacunarity,
            gain,
        }
    }
}

/// A broad layer takes longer strides from one octave to the next, to reach fine detail.
fn lacunarity_to_suit(frequency: f64) -> Range<f64> {
    if frequency < 5.0 { 4.0..6.0 } else { 2.0..4.0 }
}

/// The finer that each octave is than the last, the lower it must be, or the land is all spikes.
fn gain_to_suit(lacunarity: f64) -> Range<f64> {
    match lacunarity {
        8.0.. => 0.05..0.1,
        2.0.. => 0.1..0.2,
        _ => 0.2..0.5,
    }
}
