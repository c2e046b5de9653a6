//! Meshes from formulas.

use super::{DVec3, Mesh};
use crate::{
    Error, Result,
    geom::{Coords3, Number, Polyline, direction},
};

/// Steps round a ready-made curved shape: enough for an outline to be smooth on any page.
const ROUND: usize = 160;

impl Mesh {
    /// The surface `point(u, v)` for u and v from 0 to 1, as a grid of `columns` by `rows` cells.
    /// Edges that meet, as at the seam and poles of a sphere, are joined.
    ///
    /// # Errors
    /// If there are no cells, or the mesh would pass [`MAX_TRIANGLES`](super::MAX_TRIANGLES).
    pub fn surface<P: Coords3>(
        columns: usize,
        rows: usize,
        mut point: impl FnMut(f64, f64) -> P,
    ) -> Result<Self> {
        check_grid(columns, rows)?;
        Ok(grid(columns, &even(rows), |u, _, v| point(u, v).point3()))
    }

    /// A `profile` of (radius, height) points turned about the z axis, in `sides` steps.
    /// u goes round, and v along the profile by length.
    ///
    /// # Errors
    /// As [`surface`](Self::surface).
    pub fn lathe(profile: &Polyline, sides: usize) -> Result<Self> {
        check_grid(sides, profile.points().len().saturating_sub(1))?;
        Ok(turned(profile, sides))
    }

    /// A tube with open ends round `path`, with `sides` steps round it and a ring at each point.
    /// u goes round, v along the path by length, and `radius(u, v)` gives the distance from the path.
    ///
    /// The rings twist as little as possible and never flip, by the double reflection method of
    /// Wang, Jüttler, Zheng and Liu (2008). A path that ends where it starts makes a seamless loop.
    ///
    /// # Errors
    /// As [`surface`](Self::surface).
    pub fn sweep(
        path: impl IntoIterator<Item = impl Coords3>,
        sides: usize,
        mut radius: impl FnMut(f64, f64) -> f64,
    ) -> Result<Self> {
        let mut path: Vec<DVec3> = path.into_iter().map(Coords3::point3).collect();
        path.dedup();
        check_grid(sides, path.len().saturating_sub(1))?;
        let mut along = distances(&path);
        let length = along[along.len() - 1];
        along.iter_mut().for_each(|distance| *distance /= length);

        let closed = path.len() > 3 && path[0].distance(path[path.len() - 1]) < 1e-9 * length;
        let frames = frames(&path, closed);
        let ((tangent, first), (_, last)) = (frames[0], frames[frames.len() - 1]);
        // Carried round a loop, a frame comes back turned. The turn is undone evenly along the way.
        let twist = if closed {
            libm::atan2(last.cross(first).dot(tangent), last.dot(first))
        } else {
            0.0
        };
        Ok(grid(sides, &along, |u, row, v| {
            let ((tangent, across), way) =
                (frames[row], direction(360.0 * u + twist.to_degrees() * v));
            path[row] + (across * way.x + tangent.cross(across) * way.y) * radius(u, v)
        }))
    }

    /// A sphere about the origin. u goes round, and v from the bottom to the top.
    pub fn sphere(radius: impl Number) -> Self {
        let radius = radius.number();
        turned(
            &Polyline::new(
                even(ROUND / 2)
                    .iter()
                    .map(|v| direction(180.0 * v - 90.0) * radius),
            ),
            ROUND,
        )
    }

    /// A ring lying flat about the origin. u goes round the ring, and v round its tube.
    pub fn torus(ring_radius: impl Number, tube_radius: impl Number) -> Self {
        let (ring_radius, tube_radius) = (ring_radius.number(), tube_radius.number());
        let tube = Polyline::new(
            even(ROUND / 2)
                .iter()
                .map(|v| direction(360.0 * v) * tube_radius),
        );
        turned(&tube.translate((ring_radius, 0)), ROUND)
    }

