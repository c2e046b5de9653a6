//! The table of what differs between the kinds of carved land.

use std::ops::Range;

use super::{
    super::country::Character,
    erosion::Wear,
    island::Island,
    landform::Landform,
    mountains::{Alps, Fjords},
    tablelands::{Canyon, Downs},
    volcano::Volcano,
};
use crate::{nature::pick::Pick, random::Rng};

/// One kind of carved land.
pub struct Region {
    /// Names in the manner of old plates. The first is the kind's own.
    pub names: [&'static str; 4],
    /// How often a seed chooses this kind, against the others.
    pub weight: f64,
    /// The side of the country, in metres.
    pub side: Range<f64>,
    /// The share of that side which a block shows.
    pub block: Range<f64>,
    /// How many times as high as life a block shows it.
    pub raised: f64,
    /// The degrees by which the eye is higher than usual over a block of it.
    pub eye: f64,
    /// How much its beds are tilted and folded, from 0 to 1.
    pub upheaval: Range<f64>,
    pub landform: fn(&mut Rng) -> Box<dyn Landform>,
    pub wear: Wear,
    /// The slope above which rock slides and lies as scree.
    pub repose: f64,
    /// How far creeping soil rounds the land, in cells.
    pub creep: usize,
    /// Whether hollows hold water. Otherwise they fill with sand.
    pub has_lakes: bool,
    pub cover: Cover,
}

/// The ranges from which a [`Character`] is picked. Heights are shares of the land's own.
pub struct Cover {
    tree_line: Range<f64>,
    snow_line: Range<f64>,
    forest: Range<f64>,
    conifers: Range<f64>,
    rockiness: Range<f64>,
    bed_thickness: Option<f64>,
    fields: bool,
}

/// A line that is above all the land.
const NEVER: Range<f64> = 2.0..3.0;

pub const ALPINE: Region = Region {
    names: [
        "Alpes nivosae",
        "Vallis alpina",
        "Juga alpium",
        "Fontes fluminis",
    ],
    weight: 3.0,
    side: 8_000.0..10_000.0,
    block: 0.58..0.7,
    raised: 1.0,
    eye: -1.0,
    upheaval: 0.6..1.0,
    landform: |rng| Box::new(Alps::new(rng)),
    wear: Wear {
        steepest: 1.25,
        gentlest: 0.45,
        floor: 120.0,
    },
    repose: 1.6,
    creep: 0,
    has_lakes: true,
    cover: Cover {
        tree_line: 0.2..0.3,
        snow_line: 0.42..0.55,
        forest: 0.5..0.75,
        conifers: 0.9..1.0,
        rockiness: 0.7..0.95,
        bed_thickness: None,
        fields: false,
    },
};

pub const FJORD: Region = Region {
    names: [
        "Sinus inter rupes",
        "Ora borealis",
        "Fretum angustum",
        "Rupes maritimae",
    ],
    weight: 2.5,
    side: 7_000.0..9_000.0,
    block: 0.58..0.7,
    raised: 1.0,
    eye: 1.0,
    upheaval: 0.5..1.0,
    landform: |rng| Box::new(Fjords::new(rng)),
    wear: Wear {
        steepest: 1.7,
        gentlest: 0.6,
        floor: 40.0,
    },
    repose: 2.0,
    creep: 0,
    has_lakes: true,
    cover: Cover {
        tree_line: 0.35..0.5,
        snow_line: 0.65..0.85,
        forest: 0.5..0.8,
        conifers: 0.75..1.0,
        rockiness: 0.75..1.0,
        bed_thickness: None,
        fields: false,
    },
};

pub const ISLAND: Region = Region {
    names: [
        "Insula montuosa",
        "Insula deserta",
        "Insula incognita",
        "Ultima Thule",
    ],
    weight: 2.0,
    side: 5_000.0..6_500.0,
    block: 0.72..0.8,
    raised: 1.5,
    eye: -7.0,
    upheaval: 0.3..0.8,
    landform: |rng| Box::new(Island::new(rng)),
    wear: Wear {
        steepest: 1.3,
        gentlest: 0.4,
        floor: 35.0,
    },
    repose: 1.6,
    creep: 0,
    has_lakes: true,
    cover: Cover {
        tree_line: 0.35..0.55,
        snow_line: NEVER,
        forest: 0.35..0.6,
        conifers: 0.0..0.5,
        rockiness: 0.45..0.75,
        bed_thickness: None,
        fields: false,
    },
};

pub const VOLCANO: Region = Region {
    names: [
        "Mons ignivomus",
        "Mons ardens",
        "Crater sopitus",
        "Officina Vulcani",
    ],
    weight: 2.0,
    side: 7_800.0..9_500.0,
    block: 0.62..0.72,
    raised: 1.7,
    eye: -10.0,
    upheaval: 0.1..0.4,
    landform: |rng| Box::new(Volcano::new(rng)),
    wear: Wear {
        steepest: 1.2,
        gentlest: 0.5,
        floor: 15.0,
    },
    repose: 1.3,
    creep: 0,
    has_lakes: true,
    cover: Cover {
        tree_line: 0.22..0.35,
        snow_line: 0.65..1.2,
        forest: 0.5..0.8,
        conifers: 0.2..0.9,
        rockiness: 0.85..1.0,
        bed_thickness: None,
        fields: false,
    },
};

pub const CANYON: Region = Region {
    names: [
        "Fauces et mensae",
        "Terra arida",
        "Flumen inter saxa",
        "Rupes tabulatae",
    ],
    weight: 2.0,
    side: 5_500.0..7_000.0,
    block: 0.48..0.6,
    raised: 1.25,
    eye: -2.0,
    upheaval: 0.0..0.05,
    landform: |rng| Box::new(Canyon::new(rng)),
    wear: Wear {
        steepest: 1.05,
        gentlest: 0.7,
        floor: 55.0,
    },
    repose: 5.0,
    creep: 1,
    has_lakes: false,
    cover: Cover {
        tree_line: NEVER,
        snow_line: NEVER,
        forest: 0.06..0.16,
        conifers: 0.5..0.9,
        rockiness: 0.9..1.0,
        bed_thickness: Some(0.05),
        fields: false,
    },
};

pub const DOWNLAND: Region = Region {
    names: [
        "Colles cretacei",
        "Pascua et silvae",
        "Colles aprici",
        "Rus amoenum",
    ],
    weight: 1.5,
    side: 4_200.0..5_200.0,
    block: 0.55..0.68,
    raised: 1.2,
    eye: -2.0,
    upheaval: 0.2..0.5,
    landform: |rng| Box::new(Downs::new(rng)),
    wear: Wear {
        steepest: 0.75,
        gentlest: 0.4,
        floor: 40.0,
    },
    repose: 3.0,
    creep: 3,
    has_lakes: true,
    cover: Cover {
        tree_line: NEVER,
        snow_line: NEVER,
        forest: 0.22..0.4,
        conifers: 0.0..0.1,
        rockiness: 0.0..0.15,
        bed_thickness: None,
        fields: true,
    },
};

impl Cover {
    /// The character of land that runs between these heights, in metres.
    pub fn pick(&self, heights: Range<f64>, rng: &mut Rng) -> Character {
        let rise = heights.end - heights.start;
        Character {
            tree_line: heights.start + rise * self.tree_line.pick(rng),
            snow_line: heights.start + rise * self.snow_line.pick(rng),
            forest: self.forest.pick(rng),
            conifers: self.conifers.pick(rng),
            rockiness: self.rockiness.pick(rng),
            bed_thickness: self.bed_thickness.map(|share| share * rise),
            fields: self.fields,
        }
    }
}
