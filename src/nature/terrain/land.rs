//! The height of the land.

use rayon::prelude::*;

use super::{SIDE, Terrain, audition::Numbers, gully::grooves, noise::Layer};
use crate::{
    Result,
    geom::{Point, Vec2, lerp, smoothstep},
    scene::Mesh,
};

/// What moves the second and the third layer's lattice.
const SHIFTS: [Vec2; 2] = [Vec2::new(92.4, 0.221), Vec2::new(1.4, 3.221)];
/// The narrowest feature worth drawing, in pen widths and in cells.
const FINEST_PENS: f64 = 7.0;
const FINEST_CELLS: f64 = 3.0;
/// The number of the broadest gullies along a side, and their depth for each unit of slope and wavelength.
const GULLIES: f64 = 7.0;
const GULLY_DEPTH: f64 = 0.13;
/// Features narrower than this share of the side are kept below about this height.
const SPIKE_WIDTH: f64 = 0.025;
const SPIKE_HEIGHT: f64 = 0.0055;
/// The reliefs of the rules, and the heights that they are mapped to, as shares of the side.
const RULED_RELIEF: (f64, f64) = (100.0, 350.0);
const HEIGHT: (f64, f64) = (0.27, 0.37);

/// Heights on a square grid, from 0 at the lowest.
#[derive(Clone, Debug)]
pub(super) struct Land {
    cells: usize,
    heights: Vec<f64>,
    top: f64,
}

impl Land {
    /// `pen` is a pen's width in model units. It changes only how fine the detail is.
    pub fn new(numbers: &Numbers, terrain: &Terrain, pen: f64) -> Self {
        let finest = (SIDE / (FINEST_PENS * pen)).min(f64::from(terrain.cells) / FINEST_CELLS);
        let mut land = Self::sample(
            &numbers.layers,
            numbers.offset,
            terrain.cells as usize,
            finest,
        );
        land.mirror(numbers.mirror);
        let share = lerp(
            HEIGHT.0,
            HEIGHT.1,
            (numbers.relief - RULED_RELIEF.0) / (RULED_RELIEF.1 - RULED_RELIEF.0),
        );
        land.stretch(share * SIDE);
        land.calm(SIDE / finest);
        let mut count = GULLIES;
        while count < 0.8 * finest && terrain.erosion > 0.0 {
            land.erode(
                count,
                terrain.erosion * smoothstep(0.8 * finest, 0.25 * finest, count),
                numbers.offset,
            );
            count *= 2.0;
        }
        land.stretch(terrain.relief * share * SIDE);
        land
    }

    /// Smooths away what is narrower than `finest`, and lowers small features wherever a warp has
    /// crowded them into spikes. Elsewhere they keep their height.
    fn calm(&mut self, finest: f64) {
        let broad = self.blurred(&self.heights, SPIKE_WIDTH * SIDE);
        let detail: Vec<f64> = self
            .blurred(&self.heights, 0.25 * finest)
            .iter()
            .zip(&broad)
            .map(|(h, b)| h - b)
            .collect();
        let power = self.blurred(
            &detail.iter().map(|d| d * d).collect::<Vec<_>>(),
            SPIKE_WIDTH * SIDE,
        );
        let most = SPIKE_HEIGHT * SIDE;
        for (i, height) in self.heights.iter_mut().enumerate() {
            *height = broad[i] + detail[i] / (1.0 + power[i] / (most * most)).sqrt();
        }
    }

    /// `values` on the grid, averaged twice each way over `reach` to each side.
    fn blurred(&self, values: &[f64], reach: f64) -> Vec<f64> {
        let (side, reach) = (
            self.cells + 1,
            (reach / SIDE * self.cells as f64).round() as usize,
        );
        // Each pass averages along the rows and writes them out as columns.
        (0..4).fold(values.to_vec(), |values, _| {
            let mut turned = vec![0.0; values.len()];
            for (y, row) in values.chunks(side).enumerate() {
                let mut sums = vec![0.0];
                row.iter()
                    .for_each(|value| sums.push(sums[sums.len() - 1] + value));
                for x in 0..side {
                    let (from, to) = (x.saturating_sub(reach), side.min(x + reach + 1));
                    turned[x * side + y] = (sums[to] - sums[from]) / (to - from) as f64;
                }
            }
            turned
        })
    }

