//! What a file's name, and the small files beside it, say of where it lies.
//!
//! All of these are optional, and one that cannot be understood is passed over.

use std::{
    f64::consts::TAU,
    path::{Path, PathBuf},
};

use super::{
    placement::Placement,
    units::{EARTH_RADIUS, FOOT, Units},
};
use crate::{
    format::{file_name, text_file},
    geom::{Point, Vec2},
};

/// A longer file beside another is not read.
const MOST_BYTES: u64 = 1 << 20;
/// The closest zoom that map tiles are served at.
const CLOSEST_ZOOM: u32 = 22;

/// The units that the `.prj` or GDAL's `.aux.xml` beside `path` names.
pub(super) fn units(path: &Path) -> Option<Units> {
    let description = read_beside(path, "prj")
        .or_else(|| Some(element(&read(&gdal_notes(path))?, "SRS")?.into()))?;
    units_described(&description)
}

/// Where the picture at `path` lies, by a world file or GDAL's `.aux.xml`.
pub(super) fn placement(path: &Path) -> Option<Placement> {
    let placement = from_world_file(path).or_else(|| from_gdal_notes(path))?;
    Some(Placement {
        units: units(path),
        ..placement
    })
}

/// Where a map tile of `side` pixels lies, if its path ends like `10/906/404.png` or
/// `10-906-404@2x.png`: the zoom, then the tile's column and row.
pub(super) fn tile_placement(path: &Path, side: u32) -> Option<Placement> {
    let stem = path.with_extension("");
    let stem = stem.to_str()?;
    let mut parts = stem.trim_end_matches("@2x").rsplit(['/', '\\', '-', '_']);
    let row: u32 = parts.next()?.parse().ok()?;
    let column: u32 = parts.next()?.parse().ok()?;
    let zoom: u32 = parts.next()?.parse().ok()?;
    if zoom > CLOSEST_ZOOM || row.max(column) >= 1 << zoom || !side.is_power_of_two() {
        return None;
    }

    let equator = TAU * EARTH_RADIUS;
    let tile = equator / f64::from(1 << zoom);
    let west = f64::from(column) * tile - equator / 2.0;
    let north = equator / 2.0 - f64::from(row) * tile;
    let cell = tile / f64::from(side);
    Some(Placement {
        corner: Point::new(west, north),
        across: Vec2::new(cell, 0.0),
        down: Vec2::new(0.0, -cell),
        units: Some(Units::Mercator),
    })
}

/// A world file has the steps across and down, then the middle of the first cell.
fn from_world_file(path: &Path) -> Option<Placement> {
    let extensions = match file_name::extension(path).as_str() {
        "png" => ["pgw", "pngw", "wld"],
        _ => ["tfw", "tifw", "wld"],
    };
    let text = extensions.iter().find_map(|own| read_beside(path, own))?;
    // Some programs write a decimal comma.
    let [across_x, across_y, down_x, down_y, x, y] = six_numbers(&text.replace(',', "."))?;
    let across = Vec2::new(across_x, across_y);
    let down = Vec2::new(down_x, down_y);
    Some(Placement {
        corner: Point::new(x, y) - (across + down) / 2.0,
        across,
        down,
        units: None,
    })
}

fn from_gdal_notes(path: &Path) -> Option<Placement> {
    let notes = read(&gdal_notes(path))?;
    let transform = element(&notes, "GeoTransform")?.replace(',', " ");
    let [x, across_x, down_x, y, across_y, down_y] = six_numbers(&transform)?;
    Some(Placement {
        corner: Point::new(x, y),
        across: Vec2::new(across_x, across_y),
        down: Vec2::new(down_x, down_y),
        units: None,
    })
}

fn gdal_notes(path: &Path) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(".aux.xml");
    name.into()
}

/// The text of the first XML element called `name`.
fn element<'a>(xml: &'a str, name: &str) -> Option<&'a str> {
    let (_, rest) = xml.split_once(&format!("<{name}"))?;
    rest.split(['>', '<']).nth(1)
}

fn six_numbers(text: &str) -> Option<[f64; 6]> {
    let numbers = text.split_whitespace().map(|word| word.parse().ok());
    numbers.collect::<Option<Vec<f64>>>()?.try_into().ok()
}

/// The units of a coordinate system in well-known text.
fn units_described(description: &str) -> Option<Units> {
    let text = description.to_lowercase();
    if Units::is_web_mercator(&text) {
        return Some(Units::Mercator);
    }
    if !text.contains("projcs[") && !text.contains("projcrs[") {
        let is_geographic = text.contains("geogcs[") || text.contains("geogcrs[");
        return is_geographic.then_some(Units::Degrees);
    }
    // A vertical system may follow, with a unit of its own.
    let horizontal = text.split(",vert").next()?;
    let (_, unit) = horizontal.rsplit_once("unit[")?;
    let metres = unit.split([',', ']']).nth(1)?.trim().parse().ok()?;
    // No map is in a unit as small as a degree's share of a radian, which is an angle's.
    (metres >= FOOT / 2.0).then_some(Units::Length(metres))
}

/// The text of the file that is named as `path` is, but with `extension` in either case.
fn read_beside(path: &Path, extension: &str) -> Option<String> {
    read(&path.with_extension(extension))
        .or_else(|| read(&path.with_extension(extension.to_uppercase())))
}

fn read(path: &Path) -> Option<String> {
    let file = path.metadata().ok()?;
    if !file.is_file() || file.len() > MOST_BYTES {
        return None;
    }
    let bytes = text_file::bytes(path).ok()?;
    Some(text_file::decode_loosely(&bytes).into_owned())
}
