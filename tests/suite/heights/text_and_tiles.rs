//! ESRI ASCII grids and SRTM tiles, and files of no known kind.

use std::io::Write;

use flate2::{Compression, write::GzEncoder};

use super::files::{AT_45_NORTH, AT_60_NORTH, IN_METRES, Land, Sample, assert_cell};

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::none());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

fn utf_16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[test]
fn a_grid_reads_the_same_however_its_text_is_saved() {
    let land = Land::new(4, 3, |x, y| 1200.5 + 10.0 * x + 0.25 * y);
    let text = land.asc(IN_METRES);
    for bytes in [
        text.clone().into_bytes(),
        text.to_uppercase().replace('\n', "\r\n").into_bytes(),
        text.replace(' ', "\t").replace('.', ",").into_bytes(),
        text.replace(' ', ";").into_bytes(),
        text.replace('\n', " ")
            .replace("corner", "center")
            .into_bytes(),
        format!("\u{feff}\n{text}\n\n\x1a").into_bytes(),
        utf_16(&text),
        utf_16(&format!("\u{feff}{text}")),
        gzip(text.as_bytes()),
    ] {
        let heights = Sample::new("a.txt", bytes).heights();
        land.assert_is(&heights, 0.0);
        assert_cell(&heights, [30.0, 30.0]);
    }
}

#[test]
fn a_grids_units_come_from_its_prj_or_else_from_its_numbers() {
    let land = Land::rugged(20, 20);
    let text = land.asc("xllcorner 7\nyllcorner 59.99\ncellsize 0.001");
    assert_cell(&Sample::new("a.asc", text).heights(), AT_60_NORTH);

    let feet = r#"PROJCS["a",GEOGCS["b",UNIT["Degree",0.01745]],UNIT["Foot",0.3048]]"#;
    for (name, bytes) in [("a.prj", feet.into()), ("a.PRJ", utf_16(feet))] {
        assert_cell(
            &Sample::asc(&land).with(name, bytes).heights(),
            [9.144, 9.144],
        );
    }
    let oblong = land.asc("xllcorner 0\nyllcorner 0\ndx 5\ndy 8");
    assert_cell(&Sample::new("a.asc", oblong).heights(), [5.0, 8.0]);
}

#[test]
fn a_faulty_grid_is_refused_with_its_fault() {
    for (text, cause) in [
        (
            "ncols 2 nrows 2 cellsize 1 1 2 3",
            "cut short, in row 2 of 2",
        ),
        (
            "ncols 2 nrows 2 cellsize 1 1 2 3 4 5",
            "more than the 2 by 2",
        ),
        ("ncols 2 nrows 2 cellsize 1 1 2 x 4", "height 1 of row 2"),
        ("ncols 2 nrows 2 1 2 3 4", "no cellsize"),
        ("ncols 2 nrows 2 cellsize 0 1 2 3 4", "not above zero"),
        ("ncols 2.5 nrows 2 cellsize 1", "not a count"),
        ("ncols 1 nrows 2 cellsize 1 1 2", "at least 2 by 2"),
        ("ncols 99999 nrows 99999 cellsize 1", "limit of 150 million"),
        ("ncols 1e30 nrows 2 cellsize 1", "limit of 150 million"),
        ("ncols 9999 nrows 9999 cellsize 1 7", "cut short, in row 1"),
        (
            "ncols 2 nrows 2 cellsize 1 nodata_value 7 7 7 7 7",
            "no-data",
        ),
    ] {
        Sample::new("a.asc", text).assert_refused("", cause);
    }
}

#[test]
fn a_file_of_another_kind_is_named_for_what_it_is() {
    for (bytes, cause) in [
        (&b""[..], "empty"),
        (b"\xff\xd8\xff\xe0", "a JPEG image"),
        (b"PK\x03\x04", "unpack it"),
        (b"<html>Please log in", "GeoTIFF"),
    ] {
        Sample::new("a.tif", bytes).assert_refused("", cause);
    }
}

#[test]
fn a_tile_is_placed_by_its_name_and_stays_an_even_slope_when_reduced() {
    let slope = Land::new(1201, 1201, |x, y| 100.0 + x + 2.0 * y);
    let tile = Sample::new("N44E007.hgt", slope.hgt());

    // A degree is narrower than it is deep, and the new cells are square.
    let whole = tile.heights();
    assert_eq!([whole.columns(), whole.rows()], [366, 512]);
    let middle = &whole.values()[256 * 366..][1..365];
    for pair in middle.windows(2) {
        assert!(
            (pair[1] - pair[0] - 1201.0 / 366.0).abs() < 0.001,
            "{pair:?}"
        );
    }

    let corner = tile.heights_with("crop=7,44.98,7.05,45");
    assert_cell(&corner, AT_45_NORTH.map(|metres| metres / 1.2));
    assert!(corner.lowest() < 104.0 && corner.lowest() == corner.values()[0]);

    let square = tile.heights_with("crop=44.5,7.25,10km");
    let mean = (square.lowest() + square.highest()) / 2.0;
    assert!((mean - 1600.0).abs() < 2.0, "{mean}");
    for side in [square.size().x, square.size().y] {
        assert!((side - 10_000.0).abs() < 200.0, "{side}");
    }
    tile.assert_refused("crop=7.25,44.5,10km", "are 6.9996,43.9996,8.0004,45.0004");
}

#[test]
fn a_tile_needs_its_whole_length_and_its_name() {
    let bytes = 300_i16.to_be_bytes().repeat(1201 * 1201);
    Sample::new("N44E007.hgt", &bytes[2..]).assert_refused("", "cut short");
    Sample::new("alps.hgt", &bytes).assert_refused("", "N45E007.hgt");

    let packed = Sample::new("s34w071.SRTMGL3.hgt.gz", gzip(&bytes));
    assert_eq!(packed.heights_with("crop=-33.5,-70.5,2km").highest(), 300.0);
}