    /// Cuts `count` gullies to a side. Each follows the slope as the broader ones left it, so they branch.
    fn erode(&mut self, count: f64, depth: f64, offset: Vec2) {
        let wavelength = SIDE / count;
        let cut = |(i, height): (usize, &f64)| {
            let p = self.place(i) * SIDE;
            let slope = self.gradient(p.to_point(), 0.3 * wavelength);
            let steepness = slope.length();
            if steepness == 0.0 {
                return *height;
            }
            let amount = depth
                * GULLY_DEPTH
                * wavelength
                * steepness.min(1.0)
                * smoothstep(0.1, 0.6, steepness);
            height + amount * grooves(p / wavelength + offset * count, slope / steepness)
        };
        self.heights = self.heights.par_iter().enumerate().map(cut).collect();
    }

    /// Makes the heights run from 0 to `top`.
    fn stretch(&mut self, top: f64) {
        let (low, high) = self
            .heights
            .iter()
            .fold((f64::MAX, f64::MIN), |(low, high), &h| {
                (low.min(h), high.max(h))
            });
        self.heights
            .iter_mut()
            .for_each(|height| *height = top * (*height - low) / (high - low).max(1e-12));
        self.top = top;
    }

    /// The (u, v) of height number `i`.
    fn place(&self, i: usize) -> Vec2 {
        Vec2::new((i % (self.cells + 1)) as f64, (i / (self.cells + 1)) as f64) / self.cells as f64
    }

    /// The warped noise, scaled to run from 0 to 1, with nothing above `finest` cycles a side.
    pub fn sample(layers: &[Layer], offset: Vec2, cells: usize, finest: f64) -> Self {
        let mut land = Self {
            cells,
            heights: vec![1.0; (cells + 1) * (cells + 1)],
            top: 1.0,
        };
        for (layer, shift) in layers.iter().zip([Vec2::ZERO].iter().chain(&SHIFTS)) {
            // A warp squeezes the next layer together wherever this one is steep.
            let squeeze = land.heights.iter().sum::<f64>() / land.heights.len() as f64
                + 0.6 * SIDE * land.steepness();
            let finest = finest / (layer.frequency * squeeze);
            let warp = |(i, f): (usize, &f64)| {
                layer.fbm(
                    land.place(i) * (f * layer.frequency) + *shift,
                    offset,
                    finest,
                )
            };
            land.heights = land
                .heights
                .par_iter()
                .with_min_len(4096)
                .enumerate()
                .map(warp)
                .collect();
        }
        land.stretch(1.0);
        land
    }

    /// The root mean square of the slope.
    fn steepness(&self) -> f64 {
        let squared = (0..self.cells * self.cells).map(|i| {
            let (x, y) = (i % self.cells, i / self.cells);
            (Vec2::new(self.at(x + 1, y), self.at(x, y + 1)) - Vec2::splat(self.at(x, y))).hypot2()
        });
        squared.sum::<f64>().sqrt() / SIDE
    }

    fn mirror(&mut self, [in_x, in_y]: [bool; 2]) {
        if in_y {
            self.heights.reverse();
        }
        if in_x != in_y {
            self.heights
                .chunks_mut(self.cells + 1)
                .for_each(<[f64]>::reverse);
        }
    }

    fn at(&self, x: usize, y: usize) -> f64 {
        self.heights[y * (self.cells + 1) + x]
    }

    pub fn cells(&self) -> usize {
        self.cells
    }

    /// The height of the highest point.
    pub fn top(&self) -> f64 {
        self.top
    }

