//! Finding the scattered points that are near a place.

use crate::geom::{Point, Rect};

/// The most cells along a side. Points that lie very far apart get larger cells.
const MAX_CELLS_ACROSS: f64 = 1000.0;

/// The numbers of some points, filed in square cells.
pub(super) struct Grid {
    origin: Point,
    cell_size: f64,
    columns: usize,
    rows: usize,
    /// Row by row, from the bottom.
    cells: Vec<Vec<usize>>,
}

impl Grid {
    /// Files `points`, which lie within `bounds`, for searches up to `reach` from a place.
    pub fn new(points: &[Point], bounds: Rect, reach: f64) -> Self {
        let cell_size = reach.max(bounds.size().max_side() / MAX_CELLS_ACROSS);
        let columns = (bounds.width() / cell_size) as usize + 1;
        let rows = (bounds.height() / cell_size) as usize + 1;
        let mut grid = Self {
            origin: bounds.origin(),
            cell_size,
            columns,
            rows,
            cells: vec![Vec::new(); columns * rows],
        };
        for (index, &point) in points.iter().enumerate() {
            let (column, row) = grid.cell_of(point);
            grid.cells[row * columns + column].push(index);
        }
        grid
    }

    /// Visits every point within reach of `place`, and some more. Those for which `keep` is false
    /// are taken out.
    pub fn retain_near(&mut self, place: Point, mut keep: impl FnMut(usize) -> bool) {
        let (column, row) = self.cell_of(place);
        for row in row.saturating_sub(1)..(row + 2).min(self.rows) {
            for column in column.saturating_sub(1)..(column + 2).min(self.columns) {
                self.cells[row * self.columns + column].retain(|&index| keep(index));
            }
        }
    }

    /// The column and row that hold `point`, or the nearest if it is outside the grid.
    fn cell_of(&self, point: Point) -> (usize, usize) {
        let offset = (point - self.origin) / self.cell_size;
        let column = (offset.x as usize).min(self.columns - 1);
        let row = (offset.y as usize).min(self.rows - 1);
        (column, row)
    }
}
