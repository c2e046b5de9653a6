//! A mesh's triangles, tidied: welded, each once, wound alike, and knowing their neighbours.
//!
//! Face `f` has the corners `3f`, `3f + 1` and `3f + 2`, so `corner / 3` is its face. A *side* has
//! the number of the corner that it starts from, and runs to the [`next`]. The two sides that lie
//! on one edge are *twins*. Between faces that wind alike, they run opposite ways.

use glam::DVec3;
use rayon::prelude::*;

use super::{
    mesh::Mesh,
    points::{area_normal, corners},
    weld,
};
use crate::parallel;

/// The next corner or side round the same face.
#[inline]
pub(super) fn next(corner: usize) -> usize {
    corner - corner % 3 + (corner + 1) % 3
}

#[inline]
pub(super) fn face_of(corner: usize) -> usize {
    corner / 3
}

pub(super) struct Faces<'a> {
    mesh: &'a Mesh,
    /// Each face as indices of the mesh's points, as they were given.
    pub sources: Vec<[u32; 3]>,
    /// The same, with one index for all the points that coincide.
    welded: Vec<[u32; 3]>,
    /// Whether each face has no height, and so no normal worth trusting.
    pub is_sliver: Vec<bool>,
    pub twins: Twins,
}

impl<'a> Faces<'a> {
    pub fn new(mesh: &'a Mesh) -> Self {
        let tolerance = weld::tolerance(mesh);
        let all_welded = weld::triangles(mesh, tolerance);
        let (sources, welded): (Vec<_>, Vec<_>) = distinct(&all_welded)
            .map(|triangle| (mesh.triangles[triangle], all_welded[triangle]))
            .unzip();
        drop(all_welded);
        let is_sliver = parallel::map(&welded, |face| {
            is_thinner_than(tolerance, corners(&mesh.points, face))
        });
        let mut faces = Self {
            mesh,
            twins: Twins::new(&welded, &is_sliver),
            sources,
            welded,
            is_sliver,
        };
        faces.wind_alike();
        faces
    }

    pub fn count(&self) -> usize {
        self.welded.len()
    }

    pub fn corner_count(&self) -> usize {
        3 * self.count()
    }

    /// The index of the welded point at a corner.
    #[inline]
    pub fn index(&self, corner: usize) -> u32 {
        self.welded.as_flattened()[corner]
    }

    #[inline]
    pub fn point(&self, corner: usize) -> DVec3 {
        self.mesh.points[self.index(corner) as usize]
    }

    /// Whether the faces on two twin sides wind the same way.
    #[inline]
    pub fn are_wound_alike(&self, side: usize, twin: usize) -> bool {
        self.index(side) != self.index(twin)
    }

    /// The normal of each face, as long as twice its area.
    pub fn area_normals(&self) -> Vec<DVec3> {
        parallel::map(&self.welded, |face| {
            area_normal(corners(&self.mesh.points, face))
        })
    }

    /// Turns faces over until each winds like its neighbours.
    fn wind_alike(&mut self) {
        let flips = self.flips();
        if !flips.contains(&true) {
            return;
        }
        for face in (0..self.count()).filter(|&face| flips[face]) {
            self.welded[face].swap(1, 2);
            self.sources[face].swap(1, 2);
        }
        // Turning a face over renumbers its sides.
        self.twins = Twins::new(&self.welded, &self.is_sliver);
    }

    /// Which faces must be turned over. The first face of each connected patch keeps its winding,
    /// which spreads from neighbour to neighbour.
    fn flips(&self) -> Vec<bool> {
        let mut flips = vec![false; self.count()];
        let mut is_settled = vec![false; self.count()];
        let mut pending = Vec::new();
        for first in 0..self.count() {
            pending.push((first, false));
            while let Some((face, flip)) = pending.pop() {
                if is_settled[face] {
                    continue;
                }
                is_settled[face] = true;
                flips[face] = flip;
                for side in sides_of(face) {
                    if let Some(twin) = self.twins.of(side)
                        && !is_settled[face_of(twin)]
                    {
                        let clashes = !self.are_wound_alike(side, twin);
                        pending.push((face_of(twin), flip != clashes));
                    }
                }
            }
        }
        flips
    }
}

#[inline]
fn sides_of(face: usize) -> std::ops::Range<usize> {
    3 * face..3 * (face + 1)
}

/// The numbers of the triangles that have three different corners. Of those that have the same
/// three, only the first counts.
fn distinct(triangles: &[[u32; 3]]) -> impl Iterator<Item = usize> {
    let mut keyed = Vec::with_capacity(triangles.len());
    for (mut key, number) in triangles.iter().copied().zip(0_u32..) {
        key.sort_unstable();
        if key[0] != key[1] && key[1] != key[2] {
            keyed.push((key, number));
        }
    }
    keyed.par_sort_unstable();
    keyed.dedup_by_key(|(key, _)| *key);
    keyed.into_iter().map(|(_, number)| number as usize)
}

/// Whether a triangle's height over its longest side is less than `tolerance`.
fn is_thinner_than(tolerance: f64, [a, b, c]: [DVec3; 3]) -> bool {
    let longest_squared = a
        .distance_squared(b)
        .max(b.distance_squared(c))
        .max(c.distance_squared(a));
    area_normal([a, b, c]).length_squared() < tolerance * tolerance * longest_squared
}

/// For each side, the other side on the same edge, if there is just one. Where there are more,
/// slivers do not count.
pub(super) struct Twins(Vec<u32>);

/// A side, under the edge that it lies on. These sort by their fields in order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct SideOnEdge {
    low_point: u32,
    high_point: u32,
    side: u32,
}

impl Twins {
    const NONE: u32 = u32::MAX;

    fn new(faces: &[[u32; 3]], is_sliver: &[bool]) -> Self {
        let indices = faces.as_flattened();
        let mut sorted: Vec<SideOnEdge> = (0..indices.len())
            .map(|side| SideOnEdge::new(side, indices))
            .collect();
        sorted.par_sort_unstable();

        let mut twins = vec![Self::NONE; indices.len()];
        for on_edge in sorted.chunk_by(SideOnEdge::shares_edge) {
            let mut sides = on_edge
                .iter()
                .map(|each| each.side)
                .filter(|&side| on_edge.len() == 2 || !is_sliver[face_of(side as usize)]);
            if let Some(a) = sides.next()
                && let Some(b) = sides.next()
                && sides.next().is_none()
            {
                twins[a as usize] = b;
                twins[b as usize] = a;
            }
        }
        Self(twins)
    }

    #[inline]
    pub fn of(&self, side: usize) -> Option<usize> {
        let twin = self.0[side];
        (twin != Self::NONE).then_some(twin as usize)
    }

    /// Each pair of twins once, with the lower side first.
    pub fn pairs(&self) -> impl Iterator<Item = [usize; 2]> {
        (0..self.0.len())
            .filter_map(|side| Some([side, self.of(side)?]))
            .filter(|[side, twin]| side < twin)
    }
}

impl SideOnEdge {
    /// `indices` holds the point at each corner.
    #[inline]
    fn new(side: usize, indices: &[u32]) -> Self {
        let from = indices[side];
        let to = indices[next(side)];
        Self {
            low_point: from.min(to),
            high_point: from.max(to),
            side: side as u32,
        }
    }

    #[inline]
    fn shares_edge(&self, other: &Self) -> bool {
        self.low_point == other.low_point && self.high_point == other.high_point
    }
}
