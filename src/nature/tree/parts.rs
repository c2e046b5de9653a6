//! The meshes and lines that trees are made of, with one mesh for each material.

use super::{flat::Figure, sight::Sight};
use crate::{
    Result,
    geom::{direction, heading},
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

impl Corner {
    fn blank(at: DVec3) -> Self {
        Self {
            at,
            tone: 0.0,
            heading: 0.0,
        }
    }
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
            self.triangles
                .push([first + count, first + i, first + next]);
        }
        self.corners.extend(rim);
        self.corners.push(middle);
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
        let coordinates = self
            .corners
            .iter()
            .map(|corner| [corner.tone, corner.heading]);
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
    /// A flat drawing, before blanks that hide what is behind it.
    pub fn flat(figure: &Figure, sight: &Sight) -> Self {
        /// Any clearance makes the scene drop the crumbs that hiding leaves.
        const CLEARANCE: f64 = 0.01;
        /// In degrees round the end of a capsule.
        const ROUND_END: [f64; 4] = [-90.0, -35.0, 35.0, 90.0];

        let mut parts = Self::default();
        for stroke in &figure.strokes {
            let points = stroke.points().iter().map(|&point| sight.stand(point));
            parts.lines.push(
                Line3::new(points)
                    .lift(0.3 * sight.pen_width)
                    .keep_clear(CLEARANCE),
            );
        }
        for capsule in &figure.body {
            let ahead = heading(capsule.to - capsule.from);
            let steps = ROUND_END.map(|turn| direction(ahead + turn) * capsule.radius);
            let ends = [
                steps.map(|step| capsule.to + step),
                steps.map(|step| capsule.from - step),
            ];
            let rim = ends
                .as_flattened()
                .iter()
                .map(|&point| Corner::blank(sight.stand(point)));
            let middle = Corner::blank(sight.stand(capsule.from.midpoint(capsule.to)));
            parts.blanks.add_fan(middle, &rim.collect::<Vec<_>>());
        }
        parts
    }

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
