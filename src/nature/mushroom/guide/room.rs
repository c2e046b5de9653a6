//! The paper that a figure leaves free.

use kurbo::Size;

use crate::geom::{Lines, Point, Rect};

/// The grid has this many cells along the shorter side of the area.
const CELLS_ACROSS: f64 = 72.0;
/// And at most this many along the longer.
const MOST_CELLS: f64 = 400.0;
/// Nothing is put within this many cells of ink.
const BERTH: usize = 2;

/// A grid over an area, which knows the cells that have ink in them or near them.
pub(super) struct Room {
    area: Rect,
    cell_side: f64,
    columns: usize,
    rows: usize,
    taken: Vec<bool>,
}

impl Room {
    pub fn new(area: Rect) -> Self {
        let size = area.size();
        let cell_side = (size.min_side() / CELLS_ACROSS).max(size.max_side() / MOST_CELLS);
        let columns = ((size.width / cell_side) as usize).max(1);
        let rows = ((size.height / cell_side) as usize).max(1);
        Self {
            area,
            cell_side,
            columns,
            rows,
            taken: vec![false; columns * rows],
        }
    }

    /// Takes the paper that `lines` cover or enclose.
    pub fn take(&mut self, lines: &Lines) {
        for line in lines.iter() {
            for &point in line.subdivided(self.cell_side).points() {
                self.take_round(point);
            }
        }
        self.take_enclosed();
    }

    fn take_round(&mut self, point: Point) {
        let offset = (point - self.area.origin()) / self.cell_side;
        let column = offset.x as usize;
        let row = offset.y as usize;
        for row in row.saturating_sub(BERTH)..(row + BERTH + 1).min(self.rows) {
            for column in column.saturating_sub(BERTH)..(column + BERTH + 1).min(self.columns) {
                self.taken[row * self.columns + column] = true;
            }
        }
    }

    /// Floods in from the edges of the area. What the flood does not reach, such as a white cap or
    /// the gap between two stems, is taken.
    fn take_enclosed(&mut self) {
        let mut is_enclosed = vec![true; self.taken.len()];
        let mut waiting = Vec::new();
        for row in 0..self.rows {
            waiting.extend([(0, row), (self.columns - 1, row)]);
        }
        for column in 0..self.columns {
            waiting.extend([(column, 0), (column, self.rows - 1)]);
        }
        while let Some((column, row)) = waiting.pop() {
            let index = row * self.columns + column;
            if column >= self.columns
                || row >= self.rows
                || self.taken[index]
                || !is_enclosed[index]
            {
                continue;
            }
            is_enclosed[index] = false;
            waiting.extend([(column + 1, row), (column.saturating_sub(1), row)]);
            waiting.extend([(column, row + 1), (column, row.saturating_sub(1))]);
        }
        self.taken = is_enclosed;
    }

    /// The free box of this `size` for which `cost` is least. The cost is given the box's middle,
    /// as shares of the area's width and height, and may be infinite for a place that will not do.
    pub fn find(&self, size: Size, cost: impl Fn(Point) -> f64) -> Option<Rect> {
        let wide = (size.width / self.cell_side).ceil() as usize;
        let high = (size.height / self.cell_side).ceil() as usize;
        let mut best = None;
        let mut least = f64::INFINITY;
        for row in 0..(self.rows + 1).saturating_sub(high) {
            for column in 0..(self.columns + 1).saturating_sub(wide) {
                let middle = Point::new(
                    (column as f64 + 0.5 * wide as f64) / self.columns as f64,
                    (row as f64 + 0.5 * high as f64) / self.rows as f64,
                );
                let cost = cost(middle);
                if cost < least && self.is_free([column, row], [wide, high]) {
                    least = cost;
                    best = Some(middle);
                }
            }
        }
        let middle = best?;
        let x = self.area.x0 + middle.x * self.columns as f64 * self.cell_side;
        let y = self.area.y0 + middle.y * self.rows as f64 * self.cell_side;
        Some(Rect::from_center_size((x, y), size))
    }

    fn is_free(&self, [column, row]: [usize; 2], [wide, high]: [usize; 2]) -> bool {
        (row..row + high).all(|row| {
            let start = row * self.columns + column;
            !self.taken[start..start + wide].contains(&true)
        })
    }
}
