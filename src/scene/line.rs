//! Free lines in a scene.

use glam::{DAffine3, DVec3};

use crate::{
    drawing::Pen,
    geom::{Coords3, Number},
};

/// A polyline in space. Meshes hide it, and it hides nothing. One that lies exactly on a mesh
/// shows.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Line3 {
    pub(super) points: Vec<DVec3>,
    pub(super) pen: Option<Pen>,
    pub(super) heavy: bool,
    /// In scene units.
    pub(super) lift: f64,
    /// In pen widths.
    pub(super) clearance: f64,
}

impl Line3 {
    /// The line through `points`. One point makes a dot.
    pub fn new(points: impl IntoIterator<Item = impl Coords3>) -> Self {
        let mut points: Vec<DVec3> = points.into_iter().map(Coords3::point3).collect();
        if let [only] = points[..] {
            points.push(only);
        }
        Self {
            points,
            pen: None,
            heavy: false,
            lift: 0.0,
            clearance: 0.0,
        }
    }

    /// The points, in drawing order.
    pub fn points(&self) -> &[DVec3] {
        &self.points
    }

    /// Applies any affine map. The [lift](Self::lift) is scaled with it.
    pub fn transform(mut self, affine: DAffine3) -> Self {
        for point in &mut self.points {
            *point = affine.transform_point3(*point);
        }
        // The determinant scales volumes, so its cube root is the mean scale of lengths.
        self.lift *= libm::cbrt(affine.matrix3.determinant().abs());
        self
    }

    /// Uses this pen, in place of the one that the picture is drawn with.
    pub fn pen(self, pen: &Pen) -> Self {
        Self {
            pen: Some(pen.clone()),
            ..self
        }
    }

    /// Draws the line nearly twice as wide, by going out and back.
    pub fn heavy(self, heavy: bool) -> Self {
        Self { heavy, ..self }
    }

    /// Counts the line as this many scene units nearer the eye, without moving it on the page.
    /// Use it for a line that follows a surface only roughly, and so dips under its facets.
    pub fn lift(self, distance: impl Number) -> Self {
        Self {
            lift: distance.number(),
            ..self
        }
    }

    /// Breaks the line wherever it would run within `pen_widths` of an outline or an earlier line,
    /// and drops the crumbs. 2 keeps ink from pooling. By default all that is visible is drawn.
    pub fn keep_clear(self, pen_widths: impl Number) -> Self {
        Self {
            clearance: pen_widths.number(),
            ..self
        }
    }
}
