//! The room that something takes, as balls.

use std::collections::BTreeSet;

use super::dress::fractions;
use crate::scene::{DVec3, Mesh};

/// A centre and a radius.
pub(super) type Ball = (DVec3, f64);

/// How many balls each larger one holds.
const BUNCH: usize = 8;

/// How many balls lie along the diagonal of a covered mesh.
const ACROSS: f64 = 80.0;

/// Balls that cover a surface: one for each cell of a grid that it passes through.
pub(super) fn covering(mesh: &Mesh) -> Vec<Ball> {
    let (low, high) = mesh.bounds().unwrap_or_default();
    let side = low.distance(high) / ACROSS;
    let steps = |length: f64| fractions(((2.0 * length / side).min(2.0 * ACROSS) as usize) + 1);
    let mut cells = BTreeSet::new();
    for [a, b, c] in mesh.faces() {
        for (from, to) in
            steps(a.distance(b).max(a.distance(c))).map(|t| (a.lerp(b, t), a.lerp(c, t)))
        {
            let cell = |t| {
                ((from.lerp(to, t) - low) / side)
                    .round()
                    .to_array()
                    .map(|c| c as u8)
            };
            cells.extend(steps(from.distance(to)).map(cell));
        }
    }
    cells
        .into_iter()
        .map(|cell| (low + DVec3::from(cell.map(f64::from)) * side, side))
        .collect()
}

/// Balls, and larger ones that each hold a run of them. It is quick if the balls of a run lie together.
#[derive(Clone, Debug)]
pub(super) struct Balls {
    /// The balls themselves come first, and the last level has at most one.
    levels: Vec<Vec<Ball>>,
}

impl Balls {
    pub fn new(balls: impl IntoIterator<Item = Ball>) -> Self {
        let around = |bunch: &[Ball]| {
            let middle = bunch.iter().map(|ball| ball.0).sum::<DVec3>() / bunch.len() as f64;
            (
                middle,
                bunch
                    .iter()
                    .map(|(p, radius)| p.distance(middle) + radius)
                    .fold(0.0, f64::max),
            )
        };
        let above = |level: &Vec<Ball>| {
            (level.len() > 1).then(|| level.chunks(BUNCH).map(around).collect())
        };
        Self {
            levels: std::iter::successors(Some(Vec::from_iter(balls)), above).collect(),
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = Ball> {
        self.levels[0].iter().copied()
    }

    /// Whether one of these meets `ball`.
    pub fn meets(&self, (center, radius): Ball) -> bool {
        self.any(self.levels.len() - 1, 0, &|(p, own)| {
            p.distance_squared(center) < (own + radius) * (own + radius)
        })
    }

    /// Whether one of these, moved by `by`, meets one of `other`.
    pub fn touches(&self, by: DVec3, other: &Self) -> bool {
        self.any(self.levels.len() - 1, 0, &|(p, radius)| {
            other.meets((p + by, radius))
        })
    }

    /// `test` must hold for any ball that holds one for which it does.
    fn any(&self, level: usize, i: usize, test: &impl Fn(Ball) -> bool) -> bool {
        self.levels[level].get(i).is_some_and(|&ball| test(ball))
            && (level == 0
                || (BUNCH * i..BUNCH * (i + 1)).any(|held| self.any(level - 1, held, test)))
    }
}
