//! The edge of a shape, as something to keep a distance from.

use rstar::{RTree, primitives::Line};

use crate::geom::{Mask, Point, Polyline};

/// A shape whose edges are indexed.
#[derive(Debug)]
pub(super) struct Boundary {
    mask: Mask,
    edges: RTree<Line<[f64; 2]>>,
}

impl Boundary {
    /// The boundary of `shape`, whose points must be finite.
    pub fn new(shape: &[Polyline]) -> Self {
        let mut edges = Vec::new();
        for ring in shape {
            for (from, to) in ring.close().segments() {
                // The distance to an edge of no length would be NaN.
                if from.distance_squared(to) > 0.0 {
                    edges.push(Line::new([from.x, from.y], [to.x, to.y]));
                }
            }
        }
        Self {
            mask: Mask::new(shape),
            edges: RTree::bulk_load(edges),
        }
    }

    /// The distance from `point` to the nearest edge. It is negative outside the shape.
    pub fn distance(&self, point: Point) -> f64 {
        let query = [point.x, point.y];
        let Some(edge) = self.edges.nearest_neighbor(query) else {
            return f64::NEG_INFINITY;
        };
        let [x, y] = edge.nearest_point(&query);
        let distance = point.distance(Point::new(x, y));
        if self.mask.contains(point) {
            distance
        } else {
            -distance
        }
    }
}
