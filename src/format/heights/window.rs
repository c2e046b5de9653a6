//! A block of cells. A recipe holds one as JSON, so its fields keep their names.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::geom::{Point, Rect};

/// A block of a file's cells, counted from its north-west corner.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Window {
    pub left: usize,
    pub top: usize,
    pub columns: usize,
    pub rows: usize,
}

impl Window {
    /// The cells between the edges of `rect`, each of which goes to the nearest edge of a cell.
    pub fn nearest(rect: Rect) -> Self {
        let left = rect.x0.round() as usize;
        let top = rect.y0.round() as usize;
        Self {
            left,
            top,
            columns: (rect.x1.round() as usize).saturating_sub(left),
            rows: (rect.y1.round() as usize).saturating_sub(top),
        }
    }

    /// Its outer edges, with y running south.
    pub fn rect(&self) -> Rect {
        let corner = Point::new(self.left as f64, self.top as f64);
        Rect::from_origin_size(corner, (self.columns as f64, self.rows as f64))
    }

    pub fn column_range(&self) -> Range<usize> {
        self.left..self.left + self.columns
    }

    pub fn row_range(&self) -> Range<usize> {
        self.top..self.top + self.rows
    }

    /// Whether it has enough points to be land.
    pub fn is_a_grid(&self) -> bool {
        self.columns >= 2 && self.rows >= 2
    }
}
