//! SRTM tiles: one degree square, as big-endian 16-bit metres from the north-west corner.
//!
//! There is no header. The length gives the grid, and the name gives the south-west point.

use std::{io::Read, path::Path};

use super::{
    Reasoned,
    layout::{Layout, Map},
    raster::{Extract, Raster, Scale, check_is_not_encoded, unless_missing, unreadable},
    reading::{Encoding, Reading},
    units::Units,
};
use crate::geom::Point;

const BYTES_PER_POINT: usize = 2;

/// The columns and rows of a tile: at three seconds of arc, at one second with every other column
/// left out as is done far from the equator, and at one second.
const GRIDS: [(usize, usize); 3] = [(1201, 1201), (1801, 3601), (3601, 3601)];

/// Whether `path` has the name of a tile, which may be packed by gzip.
pub(super) fn is_named(path: &Path) -> bool {
    let name = file_name(path);
    name.ends_with(".hgt") || name.ends_with(".hgt.gz")
}

pub(super) fn read(source: &mut dyn Read, path: &Path, reading: &Reading) -> Reasoned<Raster> {
    check_is_not_encoded(reading)?;
    let bytes = read_bytes(source)?;
    let layout = layout(bytes.len(), &file_name(path))?;
    let extract = Extract::new(layout, reading)?;

    let (points, _) = bytes.as_chunks::<BYTES_PER_POINT>();
    let mut reducer = extract.reducer();
    for row in extract.window.row_range() {
        let inside = &points[row * layout.columns..][extract.window.column_range()];
        let heights: Vec<f64> = inside.iter().map(|&point| height(point)).collect();
        reducer.add_row(row, &heights);
    }
    Ok(extract.finish(&reducer, Encoding::Metres, Scale::METRES))
}

fn height(point: [u8; BYTES_PER_POINT]) -> f64 {
    unless_missing(i16::from_be_bytes(point).into(), None)
}

fn file_name(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default();
    name.to_string_lossy().to_lowercase()
}

/// The file, up to one byte past the length of the largest tile.
fn read_bytes(source: &mut dyn Read) -> Reasoned<Vec<u8>> {
    let [.., (columns, rows)] = GRIDS;
    let mut source = source.take((columns * rows * BYTES_PER_POINT + 1) as u64);
    let mut bytes = Vec::new();
    source.read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(bytes)
}

fn layout(length: usize, name: &str) -> Reasoned<Layout> {
    let (columns, rows) = GRIDS
        .into_iter()
        .find(|(columns, rows)| columns * rows * BYTES_PER_POINT == length)
        .ok_or(
            "it is cut short, or is not an SRTM tile: those have 1201 by 1201 heights in \
             2,884,802 bytes, or 3601 by 3601 in 25,934,402",
        )?;
    let corner = (0..name.len())
        .find_map(|start| corner_named(name.get(start..)?))
        .ok_or(
            "its name does not give its latitude, which its shape depends on; \
             name it for its south-west corner, as in N45E007.hgt",
        )?;

    // The outermost points are on the whole degrees, so their cells reach beyond them.
    let cell_width = 1.0 / (columns - 1) as f64;
    let cell_depth = 1.0 / (rows - 1) as f64;
    let map = Map {
        west: corner.x - cell_width / 2.0,
        north: corner.y + 1.0 + cell_depth / 2.0,
        cell_width,
        cell_depth,
        units: Units::Degrees,
    };
    Ok(Layout {
        columns,
        rows,
        map: Some(map),
    })
}

/// The longitude and latitude in a `text` that starts like `n45e007`.
fn corner_named(text: &str) -> Option<Point> {
    let latitude = signed_degrees(text.get(..3)?, 'n', 's')?;
    let longitude = signed_degrees(text.get(3..7)?, 'e', 'w')?;
    Some(Point::new(longitude, latitude))
}

fn signed_degrees(text: &str, positive: char, negative: char) -> Option<f64> {
    let digits = text.strip_prefix([positive, negative])?;
    let degrees = f64::from(digits.parse::<u8>().ok()?);
    Some(if text.starts_with(negative) {
        -degrees
    } else {
        degrees
    })
}
