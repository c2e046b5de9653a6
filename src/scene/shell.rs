//! A mesh made ready for drawing: its sharp edges, and a smooth normal on each side of them.
//!
//! The corners at one welded point fall into *wedges*, which creases part. The corner of a cube has
//! three wedges, and a point on a sphere has one. Each wedge has its own normal.

use glam::DVec3;

use super::{
    faces::{Faces, Twins, face_of, next},
    mesh::Mesh,
    points::corners,
};
use crate::{disjoint_sets::DisjointSets, geom::direction};

/// An edge that is drawn whatever the view: a crease, or the rim of an open surface.
pub(super) struct SharpEdge {
    /// Indices of the mesh's welded points, the lower first.
    pub ends: [u32; 2],
    /// The far corners of the two triangles that share it. `None` on a rim.
    pub wings: Option<[DVec3; 2]>,
}

/// An edge across which the surface runs on smoothly.
pub(super) struct SmoothEdge {
    pub wedges: [usize; 2],
    pub triangles: [usize; 2],
}

pub(super) struct Shell<'a> {
    pub mesh: &'a Mesh,
    /// Each triangle as indices of the mesh's points, for their coordinates.
    pub sources: Vec<[u32; 3]>,
    /// Each triangle as indices of wedges.
    pub triangles: Vec<[u32; 3]>,
    /// The place of each wedge.
    pub points: Vec<DVec3>,
    /// The unit normal of each wedge.
    pub normals: Vec<DVec3>,
    /// Whether each wedge touches a sharp edge.
    pub is_pinned: Vec<bool>,
    pub sharp_edges: Vec<SharpEdge>,
    twins: Twins,
}

impl<'a> Shell<'a> {
    /// An edge is a crease if the surface bends there by more than `crease_degrees`.
    pub fn new(mesh: &'a Mesh, crease_degrees: f64) -> Self {
        let faces = Faces::new(mesh);
        let area_normals = faces.area_normals();
        let mut edges = Edges::classify(&faces, &area_normals, crease_degrees);
        let wedges = Wedges::number(&faces, &mut edges.wedges);
        Self {
            mesh,
            normals: wedges.normals(&faces, &area_normals),
            is_pinned: wedges.holding(&edges.pinned_corners),
            triangles: wedges.triangles,
            points: wedges.points,
            sharp_edges: edges.sharp,
            sources: faces.sources,
            twins: faces.twins,
        }
    }

    /// The edges whose two triangles have the same wedges at both ends.
    pub fn smooth_edges(&self) -> impl Iterator<Item = SmoothEdge> {
        let wedge_at = self.triangles.as_flattened();
        self.twins.pairs().filter_map(|[side, twin]| {
            let from = wedge_at[side];
            let to = wedge_at[next(side)];
            let is_smooth = from == wedge_at[next(twin)] && to == wedge_at[twin];
            is_smooth.then_some(SmoothEdge {
                wedges: [from as usize, to as usize],
                triangles: [face_of(side), face_of(twin)],
            })
        })
    }

    #[inline]
    pub fn corners(&self, triangle: usize) -> [DVec3; 3] {
        corners(&self.points, &self.triangles[triangle])
    }

    /// The share that each corner of a triangle has in a point of it.
    #[inline]
    pub fn weights_at(&self, triangle: usize, point: DVec3) -> DVec3 {
        let [a, b, c] = self.corners(triangle);
        let normal = (b - a).cross(c - a);
        let areas = DVec3::new(
            (b - point).cross(c - point).dot(normal),
            (c - point).cross(a - point).dot(normal),
            (a - point).cross(b - point).dot(normal),
        );
        areas / areas.element_sum()
    }

    /// For each triangle, a number that it shares with all that are joined to it by their edges.
    pub fn pieces(&self) -> Vec<u32> {
        let count = self.triangles.len();
        let mut sets = DisjointSets::new(count);
        for [side, twin] in self.twins.pairs() {
            sets.unite(face_of(side), face_of(twin));
        }
        (0..count).map(|face| sets.find(face) as u32).collect()
    }

    /// The smooth normal at a point of a triangle. It is not of unit length.
    pub fn normal_at(&self, triangle: usize, point: DVec3) -> DVec3 {
        let [a, b, c] = self.corners(triangle);
        let [at_a, at_b, at_c] = corners(&self.normals, &self.triangles[triangle]);
        // Each corner counts by the area between the point and the opposite side.
        let weighted = [
            at_a * (b - point).cross(c - point).length(),
            at_b * (c - point).cross(a - point).length(),
            at_c * (a - point).cross(b - point).length(),
        ];
        weighted.into_iter().sum()
    }
}

/// What a mesh's edges turn out to be.
struct Edges {
    sharp: Vec<SharpEdge>,
    /// The corners at the ends of the sharp edges.
    pinned_corners: Vec<usize>,
    /// The corners, united across every smooth edge.
    wedges: DisjointSets,
}