    /// An upright box between two opposite corners.
    pub fn cuboid(corner: impl Coords3, opposite: impl Coords3) -> Self {
        let ends = [corner.point3(), opposite.point3()];
        let points = (0..8)
            .map(|i| DVec3::new(ends[i & 1].x, ends[i >> 1 & 1].y, ends[i >> 2].z))
            .collect();
        let faces = [
            [0, 2, 3, 1],
            [4, 5, 7, 6],
            [0, 1, 5, 4],
            [2, 6, 7, 3],
            [0, 4, 6, 2],
            [1, 3, 7, 5],
        ];
        Self {
            points,
            triangles: faces.into_iter().flat_map(halves).collect(),
            coordinates: Vec::new(),
        }
    }
}

fn check_grid(columns: usize, rows: usize) -> Result {
    if columns == 0 || rows == 0 {
        return Err(Error::invalid(
            "mesh",
            "a surface needs at least one step each way",
        ));
    }
    Mesh::check_size(2.0 * columns as f64 * rows as f64)
}

fn even(steps: usize) -> Vec<f64> {
    (0..=steps).map(|i| i as f64 / steps as f64).collect()
}

fn halves([a, b, c, d]: [u32; 4]) -> [[u32; 3]; 2] {
    [[a, b, c], [a, c, d]]
}

/// A row of `point(u, row, v)` for each v of `rows`.
fn grid(columns: usize, rows: &[f64], mut point: impl FnMut(f64, usize, f64) -> DVec3) -> Mesh {
    let (across, count) = (even(columns), (columns + 1) * rows.len());
    let mut mesh = Mesh {
        points: Vec::with_capacity(count),
        triangles: Vec::with_capacity(2 * count),
        coordinates: Vec::with_capacity(count),
    };
    for (row, &v) in rows.iter().enumerate() {
        for (column, &u) in across.iter().enumerate() {
            if row > 0 && column > 0 {
                let (here, below) = (
                    mesh.points.len() as u32,
                    (mesh.points.len() - across.len()) as u32,
                );
                mesh.triangles
                    .extend(halves([below - 1, below, here, here - 1]));
            }
            mesh.points.push(point(u, row, v));
            mesh.coordinates.push([u, v]);
        }
    }
    mesh
}

fn turned(profile: &Polyline, sides: usize) -> Mesh {
    let rows: Vec<f64> = profile.fractions().map(|(_, t)| t).collect();
    grid(sides, &rows, |u, row, _| {
        let (p, way) = (profile.points()[row], direction(360.0 * u));
        DVec3::new(p.x * way.x, p.x * way.y, p.y)
    })
}

/// How far along `path` each point is.
pub(crate) fn distances(path: &[DVec3]) -> Vec<f64> {
    let mut along = vec![0.0];
    for pair in path.windows(2) {
        along.push(along[along.len() - 1] + pair[0].distance(pair[1]));
    }
    along
}

/// The tangent at each point, and a direction across the path.
pub(crate) fn frames(path: &[DVec3], closed: bool) -> Vec<(DVec3, DVec3)> {
    let legs: Vec<DVec3> = path
        .windows(2)
        .map(|pair| (pair[1] - pair[0]).normalize())
        .collect();
    let (first, last) = (legs[0], legs[legs.len() - 1]);
    let tangent = |i: usize| {
        let before = i
            .checked_sub(1)
            .map_or(if closed { last } else { first }, |i| legs[i]);
        let after = legs
            .get(i)
            .copied()
            .unwrap_or(if closed { first } else { last });
        (before + after).normalize_or(after)
    };
    // Reflecting in a zero vector changes nothing, which is right where the path runs straight.
    let reflect = |v: DVec3, normal: DVec3| v - normal * (2.0 * v.dot(normal));
    let mut frames = vec![(
        tangent(0),
        tangent(0)
            .cross(DVec3::Z)
            .try_normalize()
            .unwrap_or(DVec3::X),
    )];
    for (i, &leg) in legs.iter().enumerate() {
        let ((along, across), next) = (frames[i], tangent(i + 1));
        let correction = (next - reflect(along, leg)).normalize_or_zero();
        frames.push((next, reflect(reflect(across, leg), correction)));
    }
    frames
}
