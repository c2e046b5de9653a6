//! The search, among the lands that a formation allows, for one that will draw well.
//!
//! Most numbers give a tilted plain, a table, or a plain with fuzz in one corner. So many are tried
//! on a coarse grid, each is given a penalty for its flaws, and the best is kept.

use std::ops::Range;

use super::{
    formation::Formation,
    ground::Ground,
    land::{Land, SIDE},
    warp::WarpedNoise,
};
use crate::{
    geom::{Point, Vec2},
    nature::pick::Pick,
    parallel,
    random::Rng,
};

/// How many lands are tried.
const TRIALS: usize = 160;
/// Cells along a side of a land on trial.
const CELLS: usize = 42;
/// A land is judged in this many blocks each way.
const BLOCKS: usize = 3;
/// The slope to aim for, in whole heights of the land for each side.
const ROUGHNESS: Range<f64> = 2.2..3.6;

/// The numbers that fix one land, at any fineness.
pub(super) struct Plan {
    pub noise: WarpedNoise,
    /// From 0 for the lowest of lands to 1 for the highest.
    pub relief: f64,
    /// Whether to mirror it, to bring low ground to the front, where it hides little.
    pub flip_x: bool,
    pub flip_y: bool,
}

struct Trial {
    plan: Plan,
    penalty: f64,
}

/// The land of this formation with the fewest flaws. Of equals, it is the first.
pub(super) fn best_plan(formation: Formation, rng: &Rng) -> Plan {
    // Each trial has its own random stream, so the threads cannot change the result.
    let roughness = ROUGHNESS.pick(&mut rng.fork("roughness"));
    let numbers: Vec<_> = (1..TRIALS).collect();
    let others = parallel::map(&numbers, |&i| {
        run_trial(formation, roughness, &mut rng.fork(i))
    });

    let mut best = run_trial(formation, roughness, &mut rng.fork(0));
    for trial in others {
        if trial.penalty < best.penalty {
            best = trial;
        }
    }
    best.plan
}

fn run_trial(formation: Formation, roughness: f64, rng: &mut Rng) -> Trial {
    /// Ink shows less than pixels do, so a warped layer keeps this share of its frequency.
    const SOFTENING: Range<f64> = 0.55..1.0;
    /// Where on the lattice a land may start, in x and in y.
    const OFFSET: Range<f64> = 0.0..512.0;

    let mut layers = formation.pick_layers(rng);
    let relief = formation.pick_relief(rng);
    for warped in layers.iter_mut().skip(1) {
        warped.frequency *= SOFTENING.pick(rng);
    }
    let offset = Vec2::new(OFFSET.pick(rng), OFFSET.pick(rng));
    let noise = WarpedNoise { layers, offset };

    let survey = Survey::of(&noise.sample(CELLS, CELLS as f64));
    let high_side = survey.toward_high_ground();
    Trial {
        plan: Plan {
            noise,
            relief,
            flip_x: high_side.x > 0.0,
            flip_y: high_side.y > 0.0,
        },
        penalty: survey.penalty(roughness),
    }
}

/// Measures of one part of a land whose heights run from 0 to 1, and whose side is 1.
#[derive(Clone, Copy, Default)]
struct Block {
    /// Its middle, from the middle of the land.
    place: Vec2,
    mean_height: f64,
    max_height: f64,
    mean_slope: f64,
    max_slope: f64,
    /// How much the slope over a short reach differs from that over a long one. Fuzz raises it.
    mean_bend: f64,
}

impl Block {
    const CELLS: usize = CELLS / BLOCKS;

    /// Takes one cell of the land into account.
    fn measure(&mut self, land: &Land, column: usize, row: usize) {
        let step = SIDE / CELLS as f64;
        let p = Point::new((column as f64 + 0.5) * step, (row as f64 + 0.5) * step);
        let height = land.height(p);
        let gradient = land.gradient(p, 0.5 * step);
        let slope = gradient.length() * SIDE;
        let bend = (gradient - land.gradient(p, 2.0 * step)).length() * SIDE;

        let share = 1.0 / (Self::CELLS * Self::CELLS) as f64;
        self.place += (p.to_vec2() / SIDE - Vec2::splat(0.5)) * share;
        self.mean_height += height * share;
        self.max_height = self.max_height.max(height);
        self.mean_slope += slope * share;
        self.max_slope = self.max_slope.max(slope);
        self.mean_bend += bend * share;
    }
}

