//! Guide curves for a vine, from a drawing or from Blender.

use std::{cmp::Reverse, path::Path};

use super::file_name::extension;
use super::{Import, Imported, Pens};
use crate::{
    Error, Result,
    drawing::Page,
    geom::{Polyline, direction},
    nature::vine::Guides,
    scene::{DVec3, distances},
};

/// The most points that are kept of a file, since a recipe holds them all.
const MAX_POINTS: usize = 100_000;
/// The most curves that are turned to start at their roots. Each is compared with all before it.
const MAX_ORIENTED: usize = 100;

/// Curves from their roots to their tips, and the ends of canes.
pub(crate) type Curves = (Vec<Vec<DVec3>>, Vec<[DVec3; 2]>);

/// Reads a vine's guides: the open curves of an SVG, or the line meshes of a glTF file.
///
/// # Errors
/// If the file cannot be read, has no usable curve, or is past the limits of [`Guides::new`].
pub fn read_guides(path: impl AsRef<Path>) -> Result<Guides> {
    let path = path.as_ref();
    let (curves, canes) = read_curves(path)?;
    Guides::new(&curves, &canes).map_err(|error| Error::file(path, error.reason()))
}

pub(crate) fn read_curves(path: &Path) -> Result<Curves> {
    match extension(path).as_str() {
        "svg" | "svgz" => {
            let curves = read_drawn(path)?;
            Ok((from_the_roots(curves, None, path)?, Vec::new()))
        }
        #[cfg(feature = "models")]
        "gltf" | "glb" => {
            let plant = super::model::read_plant(path)?;
            Ok((from_the_roots(plant.curves, plant.pot, path)?, plant.canes))
        }
        _ => Err(Error::file(
            path,
            "guides come from an .svg file, or with the models feature, .gltf or .glb",
        )),
    }
}

/// The curves of the file at `path`, longest first, and each from its root to its tip.
///
/// The longest is the main stem. It starts at the pot, or else at its lower end. The others start
/// at the end that is nearer to the pot, or to a curve that they fork from.
fn from_the_roots(
    mut curves: Vec<Vec<DVec3>>,
    pot: Option<DVec3>,
    path: &Path,
) -> Result<Vec<Vec<DVec3>>> {
    if curves.iter().map(Vec::len).sum::<usize>() > MAX_POINTS {
        let reason = format!("its curves have over {MAX_POINTS} points; simplify them");
        return Err(Error::file(path, reason));
    }
    // The bits of numbers that are not negative sort as the numbers do.
    curves.sort_by_cached_key(|curve| Reverse(distances(curve).pop().map(f64::to_bits)));

    let mut footholds = Vec::from_iter(pot);
    for curve in curves.iter_mut().take(MAX_ORIENTED) {
        let first = distance_to_foothold(curve[0], &footholds);
        let last = distance_to_foothold(curve[curve.len() - 1], &footholds);
        if last < first {
            curve.reverse();
        }
        footholds.extend_from_slice(curve);
    }
    Ok(curves)
}

/// How far `point` is from the nearest place that a curve could grow from. If there is none, that
/// is the ground.
fn distance_to_foothold(point: DVec3, footholds: &[DVec3]) -> f64 {
    let distances = footholds.iter().map(|foothold| foothold.distance(point));
    distances.reduce(f64::min).unwrap_or(point.z)
}

/// The open curves of an SVG, scaled to fit the Blot's page and stood upright.
fn read_drawn(path: &Path) -> Result<Vec<Vec<DVec3>>> {
    let import = Import {
        page: Some(Page::BLOT),
        fit: true,
        pens: Pens::One,
        ..Import::default()
    };
    let drawing = Imported::read(path, &import)?.drawing;
    let curves: Vec<_> = drawing
        .strokes()
        .filter(|line| !line.is_closed() && !line.is_dot())
        .enumerate()
        .map(|(number, line)| WEAVE.stand_up(line, number))
        .collect();
    if curves.is_empty() {
        let reason = "it has no guide: looked for open, stroked paths, since closed and filled \
                      shapes have no tip";
        return Err(Error::file(path, reason));
    }
    Ok(curves)
}

/// A drawn curve weaves a little to the front and back, so that it passes those that it crosses.
/// Lengths are millimetres on the Blot's page.
struct Weave {
    /// How far its far end may stray from the plane of the drawing.
    depth: f64,
    /// How fast it weaves. One whole wave is 360.
    degrees_per_mm: f64,
    /// How far each curve's wave is ahead of the one before.
    degrees_per_curve: f64,
    /// Detail finer than this is dropped.
    tolerance: f64,
    /// The longest step between two of its points.
    step: f64,
}

const WEAVE: Weave = Weave {
    depth: 3.0,
    degrees_per_mm: 5.0,
    degrees_per_curve: 140.0,
    tolerance: 0.05,
    step: 3.0,
};

impl Weave {
    /// `line` with z up. `number` is its place among the file's curves.
    fn stand_up(&self, line: &Polyline, number: usize) -> Vec<DVec3> {
        let line = line.simplify(self.tolerance).subdivided(self.step);
        let first_phase = self.degrees_per_curve * number as f64;
        line.fractions()
            .map(|(point, t)| {
                let phase = first_phase + self.degrees_per_mm * t * line.length();
                let depth = self.depth * t.sqrt() * direction(phase).y;
                to_hundredths(DVec3::new(point.x, depth, point.y))
            })
            .collect()
    }
}

/// Rounding keeps the recipe short.
fn to_hundredths(point: DVec3) -> DVec3 {
    (point * 100.0).round() / 100.0
}
