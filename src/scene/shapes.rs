//! Meshes from formulas.

use glam::DVec3;

use super::{
    mesh::Mesh,
    path::{distances, frames},
};
use crate::{
    Error, Result,
    geom::{Coords3, Number, Polyline, direction},
};

/// Steps round a ready-made curved shape: enough for an outline to be smooth on any page.
const SMOOTH_SIDES: usize = 160;
/// A path is a loop if its ends are closer than this share of its length.
const CLOSING_GAP: f64 = 1e-9;

/// The faces of a box, wound outward. Corner `x + 2y + 4z` is at the far end of each axis that has
/// a 1.
const BOX_FACES: [[u32; 4]; 6] = [
    [0, 2, 3, 1],
    [4, 5, 7, 6],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 4, 6, 2],
    [1, 3, 7, 5],
];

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
        let rows = even_steps(rows);
        Ok(grid(columns, &rows, &mut |u, v, _| point(u, v).point3()))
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
    /// u goes round, v along the path by length, and `radius(u, v)` is the distance from the path.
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
        let core = Core::new(path);
        Ok(grid(sides, &core.fractions, &mut |u, v, ring| {
            core.points[ring] + core.outward(ring, u) * radius(u, v)
        }))
    }

    /// A sphere about the origin. u goes round, and v from the bottom to the top.
    pub fn sphere(radius: impl Number) -> Self {
        let meridian = arc(radius.number(), -90.0, 180.0);
        turned(&meridian, SMOOTH_SIDES)
    }

    /// A ring lying flat about the origin. u goes round the ring, and v round its tube.
    pub fn torus(ring_radius: impl Number, tube_radius: impl Number) -> Self {
        let tube = arc(tube_radius.number(), 0.0, 360.0);
        turned(&tube.translate((ring_radius.number(), 0)), SMOOTH_SIDES)
    }

    /// An upright box between two opposite corners.
    pub fn cuboid(corner: impl Coords3, opposite: impl Coords3) -> Self {
        let near = corner.point3();
        let far = opposite.point3();
        let mut points = Vec::new();
        for z in [near.z, far.z] {
            for y in [near.y, far.y] {
                for x in [near.x, far.x] {
                    points.push(DVec3::new(x, y, z));
                }
            }
        }
        Self {
            points,
            triangles: BOX_FACES.into_iter().flat_map(halves).collect(),
            coordinates: Vec::new(),
        }
    }

    /// The bottom of the box between two corners.
    pub(super) fn level_rectangle(low: DVec3, high: DVec3) -> Self {
        Self {
            points: vec![
                low,
                low.with_x(high.x),
                high.with_z(low.z),
                low.with_y(high.y),
            ],
            triangles: halves([0, 1, 2, 3]).to_vec(),
            coordinates: Vec::new(),
        }
    }
}

/// The path along the middle of a tube, with a ring at each point.
struct Core {
    points: Vec<DVec3>,
    /// The share of the path's length that comes before each ring.
    fractions: Vec<f64>,
    /// The tangent at each ring, and the direction across in which it starts.
    frames: Vec<(DVec3, DVec3)>,
    /// The degrees by which the rings are turned from the first to the last.
    twist: f64,
}

impl Core {
    fn new(points: Vec<DVec3>) -> Self {
        let last = points.len() - 1;
        let distances = distances(&points);
        let length = distances[last];
        // It takes three legs to enclose anything.
        let is_loop = last > 2 && points[0].distance(points[last]) < CLOSING_GAP * length;
        let frames = frames(&points, is_loop);
        // Carried round a loop, a frame comes back turned. The turn is undone evenly along the way.
        let twist = if is_loop {
            let (tangent, at_start) = frames[0];
            let (_, at_end) = frames[last];
            let sine = at_end.cross(at_start).dot(tangent);
            libm::atan2(sine, at_end.dot(at_start)).to_degrees()
        } else {
            0.0
        };
        Self {
            points,
            fractions: distances.iter().map(|distance| distance / length).collect(),
            frames,
            twist,
        }
    }

    /// The unit vector from the path to the place that is fraction `u` of the way round a ring.
    fn outward(&self, ring: usize, u: f64) -> DVec3 {
        let (tangent, across) = self.frames[ring];
        let way = direction(360.0 * u + self.twist * self.fractions[ring]);
        across * way.x + tangent.cross(across) * way.y
    }
}

fn check_grid(columns: usize, rows: usize) -> Result {
    if columns == 0 || rows == 0 {
        let reason = "a surface needs at least one step each way";
        return Err(Error::invalid("mesh", reason));
    }
    Mesh::check_size(2.0 * columns as f64 * rows as f64)
}

/// From 0 to 1, with both ends.
fn even_steps(steps: usize) -> Vec<f64> {
    (0..=steps).map(|i| i as f64 / steps as f64).collect()
}

/// A profile on a circle about the origin, from `start` degrees through `sweep` more.
fn arc(radius: f64, start: f64, sweep: f64) -> Polyline {
    let steps = even_steps(SMOOTH_SIDES / 2);
    Polyline::new(steps.iter().map(|v| direction(sweep * v + start) * radius))
}

/// The two triangles of a quadrilateral.
fn halves([a, b, c, d]: [u32; 4]) -> [[u32; 3]; 2] {
    [[a, b, c], [a, c, d]]
}

/// A row of `point(u, v, row)` for each v of `rows`.
fn grid(columns: usize, rows: &[f64], point: &mut dyn FnMut(f64, f64, usize) -> DVec3) -> Mesh {
    let across = even_steps(columns);
    let count = across.len() * rows.len();
    let mut mesh = Mesh {
        points: Vec::with_capacity(count),
        triangles: Vec::with_capacity(2 * count),
        coordinates: Vec::with_capacity(count),
    };
    for (row, &v) in rows.iter().enumerate() {
        for (column, &u) in across.iter().enumerate() {
            // Each point closes the cell below it and to its left.
            if row > 0 && column > 0 {
                let here = mesh.points.len() as u32;
                let below = here - across.len() as u32;
                let cell = [below - 1, below, here, here - 1];
                mesh.triangles.extend(halves(cell));
            }
            mesh.points.push(point(u, v, row));
            mesh.coordinates.push([u, v]);
        }
    }
    mesh
}

fn turned(profile: &Polyline, sides: usize) -> Mesh {
    let rows: Vec<f64> = profile.fractions().map(|(_, v)| v).collect();
    grid(sides, &rows, &mut |u, _, row| {
        let (radius, height) = profile.points()[row].into();
        let way = direction(360.0 * u);
        DVec3::new(radius * way.x, radius * way.y, height)
    })
}
