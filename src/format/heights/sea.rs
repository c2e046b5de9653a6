//! Telling the sea from low land.
//!
//! Files show the sea in three ways: as zero, as the depth of its bed, or as no data. In each it
//! reaches the edge of the file. A hollow that does not is dry land.

use super::grid::Grid;
use crate::geom::{Point, Rect};

/// Less open water than this share of the grid is not a sea.
const LEAST_SEA: f64 = 0.001;
/// Land behind a dike is at most this far under the sea, in metres.
const DEEPEST_POLDER: f64 = 10.0;
/// Such land is raised to this far above the sea, in metres, so that it is drawn dry.
const FREEBOARD: f64 = 0.01;

/// The large basins that lie under sea level: west, south, east and north, in degrees. The
/// table is model-compiled.
const BASINS: [Rect; 8] = [
    Rect::new(35.15, 30.3, 36.0, 33.2), // The Dead Sea and the Jordan
    Rect::new(-117.6, 35.5, -116.2, 37.2), // Death Valley
    Rect::new(-116.6, 32.3, -115.0, 34.0), // The Salton Sea
    Rect::new(25.0, 28.5, 31.2, 30.6),  // Qattara, Siwa and the Faiyum
    Rect::new(88.0, 42.0, 90.6, 43.3),  // Turpan
    Rect::new(39.9, 13.0, 40.8, 14.6),  // The Danakil
    Rect::new(45.0, 36.0, 55.0, 48.5),  // The Caspian
    Rect::new(136.0, -30.0, 138.6, -27.0), // Lake Eyre
];

/// Gives the sea's `level` to each void that reaches the edge and has a shore at about that level.
pub(super) fn flood_voids(grid: &mut Grid, level: f64) {
    /// A coast rises within one cell by this many metres, or this share of the land's height.
    const SHORE_METRES: f64 = 5.0;
    const SHORE_SHARE: f64 = 0.03;

    let highest_shore = SHORE_METRES.max(SHORE_SHARE * (grid.highest() - level));
    for void in grid.regions(f64::is_nan) {
        let is_sea = grid.reaches_edge(&void)
            && low_rim(grid, &void)
                .is_some_and(|rim| (-SHORE_METRES..=highest_shore).contains(&(rim - level)));
        if is_sea {
            for index in void {
                grid.values[index] = level;
            }
        }
    }
}

/// The height that a quarter of the cells round a void are under. The rest may be cliffs.
fn low_rim(grid: &Grid, void: &[usize]) -> Option<f64> {
    let around = void.iter().flat_map(|&index| grid.neighbours(index));
    let heights = around.map(|index| grid.values[index]);
    let mut rim: Vec<f64> = heights.filter(|height| !height.is_nan()).collect();
    rim.sort_by(f64::total_cmp);
    rim.get(rim.len() / 4).copied()
}

/// Whether the grid shows a sea at zero. `place` is its longitude and latitude, where known.
pub(super) fn is_coast(grid: &Grid, place: Option<Point>) -> bool {
    let is_in_a_basin = place.is_some_and(|place| BASINS.iter().any(|basin| basin.contains(place)));
    // With no land at all, it is a sea bed or a crater that someone wants to see.
    if is_in_a_basin || grid.highest() <= 0.0 || has_sunken_lake(grid) {
        return false;
    }
    let low_regions = grid.regions(|height| height <= 0.0);
    let open_water = low_regions
        .iter()
        .filter(|region| grid.reaches_edge(region))
        .flatten()
        .filter(|&&index| is_offshore(grid, index));
    open_water.count() as f64 >= LEAST_SEA * grid.values.len() as f64
}

fn is_offshore(grid: &Grid, index: usize) -> bool {
    let around = grid.neighbours(index);
    around.iter().all(|&other| grid.values[other] <= 0.0)
}

/// Whether the ground under sea level slopes down to a level sheet of water, as no sea bed does.
fn has_sunken_lake(grid: &Grid) -> bool {
    /// The share of that ground which the lake covers. If it is nearly all, the file has merely
    /// given the sea a depth of its own.
    const LAKE_SHARE: std::ops::Range<f64> = 0.1..0.7;
    /// The share that may lie lower still, as noise.
    const MOST_LOWER: f64 = 0.02;

    let sunken: Vec<usize> = (0..grid.values.len())
        .filter(|&index| grid.values[index] < 0.0)
        .collect();
    let flats = sunken.iter().filter(|&&index| grid.is_flat_at(index));
    let mut levels: Vec<f64> = flats.map(|&index| grid.values[index]).collect();
    levels.sort_by(f64::total_cmp);
    let Some(lake) = levels.chunk_by(|a, b| a == b).max_by_key(|run| run.len()) else {
        return false;
    };
    let at_level = sunken
        .iter()
        .filter(|&&index| grid.values[index] == lake[0]);
    let lower = sunken.iter().filter(|&&index| grid.values[index] < lake[0]);
    let count = sunken.len() as f64;
    LAKE_SHARE.contains(&(at_level.count() as f64 / count))
        && lower.count() as f64 <= MOST_LOWER * count
}

/// Raises shallow ground that is cut off from a sea at zero to just above it.
pub(super) fn drain_polders(grid: &mut Grid) {
    let regions = grid.regions(|height| height <= 0.0);
    // Where the file has the sea as a level sheet, low ground without one is land even at the edge.
    let has_level_sea = regions.iter().any(|region| is_level_sea(grid, region));
    for region in regions {
        let is_sea = if has_level_sea {
            is_level_sea(grid, &region)
        } else {
            grid.reaches_edge(&region)
        };
        let is_shallow = region
            .iter()
            .all(|&index| grid.values[index] > -DEEPEST_POLDER);
        let is_under_sea_level = region.iter().any(|&index| grid.values[index] < 0.0);
        if !is_sea && is_shallow && is_under_sea_level {
            for index in region {
                grid.values[index] = FREEBOARD;
            }
        }
    }
}

/// Whether most of `region` is at exactly zero.
fn is_level_sea(grid: &Grid, region: &[usize]) -> bool {
    let at_zero = region.iter().filter(|&&index| grid.values[index] == 0.0);
    let count = at_zero.count();
    count * 2 > region.len() && count as f64 >= LEAST_SEA * grid.values.len() as f64
}
