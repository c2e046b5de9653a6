//! Where the lines beside a place are inked, so that flicks fall between their neighbours.

use super::family::Family;
use crate::geom::{Point, Vec2};

/// The side of a cell, in pen widths.
const CELL_SIZE: f64 = 2.0;
/// A line is felt from the first of these shares of the way to its neighbour, to the second.
const FELT: [f64; 2] = [0.6, 1.5];

#[derive(Clone, Copy, Default)]
struct Cell {
    /// The lines beside it that are inked, less those that are not.
    balance: i8,
    /// The last line that was counted, from 1.
    line: u32,
}

pub(super) struct Stagger {
    columns: usize,
    rows: usize,
    cells: Vec<Cell>,
    line: u32,
}

impl Stagger {
    pub fn new(family: &Family) -> Self {
        let columns = (family.columns as f64 / CELL_SIZE) as usize + 1;
        let rows = (family.rows as f64 / CELL_SIZE) as usize + 1;
        Self {
            columns,
            rows,
            cells: vec![Cell::default(); columns * rows],
            line: 0,
        }
    }

    pub fn begin_line(&mut self) {
        self.line += 1;
    }

    /// Notes whether the present line is inked at a place, from which its neighbours are `across`.
    pub fn note(&mut self, at: Point, across: Vec2, is_inked: bool) {
        let [nearest, furthest] = FELT;
        let share_per_step = 0.7 * CELL_SIZE / across.length().max(1.0);
        let mut share = nearest;
        while share <= furthest {
            for place in [at + across * share, at - across * share] {
                let index = self.index_of(place);
                let cell = &mut self.cells[index];
                if cell.line != self.line {
                    cell.line = self.line;
                    cell.balance = cell.balance.saturating_add(if is_inked { 1 } else { -1 });
                }
            }
            share += share_per_step;
        }
    }

    /// 1 where the earlier lines beside a place are mostly inked, -1 where they are mostly bare.
    pub fn at(&self, place: Point) -> f64 {
        let cell = self.cells[self.index_of(place)];
        f64::from(cell.balance.signum())
    }

    fn index_of(&self, place: Point) -> usize {
        let column = ((place.x / CELL_SIZE) as usize).min(self.columns - 1);
        let row = ((place.y / CELL_SIZE) as usize).min(self.rows - 1);
        row * self.columns + column
    }
}
