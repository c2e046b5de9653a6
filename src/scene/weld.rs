//! Finding the points of a mesh that coincide.

use rayon::prelude::*;

use super::{DVec3, Mesh};

/// Points this close, as a share of the mesh's size, are one. Files hold about seven digits.
const TOLERANCE: f64 = 2e-6;
/// A unit vector that no ordinary model has a flat face square to.
const SWEEP: DVec3 = DVec3::new(0.521_873_4, 0.347_119_7, 0.779_199_6);
/// How many earlier points each is compared with, which bounds the work on a freak mesh.
const WINDOW: usize = 256;

/// The distance below which the mesh cannot tell two places apart.
pub(super) fn tolerance(mesh: &Mesh) -> f64 {
    TOLERANCE * mesh.bounds().map_or(0.0, |(low, high)| low.distance(high))
}

/// For each point, the index of the one that stands for it.
///
/// The points are sorted along one direction, so each need only be compared with the last few.
pub(super) fn weld(mesh: &Mesh, tolerance: f64) -> Vec<u32> {
    let mut order: Vec<(f64, u32)> = mesh.points.iter().map(|p| p.dot(SWEEP)).zip(0..).collect();
    order.par_sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));

    let mut welded = vec![0; mesh.points.len()];
    let mut kept: Vec<(f64, u32, DVec3)> = Vec::new();
    for (place, i) in order {
        let point = mesh.points[i as usize];
        let mut recent = kept
            .iter()
            .rev()
            .take(WINDOW)
            .take_while(|other| place - other.0 <= tolerance);
        let twin = recent
            .find(|other| other.2.distance(point) <= tolerance)
            .map(|other| other.1);
        welded[i as usize] = twin.unwrap_or(i);
        if twin.is_none() {
            kept.push((place, i, point));
        }
    }
    welded
}