/// Something that spoils a land, once a measure of it passes a limit.
struct Flaw {
    limit: f64,
    /// The penalty for each unit past the limit.
    weight: f64,
}

impl Flaw {
    fn penalty_above(&self, measure: f64) -> f64 {
        self.weight * (measure - self.limit).max(0.0)
    }

    fn penalty_below(&self, measure: f64) -> f64 {
        self.weight * (self.limit - measure).max(0.0)
    }
}

/// Parts that are rougher or smoother than wanted. It limits the mean square of the error.
const UNEVEN: Flaw = Flaw {
    limit: 0.0,
    weight: 3.0,
};

/// Wrinkles too fine for a stroke. It limits a block's bend, against the roughness.
const FUZZY: Flaw = Flaw {
    limit: 0.6,
    weight: 1.0,
};

/// A spike or a cliff. It limits the steepest slope, against the roughness.
const SPIKY: Flaw = Flaw {
    limit: 3.5,
    weight: 0.15,
};

/// Mostly high ground. It limits the mean height.
const TABLE: Flaw = Flaw {
    limit: 0.33,
    weight: 2.5,
};

/// No summit away from the edges. The middle block should reach this height.
const HOLLOW: Flaw = Flaw {
    limit: 0.85,
    weight: 0.9,
};

/// A mere tilted plain. The blocks should stand this far from a plane, on average.
const PLAIN: Flaw = Flaw {
    limit: 0.09,
    weight: 5.0,
};

/// The measures of a land, block by block.
struct Survey {
    blocks: [Block; BLOCKS * BLOCKS],
}

impl Survey {
    fn of(land: &Land) -> Self {
        let mut blocks = [Block::default(); BLOCKS * BLOCKS];
        for row in 0..CELLS {
            for column in 0..CELLS {
                let block = row / Block::CELLS * BLOCKS + column / Block::CELLS;
                blocks[block].measure(land, column, row);
            }
        }
        Self { blocks }
    }

    /// Zero for a land that is as rough as wanted all over, and has none of the flaws.
    fn penalty(&self, roughness: f64) -> f64 {
        let unevenness = self.mean(|block| {
            let error = block.mean_slope / roughness - 1.0;
            error * error
        });
        let middle = &self.blocks[self.blocks.len() / 2];

        UNEVEN.penalty_above(unevenness)
            + FUZZY.penalty_above(self.max(|block| block.mean_bend / roughness))
            + SPIKY.penalty_above(self.max(|block| block.max_slope / roughness))
            + TABLE.penalty_above(self.mean(|block| block.mean_height))
            + HOLLOW.penalty_below(middle.max_height)
            + PLAIN.penalty_below(self.distance_from_plane())
    }

    /// What is left of the relief once the mean height and the general tilt are taken out.
    fn distance_from_plane(&self) -> f64 {
        let level = self.mean(|block| block.mean_height);
        // This is a least squares fit. The blocks are spread alike in x and in y.
        let moment_x = self.mean(|block| block.place.x * block.mean_height);
        let moment_y = self.mean(|block| block.place.y * block.mean_height);
        let spread = self.mean(|block| block.place.x * block.place.x);
        let tilt = Vec2::new(moment_x, moment_y) / spread;
        self.mean(|block| (block.mean_height - level - tilt.dot(block.place)).abs())
    }

    /// The way from the middle of the land to its centre of mass.
    fn toward_high_ground(&self) -> Vec2 {
        let mut sum = Vec2::ZERO;
        for block in &self.blocks {
            sum += block.place * block.mean_height;
        }
        sum
    }

    fn mean(&self, measure: impl Fn(&Block) -> f64) -> f64 {
        self.blocks.iter().map(measure).sum::<f64>() / self.blocks.len() as f64
    }

    fn max(&self, measure: impl Fn(&Block) -> f64) -> f64 {
        self.blocks.iter().map(measure).fold(0.0, f64::max)
    }
}
