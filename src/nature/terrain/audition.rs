//! Choosing, among the lands that a seed's rules allow, one that will draw well.

use rayon::prelude::*;

use super::{Formation, SIDE, land::Land, noise::Layer};
use crate::{
    geom::{Point, Vec2},
    random::Rng,
};

/// So many sets of numbers are tried, on a grid this coarse.
const TRIALS: usize = 160;
const CELLS: usize = 42;
/// Ink shows less than pixels do, so a warped layer's frequency may be lowered to this share.
const GENTLEST_WARP: f64 = 0.55;
/// The land is judged in this many blocks each way.
const BLOCKS: usize = 3;
/// The range of slopes to aim for, in whole heights of the land for each side.
const ROUGHNESS: (f64, f64) = (2.2, 3.6);

/// The numbers of one land.
pub(super) struct Numbers {
    pub layers: Vec<Layer>,
    pub offset: Vec2,
    /// In model units, as the rules give it.
    pub relief: f64,
    /// Whether to mirror it in x and in y, to bring low ground to the front, where it hides little.
    pub mirror: [bool; 2],
}

/// Most numbers give a tilted plain, a table, or a plain with fuzz in one corner. This picks the best.
pub(super) fn audition(formation: Formation, rng: &Rng) -> Numbers {
    let roughness = rng.fork("roughness").range(ROUGHNESS.0, ROUGHNESS.1);
    let trial = |i: usize| {
        let rng = &mut rng.fork(i);
        let (mut layers, relief) = formation.roll(rng);
        layers
            .iter_mut()
            .skip(1)
            .for_each(|layer| layer.frequency *= rng.range(GENTLEST_WARP, 1));
        let offset = Vec2::new(rng.range(0.0, 512.0), rng.range(0.0, 512.0));
        let blocks = blocks(&Land::sample(&layers, offset, CELLS, CELLS as f64));
        let lean = blocks
            .iter()
            .fold(Vec2::ZERO, |lean, block| lean + block.place * block.height);
        (
            faults(&blocks, roughness),
            Numbers {
                layers,
                offset,
                relief,
                mirror: [lean.x > 0.0, lean.y > 0.0],
            },
        )
    };
    let others: Vec<_> = (1..TRIALS).into_par_iter().map(trial).collect();
    others
        .into_iter()
        .fold(
            trial(0),
            |best, other| if other.0 < best.0 { other } else { best },
        )
        .1
}

/// A part of a land whose heights run from 0 to 1.
#[derive(Clone, Copy, Default)]
struct Block {
    /// From the middle of the land.
    place: Vec2,
    height: f64,
    top: f64,
    slope: f64,
    steepest: f64,
    /// How sharply it bends, which is high for fuzz.
    bend: f64,
}

fn blocks(land: &Land) -> Vec<Block> {
    let (step, each) = (SIDE / CELLS as f64, CELLS / BLOCKS);
    let mut blocks = vec![Block::default(); BLOCKS * BLOCKS];
    for (x, y) in (0..CELLS * CELLS).map(|i| (i % CELLS, i / CELLS)) {
        let p = Point::new((x as f64 + 0.5) * step, (y as f64 + 0.5) * step);
        let (block, share) = (
            &mut blocks[y / each * BLOCKS + x / each],
            1.0 / (each * each) as f64,
        );
        let (height, slope) = (land.height(p), land.gradient(p, 0.5 * step));
        block.place += (p.to_vec2() / SIDE - Vec2::splat(0.5)) * share;
        block.height += height * share;
        block.top = block.top.max(height);
        block.slope += slope.length() * SIDE * share;
        block.steepest = block.steepest.max(slope.length() * SIDE);
        block.bend += (slope - land.gradient(p, 2.0 * step)).length() * SIDE * share;
    }
    blocks
}

/// Zero for a land that is as rough as wanted all over, smooth at the scale of a stroke, mostly low,
/// no mere tilted plain,
/// and has a summit away from its edges.
fn faults(blocks: &[Block], roughness: f64) -> f64 {
    let mean =
        |of: &dyn Fn(&Block) -> f64| blocks.iter().map(of).sum::<f64>() / blocks.len() as f64;
    let uneven = mean(&|block| (block.slope / roughness - 1.0) * (block.slope / roughness - 1.0));
    let fuzz = blocks
        .iter()
        .map(|block| block.bend / roughness - 0.6)
        .fold(0.0, f64::max);
    let spike = blocks
        .iter()
        .map(|block| block.steepest / roughness - 3.5)
        .fold(0.0, f64::max);
    let table = (mean(&|block| block.height) - 0.33).max(0.0);
    // What is left of the relief once the mean height and the general tilt are taken out.
    let level = mean(&|block| block.height);
    let tilt = Vec2::new(
        mean(&|b| b.place.x * b.height),
        mean(&|b| b.place.y * b.height),
    ) / mean(&|b| b.place.x * b.place.x);
    let plain =
        (0.09 - mean(&|block| (block.height - level - tilt.dot(block.place)).abs())).max(0.0);
    let hollow = (0.85 - blocks[blocks.len() / 2].top).max(0.0);
    3.0 * uneven + fuzz + 0.15 * spike + 2.5 * table + 0.9 * hollow + 5.0 * plain
}
