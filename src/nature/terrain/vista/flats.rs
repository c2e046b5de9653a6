//! Level meadow. Ruled evenly it would pass for water, so it gets a roll, long grass and banks.

use super::{cell::Cell, lens::Lens};
use crate::{
    geom::{Point, Vec2, smoothstep},
    nature::terrain::cover::{Grain, Material, Site},
    random::Rng,
};

/// The height of a river's bank in sides of the country, and its limit in sides of the picture.
const BANK: f64 = 0.00035;
const TALLEST_BANK: f64 = 0.016;
const BANK_TONE: f64 = 0.85;
/// How far a river swings, and the length of a swing, in sides of the country.
const MEANDER: f64 = 0.008;
const MEANDER_LENGTH: f64 = 0.022;
/// Grass is long where its noise is over this.
const LONG_GRASS: f64 = 0.2;

pub(super) struct Flats<'a> {
    lens: &'a Lens,
    /// The side of the country, in metres.
    side: f64,
    grass: Grain,
    meanders: Grain,
}

impl<'a> Flats<'a> {
    pub fn new(lens: &'a Lens, side: f64, rng: &Rng) -> Self {
        Self {
            lens,
            side,
            grass: Grain::new(&mut rng.fork("flats")),
            meanders: Grain::new(&mut rng.fork("meanders")),
        }
    }

    /// Warps the cover of level ground, so that rivers wind more finely than the grid can.
    pub fn wind(&self, site: &mut Site) {
        let flatness = smoothstep(0.14, 0.03, site.broad_slope.length());
        if flatness > 0.0 && !site.is_flooded {
            let swing = self
                .meanders
                .patches(site.home, MEANDER_LENGTH * self.side, 3);
            site.home += self.lens.station.right() * (MEANDER * self.side * flatness * swing);
        }
    }

    /// Gives a `cell` of meadow its roll and its drifts of grass, as far as it is level.
    pub fn roughen(&self, cell: &mut Cell, on_page: Point, site: &Site) {
        let lens = self.lens;
        let flatness = smoothstep(0.35, 0.12, site.broad_slope.length());
        let nearness = ((lens.horizon - on_page.y) / lens.unit).max(0.0) + 0.2;
        let floor = Vec2::new((on_page.x - lens.area.center().x) / lens.unit, 1.3) / nearness;
        let drift = flatness * self.grass.clouds(2.8 * floor.x, 2.8 * floor.y, 3);
        let roll = flatness * self.grass.other(1).at(2.0 * floor.x, 0.9 * floor.y);
        cell.way.y += 0.45 * roll * cell.way.x;
        cell.tone += 0.3 * drift + 0.14 * roll - 0.02 * flatness;
        if drift > LONG_GRASS && self.bank_height(cell.depth) > 1.3 * lens.pen_width {
            *cell = cell.with_long_grass(cell.tone + 0.3, roll);
        }
    }

    /// The height of a river's bank at `depth`, in millimetres.
    fn bank_height(&self, depth: f64) -> f64 {
        let height = BANK * self.side * self.lens.focal / depth;
        height.min(TALLEST_BANK * self.lens.unit)
    }

    /// Where a meadow lies beyond water in column `x`, shows the dark face of its bank.
    pub fn cut_banks(&self, cells: &mut [Cell], x: f64, step: f64) {
        let raggedness = self.grass.clouds(x / (6.0 * self.lens.pen_width), 0.0, 2);
        let mut rows_left = 0.0;
        for cell in cells {
            if cell.is_water() {
                rows_left = (1.0 + 0.8 * raggedness) * self.bank_height(cell.depth) / step;
                continue;
            }
            rows_left -= 1.0;
            if rows_left > -0.2 && matches!(cell.material, Some(Material::Meadow | Material::Turf))
            {
                *cell = cell.with_long_grass(BANK_TONE, raggedness);
            }
        }
    }
}
