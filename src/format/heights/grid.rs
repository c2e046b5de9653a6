//! Heights that are still being mended.

use super::window::Window;

/// Values row by row from the north-west corner. NaN is a void.
#[derive(Clone, Debug)]
pub(super) struct Grid {
    pub columns: usize,
    pub values: Vec<f64>,
}

impl Grid {
    pub fn rows(&self) -> usize {
        self.values.len() / self.columns
    }

    /// The lowest value, voids aside.
    pub fn lowest(&self) -> f64 {
        self.values.iter().copied().fold(f64::INFINITY, f64::min)
    }

    /// The highest value, voids aside.
    pub fn highest(&self) -> f64 {
        self.values.iter().copied().fold(f64::MIN, f64::max)
    }

    /// The share of the cells whose index passes `test`.
    pub fn share_where(&self, test: impl Fn(usize) -> bool) -> f64 {
        let count = (0..self.values.len()).filter(|&index| test(index)).count();
        count as f64 / self.values.len() as f64
    }

    /// The cells to the west, east, north and south. Where one is off the grid, the cell itself
    /// stands in for it.
    pub fn neighbours(&self, index: usize) -> [usize; 4] {
        let column = index % self.columns;
        let below = index + self.columns;
        [
            index - usize::from(column > 0),
            index + usize::from(column + 1 < self.columns),
            index.checked_sub(self.columns).unwrap_or(index),
            if below < self.values.len() {
                below
            } else {
                index
            },
        ]
    }

    pub fn is_on_edge(&self, index: usize) -> bool {
        self.neighbours(index).contains(&index)
    }

    pub fn reaches_edge(&self, region: &[usize]) -> bool {
        region.iter().any(|&index| self.is_on_edge(index))
    }

    /// Whether a cell and its neighbours are exactly level, as water is.
    pub fn is_flat_at(&self, index: usize) -> bool {
        let around = self.neighbours(index).map(|other| self.values[other]);
        around == [self.values[index]; 4]
    }

    /// The mean of the values at `indices`.
    pub fn mean_of(&self, indices: [usize; 4]) -> f64 {
        let [a, b, c, d] = indices.map(|index| self.values[index]);
        // Summed in pairs, four equal values give exactly that value.
        ((a + b) + (c + d)) / 4.0
    }

    /// The cells of each connected region whose values pass `test`.
    pub fn regions(&self, test: impl Fn(f64) -> bool) -> Vec<Vec<usize>> {
        let mut is_open: Vec<bool> = self.values.iter().map(|&value| test(value)).collect();
        let mut regions = Vec::new();
        for start in 0..is_open.len() {
            if is_open[start] {
                regions.push(self.flood(start, &mut is_open));
            }
        }
        regions
    }

    /// The open cells that can be reached from `start`, which are then no longer open.
    fn flood(&self, start: usize, is_open: &mut [bool]) -> Vec<usize> {
        let mut region = vec![start];
        is_open[start] = false;
        let mut visited = 0;
        while let Some(&index) = region.get(visited) {
            for other in self.neighbours(index) {
                if std::mem::take(&mut is_open[other]) {
                    region.push(other);
                }
            }
            visited += 1;
        }
        region
    }

    pub fn part(&self, window: Window) -> Self {
        let rows = self.values.chunks(self.columns).skip(window.top);
        let values = rows
            .take(window.rows)
            .flat_map(|row| &row[window.column_range()]);
        Self {
            columns: window.columns,
            values: values.copied().collect(),
        }
    }
}
