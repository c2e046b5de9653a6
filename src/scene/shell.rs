//! A mesh made tidy for drawing: welded, consistently wound, with normals and its sharp edges.

use rayon::prelude::*;

use super::{
    DVec3, Mesh,
    groups::Groups,
    mesh,
    weld::{tolerance, weld},
};
use crate::geom::direction;

const NONE: u32 = u32::MAX;

/// An edge that is drawn whatever the view: a crease, or the rim of an open surface.
pub(super) struct SharpEdge {
    /// Indices of welded points.
    pub ends: [u32; 2],
    /// The far corners of the two triangles that share it. `None` on a rim.
    pub wings: Option<[DVec3; 2]>,
}

/// The corners at one welded point fall into *wedges*, which creases part. Each has its own normal.
pub(super) struct Shell<'a> {
    pub mesh: &'a Mesh,
    /// Each triangle as indices of the mesh's points, for their coordinates.
    pub sources: Vec<[u32; 3]>,
    /// Each triangle as indices of wedges.
    pub triangles: Vec<[u32; 3]>,
    pub points: Vec<DVec3>,
    pub normals: Vec<DVec3>,
    /// Whether each wedge touches a sharp edge.
    pub pinned: Vec<bool>,
    pub sharp: Vec<SharpEdge>,
    twins: Vec<u32>,
}

/// Side `i` of a mesh runs from corner `i % 3` of triangle `i / 3` to the next corner.
fn next(side: usize) -> usize {
    side - side % 3 + (side + 1) % 3
}

impl<'a> Shell<'a> {
    pub fn new(mesh: &'a Mesh, crease_degrees: f64) -> Self {
        let tolerance = tolerance(mesh);
        let (mut sources, mut faces) = tidy(mesh, tolerance);
        // A triangle with no height has no normal worth trusting.
        let is_thin = |face: &[u32; 3]| {
            let [a, b, c] = mesh::corners(&mesh.points, face);
            let longest = a
                .distance_squared(b)
                .max(b.distance_squared(c))
                .max(c.distance_squared(a));
            (b - a).cross(c - a).length_squared() < tolerance * tolerance * longest
        };
        let slivers: Vec<bool> = faces.par_iter().map(is_thin).collect();
        let twins = wind_alike(&mut sources, &mut faces, &slivers);
        let corners = faces.as_flattened();
        let at = |corner: usize| mesh.points[corners[corner] as usize];
        let area =
            |face: usize| (at(3 * face + 1) - at(3 * face)).cross(at(3 * face + 2) - at(3 * face));
        let areas: Vec<DVec3> = (0..faces.len()).into_par_iter().map(area).collect();

        let least_cosine = direction(crease_degrees).x;
        let (mut groups, mut sharp, mut pinned_corners) =
            (Groups::new(corners.len()), Vec::new(), Vec::new());
        for (side, &twin) in twins
            .iter()
            .enumerate()
            .filter(|&(side, &twin)| side < twin as usize)
        {
            let ends = [corners[side], corners[next(side)]];
            let mut wings = None;
            if twin != NONE {
                let twin = twin as usize;
                let (a, b) = (areas[side / 3], areas[twin / 3]);
                // A surface with one side, like a Möbius band, has an edge where the winding must clash.
                let alike = corners[twin] == ends[1];
                let cosine = a.dot(b) / (a.length() * b.length()) * if alike { 1.0 } else { -1.0 };
                if cosine >= least_cosine || slivers[side / 3] || slivers[twin / 3] {
                    if alike {
                        groups.join(side, next(twin));
                        groups.join(next(side), twin);
                    }
                    continue;
                }
                wings = Some([side, twin].map(|side| at(next(next(side)))));
                pinned_corners.extend([twin, next(twin)]);
            } else if slivers[side / 3] {
                continue;
            }
            pinned_corners.extend([side, next(side)]);
            sharp.push(SharpEdge {
                ends: [ends[0].min(ends[1]), ends[0].max(ends[1])],
                wings,
            });
        }
        // Three triangles or more on one edge each count it as a rim.
        sharp.sort_by_key(|edge| edge.ends);
        sharp.dedup_by_key(|edge| edge.ends);

        let (mut points, mut normals) = (Vec::new(), Vec::new());
        let mut triangles = vec![[0; 3]; faces.len()];
        let wedges = triangles.as_flattened_mut();
        for corner in 0..corners.len() {
            let first = groups.first(corner);
            if first == corner {
                wedges[corner] = points.len() as u32;
                points.push(at(corner));
                normals.push(DVec3::ZERO);
            }
            wedges[corner] = wedges[first];
            // Weighing by area lets a broad flat face keep its normal beside a narrow bevel, and
            // weighing by angle (here 1 - cosine, to save the arc) makes the triangulation matter less.
            let (a, b) = (
                at(next(corner)) - at(corner),
                at(next(next(corner))) - at(corner),
            );
            let angle = 1.0 - a.dot(b) / (a.length_squared() * b.length_squared()).sqrt();
            normals[wedges[corner] as usize] += areas[corner / 3] * angle;
        }
        normals
            .iter_mut()
            .for_each(|normal| *normal = normal.normalize_or_zero());
        let mut pinned = vec![false; points.len()];
        pinned_corners
            .into_iter()
            .for_each(|corner| pinned[wedges[corner] as usize] = true);
        Self {
            mesh,
            sources,
            triangles,
            points,
            normals,
            pinned,
            sharp,
            twins,
        }
    }

