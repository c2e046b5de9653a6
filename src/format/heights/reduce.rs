//! Making a large grid small, a row at a time.
//!
//! Each new cell is the mean, over its area, of the bilinear surface through the old points. Unlike
//! a mean of whole cells, that keeps an even slope even, so shading shows no bands.

use super::{grid::Grid, window::Window};
use crate::geom::Vec2;

/// The most points that are kept along a side. On A3, a cell is then about two pen widths.
const MOST_KEPT: usize = 512;

/// Takes the rows of a window in any order, and gives a grid of at most [`MOST_KEPT`] a side.
pub(super) struct Reducer {
    window: Window,
    /// One for each new column.
    across: Vec<Footprint>,
    /// One for each new row.
    down: Vec<Footprint>,
    means: Vec<Mean>,
    is_whole: bool,
}

/// The old points along one axis that a new one is made from.
struct Footprint {
    first: usize,
    /// These add up to 1.
    weights: Vec<f64>,
}

/// A weighted mean in the making.
#[derive(Clone, Copy, Default)]
struct Mean {
    sum: f64,
    /// That of the points which are not void.
    weight: f64,
}

impl Reducer {
    /// `cell` is the size of the old cells on the ground. The new ones are as square as can be.
    pub fn new(window: Window, cell: Vec2) -> Self {
        let width = cell.x * window.columns as f64;
        let depth = cell.y * window.rows as f64;
        let longer = width.max(depth);
        let across = footprints(window.columns, width / longer);
        let down = footprints(window.rows, depth / longer);
        Self {
            window,
            means: vec![Mean::default(); across.len() * down.len()],
            across,
            down,
            is_whole: true,
        }
    }

    /// Takes the values inside the window of the file's row number `row`. NaN is a void.
    pub fn add_row(&mut self, row: usize, values: &[f64]) {
        self.is_whole = self.is_whole && values.iter().all(|&value| is_whole_or_void(value));
        let row = row - self.window.top;
        let narrowed: Vec<Mean> = self.across.iter().map(|part| part.mean(values)).collect();

        let new_rows = self.means.chunks_mut(self.across.len());
        for (footprint, new_row) in self.down.iter().zip(new_rows) {
            let Some(weight) = footprint.weight_of(row) else {
                continue;
            };
            for (mean, part) in new_row.iter_mut().zip(&narrowed) {
                mean.sum += weight * part.sum;
                mean.weight += weight * part.weight;
            }
        }
    }

    /// Whether every value so far has been a whole number.
    pub fn is_whole(&self) -> bool {
        self.is_whole
    }

    pub fn grid(&self) -> Grid {
        Grid {
            columns: self.across.len(),
            values: self.means.iter().map(Mean::value).collect(),
        }
    }
}

fn is_whole_or_void(value: f64) -> bool {
    value as i64 as f64 == value || value.is_nan()
}

impl Mean {
    /// A cell that is mostly void is a void.
    fn value(&self) -> f64 {
        if self.weight < 0.5 {
            return f64::NAN;
        }
        // Single precision drops the rounding of the sums, so that water stays exactly level.
        f64::from((self.sum / self.weight) as f32)
    }
}

/// The footprints along a side of `count` points, whose length is `share` of the longer side's.
fn footprints(count: usize, share: f64) -> Vec<Footprint> {
    let kept = ((MOST_KEPT as f64 * share).round() as usize).clamp(2, count);
    if kept == count {
        return (0..count).map(Footprint::single).collect();
    }
    let width = count as f64 / kept as f64;
    (0..kept)
        .map(|index| Footprint::over(index as f64 * width - 0.5, width, count))
        .collect()
}

impl Footprint {
    fn single(first: usize) -> Self {
        Self {
            first,
            weights: vec![1.0],
        }
    }

    /// That of the stretch of `width` from `start`, where old point `n` of `count` is at `n`.
    fn over(start: f64, width: f64, count: usize) -> Self {
        let end = start + width;
        let first = start as usize;
        let last = (end.ceil() as usize).min(count - 1);
        let areas: Vec<f64> = (first..=last)
            .map(|point| tent_area(end - point as f64) - tent_area(start - point as f64))
            .collect();
        let total: f64 = areas.iter().sum();
        Self {
            first,
            weights: areas.iter().map(|area| area / total).collect(),
        }
    }

    fn weight_of(&self, point: usize) -> Option<f64> {
        self.weights.get(point.checked_sub(self.first)?).copied()
    }

    fn mean(&self, values: &[f64]) -> Mean {
        let mut mean = Mean::default();
        for (&weight, &value) in self.weights.iter().zip(&values[self.first..]) {
            if !value.is_nan() {
                mean.sum += weight * value;
                mean.weight += weight;
            }
        }
        mean
    }
}

/// The area between 0 and `x` under a tent of height 1 that stands from -1 to 1.
fn tent_area(x: f64) -> f64 {
    let x = x.clamp(-1.0, 1.0);
    x - x * x.abs() / 2.0
}
