//! What a file's name, and the small files beside it, say of where it lies.
//!
//! All of these are optional, and one that cannot be understood is passed over.

use std::{
    f64::consts::TAU,
    fs::File,
    io::Read,
    path::{Path, PathBuf},
};

use super::{
    crop::numbers_in,
    layout::{EARTH_RADIUS, FOOT, Placement, Units},
};
use crate::geom::{Point, Vec2};

/// No more than this is read of a file beside another.
const MOST_BYTES: u64 = 1 << 16;
/// The closest zoom that map tiles are served at.
const CLOSEST_ZOOM: u32 = 22;

/// The units that the `.prj` or GDAL's `.aux.xml` beside `path` names.
pub(super) fn units(path: &Path) -> Option<Units> {
    let description = read(&path.with_extension("prj"))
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
pub(super) fn tile_placement(path: &Path, side: usize) -> Option<Placement> {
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
    let cell = tile / side as f64;
    Some(Placement {
        corner: Point::new(west, north),
        across: Vec2::new(cell, 0.0),
        down: Vec2::new(0.0, -cell),
        units: Some(Units::Mercator),
    })
}

/// A world file has the steps across and down, then the middle of the first cell.
fn from_world_file(path: &Path) -> Option<Placement> {
    let own = match crate::format::file_name::extension(path).as_str() {
        "png" => "pgw",
        _ => "tfw",
    };
    let text = read(&path.with_extension(own)).or_else(|| read(&path.with_extension("wld")))?;
    let [across_x, across_y, down_x, down_y, x, y] = six_numbers(&text)?;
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
    let [x, across_x, down_x, y, across_y, down_y] = six_numbers(element(&notes, "GeoTransform")?)?;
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
    let in_one_line = text.replace(['\r', '\n', '\t', '\u{feff}'], " ");
    numbers_in(&in_one_line)?.try_into().ok()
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

fn read(path: &Path) -> Option<String> {
    if !path.is_file() {
        return None;
    }
    let mut bytes = Vec::new();
    let mut file = File::open(path).ok()?.take(MOST_BYTES);
    file.read_to_end(&mut bytes).ok()?;
    Some(String::from_utf8_lossy(&bytes).into_owned())
}
