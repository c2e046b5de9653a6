//! Surfaces made of triangles.

use glam::{DAffine3, DVec3};

use super::points::{bounds, corners};
use crate::{
    Error, Result,
    geom::{Coords3, Number},
};

/// The most triangles in one mesh, and in one scene.
pub const MAX_TRIANGLES: u64 = 10_000_000;

/// A surface of triangles, which may have coordinates (u, v) of its own for strokes to follow.
///
/// It need not be tidy. When it is drawn, points that coincide are welded, triangles with no area
/// and repeated ones are dropped, and flipped ones are turned. Holes get an outline.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mesh {
    pub(super) points: Vec<DVec3>,
    pub(super) triangles: Vec<[u32; 3]>,
    /// One for each point, or none.
    pub(super) coordinates: Vec<[f64; 2]>,
}

impl Mesh {
    /// A mesh whose `triangles` each name three of `points`, counting from 0.
    ///
    /// # Errors
    /// If a triangle names a point that is not there, or there are over [`MAX_TRIANGLES`].
    pub fn new(
        points: impl IntoIterator<Item = impl Coords3>,
        triangles: Vec<[u32; 3]>,
    ) -> Result<Self> {
        Self::check_size(triangles.len() as f64)?;
        let points: Vec<DVec3> = points.into_iter().map(Coords3::point3).collect();
        let count = points.len();
        let mut indices = triangles.as_flattened().iter();
        if let Some(index) = indices.find(|&&index| index as usize >= count) {
            let reason = format!("a triangle names point {index}, but there are only {count}");
            return Err(Error::invalid("mesh", reason));
        }
        Ok(Self {
            points,
            triangles,
            coordinates: Vec::new(),
        })
    }

    /// Refuses more than [`MAX_TRIANGLES`]. The count is a float so that it cannot overflow.
    pub(crate) fn check_size(triangles: f64) -> Result {
        Error::unless_within(triangles, MAX_TRIANGLES, "triangles", "use a coarser mesh")
    }

    /// Gives each point its (u, v).
    ///
    /// # Errors
    /// If there is not one finite pair for each point.
    pub fn with_coordinates(self, coordinates: Vec<[f64; 2]>) -> Result<Self> {
        let are_finite = coordinates.as_flattened().iter().all(|c| c.is_finite());
        if coordinates.len() != self.points.len() || !are_finite {
            let reason = "there must be one finite pair of coordinates for each point";
            return Err(Error::invalid("mesh", reason));
        }
        Ok(Self {
            coordinates,
            ..self
        })
    }

    /// The corners of the triangles.
    pub fn points(&self) -> &[DVec3] {
        &self.points
    }

    /// Each triangle, as three indices into [`points`](Self::points).
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.triangles
    }

    /// The lowest and the highest corner of the box round the triangles, if there are any.
    pub fn bounds(&self) -> Option<(DVec3, DVec3)> {
        bounds(self.used_points())
    }

    /// The points that some triangle names.
    pub(super) fn used_points(&self) -> impl Iterator<Item = DVec3> {
        let mut is_used = vec![false; self.points.len()];
        for &index in self.triangles.as_flattened() {
            is_used[index as usize] = true;
        }
        self.points
            .iter()
            .zip(is_used)
            .filter_map(|(&point, is_used)| is_used.then_some(point))
    }

    /// The corners of each triangle.
    pub(crate) fn faces(&self) -> impl Iterator<Item = [DVec3; 3]> {
        self.triangles
            .iter()
            .map(|triangle| corners(&self.points, triangle))
    }

    /// Moves each point to `map(point)`.
    #[must_use]
    pub fn map_points<P: Coords3>(mut self, mut map: impl FnMut(DVec3) -> P) -> Self {
        for point in &mut self.points {
            *point = map(*point).point3();
        }
        self
    }

    /// Applies any affine map.
    #[must_use]
    pub fn transform(self, affine: DAffine3) -> Self {
        self.map_points(|point| affine.transform_point3(point))
    }

    /// Moves by `offset`.
    #[must_use]
    pub fn translate(self, offset: impl Coords3) -> Self {
        self.transform(DAffine3::from_translation(offset.point3()))
    }

    /// Turns about an `axis` through the origin, counter-clockwise as seen from its tip.
    #[must_use]
    pub fn rotate(self, degrees: impl Number, axis: impl Coords3) -> Self {
        let axis = axis.point3().normalize();
        let radians = degrees.number().to_radians();
        self.transform(DAffine3::from_axis_angle(axis, radians))
    }

    /// Scales evenly about the origin. Flat lines, by contrast, turn and scale about their centre.
    #[must_use]
    pub fn scale(self, factor: impl Number) -> Self {
        let factor = factor.number();
        self.map_points(|point| point * factor)
    }
}
