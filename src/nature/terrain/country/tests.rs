//! Drainage and distances, against slow and plain ways of finding them.

use super::{Drainage, Grid, edge_distances};
use crate::{geom::Point, random::Rng};

/// Land that is full of pits, and not square.
fn pitted(seed: u64) -> Grid {
    let noise = Rng::new(seed).noise();
    Grid::from_fn([40, 27], 10.0, |p| 80.0 * noise.fbm(p.to_vec2() / 70.0, 3))
}

fn drain(heights: &Grid) -> Drainage {
    Drainage::new(heights, &|i| heights.is_on_edge(i), &Rng::new(1))
}

#[test]
fn every_point_drains_to_the_edge_and_counts_all_that_passes_through_it() {
    for seed in 0..5 {
        let heights = pitted(seed);
        let drainage = drain(&heights);

        // Follow one drop from each point.
        let mut drops = vec![0.0; heights.values().len()];
        for mut point in heights.indices() {
            for _ in heights.indices() {
                drops[point] += 1.0;
                let next = drainage.receivers[point];
                if next == point {
                    break;
                }
                assert!(heights.place(point).distance_squared(heights.place(next)) < 201.0);
                assert!(drainage.filled[next] < drainage.filled[point] + 1e-4);
                point = next;
            }
            assert!(heights.is_on_edge(point));
        }
        let areas: Vec<f64> = drops.iter().map(|drops| 100.0 * drops).collect();
        assert_eq!(drainage.drained.values(), areas);
    }
}

/// The oracle is Planchon and Darboux's (2002): drown everything, and let it run off until it stops.
#[test]
fn pits_are_filled_to_their_brims_and_no_higher() {
    let heights = pitted(7);
    let mut water = heights.map_indices(&|i| {
        if heights.is_on_edge(i) {
            heights[i]
        } else {
            1e3
        }
    });
    for _ in 0..100 {
        for point in heights.indices() {
            let mut lowest = water[point];
            heights.visit_neighbours(point, |next, _| lowest = lowest.min(water[next]));
            water[point] = lowest.max(heights[point]);
        }
    }
    let filled = drain(&heights).filled;
    assert!(heights.indices().any(|i| water[i] > heights[i] + 5.0));
    assert!(
        heights
            .indices()
            .all(|i| (filled[i] - water[i]).abs() < 0.02)
    );
}

#[test]
fn the_distance_to_a_round_shore_is_that_to_its_circle() {
    let grid = pitted(1);
    let from_circle = |i| {
        grid.place(i)
            .distance_squared(Point::new(150.0, 120.0))
            .sqrt()
            - 83.0
    };
    let distances = edge_distances(&grid, &|i| from_circle(i) < 0.0);
    for index in grid.indices() {
        assert!((distances[index] - from_circle(index)).abs() < 0.7 * grid.cell());
    }
}
