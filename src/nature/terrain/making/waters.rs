//! Standing water: the sea, and lakes in the hollows.

use super::super::country::{DRY, Drainage, Grid, Relief, edge_distances};
use crate::random::Rng;

/// A hollow holds a lake if it covers this share of the country, and is this many metres deep.
const LEAST_LAKE: f64 = 0.0012;
const LEAST_DEPTH: f64 = 10.0;

/// Floods `heights` up to any `sea_level`. Large hollows above it hold lakes if `has_lakes`, and
/// all the others are silted up, so that water runs downhill everywhere.
pub fn settle(heights: &Grid, sea_level: Option<f64>, has_lakes: bool, rng: &Rng) -> Relief {
    let sea = sea_level.unwrap_or(DRY);
    let is_outlet = |i| heights.is_on_edge(i) || heights[i] < sea;
    let filled = Drainage::new(heights, &is_outlet, rng).filled;
    let mut relief = Relief {
        heights: filled.clone(),
        water: heights.map(|_, height| if height < sea { sea } else { DRY }),
        sea_level,
    };

    let is_in_hollow = |i: usize| filled[i] > heights[i];
    let mut seen = vec![false; heights.values().len()];
    for start in heights.indices() {
        if !has_lakes || seen[start] || filled[start] - heights[start] < LEAST_DEPTH {
            continue;
        }
        // Two hollows may touch at different levels, one spilling into the other.
        let is_same_hollow = |i| is_in_hollow(i) && (filled[i] - filled[start]).abs() < 2.0;
        let hollow = heights.patch(start, &mut seen, is_same_hollow);
        if hollow.len() as f64 >= LEAST_LAKE * seen.len() as f64 {
            let level = hollow.iter().map(|&i| filled[i]).fold(f64::MAX, f64::min);
            for point in hollow.into_iter().filter(|&i| heights[i] < level) {
                relief.heights[point] = heights[point];
                relief.water[point] = level;
            }
        }
    }
    relief
}

/// Sinks the bed under all water, further with the distance from the shore. A flat bed would leave
/// nothing to see where a block cuts through. It will look the same at any `exaggeration`.
pub fn deepen(relief: &mut Relief, exaggeration: f64) {
    /// How deep open water gets, as a share of the country's size.
    const DEEPEST: f64 = 0.03;
    /// The slope of the bed at the shore.
    const SHELVING: f64 = 0.3;

    let Relief { heights, water, .. } = &*relief;
    let deepest = DEEPEST * heights.area().size().max_side();
    let distances = edge_distances(water, &|i| water[i] > DRY).blurred(1);
    relief.heights = heights.map_indices(&|i| {
        if water[i] == DRY {
            return heights[i];
        }
        let drop = SHELVING * (-distances[i]).max(0.1 * heights.cell());
        heights[i] - drop * deepest / (drop + deepest) / exaggeration
    });
}
