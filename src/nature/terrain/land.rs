//! The height of the land, as a grid.

use super::{country::blur_rows_into_columns, ground::Ground};
use crate::{
    Result,
    geom::{Point, Rect, Vec2},
    parallel,
    scene::Mesh,
};

/// The side of the slab, in model units.
pub(super) const SIDE: f64 = 512.0;

/// The slab as seen from above.
pub(super) const SQUARE: Rect = Rect::new(0.0, 0.0, SIDE, SIDE);

/// Heights at the corners of a square grid of cells that covers the slab.
#[derive(Clone, Debug)]
pub(super) struct Land {
    /// Cells along a side.
    cells: usize,
    /// Row by row, from the corner at the origin.
    heights: Vec<f64>,
    /// The highest point, as the last [`stretch`](Self::stretch) left it.
    top: f64,
}

impl Land {
    /// A plain at a height of 1.
    pub fn level(cells: usize) -> Self {
        Self {
            cells,
            heights: vec![1.0; (cells + 1) * (cells + 1)],
            top: 1.0,
        }
    }

    pub fn cells(&self) -> usize {
        self.cells
    }

    pub fn heights(&self) -> &[f64] {
        &self.heights
    }

    pub fn heights_mut(&mut self) -> &mut [f64] {
        &mut self.heights
    }

    /// The height at a corner of the grid.
    pub fn corner(&self, column: usize, row: usize) -> f64 {
        self.heights[row * (self.cells + 1) + column]
    }

    /// The cell that holds an x or a y, and how far across that cell it is, from 0 to 1.
    fn locate(&self, coordinate: f64) -> (usize, f64) {
        let in_cells = (coordinate / SIDE).clamp(0.0, 1.0) * self.cells as f64;
        let cell = (in_cells as usize).min(self.cells - 1);
        (cell, in_cells - cell as f64)
    }

    pub fn mean_height(&self) -> f64 {
        self.heights.iter().sum::<f64>() / self.heights.len() as f64
    }

    /// The root mean square of the slope.
    pub fn steepness(&self) -> f64 {
        let mut sum_of_squares = 0.0;
        for row in 0..self.cells {
            for column in 0..self.cells {
                let here = self.corner(column, row);
                let rise_x = self.corner(column + 1, row) - here;
                let rise_y = self.corner(column, row + 1) - here;
                sum_of_squares += Vec2::new(rise_x, rise_y).hypot2();
            }
        }
        // The number of cells cancels out, between the mean and the length of a cell.
        sum_of_squares.sqrt() / SIDE
    }

    /// The height below which this share of the land lies.
    pub fn level_under(&self, share: f64) -> f64 {
        let rank = (share * self.heights.len() as f64) as usize;
        let mut heights = self.heights.clone();
        let (_, level, _) = heights.select_nth_unstable_by(rank, f64::total_cmp);
        *level
    }

    pub fn mesh(&self) -> Result<Mesh> {
        Mesh::surface(self.cells, self.cells, |u, v| {
            self.point_above(Point::new(u * SIDE, v * SIDE))
        })
    }

    /// A land with each height replaced by `new_height(place, height)`, where the place runs from
    /// (0, 0) to (1, 1).
    pub fn map(&self, new_height: impl Fn(Vec2, f64) -> f64 + Sync) -> Self {
        let heights = parallel::map_indices(self.heights.len(), |i| {
            new_height(self.place(i), self.heights[i])
        });
        Self { heights, ..*self }
    }

    /// Where height number `index` is, from (0, 0) to (1, 1).
    fn place(&self, index: usize) -> Vec2 {
        let column = index % (self.cells + 1);
        let row = index / (self.cells + 1);
        Vec2::new(column as f64, row as f64) / self.cells as f64
    }

    /// Makes the heights run from 0 to `top`.
    pub fn stretch(&mut self, top: f64) {
        let low = self.heights.iter().copied().fold(f64::MAX, f64::min);
        let high = self.heights.iter().copied().fold(f64::MIN, f64::max);
        // A plain has no range to divide by.
        let range = (high - low).max(1e-12);
        for height in &mut self.heights {
            *height = top * (*height - low) / range;
        }
        self.top = top;
    }

    /// Mirrors the land, so that x runs the other way.
    pub fn flip_x(&mut self) {
        for row in self.heights.chunks_mut(self.cells + 1) {
            row.reverse();
        }
    }

    /// Mirrors the land, so that y runs the other way.
    pub fn flip_y(&mut self) {
        // Reversing all the heights flips both ways.
        self.heights.reverse();
        self.flip_x();
    }

    /// Smooths `values`, one for each height, by two box blurs of `reach` model units to each side.
    pub fn blur(&self, values: &[f64], reach: f64) -> Vec<f64> {
        let side = self.cells + 1;
        let reach_in_cells = (reach / SIDE * self.cells as f64).round() as usize;
        let mut values = values.to_vec();
        for _ in 0..2 {
            let turned = blur_rows_into_columns(&values, side, reach_in_cells);
            values = blur_rows_into_columns(&turned, side, reach_in_cells);
        }
        values
    }
}

impl Ground for Land {
    fn area(&self) -> Rect {
        SQUARE
    }

    fn top(&self) -> f64 {
        self.top
    }

    /// The height of the mesh. Beyond the slab it is that of the nearest edge.
    fn height(&self, p: Point) -> f64 {
        let (column, u) = self.locate(p.x);
        let (row, v) = self.locate(p.y);
        // A cell is two triangles, which share the diagonal from its first corner to its last.
        let first = self.corner(column, row);
        let last = self.corner(column + 1, row + 1);
        let between = if u > v {
            self.corner(column + 1, row)
        } else {
            self.corner(column, row + 1)
        };
        first + (between - first) * u.max(v) + (last - between) * u.min(v)
    }
}
