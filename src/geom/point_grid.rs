//! Points in a uniform grid, for the many small searches of tracing streamlines.

use super::{Point, Rect, Vec2};

/// Ends a cell's list of points.
const NO_ENTRY: u32 = u32::MAX;

/// Points in the order that they were added, each with a number of the caller's.
/// The latest can be taken back.
pub(super) struct PointGrid {
    origin: Point,
    cell_size: f64,
    columns: usize,
    rows: usize,
    /// For each cell, row by row, the index of its latest entry. That leads on to the others.
    latest: Vec<u32>,
    /// For each cell, whether it has ever held a point.
    visited: Vec<bool>,
    entries: Vec<Entry>,
}

struct Entry {
    point: Point,
    label: f64,
    /// The index of the previous entry in the same cell.
    previous: u32,
}

impl PointGrid {
    /// How many cells such a grid would have.
    pub fn cell_count(area: Rect, cell_size: f64) -> f64 {
        cells_along(area.width(), cell_size) * cells_along(area.height(), cell_size)
    }

    /// An empty grid, centred on `area`.
    pub fn new(area: Rect, cell_size: f64) -> Self {
        let columns = cells_along(area.width(), cell_size);
        let rows = cells_along(area.height(), cell_size);
        let count = (columns * rows) as usize;
        Self {
            origin: area.center() - Vec2::new(columns, rows) * (0.5 * cell_size),
            cell_size,
            columns: columns as usize,
            rows: rows as usize,
            latest: vec![NO_ENTRY; count],
            visited: vec![false; count],
            entries: Vec::new(),
        }
    }

    /// How many points it holds.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// How many cells it has.
    pub fn cells(&self) -> usize {
        self.latest.len()
    }

    pub fn center_of(&self, cell: usize) -> Point {
        let column = (cell % self.columns) as f64;
        let row = (cell / self.columns) as f64;
        self.origin + Vec2::new(column + 0.5, row + 0.5) * self.cell_size
    }

    /// Whether the cell holds a point, or held one that was taken back.
    pub fn was_visited(&self, cell: usize) -> bool {
        self.visited[cell]
    }

    pub fn push(&mut self, point: Point, label: f64) {
        let cell = self.cell_of(point);
        let previous = self.latest[cell];
        self.latest[cell] = self.entries.len() as u32;
        self.visited[cell] = true;
        self.entries.push(Entry {
            point,
            label,
            previous,
        });
    }

    /// Takes back all but the first `count` points.
    pub fn truncate(&mut self, count: usize) {
        for entry in self.entries.split_off(count).iter().rev() {
            let cell = self.cell_of(entry.point);
            self.latest[cell] = entry.previous;
        }
    }

    /// Whether any point nearer than `radius` to `center` `counts`, given its index and label.
    pub fn any_within(
        &self,
        center: Point,
        radius: f64,
        counts: impl Fn(usize, f64) -> bool,
    ) -> bool {
        let columns = self.column_of(center.x - radius)..self.column_of(center.x + radius) + 1;
        let rows = self.row_of(center.y - radius)..self.row_of(center.y + radius) + 1;
        for row in rows {
            for column in columns.clone() {
                let mut index = self.latest[row * self.columns + column] as usize;
                while let Some(entry) = self.entries.get(index) {
                    let is_near = entry.point.distance_squared(center) < radius * radius;
                    if is_near && counts(index, entry.label) {
                        return true;
                    }
                    index = entry.previous as usize;
                }
            }
        }
        false
    }

    /// The cell that holds `point`, or the nearest if it is outside the grid.
    fn cell_of(&self, point: Point) -> usize {
        self.row_of(point.y) * self.columns + self.column_of(point.x)
    }

    fn column_of(&self, x: f64) -> usize {
        (((x - self.origin.x) / self.cell_size) as usize).min(self.columns - 1)
    }

    fn row_of(&self, y: f64) -> usize {
        (((y - self.origin.y) / self.cell_size) as usize).min(self.rows - 1)
    }
}

fn cells_along(length: f64, cell_size: f64) -> f64 {
    (length / cell_size).ceil().max(1.0)
}
