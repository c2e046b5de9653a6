//! A piece of country, and all that a picture may ask about a place in it.

use super::{
    character::Character,
    drainage::Drainage,
    grid::Grid,
    nearest::edge_distances,
    rivers::{self, Banks, River},
};
use crate::{
    geom::{Point, Rect, Vec2, smoothstep},
    parallel,
    random::Rng,
    scene::DVec3,
};

/// The level of the water where there is none.
pub const DRY: f64 = f64::NEG_INFINITY;

/// Land and standing water, in metres.
pub struct Relief {
    /// Under water, this is the bed.
    pub heights: Grid,
    /// The level of the sea or lake over each point, or [`DRY`].
    pub water: Grid,
    pub sea_level: Option<f64>,
}

/// Land with its waters, in metres, with x east and y north. Beyond its edge, everything is as at
/// the nearest place on the edge.
pub struct Country {
    relief: Relief,
    character: Character,
    exaggeration: f64,
    summit: DVec3,
    lowest: f64,
    rivers: Vec<River>,
    banks: Banks,
    shore_distances: Grid,
    wetness: Grid,
    hollowness: Grid,
}

impl Country {
    /// Finds the rivers of `relief`, and makes its heights, and those of its `character`,
    /// `exaggeration` times as great.
    pub fn new(relief: Relief, character: Character, exaggeration: f64, rng: &Rng) -> Self {
        let relief = Relief {
            heights: relief.heights.map(|_, height| exaggeration * height),
            water: relief.water.map(|_, level| exaggeration * level),
            sea_level: relief.sea_level.map(|level| exaggeration * level),
        };
        let character = Character {
            tree_line: exaggeration * character.tree_line,
            snow_line: exaggeration * character.snow_line,
            bed_thickness: character.bed_thickness.map(|bed| exaggeration * bed),
            ..character
        };

        let Relief { heights, water, .. } = &relief;
        let surface = heights.map_indices(&|i| heights[i].max(water[i]));
        let is_outlet = |i| surface.is_on_edge(i) || Some(water[i]) == relief.sea_level;
        let drainage = Drainage::new(&surface, &is_outlet, rng);
        let rivers = rivers::trace(
            &surface,
            &drainage,
            &|i| water[i] > DRY,
            &rng.fork("bends").noise(),
        );
        let (banks, shore_distances) = parallel::join(
            || Banks::new(&rivers, heights),
            || edge_distances(water, &|i| water[i] > DRY),
        );
        Self {
            summit: highest_point(&surface),
            lowest: surface.lowest(),
            wetness: wetness(&drainage.drained),
            hollowness: hollowness(heights),
            relief,
            character,
            exaggeration,
            rivers,
            banks,
            shore_distances,
        }
    }

    /// The country as seen from above. It starts at the origin.
    pub fn area(&self) -> Rect {
        self.relief.heights.area()
    }

    /// The metres between the points at which the height is known.
    pub fn cell(&self) -> f64 {
        self.relief.heights.cell()
    }

    pub fn character(&self) -> &Character {
        &self.character
    }

    /// How many times as high as life the heights are.
    pub fn exaggeration(&self) -> f64 {
        self.exaggeration
    }

    pub fn summit(&self) -> DVec3 {
        self.summit
    }

    /// The least height of the [`surface`](Self::surface).
    pub fn lowest(&self) -> f64 {
        self.lowest
    }

    pub fn sea_level(&self) -> Option<f64> {
        self.relief.sea_level
    }

    /// Trunks come before the streams that join them.
    pub fn rivers(&self) -> &[River] {
        &self.rivers
    }

    /// The height of the land, or under water, of the bed.
    pub fn height(&self, p: Point) -> f64 {
        self.relief.heights.smooth_at(p)
    }

    /// The height of the land, or of the water that covers it.
    pub fn surface(&self, p: Point) -> f64 {
        self.height(p).max(self.level_nearby(p))
    }

