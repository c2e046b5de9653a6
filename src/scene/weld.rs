//! Finding the points of a mesh that coincide.
//!
//! The points are sorted along one direction, so each need only be compared with the last few. On a
//! freak mesh with hundreds of points in a plane square to that direction, some stay unwelded.

use glam::DVec3;
use rayon::prelude::*;

use super::{mesh::Mesh, points::corners};

/// Points this close, as a share of the mesh's size, are one. Files hold about seven digits.
const TOLERANCE: f64 = 2e-6;
/// A unit vector that no ordinary model has a flat face square to.
const SWEEP: DVec3 = DVec3::new(0.521_873_4, 0.347_119_7, 0.779_199_6);
/// The most earlier points that each is compared with.
const MOST_COMPARISONS: usize = 256;

/// The distance below which the mesh cannot tell two places apart.
pub(super) fn tolerance(mesh: &Mesh) -> f64 {
    let size = mesh.bounds().map_or(0.0, |(low, high)| low.distance(high));
    TOLERANCE * size
}

/// The mesh's triangles, with one index for all the points that coincide.
pub(super) fn triangles(mesh: &Mesh, tolerance: f64) -> Vec<[u32; 3]> {
    let welded = weld(&mesh.points, tolerance);
    mesh.triangles
        .iter()
        .map(|triangle| corners(&welded, triangle))
        .collect()
}

/// A point that stands for itself, and for any later ones that coincide with it.
struct Kept {
    index: u32,
    point: DVec3,
    /// How far it is along the sweep.
    depth: f64,
}

/// For each point, the index of the one that stands for it.
fn weld(points: &[DVec3], tolerance: f64) -> Vec<u32> {
    let depths = points.iter().map(|point| point.dot(SWEEP));
    let mut order: Vec<(f64, u32)> = depths.zip(0..).collect();
    order.par_sort_unstable_by(|(depth, index), (other_depth, other_index)| {
        depth.total_cmp(other_depth).then(index.cmp(other_index))
    });

    let mut welded = vec![0; points.len()];
    let mut kept: Vec<Kept> = Vec::new();
    for (depth, index) in order {
        let point = points[index as usize];
        let twin = kept
            .iter()
            .rev()
            .take(MOST_COMPARISONS)
            .take_while(|other| depth - other.depth <= tolerance)
            .find(|other| other.point.distance(point) <= tolerance);
        if let Some(twin) = twin {
            welded[index as usize] = twin.index;
        } else {
            welded[index as usize] = index;
            kept.push(Kept {
                index,
                point,
                depth,
            });
        }
    }
    welded
}
