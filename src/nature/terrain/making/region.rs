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
    pub latin: &'static str,
    /// How often a seed chooses this kind, against the others.
    pub weight: f64,
    /// The side of the country, in metres.
    pub side: Range<f64>,
    /// The share of that side which a block shows.
    pub block: Range<f64>,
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
    latin: "Alpes nivosae",
    weight: 5.0,
    side: 8_000.0..10_000.0,
    block: 0.6..0.72,
    upheaval: 0.6..1.0,
    landform: |rng| Box::new(Alps::new(rng)),
    wear: Wear {
        steepest: 1.35,
        gentlest: 0.45,
        floor: 90.0,
    },
    repose: 1.6,
    creep: 0,
    has_lakes: true,
    cover: Cover {
        tree_line: 0.28..0.4,
        snow_line: 0.45..0.6,
        forest: 0.55..0.85,
        conifers: 0.9..1.0,
        rockiness: 0.7..0.95,
        bed_thickness: None,
        fields: false,
    },
};

pub const FJORD: Region = Region {
    latin: "Sinus inter rupes",
    weight: 3.0,
    side: 7_000.0..9_000.0,
    block: 0.55..0.7,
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
    latin: "Insula montuosa",
    weight: 2.0,
    side: 5_000.0..6_500.0,
    block: 0.8..0.92,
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
        tree_line: 0.5..0.75,
        snow_line: NEVER,
        forest: 0.45..0.8,
        conifers: 0.0..0.5,
        rockiness: 0.45..0.75,
        bed_thickness: None,
        fields: false,
    },
};

pub const VOLCANO: Region = Region {
    latin: "Mons ignivomus",
    weight: 2.0,
    side: 7_800.0..9_500.0,
    block: 0.62..0.76,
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
        tree_line: 0.28..0.42,
        snow_line: 0.55..1.1,
        forest: 0.5..0.8,
        conifers: 0.2..0.9,
        rockiness: 0.5..0.8,
        bed_thickness: None,
        fields: false,
    },
};

pub const CANYON: Region = Region {
    latin: "Fauces et mensae",
    weight: 2.5,
    side: 5_500.0..7_000.0,
    block: 0.55..0.72,
    upheaval: 0.0..0.05,
    landform: |rng| Box::new(Canyon::new(rng)),
    wear: Wear {
        steepest: 1.05,
        gentlest: 0.7,
        floor: 30.0,
    },
    repose: 3.0,
    creep: 0,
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
    latin: "Colles cretacei",
    weight: 1.5,
    side: 4_200.0..5_200.0,
    block: 0.55..0.7,
    upheaval: 0.2..0.5,
    landform: |rng| Box::new(Downs::new(rng)),
    wear: Wear {
        steepest: 0.6,
        gentlest: 0.4,
        floor: 40.0,
    },
    repose: 3.0,
    creep: 4,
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