    /// The height of the mesh. Beyond the slab it is that of the nearest edge.
    pub fn height(&self, p: Point) -> f64 {
        let in_cells = |c: f64| (c / SIDE).clamp(0.0, 1.0) * self.cells as f64;
        let (x, y) = (in_cells(p.x), in_cells(p.y));
        let (column, row) = (
            (x as usize).min(self.cells - 1),
            (y as usize).min(self.cells - 1),
        );
        let (u, v) = (x - column as f64, y - row as f64);
        let (low, high) = (self.at(column, row), self.at(column + 1, row + 1));
        let side = if u > v {
            self.at(column + 1, row)
        } else {
            self.at(column, row + 1)
        };
        low + (side - low) * u.max(v) + (high - side) * u.min(v)
    }

    /// The slope uphill, taken over `reach` to each side.
    pub fn gradient(&self, p: Point, reach: f64) -> Vec2 {
        let rise = |way: Vec2| (self.height(p + way) - self.height(p - way)) / (2.0 * reach);
        Vec2::new(rise(Vec2::new(reach, 0.0)), rise(Vec2::new(0.0, reach)))
    }

    /// The height below which this share of the land lies.
    pub fn level_under(&self, share: f64) -> f64 {
        let rank = (share * self.heights.len() as f64) as usize;
        *self
            .heights
            .clone()
            .select_nth_unstable_by(rank, f64::total_cmp)
            .1
    }

    pub fn mesh(&self) -> Result<Mesh> {
        Mesh::surface(self.cells, self.cells, |u, v| {
            [
                u * SIDE,
                v * SIDE,
                self.height(Point::new(u * SIDE, v * SIDE)),
            ]
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        nature::terrain::{Formation, audition::audition},
        random::Rng,
    };

    #[test]
    fn each_layer_is_warped_by_the_one_before() {
        let (layers, _) = Formation::Crags.roll(&mut Rng::new(1));
        let offset = Vec2::new(100.5, 7.25);
        let formula = |u: f64, v: f64| {
            let fbm = |i: usize, p: Vec2| layers[i].fbm(p, offset, f64::MAX);
            let first = fbm(0, Vec2::new(u, v) * layers[0].frequency);
            let second = fbm(
                1,
                Vec2::new(u, v) * first * layers[1].frequency + Vec2::new(92.4, 0.221),
            );
            fbm(
                2,
                Vec2::new(u, v) * second * layers[2].frequency + Vec2::new(1.4, 3.221),
            )
        };
        // The heights are the formula's, scaled and moved.
        let land = Land::sample(&layers, offset, 8, 1e30);
        let scale = (land.at(8, 8) - land.at(0, 0)) / (formula(1.0, 1.0) - formula(0.0, 0.0));
        assert!(
            (land.at(3, 6) - land.at(0, 0) - scale * (formula(0.375, 0.75) - formula(0.0, 0.0)))
                .abs()
                < 1e-9
        );
    }

    #[test]
    fn one_seed_in_five_has_one_layer() {
        let single = (0..5000)
            .filter(|&seed| Formation::choose(None, &mut Rng::new(seed)).layers() == 1)
            .count();
        assert!((920..1080).contains(&single), "{single}");
    }

    #[test]
    fn no_land_is_flat_or_spiky() {
        let terrain = Terrain {
            cells: 128,
            ..Terrain::default()
        };
        for seed in 0..40 {
            let rng = Rng::new(seed);
            let land = Land::new(
                &audition(Formation::choose(None, &mut rng.clone()), &rng),
                &terrain,
                2.0,
            );
            let places = (0..1024).map(|i| {
                Point::new(
                    f64::from(i % 32) * 16.0 + 8.0,
                    f64::from(i / 32) * 16.0 + 8.0,
                )
            });
            let mut slopes: Vec<f64> = places.map(|p| land.gradient(p, 4.0).length()).collect();
            slopes.sort_by(f64::total_cmp);
            // A quarter of the land is steeper than 1 in 2, and under a fiftieth is cliff.
            assert!(
                slopes[768] > 0.5 && slopes[1003] < 4.5,
                "seed {seed}: {} {}",
                slopes[768],
                slopes[1003]
            );
        }
    }
}
