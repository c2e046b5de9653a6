//! Heights in a PNG.

use inkcap::random::Rng;
use png::{BitDepth, ColorType};

use super::files::{Land, Sample, assert_cell};

fn gentle() -> Land {
    Land::new(64, 64, |x, y| 700.0 + 4.1 * x + 9.3 * y)
}

#[test]
fn terrarium_and_mapbox_are_told_apart() {
    let land = gentle();
    for (bytes, other) in [(land.terrarium(), "mapbox"), (land.mapbox(), "terrarium")] {
        let file = Sample::new("a.png", bytes);
        land.assert_is(&file.heights(), 0.01);
        file.assert_refused(
            &format!("encoding={other}"),
            "try another --heights-encoding",
        );
    }
}

#[test]
fn a_map_tile_takes_its_scale_from_its_name() {
    // This tile holds Fuji. Its middle is at 35.317 degrees north, and it is 1/1024 of the way round.
    let side = 40_075_017.0 / 1024.0 * libm::cos(35.317_f64.to_radians());
    let tile = Sample::new("10-906-404.png", gentle().mapbox());
    assert_cell(&tile.heights(), [side / 64.0; 2]);
    assert_eq!(tile.warnings(""), "");
    assert!(tile.try_open("").unwrap().is_to_scale());
}

#[test]
fn a_picture_takes_its_scale_from_a_file_beside_it() {
    let notes = "<PAMDataset><GeoTransform> 5e5, 2.5, 0, 4e6, 0, -4</GeoTransform></PAMDataset>";
    for (name, text) in [
        ("a.pgw", "2.5\n0\n0\n-4\n500000\n4000000\n"),
        (
            "a.PGW",
            "\u{feff}2,5\r\n0\r\n0\r\n-4\r\n500000,0\r\n4000000,0",
        ),
        ("a.wld", "2.5 0 0 -4 5e5 4e6"),
        ("a.png.aux.xml", notes),
    ] {
        let file = Sample::new("a.png", gentle().deep_png()).with(name, text);
        assert_cell(&file.heights(), [2.5, 4.0]);
    }
}

#[test]
fn greys_say_what_was_guessed_until_flags_give_the_scale() {
    let file = Sample::new("a.png", Land::new(10, 5, |x, _| 20.0 * x + 5.0).grey_png());
    let said = file.warnings("");
    assert!(
        said.contains("--heights-range") && said.contains("--heights-width"),
        "{said}"
    );
    assert!(!file.try_open("width=2").unwrap().is_to_scale());

    let flags = "range=100,1000 width=2";
    assert_eq!(file.warnings(flags), "");
    let heights = file.heights_with(flags);
    Land::new(10, 5, |x, _| 100.0 + 100.0 * x).assert_is(&heights, 0.1);
    assert_cell(&heights, [200.0, 200.0]);
}

#[test]
fn a_sea_level_is_in_the_metres_of_the_range() {
    let file = Sample::new("a.png", Land::new(10, 5, |x, _| 20.0 * x).grey_png());
    let heights = file.heights_with("range=-300,600 sea=0");
    Land::new(10, 5, |x, _| (100.0 * x - 300.0).max(0.0)).assert_is(&heights, 0.1);
    assert_eq!(heights.sea_level(), Some(0.0));
}

#[test]
fn sixteen_bits_that_could_be_metres_or_greys_name_the_flag() {
    let land = Land::rugged(20, 20);
    let file = Sample::new("a.png", land.deep_png());
    land.assert_is(&file.heights(), 0.0);
    assert!(file.warnings("").contains("--heights-encoding"));
    assert!(
        !file
            .warnings("encoding=metres")
            .contains("--heights-encoding")
    );
    assert!(file.warnings("encoding=grey").contains("--heights-range"));
}

#[test]
fn a_photograph_is_refused_and_names_the_flag() {
    let noise = Rng::new(1).noise();
    let light = Land::new(64, 64, |x, y| 0.5 + 0.5 * noise.fbm((x / 9.0, y / 9.0), 4));
    let sunset = light.png(ColorType::Rgb, BitDepth::Eight, |light| {
        [255.0, 150.0, 60.0].map(|full| (full * light) as u8).into()
    });
    let sunset = Sample::new("a.png", sunset);
    sunset.assert_refused("", "colour photograph");
    sunset.assert_refused("", "--heights-encoding grey");
    assert!(sunset.try_open("encoding=grey").is_ok());

    // With almost no red, any colour is a height to Mapbox.
    let lagoon = light.png(ColorType::Rgb, BitDepth::Eight, |light| {
        vec![1, (200.0 * light) as u8, (250.0 * light) as u8]
    });
    let lagoon = Sample::new("a.png", lagoon);
    lagoon.assert_refused("", "ambiguous");
    lagoon.assert_refused("", "--heights-encoding mapbox");
}

#[test]
fn a_picture_that_is_cut_short_or_vast_is_refused() {
    let bytes = Land::rugged(64, 64).deep_png();
    Sample::new("a.png", &bytes[..bytes.len() / 2]).assert_refused("", "cut short");

    let mut vast = Vec::new();
    let mut writer = png::Encoder::new(&mut vast, 20_000, 20_000)
        .write_header()
        .unwrap();
    writer.write_chunk(png::chunk::IDAT, &[]).unwrap();
    drop(writer);
    Sample::new("a.png", vast).assert_refused("", "limit of 150 million");
}
