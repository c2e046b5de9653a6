//! Surfaces made of triangles.

use super::{
    DAffine3, DVec3, Line3,
    isoline::isolines,
    weld::{tolerance, weld},
};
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
        if let Some(index) = triangles
            .as_flattened()
            .iter()
            .find(|&&index| index as usize >= points.len())
        {
            let reason = format!(
                "a triangle names point {index}, but there are only {}",
                points.len()
            );
            return Err(Error::invalid("mesh", reason));
        }
        Ok(Self {
            points,
            triangles,
            coordinates: Vec::new(),
        })
    }

    pub(crate) fn check_size(triangles: f64) -> Result {
        Error::unless_within(triangles, MAX_TRIANGLES, "triangles", "use a coarser mesh")
    }

    /// Gives each point its (u, v).
    ///
    /// # Errors
    /// If there is not one finite pair for each point.
    pub fn with_coordinates(self, coordinates: Vec<[f64; 2]>) -> Result<Self> {
        if coordinates.len() != self.points.len()
            || !coordinates.as_flattened().iter().all(|c| c.is_finite())
        {
            return Err(Error::invalid(
                "mesh",
                "there must be one finite pair of coordinates for each point",
            ));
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

    pub(super) fn used_points(&self) -> impl Iterator<Item = DVec3> {
        let mut used = vec![false; self.points.len()];
        self.triangles
            .as_flattened()
            .iter()
            .for_each(|&i| used[i as usize] = true);
        self.points
            .iter()
            .zip(used)
            .filter_map(|(&p, used)| used.then_some(p))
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
        self.points.iter_mut().for_each(|p| *p = map(*p).point3());
        self
    }

    /// Applies any affine map.
    #[must_use]
    pub fn transform(self, affine: DAffine3) -> Self {
        self.map_points(|p| affine.transform_point3(p))
    }

    /// Moves by `offset`.
    #[must_use]
    pub fn translate(self, offset: impl Coords3) -> Self {
        self.transform(DAffine3::from_translation(offset.point3()))
    }

    /// Turns about an `axis` through the origin, counter-clockwise as seen from its tip.
    #[must_use]
    pub fn rotate(self, degrees: impl Number, axis: impl Coords3) -> Self {
        let degrees = degrees.number();
        self.transform(DAffine3::from_axis_angle(
            axis.point3().normalize(),
            degrees.to_radians(),
        ))
    }

    /// Scales evenly about the origin. Flat lines, by contrast, turn and scale about their centre.
    #[must_use]
    pub fn scale(self, factor: impl Number) -> Self {
        let factor = factor.number();
        self.map_points(|p| p * factor)
    }

    /// Where the mesh meets planes: for each of `levels`, the lines on which `axis · point` has that
    /// value. With the z axis they are contour lines. They lie exactly on the mesh.
    pub fn slices(&self, axis: impl Coords3, levels: &[f64]) -> Vec<Vec<Line3>> {
        let axis = axis.point3();
        let welded = weld(self, tolerance(self));
        let triangles: Vec<_> = self
            .triangles
            .iter()
            .map(|t| t.map(|i| welded[i as usize]))
            .collect();
        let values: Vec<f64> = self.points.iter().map(|p| p.dot(axis)).collect();
        let mut order: Vec<usize> = (0..levels.len())
            .filter(|&i| levels[i].is_finite())
            .collect();
        order.sort_by(|&a, &b| levels[a].total_cmp(&levels[b]));
        let between = |_, low: f64, high: f64| {
            let after = |value: f64| order.partition_point(|&i| levels[i] <= value);
            order[after(low)..after(high).max(after(low))]
                .iter()
                .map(|&i| (i as i64, levels[i]))
        };
        let mut slices = vec![Vec::new(); levels.len()];
        for (level, crossings) in isolines(&triangles, &values, between) {
            slices[level as usize].push(Line3::new(
                crossings.iter().map(|c| c.blend(&triangles, &self.points)),
            ));
        }
        slices
    }
}

/// Spelled out, because `array::map` is not inlined and this is on the hottest paths.
#[inline]
pub(super) fn corners<T: Copy>(known: &[T], &[a, b, c]: &[u32; 3]) -> [T; 3] {
    [known[a as usize], known[b as usize], known[c as usize]]
}

/// The lowest and the highest corner of the box round `points`.
pub(crate) fn bounds(points: impl Iterator<Item = DVec3>) -> Option<(DVec3, DVec3)> {
    points
        .map(|p| (p, p))
        .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
}
