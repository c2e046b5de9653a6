//! The room that something takes, as a set of balls that is quick to test against another.

use std::collections::BTreeSet;

use super::assembly::fractions;
use crate::scene::{DVec3, Mesh};

/// A centre and a radius.
pub(super) type Ball = (DVec3, f64);

/// How many balls of one level each ball of the next level holds.
const BUNCH: usize = 8;

/// A bounding sphere hierarchy: balls, and larger ones that each hold a bunch of them.
///
/// Balls are bunched in the order given, so tests are quick only if neighbours in that order lie
/// together.
#[derive(Clone, Debug)]
pub(super) struct Balls {
    /// The balls themselves come first, and the last level has at most one.
    levels: Vec<Vec<Ball>>,
}

impl Balls {
    pub fn new(balls: impl IntoIterator<Item = Ball>) -> Self {
        let mut levels = Vec::new();
        let mut level = Vec::from_iter(balls);
        while level.len() > 1 {
            let above = level.chunks(BUNCH).map(enclosing).collect();
            levels.push(level);
            level = above;
        }
        levels.push(level);
        Self { levels }
    }

    pub fn iter(&self) -> impl Iterator<Item = Ball> {
        self.levels[0].iter().copied()
    }

    /// Whether one of these meets `ball`.
    pub fn meets(&self, ball: Ball) -> bool {
        self.any(|own| overlap(own, ball))
    }

    /// Whether one of these, moved by `offset`, meets one of `other`.
    pub fn touches(&self, offset: DVec3, other: &Self) -> bool {
        self.any(|(center, radius)| other.meets((center + offset, radius)))
    }

    /// Whether one of these passes `test`. If a ball passes, so must any ball that encloses it.
    fn any(&self, test: impl Fn(Ball) -> bool) -> bool {
        let top = self.levels.len() - 1;
        self.any_within(top, 0, &test)
    }

    /// As [`any`](Self::any), among the balls that number `index` of `level` holds.
    fn any_within(&self, level: usize, index: usize, test: &impl Fn(Ball) -> bool) -> bool {
        let Some(&ball) = self.levels[level].get(index) else {
            return false;
        };
        if !test(ball) {
            return false;
        }
        // Level 0 holds the balls themselves.
        if level == 0 {
            return true;
        }
        let first = BUNCH * index;
        (first..first + BUNCH).any(|held| self.any_within(level - 1, held, test))
    }
}

fn overlap((center, radius): Ball, (other_center, other_radius): Ball) -> bool {
    let reach = radius + other_radius;
    center.distance_squared(other_center) < reach * reach
}

/// A ball that holds all of `bunch`, though seldom the smallest.
fn enclosing(bunch: &[Ball]) -> Ball {
    let sum: DVec3 = bunch.iter().map(|&(center, _)| center).sum();
    let middle = sum / bunch.len() as f64;
    let radius = bunch
        .iter()
        .map(|(center, radius)| center.distance(middle) + radius)
        .fold(0.0, f64::max);
    (middle, radius)
}

/// Balls that cover a surface: one for each cell of a grid that it passes through.
pub(super) fn covering(mesh: &Mesh) -> Vec<Ball> {
    let grid = Grid::around(mesh);
    let mut cells = BTreeSet::new();
    for [a, b, c] in mesh.faces() {
        // A triangle is sampled in rows, from its first corner to the side opposite.
        let longer_side = a.distance(b).max(a.distance(c));
        for row in grid.samples_along(longer_side) {
            let from = a.lerp(b, row);
            let to = a.lerp(c, row);
            for t in grid.samples_along(from.distance(to)) {
                cells.insert(grid.cell_at(from.lerp(to, t)));
            }
        }
    }
    cells.into_iter().map(|cell| grid.ball(cell)).collect()
}

/// Cubic cells over a mesh's bounds.
struct Grid {
    origin: DVec3,
    cell_side: f64,
}

impl Grid {
    /// How many cells lie along the diagonal of the bounds. It must fit in a `u8`.
    const CELLS_ACROSS: f64 = 80.0;

    fn around(mesh: &Mesh) -> Self {
        let (low, high) = mesh.bounds().unwrap_or_default();
        Self {
            origin: low,
            cell_side: low.distance(high) / Self::CELLS_ACROSS,
        }
    }

    /// Fractions of `length` that are at most half a cell apart.
    fn samples_along(&self, length: f64) -> impl Iterator<Item = f64> {
        let half_cells = (2.0 * length / self.cell_side).min(2.0 * Self::CELLS_ACROSS);
        fractions(half_cells as usize + 1)
    }

    fn cell_at(&self, point: DVec3) -> [u8; 3] {
        let in_cells = (point - self.origin) / self.cell_side;
        in_cells.round().to_array().map(|index| index as u8)
    }

    fn ball(&self, cell: [u8; 3]) -> Ball {
        let in_cells = DVec3::from(cell.map(f64::from));
        (self.origin + in_cells * self.cell_side, self.cell_side)
    }
}
