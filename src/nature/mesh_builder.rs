//! One mesh out of many small things.

use crate::{
    Result,
    scene::{DVec3, Mesh},
};

/// Collects many small things into one mesh.
#[derive(Default)]
pub(super) struct MeshBuilder {
    points: Vec<DVec3>,
    triangles: Vec<[u32; 3]>,
}

impl MeshBuilder {
    /// Adds one thing, whose `triangles` index its own `points`.
    pub fn add(&mut self, points: &[DVec3], triangles: impl IntoIterator<Item = [u32; 3]>) {
        let first = self.points.len() as u32;
        for triangle in triangles {
            self.triangles.push(triangle.map(|corner| first + corner));
        }
        self.points.extend(points);
    }

    /// Adds the surface between two lines that have the same number of points.
    pub fn add_strip(&mut self, one: &[DVec3], other: &[DVec3]) {
        let count = one.len() as u32;
        let triangles = (1..count).flat_map(|i| {
            let opposite = count + i;
            [[i - 1, i, opposite], [i - 1, opposite, opposite - 1]]
        });
        self.add(&[one, other].concat(), triangles);
    }

    pub fn mesh(self) -> Result<Mesh> {
        Mesh::new(self.points, self.triangles)
    }
}
