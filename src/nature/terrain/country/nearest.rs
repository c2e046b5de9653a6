//! Which of many places is nearest to each point of a grid.

use super::grid::Grid;
use crate::geom::Point;

/// For each point of `grid`, the number of the nearest of `places`. It is empty if they are.
///
/// Two sweeps hand each point's best place on to its neighbours, after Danielsson (1980). Now and
/// then that settles on a place which is a fraction of a cell further than the nearest.
pub fn nearest_places(grid: &Grid, places: &[Point]) -> Vec<usize> {
    if places.is_empty() {
        return Vec::new();
    }
    let mut nearest = vec![0; grid.values().len()];
    for (number, &place) in places.iter().enumerate() {
        for corner in grid.corners(place) {
            let at = grid.place(corner);
            if at.distance_squared(place) < at.distance_squared(places[nearest[corner]]) {
                nearest[corner] = number;
            }
        }
    }
    for index in grid.indices().chain(grid.indices().rev()) {
        let at = grid.place(index);
        let mut best = nearest[index];
        let mut least = at.distance_squared(places[best]);
        grid.visit_neighbours(index, |next, _| {
            let distance = at.distance_squared(places[nearest[next]]);
            if distance < least {
                least = distance;
                best = nearest[next];
            }
        });
        nearest[index] = best;
    }
    nearest
}

/// The metres from each point of `grid` to the edge of the part for which `is_inside` holds,
/// negative inside it. With no edge, it is the grid's width and depth together.
pub fn edge_distances(grid: &Grid, is_inside: &(dyn Fn(usize) -> bool + Sync)) -> Grid {
    let mut edge = Vec::new();
    for index in grid.indices().filter(|&index| is_inside(index)) {
        grid.visit_neighbours(index, |next, distance| {
            if distance == grid.cell() && !is_inside(next) {
                edge.push(grid.place(index).midpoint(grid.place(next)));
            }
        });
    }
    let nearest = nearest_places(grid, &edge);
    let far = grid.area().width() + grid.area().height();
    grid.map_indices(&|index| {
        let distance = match nearest.get(index) {
            Some(&number) => grid.place(index).distance_squared(edge[number]).sqrt(),
            None => far,
        };
        if is_inside(index) {
            -distance
        } else {
            distance
        }
    })
}
