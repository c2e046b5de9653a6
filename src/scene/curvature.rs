//! The direction in which a surface bends most, for strokes that go round a form.
//!
//! Each triangle's bending comes from the normals at its corners (Rusinkiewicz, "Estimating
//! Curvatures and Their Derivatives on Triangle Meshes", 2004). It is blurred on the page, so the
//! strokes are as calm on a rough scan as on a coarse model. Where a surface is flat, or bends alike
//! both ways, they slant.

use glam::{DMat2, DMat3, DVec2, DVec3, Mat3};

use super::{
    patch::Patch,
    points::corners,
    sight::{Footing, Sight},
};
use crate::parallel;

/// How far directions are blurred, as a share of the side of a square as large as the patch.
const BLUR: f64 = 0.06;
/// How much the slant counts, where a clear bend counts 1.
const SLANT_WEIGHT: f64 = 0.1;
/// The strokes that slant lie in planes square to this, as seen: right, up and toward the eye.
const SLANT_AXIS: DVec3 = DVec3::new(-0.45, 0.8, 0.4);

/// For each place in a patch's box, the directions round it, as a sum of each times itself.
pub(super) struct Curvature {
    bends: Vec<Mat3>,
    slant_axis: DVec3,
}

impl Curvature {
    pub fn of(patch: &Patch, sight: &Sight) -> Self {
        let cells_across = (patch.cells.len() as f64).sqrt();
        let own = parallel::map(&patch.cells, |&cell| {
            let footing = sight.footing(cell)?;
            let size = sight
                .view
                .scene_length(cells_across * sight.pen_width, footing.at);
            bend(&footing, size).map(|bend| bend.as_mat3())
        });
        let mut bends = vec![Mat3::ZERO; patch.columns * patch.rows];
        for (&cell, bend) in patch.cells.iter().zip(own) {
            bends[patch.index_of(cell)] = bend.unwrap_or(Mat3::ZERO);
        }

        // Two blurs by a box are nearly as smooth as one by a bell. Each turns the rows to columns.
        let radius = (BLUR * cells_across) as usize + 1;
        for length in [patch.columns, patch.rows, patch.columns, patch.rows] {
            bends = blurred_and_turned(&bends, length, radius);
        }
        Self {
            bends,
            slant_axis: sight.view.in_scene(SLANT_AXIS),
        }
    }

    /// The direction along the surface at a place of the patch's box, where it has this `normal`.
    pub fn way(&self, index: usize, normal: DVec3) -> DVec3 {
        let slant = normal.cross(self.slant_axis);
        let bends = self.bends[index].as_dmat3() + squared(slant) * SLANT_WEIGHT;
        let (x, y) = normal.any_orthonormal_pair();
        let way = Axes::of(x.dot(bends * x), x.dot(bends * y), y.dot(bends * y)).way;
        x * way.x + y * way.y
    }
}

/// The direction of greatest bending times itself, weighed by how clearly it is the greatest on a
/// form of this `size`.
fn bend(footing: &Footing, size: f64) -> Option<DMat3> {
    let shell = footing.shell;
    let [a, b, c] = shell.corners(footing.triangle);
    let [at_a, at_b, at_c] = corners(&shell.normals, &shell.triangles[footing.triangle]);
    let x = (b - a).try_normalize()?;
    let y = (c - a).reject_from_normalized(x).try_normalize()?;

    // The map from a step across the triangle to the turn of the normal.
    let steps = DMat2::from_cols(flat(b - a, x, y), flat(c - a, x, y));
    let turns = DMat2::from_cols(flat(at_b - at_a, x, y), flat(at_c - at_a, x, y));
    let map = turns * steps.inverse();
    let axes = Axes::of(
        map.x_axis.x,
        0.5 * (map.x_axis.y + map.y_axis.x),
        map.y_axis.y,
    );

    let (most, least, way) = if axes.greater.abs() >= axes.lesser.abs() {
        (axes.greater.abs(), axes.lesser.abs(), axes.way)
    } else {
        (axes.lesser.abs(), axes.greater.abs(), axes.way.perp())
    };
    let weight = (most - least) / (most + 1.0 / size);
    let bend = squared(x * way.x + y * way.y) * weight;
    bend.is_finite().then_some(bend)
}

#[inline]
fn flat(vector: DVec3, x: DVec3, y: DVec3) -> DVec2 {
    DVec2::new(vector.dot(x), vector.dot(y))
}

/// The outer product, which is the same for a direction and its opposite.
#[inline]
fn squared(way: DVec3) -> DMat3 {
    DMat3::from_cols(way * way.x, way * way.y, way * way.z)
}

/// The eigenvalues of a symmetric matrix of two rows, and the direction of the greater.
struct Axes {
    greater: f64,
    lesser: f64,
    way: DVec2,
}

impl Axes {
    #[inline]
    fn of(xx: f64, xy: f64, yy: f64) -> Self {
        let mean = 0.5 * (xx + yy);
        let half_difference = 0.5 * (xx - yy);
        let spread = DVec2::new(half_difference, xy).length();
        // Of the two ways to write the direction, this one cannot cancel to nothing.
        let way = if half_difference >= 0.0 {
            DVec2::new(spread + half_difference, xy)
        } else {
            DVec2::new(xy, spread - half_difference)
        };
        Self {
            greater: mean + spread,
            lesser: mean - spread,
            way: way.normalize_or(DVec2::X),
        }
    }
}

/// The mean within `radius` along each row of `length` values, with rows and columns exchanged.
fn blurred_and_turned(values: &[Mat3], length: usize, radius: usize) -> Vec<Mat3> {
    let rows = values.len() / length;
    let share = 1.0 / (2 * radius + 1) as f32;
    let mut turned = vec![Mat3::ZERO; values.len()];
    for (row, values) in values.chunks(length).enumerate() {
        let mut sum: Mat3 = values.iter().take(radius).sum();
        for column in 0..length {
            if let Some(&entering) = values.get(column + radius) {
                sum += entering;
            }
            turned[column * rows + row] = sum * share;
            if column >= radius {
                sum -= values[column - radius];
            }
        }
    }
    turned
}