    /// The edges that are not sharp, as their two wedges and their two triangles.
    pub fn smooth_edges(&self) -> impl Iterator<Item = ([usize; 2], [usize; 2])> {
        let wedges = self.triangles.as_flattened();
        self.twins
            .iter()
            .enumerate()
            .filter(|&(side, &twin)| twin != NONE && side < twin as usize)
            .filter_map(|(side, &twin)| {
                let (ends, twin) = ([wedges[side], wedges[next(side)]], twin as usize);
                (ends == [wedges[next(twin)], wedges[twin]])
                    .then_some((ends.map(|end| end as usize), [side / 3, twin / 3]))
            })
    }

    pub fn corners(&self, triangle: usize) -> [DVec3; 3] {
        mesh::corners(&self.points, &self.triangles[triangle])
    }
}

/// The triangles that have three distinct corners, each once: as given, and with welded indices.
fn tidy(mesh: &Mesh, tolerance: f64) -> (Vec<[u32; 3]>, Vec<[u32; 3]>) {
    let welded = weld(mesh, tolerance);
    let face = |i: u32| mesh.triangles[i as usize].map(|point| welded[point as usize]);
    let sorted = |i: u32| {
        let mut corners = face(i);
        corners.sort_unstable();
        (corners, i)
    };
    let mut keys: Vec<_> = (0..mesh.triangles.len() as u32)
        .map(sorted)
        .filter(|([a, b, c], _)| a != b && b != c)
        .collect();
    keys.par_sort_unstable();
    keys.dedup_by_key(|key| key.0);
    keys.into_iter()
        .map(|(_, i)| (mesh.triangles[i as usize], face(i)))
        .unzip()
}

/// For each side, the other side on the same edge, if there is just one. Where there are more,
/// slivers do not count.
fn twins(faces: &[[u32; 3]], slivers: &[bool]) -> Vec<u32> {
    let corners = faces.as_flattened();
    let edge = |side: usize| {
        let (a, b) = (corners[side], corners[next(side)]);
        (a.min(b), a.max(b), side as u32)
    };
    let mut edges: Vec<_> = (0..corners.len()).map(edge).collect();
    edges.par_sort_unstable();
    let mut twins = vec![NONE; corners.len()];
    for shared in edges.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
        let mut sides = shared
            .iter()
            .map(|edge| edge.2)
            .filter(|&side| shared.len() == 2 || !slivers[side as usize / 3]);
        if let [Some(a), Some(b), None] = [(); 3].map(|()| sides.next()) {
            (twins[a as usize], twins[b as usize]) = (b, a);
        }
    }
    twins
}

/// Turns triangles until each winds like its neighbours, and returns their [`twins`].
fn wind_alike(sources: &mut [[u32; 3]], faces: &mut [[u32; 3]], slivers: &[bool]) -> Vec<u32> {
    let (pairs, corners) = (twins(faces, slivers), faces.as_flattened());
    let mut flipped: Vec<Option<bool>> = vec![None; faces.len()];
    let mut pending = Vec::new();
    for start in 0..faces.len() {
        pending.push((start, false));
        while let Some((face, flip)) = pending.pop() {
            if flipped[face].is_some() {
                continue;
            }
            flipped[face] = Some(flip);
            for side in (3 * face..3 * face + 3).filter(|&side| pairs[side] != NONE) {
                let twin = pairs[side] as usize;
                if flipped[twin / 3].is_none() {
                    pending.push((twin / 3, flip ^ (corners[twin] == corners[side])));
                }
            }
        }
    }
    if !flipped.contains(&Some(true)) {
        return pairs;
    }
    for face in (0..faces.len()).filter(|&face| flipped[face] == Some(true)) {
        faces[face].swap(1, 2);
        sources[face].swap(1, 2);
    }
    twins(faces, slivers)
}
