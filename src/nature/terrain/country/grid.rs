//! Numbers at the corners of square cells.

use std::ops::{Index, IndexMut, Range};

use crate::{
    geom::{Point, Rect, Vec2, lerp},
    parallel,
};

/// The steps in columns and rows to the eight points round one.
const AROUND: [[isize; 2]; 8] = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
    [1, 1],
    [-1, 1],
    [-1, -1],
    [1, -1],
];

/// A value at each point of a lattice that starts at the origin. There are at least two each way.
#[derive(Clone, Debug)]
pub struct Grid {
    columns: usize,
    rows: usize,
    /// The metres between points.
    cell: f64,
    /// Row by row, from the south-west corner.
    values: Vec<f64>,
}

impl Grid {
    /// `value` at each point, of `cells` along x and along y.
    pub fn from_fn(cells: [usize; 2], cell: f64, value: impl Fn(Point) -> f64 + Sync) -> Self {
        let [columns, rows] = cells.map(|count| count.max(1) + 1);
        let blank = Self {
            columns,
            rows,
            cell,
            values: vec![0.0; columns * rows],
        };
        blank.map(|p, _| value(p))
    }

    /// A grid of the same points, with `value(place, old value)` at each.
    pub fn map(&self, value: impl Fn(Point, f64) -> f64 + Sync) -> Self {
        self.map_indices(&|index| value(self.place(index), self.values[index]))
    }

    /// A grid of the same points, with `value(index)` at each.
    pub fn map_indices(&self, value: &(dyn Fn(usize) -> f64 + Sync)) -> Self {
        self.with_values(parallel::map_indices(self.values.len(), value))
    }

    /// A grid of the same points, with one of `values` at each.
    pub fn with_values(&self, values: Vec<f64>) -> Self {
        Self { values, ..*self }
    }

    /// The number of cells along x and along y.
    pub fn cells(&self) -> [usize; 2] {
        [self.columns - 1, self.rows - 1]
    }

    #[inline]
    pub fn cell(&self) -> f64 {
        self.cell
    }

    pub fn values(&self) -> &[f64] {
        &self.values
    }

    pub fn indices(&self) -> Range<usize> {
        0..self.values.len()
    }

    pub fn area(&self) -> Rect {
        Rect::from_points(Point::ZERO, self.place(self.values.len() - 1))
    }

    /// Where point number `index` is.
    #[inline]
    pub fn place(&self, index: usize) -> Point {
        let column = index % self.columns;
        let row = index / self.columns;
        Point::new(column as f64 * self.cell, row as f64 * self.cell)
    }

    #[inline]
    pub fn is_on_edge(&self, index: usize) -> bool {
        let column = index % self.columns;
        let row = index / self.columns;
        column == 0 || row == 0 || column == self.columns - 1 || row == self.rows - 1
    }

    /// The metres between two points that are neighbours.
    #[inline]
    pub fn step_between(&self, index: usize, next: usize) -> f64 {
        let apart = index.abs_diff(next);
        if apart == 1 || apart == self.columns {
            self.cell
        } else {
            std::f64::consts::SQRT_2 * self.cell
        }
    }

    /// Calls `visit` with each of the eight or fewer points round one, and the metres to it.
    #[inline]
    pub fn visit_neighbours(&self, index: usize, mut visit: impl FnMut(usize, f64)) {
        let column = index % self.columns;
        let row = index / self.columns;
        let diagonal = std::f64::consts::SQRT_2 * self.cell;
        for &[east, north] in &AROUND {
            // A step off the low side wraps round to a vast number.
            let x = column.wrapping_add_signed(east);
            let y = row.wrapping_add_signed(north);
            if x < self.columns && y < self.rows {
                let is_diagonal = east != 0 && north != 0;
                let distance = if is_diagonal { diagonal } else { self.cell };
                visit(y * self.columns + x, distance);
            }
        }
    }

    /// The points that can be reached from `start` through neighbours for which `belongs` holds.
    /// They are marked in `seen`, and those that were marked already are left out.
    pub fn patch(
        &self,
        start: usize,
        seen: &mut [bool],
        belongs: impl Fn(usize) -> bool,
    ) -> Vec<usize> {
        let mut patch = vec![start];
        seen[start] = true;
        let mut done = 0;
        while done < patch.len() {
            self.visit_neighbours(patch[done], |next, _| {
                if !seen[next] && belongs(next) {
                    seen[next] = true;
                    patch.push(next);
                }
            });
            done += 1;
        }
        patch
    }

    /// The four corners of the cell that holds `p`.
    #[inline]
    pub fn corners(&self, p: Point) -> [usize; 4] {
        let (column, _) = locate(p.x / self.cell, self.columns);
        let (row, _) = locate(p.y / self.cell, self.rows);
        let first = row * self.columns + column;
        let above = first + self.columns;
        [first, first + 1, above, above + 1]
    }