    /// The slope of the land uphill, taken over `reach` metres to each side.
    pub fn gradient(&self, p: Point, reach: f64) -> Vec2 {
        // Over less than half a cell, a bilinear slope would show the cells.
        self.relief
            .heights
            .gradient(p, reach.max(0.5 * self.cell()))
    }

    /// The level of the sea or lake that covers `p`, if one does.
    pub fn water_level(&self, p: Point) -> Option<f64> {
        let level = self.level_nearby(p);
        (level > DRY && level > self.height(p)).then_some(level)
    }

    /// The metres of sea or lake over `p`.
    pub fn depth(&self, p: Point) -> f64 {
        (self.level_nearby(p) - self.height(p)).max(0.0)
    }

    /// The highest water at a corner of the cell that holds `p`, or [`DRY`].
    fn level_nearby(&self, p: Point) -> f64 {
        let water = &self.relief.water;
        let [a, b, c, d] = water.corners(p);
        water[a].max(water[b]).max(water[c]).max(water[d])
    }

    /// The share of the country that is under sea or lake.
    pub fn flooded_share(&self) -> f64 {
        let levels = self.relief.water.values();
        levels.iter().filter(|&&level| level > DRY).count() as f64 / levels.len() as f64
    }

    /// The metres to the nearest shore of a sea or lake, to within a cell. Negative in the water.
    pub fn shore_distance(&self, p: Point) -> f64 {
        self.shore_distances.at(p)
    }

    /// The metres to the bank of the nearest river. Negative in the river.
    pub fn river_distance(&self, p: Point) -> f64 {
        self.distance_to_widened_river(p, 1.0)
    }

    /// The same, if rivers were `widening` times as wide.
    pub fn distance_to_widened_river(&self, p: Point, widening: f64) -> f64 {
        self.banks.distance(p, widening, &self.relief.heights)
    }

    /// The heights, averaged over about `reach` metres to each side.
    pub fn generalised(&self, reach: f64) -> Grid {
        self.relief
            .heights
            .blurred((reach / self.cell()).round() as usize)
    }

    /// From 0 on a ridge to 1 along a watercourse.
    pub fn wetness(&self, p: Point) -> f64 {
        self.wetness.at(p)
    }

    /// From -1 on a sharp crest, through 0 on an even slope, to 1 in a gully.
    pub fn hollowness(&self, p: Point) -> f64 {
        self.hollowness.at(p)
    }
}

fn highest_point(surface: &Grid) -> DVec3 {
    let height = surface.highest();
    let index = surface.values().iter().position(|&other| other == height);
    let Point { x, y } = surface.place(index.unwrap_or(0));
    DVec3::new(x, y, height)
}

fn wetness(drained: &Grid) -> Grid {
    /// Ground is wholly wet where, on average, it drains e to this power of cells.
    const WETTEST: f64 = 4.0;

    let cell_area = drained.cell() * drained.cell();
    let logarithms = drained
        .values()
        .iter()
        .map(|area| libm::log(area / cell_area));
    let smooth = drained.with_values(logarithms.collect()).blurred(1);
    let shares = smooth
        .values()
        .iter()
        .map(|&log| smoothstep(0.0, WETTEST, log));
    drained.with_values(shares.collect())
}

fn hollowness(heights: &Grid) -> Grid {
    /// This share of the land is less hollow or sharp than the ends of the scale.
    const WITHIN: f64 = 0.96;

    let broad = heights.blurred(2);
    let pairs = broad.values().iter().zip(heights.values());
    let depths: Vec<f64> = pairs.map(|(broad, height)| broad - height).collect();
    let sizes = heights.with_values(depths.iter().map(|depth| depth.abs()).collect());
    // The ripples of a plain are not gullies.
    let full = sizes.quantile(WITHIN).max(0.05 * heights.cell());
    let shares = depths.iter().map(|depth| (depth / full).clamp(-1.0, 1.0));
    heights.with_values(shares.collect())
}
