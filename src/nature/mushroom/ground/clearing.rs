//! The paper that the ground leaves bare round each cap, so that none is lost in it.

use crate::geom::{Point, Vec2, direction};

/// The sides of the polygon that stands for a cap.
const SIDES: usize = 16;

/// Convex shapes as the eye sees them.
#[derive(Clone)]
pub(super) struct Clearing {
    normals: [Vec2; SIDES],
    /// How far each shape reaches along each of the normals.
    shapes: Vec<[f64; SIDES]>,
}

impl Clearing {
    pub fn new() -> Self {
        Self {
            normals: std::array::from_fn(|side| direction(360.0 * side as f64 / SIDES as f64)),
            shapes: Vec::new(),
        }
    }

    /// Adds the shape round `points`.
    pub fn add(&mut self, points: &[Point]) {
        self.shapes.push(self.normals.map(|normal| {
            let reaches = points.iter().map(|point| normal.dot(point.to_vec2()));
            reaches.fold(f64::MIN, f64::max)
        }));
    }

    /// About how far `point` is from the nearest shape. It is negative inside one.
    pub fn distance(&self, point: Point) -> f64 {
        let reaches = self.normals.map(|normal| normal.dot(point.to_vec2()));
        let distances = self.shapes.iter().map(|shape| {
            let beyond = reaches.iter().zip(shape).map(|(own, edge)| own - edge);
            beyond.fold(f64::MIN, f64::max)
        });
        distances.fold(f64::MAX, f64::min)
    }
}
