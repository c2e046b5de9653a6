//! Places where a file has no height.

use std::mem::replace;

use super::{grid::Grid, window::Window};

/// Times that each void is set to the mean of its neighbours, at each size of grid.
const SWEEPS: usize = 24;

/// Makes voids of the zeros round high land, which `gdalwarp` leaves in the corners of a file that
/// has no value for no-data. A sea differs from them in having a shore. Says whether there were any.
pub(super) fn clear_blank_margins(grid: &mut Grid) -> bool {
    /// Any coast has some land that is lower than this, in metres.
    const HIGHEST_SHORE: f64 = 100.0;
    /// Reducing a file blends the zeros into this many cells beside them.
    const FRINGE: usize = 2;

    let zeros = grid.regions(|height| height == 0.0).into_iter();
    let mut margins: Vec<usize> = zeros
        .filter(|region| grid.reaches_edge(region))
        .flatten()
        .collect();
    let mut cleared = grid.clone();
    for _ in 0..=FRINGE {
        margins.retain(|&index| !replace(&mut cleared.values[index], f64::NAN).is_nan());
        if margins.is_empty() {
            return false;
        }
        margins = margins
            .iter()
            .flat_map(|&index| grid.neighbours(index))
            .collect();
    }
    let has_no_shore = (HIGHEST_SHORE..f64::INFINITY).contains(&cleared.lowest());
    if has_no_shore {
        *grid = cleared;
    }
    has_no_shore
}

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
