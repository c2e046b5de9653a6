//! A value for each small square of a rectangle.

use crate::{
    geom::{Point, Rect},
    parallel,
};

/// Square cells over a rectangle, kept column by column from the bottom left.
pub(in crate::nature::terrain) struct Raster<T> {
    pub area: Rect,
    /// The side of a cell.
    pub step: f64,
    pub columns: Vec<Vec<T>>,
}

impl<T: Send> Raster<T> {
    /// Fills each column with `column(x, rows)`, where `x` is that of its middle.
    pub fn by_columns(area: Rect, step: f64, column: impl Fn(f64, usize) -> Vec<T> + Sync) -> Self {
        let count = (area.width() / step).ceil() as usize;
        let rows = (area.height() / step).ceil() as usize;
        let columns = parallel::map_indices(count, |number| {
            column(area.x0 + (number as f64 + 0.5) * step, rows)
        });
        Self {
            area,
            step,
            columns,
        }
    }

    /// Fills each cell with the `value` at its middle.
    pub fn from_fn(area: Rect, step: f64, value: impl Fn(Point) -> T + Sync) -> Self {
        Self::by_columns(area, step, |x, rows| {
            let ys = (0..rows).map(|row| area.y0 + (row as f64 + 0.5) * step);
            ys.map(|y| value(Point::new(x, y))).collect()
        })
    }
}

impl<T> Raster<T> {
    pub fn rows(&self) -> usize {
        self.columns[0].len()
    }

    pub fn center_of(&self, column: usize, row: usize) -> Point {
        Point::new(
            self.area.x0 + (column as f64 + 0.5) * self.step,
            self.area.y0 + (row as f64 + 0.5) * self.step,
        )
    }

    /// The column and row of the cell nearest to `point`.
    #[inline]
    pub fn locate(&self, point: Point) -> (usize, usize) {
        let column = ((point.x - self.area.x0) / self.step) as usize;
        let row = ((point.y - self.area.y0) / self.step) as usize;
        (column.min(self.columns.len() - 1), row.min(self.rows() - 1))
    }

    /// The cell nearest to `point`.
    #[inline]
    pub fn at(&self, point: Point) -> &T {
        let (column, row) = self.locate(point);
        &self.columns[column][row]
    }

    /// Calls `change` with the middle and the value of each cell that meets `window`.
    pub fn paint(&mut self, window: Rect, mut change: impl FnMut(Point, &mut T)) {
        if !window.overlaps(self.area) {
            return;
        }
        let (left, bottom) = self.locate(Point::new(window.x0, window.y0));
        let (right, top) = self.locate(Point::new(window.x1, window.y1));
        for column in left..=right {
            for row in bottom..=top {
                change(self.center_of(column, row), &mut self.columns[column][row]);
            }
        }
    }
}
