//! The work that reading one file may take.

use crate::{
    Error, Result,
    geom::{Lines, MAX_POINTS},
};

const MAX_TILES: u64 = 250_000;

#[derive(Default)]
pub struct Budget {
    points: f64,
    tiles: f64,
}

impl Budget {
    pub fn spend_points(&mut self, lines: &Lines) -> Result {
        let points: usize = lines.iter().map(|line| line.points().len()).sum();
        self.points += points as f64;
        let remedy = "simplify the drawing, or split it";
        Error::unless_within(self.points, MAX_POINTS, "points", remedy)
    }

    pub fn spend_tiles(&mut self, tiles: f64) -> Result {
        self.tiles += tiles;
        let remedy = "use a coarser pattern";
        Error::unless_within(self.tiles, MAX_TILES, "pattern tiles", remedy)
    }
}
