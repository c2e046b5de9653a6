//! The meshes and lines that a model collects before they go into a scene.

use crate::{
    drawing::Pen,
    scene::{DAffine3, DVec3, Line3, Mesh, Scene, Style},
};

/// The direction toward the light: upper left, and in front. The eye is toward -y.
pub(super) const LIGHT: DVec3 = DVec3::new(-0.6, -0.52, 0.608);

/// Pale flesh and leaves throw light back, so cast shadows keep this share of it.
pub(super) const GLOW: f64 = 0.33;

/// A line on a surface is lifted by this many pen widths, so that the surface does not hide it.
pub(super) const LIFT: f64 = 1.5;

/// The meshes and lines of one model, in its own units, and how they are to be inked.
///
/// Each part of the model adds to it, and the whole is then placed in a scene. `P` is the model's
/// own set of pens.
pub(super) struct Assembly<'a, P> {
    pub pens: &'a P,
    /// A pen's width in model units.
    pub pen_width: f64,
    /// Whether the ink is paler than the paper, so that strokes stand for light and not shade.
    pub is_negative: bool,
    pub meshes: Vec<(Mesh, Style)>,
    pub lines: Vec<Line3>,
}

impl<'a, P> Assembly<'a, P> {
    /// `pen_width` is in model units.
    pub fn new(pens: &'a P, pen_width: f64, is_negative: bool) -> Self {
        Self {
            pens,
            pen_width,
            is_negative,
            meshes: Vec::new(),
            lines: Vec::new(),
        }
    }

    pub fn add_mesh(&mut self, mesh: Mesh, style: Style) {
        self.meshes.push((mesh, style));
    }

    /// Adds a line that follows a surface, and keeps `clearance` pen widths from earlier ones.
    pub fn add_surface_line(
        &mut self,
        pen: &Pen,
        clearance: f64,
        points: impl IntoIterator<Item = DVec3>,
    ) {
        let line = Line3::new(points)
            .pen(pen)
            .lift(LIFT * self.pen_width)
            .keep_clear(clearance);
        self.lines.push(line);
    }

    /// How much ink a surface with this normal wants, from 0 to 1, leaving shadows aside.
    pub fn tone(&self, normal: DVec3) -> f64 {
        tone(normal, LIGHT, self.is_negative)
    }

    /// Puts everything in `scene`, as it stands.
    pub fn add_to(self, scene: &mut Scene) {
        self.add_placed(scene, DAffine3::IDENTITY);
    }

    /// Puts everything in `scene`, moved, turned and scaled by `place`.
    pub fn add_placed(self, scene: &mut Scene, place: DAffine3) {
        scene.add_placed(self.meshes, self.lines, place);
    }
}

/// How much ink a matt surface wants, from 0 to 1. A negative is inked where it is lit.
pub(super) fn tone(normal: DVec3, toward_light: DVec3, is_negative: bool) -> f64 {
    let brightness = normal.dot(toward_light).max(0.0);
    if is_negative {
        brightness
    } else {
        1.0 - brightness
    }
}

/// The outline of a rounded thing: no edge between its faces is drawn, however sharp.
pub(super) fn smooth_outline() -> Style {
    Style::outline().crease_angle(180.0)
}

/// `steps + 1` evenly spaced fractions from 0 to 1.
pub(super) fn fractions(steps: usize) -> impl DoubleEndedIterator<Item = f64> + Clone {
    (0..=steps).map(move |i| i as f64 / steps as f64)
}
