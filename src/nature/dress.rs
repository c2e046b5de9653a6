//! The meshes and lines that a model puts in a scene.

use crate::{
    Result,
    drawing::Pen,
    scene::{DAffine3, DVec3, Line3, Mesh, Scene, Style},
};

/// The way to the light: from the upper left, and in front. The eye is toward -y.
pub(super) const LIGHT: DVec3 = DVec3::new(-0.6, -0.52, 0.608);

/// Pale flesh and leaves throw light back, so cast shadows keep this share of it.
pub(super) const GLOW: f64 = 0.33;

/// What has been made so far, and what the makers need to know.
pub(super) struct Dress<'a, P> {
    pub pens: &'a P,
    /// A pen's width in model units.
    pub pen: f64,
    pub negative: bool,
    pub meshes: Vec<(Mesh, Style)>,
    pub lines: Vec<Line3>,
}

impl<'a, P> Dress<'a, P> {
    pub fn new(pens: &'a P, pen: f64, negative: bool) -> Self {
        Self {
            pens,
            pen,
            negative,
            meshes: Vec::new(),
            lines: Vec::new(),
        }
    }

    /// Adds a line that follows a surface, and keeps `clearance` pen widths from earlier ones.
    pub fn mark(&mut self, pen: &Pen, clearance: f64, points: impl IntoIterator<Item = DVec3>) {
        self.lines.push(
            Line3::new(points)
                .pen(pen)
                .lift(1.5 * self.pen)
                .keep_clear(clearance),
        );
    }

    /// How much ink a surface with this normal wants, from 0 to 1, leaving shadows aside.
    pub fn tone(&self, normal: DVec3) -> f64 {
        let brightness = normal.dot(LIGHT).max(0.0);
        if self.negative {
            brightness
        } else {
            1.0 - brightness
        }
    }

    pub fn add_to(self, scene: &mut Scene) {
        self.add_placed(scene, DAffine3::IDENTITY);
    }

    pub fn add_placed(self, scene: &mut Scene, place: DAffine3) {
        scene.add_placed(self.meshes, self.lines, place);
    }
}

/// `steps + 1` fractions from 0 to 1.
pub(super) fn fractions(steps: usize) -> impl DoubleEndedIterator<Item = f64> + Clone {
    (0..=steps).map(move |i| i as f64 / steps as f64)
}

/// Many small things as one mesh.
#[derive(Default)]
pub(super) struct Heap {
    points: Vec<DVec3>,
    triangles: Vec<[u32; 3]>,
}

impl Heap {
    pub fn add(&mut self, points: &[DVec3], triangles: impl IntoIterator<Item = [u32; 3]>) {
        let first = self.points.len() as u32;
        self.triangles.extend(
            triangles
                .into_iter()
                .map(|triangle| triangle.map(|i| first + i)),
        );
        self.points.extend(points);
    }

    /// The surface between two lines that have the same number of points.
    pub fn add_strip(&mut self, one: &[DVec3], other: &[DVec3]) {
        let count = one.len() as u32;
        self.add(
            &[one, other].concat(),
            (1..count).flat_map(|i| [[i - 1, i, count + i], [i - 1, count + i, count + i - 1]]),
        );
    }

    pub fn mesh(self) -> Result<Mesh> {
        Mesh::new(self.points, self.triangles)
    }
}
