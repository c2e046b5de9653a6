//! Species files, and silhouettes traced in Inkscape.

use std::path::Path;

use super::{svg::read_labelled, text_file};
use crate::{
    Error, Result,
    geom::{Point, Polyline},
    nature::mushroom::{Controls, Definition, Species},
};

const PARTS: [&str; 3] = ["stem", "gills", "cap"];
/// The number of steps that each traced part is reduced to.
const STEPS: usize = 32;
/// The widest gap between two traced parts that is closed, as a share of the height.
const WIDEST_GAP: f64 = 0.1;

/// Reads a species file, or an SVG file with paths labelled `stem`, `gills` and `cap`.
///
/// # Errors
/// If the file cannot be read or has a mistake. The message gives the line and the cause.
pub fn read_species(path: impl AsRef<Path>) -> Result<Species> {
    read_definition(path.as_ref()).map(|definition| definition.species)
}

pub(crate) fn read_definition(path: &Path) -> Result<Definition> {
    let definition = if super::extension(path) == "svg" {
        Definition::traced(&trace(path)?)
    } else {
        let beside = |name: &str| {
            trace(&path.with_file_name("").join(name)).map_err(|error| error.to_string())
        };
        Definition::parse(&text_file::read(path)?, beside)
    };
    definition.map_err(|reason| Error::file(path, reason))
}

/// Either half of a mushroom, with each part drawn in either direction. The apex marks the axis.
fn trace(path: &Path) -> Result<Controls> {
    let parts = read_labelled(path, &PARTS)?;
    let gap = |line: &Polyline, t: f64, other: &Polyline| {
        [0.0, 1.0]
            .map(|end| line.point_at(t).distance(other.point_at(end)))
            .into_iter()
            .fold(f64::MAX, f64::min)
    };
    let toward = |line: &Polyline, next: &Polyline| {
        if gap(line, 0.0, next) < gap(line, 1.0, next) {
            line.reverse()
        } else {
            line.clone()
        }
    };
    let stem = toward(&parts[0], &parts[1]);
    let gills = toward(&parts[1], &Polyline::dot(stem.point_at(1.0))).reverse();
    let cap = toward(&parts[2], &Polyline::dot(gills.point_at(1.0))).reverse();

    let (apex, rim, parts) = (cap.point_at(1.0), cap.point_at(0.0), [stem, gills, cap]);
    let height = parts
        .iter()
        .filter_map(Polyline::bounds)
        .reduce(|a, b| a.union(b))
        .unwrap_or_default()
        .height();
    if let Some(i) = (0..2).find(|&i| {
        parts[i].point_at(1.0).distance(parts[i + 1].point_at(0.0)) > WIDEST_GAP * height
    }) {
        return Err(Error::file(
            path,
            format!(
                "the {} and the {} do not meet; bring their ends together",
                PARTS[i],
                PARTS[i + 1]
            ),
        ));
    }
    let upright = |p: Point| {
        Point::new(
            (p.x - apex.x) * (rim.x - apex.x).signum() * 100.0 / height,
            p.y * 100.0 / height,
        )
    };
    let mut controls = parts.map(|part| {
        (1..=STEPS)
            .map(|i| upright(part.point_at(i as f64 / STEPS as f64)))
            .collect::<Vec<_>>()
    });
    // A foot that was traced a little past the axis starts on it.
    let overshoot = controls[0]
        .iter()
        .take(STEPS / 4)
        .take_while(|p| p.x < 0.1)
        .count();
    controls[0].drain(..overshoot);
    Ok(controls)
}