impl Edges {
    fn classify(faces: &Faces, area_normals: &[DVec3], crease_degrees: f64) -> Self {
        let least_cosine = direction(crease_degrees).x;
        let mut edges = Self {
            sharp: Vec::new(),
            pinned_corners: Vec::new(),
            wedges: DisjointSets::new(faces.corner_count()),
        };
        for side in 0..faces.corner_count() {
            let is_on_sliver = faces.is_sliver[face_of(side)];
            let Some(twin) = faces.twins.of(side) else {
                if !is_on_sliver {
                    edges.add_sharp(faces, side, None);
                }
                continue;
            };
            // The edge was dealt with from its other side.
            if twin < side {
                continue;
            }
            let is_smooth = is_on_sliver
                || faces.is_sliver[face_of(twin)]
                || bend_cosine(faces, area_normals, side, twin) >= least_cosine;
            if is_smooth {
                edges.add_smooth(faces, side, twin);
            } else {
                edges.add_crease(faces, side, twin);
            }
        }
        // Three triangles or more on one edge each count it as a rim.
        edges.sharp.sort_by_key(|edge| edge.ends);
        edges.sharp.dedup_by_key(|edge| edge.ends);
        edges
    }

    #[inline]
    fn add_smooth(&mut self, faces: &Faces, side: usize, twin: usize) {
        // Where the winding clashes, the normals point opposite ways and cannot be averaged.
        if faces.are_wound_alike(side, twin) {
            self.wedges.unite(side, next(twin));
            self.wedges.unite(next(side), twin);
        }
    }

    fn add_crease(&mut self, faces: &Faces, side: usize, twin: usize) {
        let wings = [side, twin].map(|side| faces.point(next(next(side))));
        self.pinned_corners.extend([twin, next(twin)]);
        self.add_sharp(faces, side, Some(wings));
    }

    fn add_sharp(&mut self, faces: &Faces, side: usize, wings: Option<[DVec3; 2]>) {
        let from = faces.index(side);
        let to = faces.index(next(side));
        self.pinned_corners.extend([side, next(side)]);
        self.sharp.push(SharpEdge {
            ends: [from.min(to), from.max(to)],
            wings,
        });
    }
}

/// The cosine of the angle by which the surface bends between two twin sides.
#[inline]
fn bend_cosine(faces: &Faces, area_normals: &[DVec3], side: usize, twin: usize) -> f64 {
    let a = area_normals[face_of(side)];
    let b = area_normals[face_of(twin)];
    let cosine = a.dot(b) / (a.length() * b.length());
    // A surface with one side, like a Möbius band, has an edge where the winding must clash.
    if faces.are_wound_alike(side, twin) {
        cosine
    } else {
        -cosine
    }
}

struct Wedges {
    /// The wedge at each corner of each face.
    triangles: Vec<[u32; 3]>,
    points: Vec<DVec3>,
}

impl Wedges {
    /// Gives each set of corners a number, in the order of their first corners.
    fn number(faces: &Faces, sets: &mut DisjointSets) -> Self {
        const UNNUMBERED: u32 = u32::MAX;

        let mut points = Vec::new();
        let mut triangles = vec![[UNNUMBERED; 3]; faces.count()];
        let wedge_at = triangles.as_flattened_mut();
        for corner in 0..wedge_at.len() {
            let root = sets.find(corner);
            // The root is a corner of the wedge too, so its own place can hold the number.
            if wedge_at[root] == UNNUMBERED {
                wedge_at[root] = points.len() as u32;
                points.push(faces.point(corner));
            }
            wedge_at[corner] = wedge_at[root];
        }
        Self { triangles, points }
    }

    /// The mean normal of the faces round each wedge.
    ///
    /// Weighing by area lets a broad flat face keep its normal beside a narrow bevel, and weighing
    /// by angle makes the triangulation matter less.
    fn normals(&self, faces: &Faces, area_normals: &[DVec3]) -> Vec<DVec3> {
        let mut normals = vec![DVec3::ZERO; self.points.len()];
        for (corner, &wedge) in self.triangles.as_flattened().iter().enumerate() {
            normals[wedge as usize] += area_normals[face_of(corner)] * openness(faces, corner);
        }
        for normal in &mut normals {
            *normal = normal.normalize_or_zero();
        }
        normals
    }

    /// Whether each wedge holds any of `corners`.
    fn holding(&self, corners: &[usize]) -> Vec<bool> {
        let wedge_at = self.triangles.as_flattened();
        let mut holds = vec![false; self.points.len()];
        for &corner in corners {
            holds[wedge_at[corner] as usize] = true;
        }
        holds
    }
}

/// One minus the cosine of the angle at a corner. It grows with the angle, and is quicker to find.
#[inline]
fn openness(faces: &Faces, corner: usize) -> f64 {
    let apex = faces.point(corner);
    let a = faces.point(next(corner)) - apex;
    let b = faces.point(next(next(corner))) - apex;
    1.0 - a.dot(b) / (a.length_squared() * b.length_squared()).sqrt()
}