    /// The value at `p`, bilinear between points. Beyond the grid it is that of the nearest edge.
    #[inline]
    pub fn at(&self, p: Point) -> f64 {
        let (column, u) = locate(p.x / self.cell, self.columns);
        let (row, v) = locate(p.y / self.cell, self.rows);
        let first = row * self.columns + column;
        let above = first + self.columns;
        let south = lerp(self[first], self[first + 1], u);
        let north = lerp(self[above], self[above + 1], u);
        lerp(south, north, v)
    }

    /// As [`at`](Self::at), on a Catmull-Rom surface, which has no creases between cells.
    pub fn smooth_at(&self, p: Point) -> f64 {
        let (column, u) = locate(p.x / self.cell, self.columns);
        let (row, v) = locate(p.y / self.cell, self.rows);
        let [a, b, c, d] = four_round(column, self.columns);
        let mut along_rows = [0.0; 4];
        for (value, row) in along_rows.iter_mut().zip(four_round(row, self.rows)) {
            let row = &self.values[row * self.columns..];
            *value = catmull_rom([row[a], row[b], row[c], row[d]], u);
        }
        catmull_rom(along_rows, v)
    }

    /// The slope uphill, taken over `reach` metres to each side.
    pub fn gradient(&self, p: Point, reach: f64) -> Vec2 {
        let east = Vec2::new(reach, 0.0);
        let north = Vec2::new(0.0, reach);
        let rise_x = self.at(p + east) - self.at(p - east);
        let rise_y = self.at(p + north) - self.at(p - north);
        Vec2::new(rise_x, rise_y) / (2.0 * reach)
    }

    pub fn lowest(&self) -> f64 {
        self.values.iter().copied().fold(f64::MAX, f64::min)
    }

    pub fn highest(&self) -> f64 {
        self.values.iter().copied().fold(f64::MIN, f64::max)
    }

    /// The value below which this share of the points lie.
    pub fn quantile(&self, share: f64) -> f64 {
        let last = self.values.len() - 1;
        let rank = ((share * last as f64) as usize).min(last);
        let mut values = self.values.clone();
        let (_, value, _) = values.select_nth_unstable_by(rank, f64::total_cmp);
        *value
    }

    /// Smoothed by two box blurs of `reach` cells to each side.
    pub fn blurred(&self, reach: usize) -> Self {
        let mut values = self.values.clone();
        for _ in 0..2 {
            let turned = blur_rows_into_columns(&values, self.columns, reach);
            values = blur_rows_into_columns(&turned, self.rows, reach);
        }
        self.with_values(values)
    }
}

impl Index<usize> for Grid {
    type Output = f64;

    #[inline]
    fn index(&self, index: usize) -> &f64 {
        &self.values[index]
    }
}

impl IndexMut<usize> for Grid {
    #[inline]
    fn index_mut(&mut self, index: usize) -> &mut f64 {
        &mut self.values[index]
    }
}

/// The cell that holds `position` on a line of `count` points, and how far across it that is.
#[inline]
fn locate(position: f64, count: usize) -> (usize, f64) {
    let position = position.clamp(0.0, (count - 1) as f64);
    let first = (position as usize).min(count - 2);
    (first, position - first as f64)
}

/// The two points on each side of a cell. The ends of the line stand in for those beyond them.
#[inline]
fn four_round(cell: usize, count: usize) -> [usize; 4] {
    let last = (cell + 2).min(count - 1);
    [cell.saturating_sub(1), cell, cell + 1, last]
}

/// The curve through four evenly spaced values, `t` of the way from the second to the third.
#[inline]
fn catmull_rom([before, from, to, after]: [f64; 4], t: f64) -> f64 {
    let slope_from = 0.5 * (to - before);
    let slope_to = 0.5 * (after - from);
    let rise = to - from;
    let cubic = slope_from + slope_to - 2.0 * rise;
    let square = rise - slope_from - cubic;
    from + t * (slope_from + t * (square + t * cubic))
}

/// Averages rows `width` long, `reach` to each side, and writes them out as columns.
pub fn blur_rows_into_columns(values: &[f64], width: usize, reach: usize) -> Vec<f64> {
    let height = values.len() / width;
    let mut turned = vec![0.0; values.len()];
    // With the sum of all before each value, any window's sum is one subtraction.
    let mut sum_before = vec![0.0; width + 1];
    for (y, row) in values.chunks(width).enumerate() {
        for (x, value) in row.iter().enumerate() {
            sum_before[x + 1] = sum_before[x] + value;
        }
        for x in 0..width {
            let start = x.saturating_sub(reach);
            let end = width.min(x + reach + 1);
            turned[x * height + y] = (sum_before[end] - sum_before[start]) / (end - start) as f64;
        }
    }
    turned
}
