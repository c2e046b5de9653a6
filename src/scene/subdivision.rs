//! Rounding off a coarse mesh, by the rules of Charles Loop's "Smooth Subdivision Surfaces Based on
//! Triangles" (1987), with Warren's weights. The rim of a hole stays where it is.

use glam::{DVec2, DVec3};

use super::{
    faces::{Faces, next},
    mesh::Mesh,
};

/// The four triangles of a face, whose corners are numbered 0 to 2 and the middles of its sides 3 to 5.
const QUARTERS: [[u32; 3]; 4] = [[0, 3, 5], [1, 4, 3], [2, 5, 4], [3, 4, 5]];

/// The points that share an edge with one point.
#[derive(Clone, Copy, Default)]
struct Neighbours {
    sum: DVec3,
    count: f64,
    is_on_rim: bool,
}

impl Mesh {
    /// The mesh with each triangle cut into four, and moved toward a smooth surface.
    pub(crate) fn subdivided(&self) -> Self {
        let faces = Faces::new(self);
        let mut all_neighbours = vec![Neighbours::default(); self.points.len()];
        for side in 0..faces.corner_count() {
            let neighbours = &mut all_neighbours[faces.index(side) as usize];
            neighbours.sum += faces.point(next(side));
            neighbours.count += 1.0;
            neighbours.is_on_rim |= faces.twins.of(side).is_none();
        }

        // Each face gets points of its own, since its coordinates may differ from its neighbours'.
        let mut finer = Self::default();
        for (face, sources) in faces.sources.iter().enumerate() {
            let first = finer.points.len() as u32;
            let quarters = QUARTERS.map(|quarter| quarter.map(|index| first + index));
            finer.triangles.extend(quarters);

            let corners = [0, 1, 2].map(|corner| 3 * face + corner);
            for corner in corners {
                let neighbours = all_neighbours[faces.index(corner) as usize];
                finer.points.push(neighbours.draw_in(faces.point(corner)));
            }
            let middles = corners.map(|side| middle_of(side, &faces));
            finer.points.extend(middles);

            if !self.coordinates.is_empty() {
                let [a, b, c] = sources.map(|index| DVec2::from(self.coordinates[index as usize]));
                let all = [a, b, c, a.midpoint(b), b.midpoint(c), c.midpoint(a)];
                finer.coordinates.extend(all.map(<[f64; 2]>::from));
            }
        }
        finer
    }
}

impl Neighbours {
    /// Where their `point` moves to.
    fn draw_in(self, point: DVec3) -> DVec3 {
        if self.is_on_rim {
            return point;
        }
        let share = if self.count > 3.0 {
            3.0 / 8.0
        } else {
            9.0 / 16.0
        };
        point.lerp(self.sum / self.count, share)
    }
}

/// The new point on a side: a quarter of the way from its middle toward the two corners opposite.
fn middle_of(side: usize, faces: &Faces) -> DVec3 {
    let middle = faces.point(side).midpoint(faces.point(next(side)));
    let Some(twin) = faces.twins.of(side) else {
        return middle;
    };
    let [own, other] = [side, twin].map(|side| faces.point(next(next(side))));
    middle.lerp(own.midpoint(other), 0.25)
}
