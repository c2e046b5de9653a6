//! Places where a file has no height.

use super::{grid::Grid, layout::Window};

/// Times that each void is set to the mean of its neighbours, at each size of grid.
const SWEEPS: usize = 24;

/// The smallest window that holds every height, if there is any.
pub(super) fn surveyed(grid: &Grid) -> Option<Window> {
    let known = (0..grid.values.len()).filter(|&index| !grid.values[index].is_nan());
    let columns = known.clone().map(|index| index % grid.columns);
    let rows = known.map(|index| index / grid.columns);
    let left = columns.clone().min()?;
    let top = rows.clone().min()?;
    Some(Window {
        left,
        top,
        columns: columns.max()? + 1 - left,
        rows: rows.max()? + 1 - top,
    })
}

/// Stretches a membrane over each void. The grid must have at least one height.
///
/// This solves Laplace's equation by relaxation. That is slow to cross a wide void, so the first
/// guess comes from the same grid at half the size, filled in the same way.
pub(super) fn fill(grid: &mut Grid) {
    let voids: Vec<usize> = (0..grid.values.len())
        .filter(|&index| grid.values[index].is_nan())
        .collect();
    if voids.is_empty() {
        return;
    }
    let mut coarse = halved(grid);
    fill(&mut coarse);
    for &index in &voids {
        grid.values[index] = coarse.values[index_when_halved(index, grid.columns)];
    }

    let neighbours: Vec<[usize; 4]> = voids.iter().map(|&index| grid.neighbours(index)).collect();
    for _ in 0..SWEEPS {
        for (&index, &around) in voids.iter().zip(&neighbours) {
            grid.values[index] = grid.mean_of(around);
        }
    }
}

/// Each block of four cells as the mean of those that have a height.
fn halved(grid: &Grid) -> Grid {
    let columns = grid.columns.div_ceil(2);
    let mut sums = vec![0.0; columns * grid.rows().div_ceil(2)];
    let mut counts = sums.clone();
    for (index, value) in grid.values.iter().enumerate() {
        if !value.is_nan() {
            let block = index_when_halved(index, grid.columns);
            sums[block] += value;
            counts[block] += 1.0;
        }
    }
    // A block with no height comes to 0 / 0, which is a void again.
    let means = sums.iter().zip(counts).map(|(sum, count)| sum / count);
    Grid {
        columns,
        values: means.collect(),
    }
}

fn index_when_halved(index: usize, columns: usize) -> usize {
    let column = index % columns;
    let row = index / columns;
    row / 2 * columns.div_ceil(2) + column / 2
}
