//! Smoothing away the steps in land that has few different heights, as an 8-bit picture has.

use super::grid::Grid;

/// Land that spans more steps than this shows no terraces.
const MOST_STEPS: f64 = 256.0;
/// Times that the land is smoothed. A terrace up to about 15 cells wide becomes an even slope.
const SWEEPS: usize = 60;

/// Smooths land whose heights were rounded to multiples of `step`.
///
/// No height moves by more than half a step, so the result would round to what the file holds, and
/// ridges and cliffs stay sharp. What is at or under `sea_level` stays as it is.
pub(super) fn smooth(grid: &mut Grid, step: f64, sea_level: Option<f64>) {
    if grid.highest() - grid.lowest() > MOST_STEPS * step || !has_terraces(grid) {
        return;
    }
    let sea_level = sea_level.unwrap_or(f64::MIN);
    let rounded = grid.values.clone();
    let neighbours: Vec<[usize; 4]> = (0..rounded.len()).map(|at| grid.neighbours(at)).collect();
    for _ in 0..SWEEPS {
        for (index, &height) in rounded.iter().enumerate() {
            if height > sea_level {
                // Land sinks at most half way to the sea.
                let lowest = height - step.min(height - sea_level) / 2.0;
                let mean = grid.mean_of(neighbours[index]);
                grid.values[index] = mean.max(lowest).min(height + step / 2.0);
            }
        }
    }
}

/// Whether a good share of the cells are level with the next to the east, or the next to the south.
fn has_terraces(grid: &Grid) -> bool {
    const LEAST_SHARE: f64 = 0.1;
    /// A smaller grid was typed by someone who meant each number.
    const FEWEST_CELLS: usize = 400;

    let level_share = grid.share_where(|index| {
        let [_, east, _, south] = grid.neighbours(index);
        let height = grid.values[index];
        !grid.is_on_edge(index) && (grid.values[east] == height || grid.values[south] == height)
    });
    grid.values.len() >= FEWEST_CELLS && level_share >= LEAST_SHARE
}
