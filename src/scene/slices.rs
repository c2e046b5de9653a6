//! Cutting a mesh with planes.

use glam::DVec3;

use super::{
    isoline::{Level, isolines},
    line::Line3,
    mesh::Mesh,
    weld,
};
use crate::geom::Coords3;

impl Mesh {
    /// Where the mesh meets planes: for each of `levels`, the lines on which `axis · point` has
    /// that value. With the z axis they are contour lines. They lie exactly on the mesh.
    pub fn slices(&self, axis: impl Coords3, levels: &[f64]) -> Vec<Vec<Line3>> {
        slices(self, axis.point3(), levels)
    }
}

fn slices(mesh: &Mesh, axis: DVec3, levels: &[f64]) -> Vec<Vec<Line3>> {
    // Welding lets a line run on across a seam.
    let triangles = weld::triangles(mesh, weld::tolerance(mesh));
    let heights: Vec<f64> = mesh.points.iter().map(|point| point.dot(axis)).collect();
    let sorted = sorted(levels);
    let lines = isolines(&triangles, &heights, |_, low, high| {
        between(&sorted, low, high).iter().copied()
    });

    let mut slices = vec![Vec::new(); levels.len()];
    for line in lines {
        let crossings = line.crossings.iter();
        let points = crossings.map(|crossing| crossing.blend(&triangles, &mesh.points));
        slices[line.level as usize].push(Line3::new(points));
    }
    slices
}

/// The finite `values` from the lowest up, each numbered for its place as it was given.
fn sorted(values: &[f64]) -> Vec<Level> {
    let mut levels: Vec<Level> = (0..)
        .zip(values)
        .map(|(number, &value)| Level { number, value })
        .filter(|level| level.value.is_finite())
        .collect();
    levels.sort_by(|a, b| a.value.total_cmp(&b.value));
    levels
}

/// Those of the `sorted` levels that are above `low`, and not above `high`.
fn between(sorted: &[Level], low: f64, high: f64) -> &[Level] {
    let start = sorted.partition_point(|level| level.value <= low);
    let end = sorted.partition_point(|level| level.value <= high);
    &sorted[start..end.max(start)]
}
