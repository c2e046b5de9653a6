//! The table of foregrounds.
//!
//! A foreground is laid out in a *plot*: x runs from -1 at the light side of the picture to 1 at the
//! heavy side, and y from 0 at the bottom to 1 at the horizon. Other lengths are in sides of the
//! picture.

use std::ops::Range;

use super::lens::Prospect;
use crate::{nature::terrain::cover::Ground, random::Rng};

/// What winds through a foreground.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Way {
    Stream,
    Path,
}

/// How often a setting is chosen before each [`Prospect`].
struct Weights {
    water: f64,
    river: f64,
    valley: f64,
    level: f64,
}

pub(super) struct Rocks {
    /// How many there are in the rockiest country, with the great ones.
    pub count: f64,
    pub great: usize,
    /// The radius of the greatest, if it lay at the bottom of the picture.
    pub radius: Range<f64>,
    /// Height over width.
    pub shape: Range<f64>,
    /// From 0 for fresh blocks to 1 for those that water has rounded.
    pub wear: f64,
}

pub(super) struct Trees {
    /// How many stand tall at the heavy side, and how many in a grove along the brow.
    pub tall: usize,
    pub grove: usize,
    /// The height of the tallest, as a share of the room above its foot.
    pub height: Range<f64>,
}

/// One way to furnish the foreground.
pub(super) struct Setting {
    weights: Weights,
    /// The y of the ground's far edge at the light side, in the middle and at the heavy side.
    pub brow: [Range<f64>; 3],
    pub way: Option<Way>,
    pub rocks: Rocks,
    pub trees: Trees,
}

/// A stream among boulders, under a dark grove.
const TORRENT: Setting = Setting {
    weights: Weights {
        water: 0.0,
        river: 5.0,
        valley: 1.5,
        level: 6.0,
    },
    brow: [0.6..0.72, 0.58..0.68, 0.66..0.8],
    way: Some(Way::Stream),
    rocks: Rocks {
        count: 44.0,
        great: 3,
        radius: 0.14..0.19,
        shape: 0.6..0.95,
        wear: 0.8,
    },
    trees: Trees {
        tall: 2,
        grove: 18,
        height: 0.5..0.85,
    },
};

/// A path over rolling pasture.
const PASTURE: Setting = Setting {
    weights: Weights {
        water: 0.0,
        river: 0.0,
        valley: 1.5,
        level: 2.5,
    },
    brow: [0.3..0.5, 0.5..0.62, 0.7..0.85],
    way: Some(Way::Path),
    rocks: Rocks {
        count: 9.0,
        great: 1,
        radius: 0.1..0.16,
        shape: 0.65..0.9,
        wear: 0.5,
    },
    trees: Trees {
        tall: 2,
        grove: 5,
        height: 0.55..0.9,
    },
};

/// Tall trees on a grassy headland.
const HEADLAND: Setting = Setting {
    weights: Weights {
        water: 3.0,
        river: 2.0,
        valley: 2.0,
        level: 0.0,
    },
    brow: [-0.2..0.1, 0.12..0.26, 0.5..0.65],
    way: None,
    rocks: Rocks {
        count: 12.0,
        great: 1,
        radius: 0.1..0.15,
        shape: 0.65..0.95,
        wear: 0.6,
    },
    trees: Trees {
        tall: 3,
        grove: 0,
        height: 0.72..0.95,
    },
};

/// A heap of great boulders.
const BOULDERS: Setting = Setting {
    weights: Weights {
        water: 3.0,
        river: 2.0,
        valley: 1.0,
        level: 0.0,
    },
    brow: [-0.35..-0.1, 0.05..0.2, 0.5..0.7],
    way: None,
    rocks: Rocks {
        count: 20.0,
        great: 4,
        radius: 0.16..0.22,
        shape: 0.7..1.0,
        wear: 0.8,
    },
    trees: Trees {
        tall: 2,
        grove: 0,
        height: 0.35..0.55,
    },
};

/// A crag, with a tree that clings to it.
const CRAG: Setting = Setting {
    weights: Weights {
        water: 1.2,
        river: 0.7,
        valley: 2.5,
        level: 0.0,
    },
    brow: [-0.5..-0.2, 0.0..0.1, 0.75..0.95],
    way: None,
    rocks: Rocks {
        count: 16.0,
        great: 5,
        radius: 0.13..0.17,
        shape: 1.2..1.8,
        wear: 0.0,
    },
    trees: Trees {
        tall: 1,
        grove: 0,
        height: 0.45..0.7,
    },
};

impl Setting {
    pub fn choose(ground: &Ground, prospect: Prospect, rng: &mut Rng) -> &'static Self {
        let weighted = [&TORRENT, &PASTURE, &HEADLAND, &BOULDERS, &CRAG].map(|setting| {
            let weight = match prospect {
                _ if !setting.suits(ground) => 0.0,
                Prospect::Water => setting.weights.water,
                Prospect::River => setting.weights.river,
                Prospect::Valley => setting.weights.valley,
                Prospect::Level => setting.weights.level,
            };
            (setting, weight)
        });
        rng.weighted(&weighted).copied().unwrap_or(&HEADLAND)
    }

    /// Soft country has no heaps of rock, and a real place gets no stream that it lacks.
    fn suits(&self, ground: &Ground) -> bool {
        match self.way {
            Some(Way::Stream) => !ground.is_real,
            _ => self.rocks.great < 2 || ground.country.character().rockiness > 0.3,
        }
    }
}
