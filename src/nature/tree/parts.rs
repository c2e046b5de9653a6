//! The meshes and lines that trees are made of, with one mesh for each material.

use crate::{
    Result,
    scene::{DAffine3, DVec3, Line3, Mesh},
};

/// A corner of a surface, and how the surface is engraved there.
#[derive(Clone, Copy)]
pub(super) struct Corner {
    pub at: DVec3,
    /// From 0 for bare paper to 1 for solid ink.
    pub tone: f64,
    /// The way that strokes run on the page, in degrees.
    pub heading: f64,
}

/// Many small surfaces of one material.
#[derive(Clone, Default)]
pub(super) struct Surfaces {
    corners: Vec<Corner>,
    triangles: Vec<[u32; 3]>,
}

impl Surfaces {
    /// Adds a polygon, all of whose `rim` can be seen from its `middle`.
    pub fn add_fan(&mut self, middle: Corner, rim: &[Corner]) {
        let first = self.corners.len() as u32;
        let count = rim.len() as u32;
        for i in 0..count {
            let next = (i + 1) % count;
            self.triangles.push([first + count, first + i, first + next]);
        }
        self.corners.extend(rim);
        self.corners.push(middle);
    }

    pub fn add_triangle(&mut self, corners: [Corner; 3]) {
        let first = self.corners.len() as u32;
        self.triangles.push([first, first + 1, first + 2]);
        self.corners.extend(corners);
    }

    /// Adds a tube with open ends. Its `rings` follow one another, with `sides` corners each.
    pub fn add_tube(&mut self, rings: &[Corner], sides: usize) {
        let first = self.corners.len() as u32;
        let sides = sides as u32;
        for ring in (first + sides..first + rings.len() as u32).step_by(sides as usize) {
            for side in 0..sides {
                let here = ring + side;
                let next = ring + (side + 1) % sides;
                self.triangles.push([here - sides, next - sides, next]);
                self.triangles.push([here - sides, next, here]);
            }
        }
        self.corners.extend(rings);
    }

    fn add_placed(&mut self, other: Self, place: DAffine3) {
        let first = self.corners.len() as u32;
        for triangle in other.triangles {
            self.triangles.push(triangle.map(|corner| first + corner));
        }
        for corner in other.corners {
            let at = place.transform_point3(corner.at);
            self.corners.push(Corner { at, ..corner });
        }
    }

    pub fn is_empty(&self) -> bool {
        self.triangles.is_empty()
    }

    /// The mesh, whose coordinates are the tone and the heading.
    pub fn mesh(self) -> Result<Mesh> {
        let points = self.corners.iter().map(|corner| corner.at);
        let coordinates = self.corners.iter().map(|corner| [corner.tone, corner.heading]);
        Mesh::new(points, self.triangles)?.with_coordinates(coordinates.collect())
    }
}

/// One tree in its own frame, or many in a scene's.
#[derive(Clone, Default)]
pub(super) struct Parts {
    pub leaves: Surfaces,
    pub needles: Surfaces,
    pub bark: Surfaces,
    /// These hide what is behind a tree that is drawn with lines alone.
    pub blanks: Surfaces,
    pub lines: Vec<Line3>,
}

impl Parts {
    /// Adds `other`, moved, turned and scaled by `place`.
    pub fn add_placed(&mut self, other: Self, place: DAffine3) {
        self.leaves.add_placed(other.leaves, place);
        self.needles.add_placed(other.needles, place);
        self.bark.add_placed(other.bark, place);
        self.blanks.add_placed(other.blanks, place);
        let lines = other.lines.into_iter();
        self.lines.extend(lines.map(|line| line.transform(place)));
    }
}
