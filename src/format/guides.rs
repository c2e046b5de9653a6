//! Guide curves for a vine, from a drawing or from Blender.

use std::path::Path;

use super::{Import, Imported, Pens};
use crate::{
    Error, Result,
    drawing::Page,
    geom::{Lines, Point, direction},
    nature::vine::Guides,
    scene::{DVec3, distances},
};

/// The most points that are kept of a file, since a recipe holds them all.
const MAX_POINTS: usize = 100_000;

/// Curves from their roots to their tips, and the ends of canes.
pub(crate) type Curves = (Vec<Vec<DVec3>>, Vec<[DVec3; 2]>);

/// Reads a vine's guides: the open curves of an SVG, or the line meshes of a glTF file.
///
/// # Errors
/// If the file cannot be read, has no usable curve, or is past the limits of [`Guides::new`].
pub fn read_guides(path: impl AsRef<Path>) -> Result<Guides> {
    let (curves, canes) = read_curves(path.as_ref())?;
    Guides::new(&curves, &canes).map_err(|error| Error::file(path.as_ref(), error.reason()))
}

pub(crate) fn read_curves(path: &Path) -> Result<Curves> {
    let ((mut curves, canes), pot) = match super::extension(path).as_str() {
        "svg" | "svgz" => ((drawn(path)?, Vec::new()), None),
        #[cfg(feature = "models")]
        "gltf" | "glb" => super::model::read_plant(path)?,
        _ => {
            return Err(Error::file(
                path,
                "guides come from an .svg file, or with the models feature, .gltf or .glb",
            ));
        }
    };
    if curves.iter().map(Vec::len).sum::<usize>() > MAX_POINTS {
        return Err(Error::file(
            path,
            format!("its curves have over {MAX_POINTS} points; simplify them"),
        ));
    }
    // The longest is the main stem. It starts at the pot, or else at its lower end. The others start
    // at the end that is nearer to that, or to a curve that they fork from.
    curves.sort_by_cached_key(|curve| std::cmp::Reverse(distances(curve).pop().map(f64::to_bits)));
    for i in 0..curves.len().min(100) {
        let (earlier, [curve, ..]) = curves.split_at_mut(i) else {
            continue;
        };
        let roots = || earlier.iter().flatten().chain(&pot);
        let distance = |end: DVec3| {
            roots()
                .map(|root| root.distance(end))
                .reduce(f64::min)
                .unwrap_or(end.z)
        };
        if distance(curve[curve.len() - 1]) < distance(curve[0]) {
            curve.reverse();
        }
    }
    Ok((curves, canes))
}

/// The drawing stands upright, and each curve weaves a little to the front and back, so that they cross.
fn drawn(path: &Path) -> Result<Vec<Vec<DVec3>>> {
    let import = Import {
        page: Some(Page::BLOT),
        fit: true,
        pens: Pens::One,
        ..Import::default()
    };
    let lines: Lines = Imported::read(path, &import)?
        .drawing
        .strokes()
        .cloned()
        .collect();
    let open = lines
        .iter()
        .filter(|line| !line.is_closed() && !line.is_dot())
        .zip(0..);
    let curves: Vec<_> = open
        .map(|(line, i)| {
            let line = line.simplify(0.05).subdivided(3.0);
            let weave = |(p, t): (Point, f64)| {
                let depth =
                    3.0 * t.sqrt() * direction(140.0 * f64::from(i) + 5.0 * t * line.length()).y;
                (DVec3::new(p.x, depth, p.y) * 100.0).round() / 100.0
            };
            line.fractions().map(weave).collect()
        })
        .collect();
    if curves.is_empty() {
        return Err(Error::file(
            path,
            "it has no guide: looked for open, stroked paths, since closed and filled shapes have no tip",
        ));
    }
    Ok(curves)
}
