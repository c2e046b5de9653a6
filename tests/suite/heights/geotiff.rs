//! GeoTIFF: its ways of storing numbers, its units, and its faults.

use inkcap::format::read_heights;

use super::{
    files::{AT_60_NORTH, Land, Sample, assert_cell},
    tiff::{Field, Number, Packing, Tiff, tag},
};

const PROJECTED: [u64; 2] = [1024, 1];
const GEOGRAPHIC: [u64; 2] = [1024, 2];
const WEB_MERCATOR: [u64; 2] = [3072, 3857];
const MAP_IN_FEET: [u64; 2] = [3076, 9002];
const HEIGHTS_IN_METRES: [u64; 2] = [4099, 9001];

fn sample(tiff: &Tiff, land: &Land) -> Sample {
    Sample::new("a.tif", tiff.write(land))
}

#[test]
fn every_form_gives_the_same_heights() {
    let land = Land::rugged(37, 21);
    for form in Tiff::all_forms() {
        let heights = read_heights(&sample(&form, &land).path);
        let heights = heights.unwrap_or_else(|error| panic!("{form:?}: {error}"));
        assert!(heights.values() == land.values, "{form:?}");
        assert_cell(&heights, [30.0, 30.0]);
    }
}

#[test]
fn lzw_tiles_are_read_however_much_of_them_is_padding() {
    for number in [Number::I16, Number::F32] {
        let form = Tiff {
            number,
            packing: Packing::Lzw,
            is_tiled: true,
            ..Tiff::in_metres()
        };
        for columns in 17..48 {
            let land = Land::rugged(columns, 48);
            land.assert_is(&sample(&form, &land).heights(), 0.0);
        }
    }
}

#[test]
fn a_crop_takes_the_same_cells_from_strips_and_tiles_whichever_row_is_first() {
    let land = Land::rugged(40, 40);
    let part = Land::new(20, 10, |x, y| {
        land.values[(10.0 + x + 40.0 * (10.0 + y)) as usize]
    });
    let upside_down = Land {
        values: land.values.rchunks(40).flatten().copied().collect(),
        ..land
    };
    let north_first = Tiff::placed([5000.0, 9400.0], [10.0, 10.0], &[PROJECTED]);
    let south_first = Tiff::placed([5000.0, 9000.0], [10.0, -10.0], &[PROJECTED]);
    for (mut form, stored) in [(north_first, &land), (south_first, &upside_down)] {
        for is_tiled in [false, true] {
            form.is_tiled = is_tiled;
            for crop in ["crop=0.25,0.5,0.75,0.75", "crop=5100,9200,5300,9300"] {
                part.assert_is(&sample(&form, stored).heights_with(crop), 0.05);
            }
        }
    }
}

#[test]
fn cells_in_degrees_and_in_mercator_are_corrected_for_latitude() {
    let land = Land::rugged(20, 20);
    let degrees = Tiff::placed([7.0, 60.01], [0.001, 0.001], &[GEOGRAPHIC]);
    assert_cell(&sample(&degrees, &land).heights(), AT_60_NORTH);

    // 60 degrees north is at 8,399,738 m, where the map is twice as large as life.
    let mercator = Tiff::placed(
        [0.0, 8_400_738.0],
        [100.0, 100.0],
        &[PROJECTED, WEB_MERCATOR],
    );
    assert_cell(&sample(&mercator, &land).heights(), [50.0, 50.0]);
}

#[test]
fn heights_are_in_the_feet_of_their_map_unless_the_file_says_otherwise() {
    let land = Land::rugged(20, 20);
    let in_feet = Tiff::placed([2e6, 1e6], [100.0, 100.0], &[PROJECTED, MAP_IN_FEET]);
    let file = sample(&in_feet, &land);
    assert_cell(&file.heights(), [30.48, 30.48]);
    assert_eq!(file.heights().values()[0], 900.0 * 0.3048);
    assert!(file.warnings("").contains("in feet"));

    let keys = [PROJECTED, MAP_IN_FEET, HEIGHTS_IN_METRES];
    let mixed = sample(&Tiff::placed([2e6, 1e6], [100.0, 100.0], &keys), &land);
    land.assert_is(&mixed.heights(), 0.0);
    assert_eq!(mixed.warnings(""), "");
}

#[test]
fn gdals_scale_and_offset_are_applied() {
    let metadata = r#"<GDALMetadata><Item name="OFFSET" sample="0" role="offset">50</Item>
        <Item name="SCALE" sample="0" role="scale">0.5</Item></GDALMetadata>"#;
    let form = Tiff::in_metres().with(tag::GDAL_METADATA, Field::Text(metadata));
    assert_eq!(
        sample(&form, &Land::rugged(20, 20)).heights().values()[0],
        500.0
    );
}

#[test]
fn no_data_is_filled_whatever_stands_for_it() {
    let slope = Land::new(20, 20, |x, y| 500.0 + 30.0 * x + 7.0 * y);
    for (number, value, text) in [
        (Number::U16, 65535.0, "65535"),
        (Number::I16, 0.0, "0"),
        (Number::I16, -32768.0, ""),
        (Number::F32, f64::NAN, "nan"),
        (Number::F32, f32::MIN.into(), "-3.40282e+38"),
        (Number::F32, -99.9, "-99.9"),
    ] {
        let mut holed = slope.clone();
        holed.values[205..210].fill(value);
        let form = Tiff {
            number,
            ..Tiff::in_metres().with(tag::NO_DATA, Field::Text(text))
        };
        slope.assert_is(&sample(&form, &holed).heights(), 0.01);
    }
}

#[test]
fn a_file_that_is_cut_short_anywhere_is_refused() {
    let bytes = Tiff::in_metres().write(&Land::rugged(20, 20));
    for length in (8..bytes.len()).step_by(23) {
        Sample::new("a.tif", &bytes[..length]).assert_refused("", "cut short");
    }
}

#[test]
fn a_file_that_cannot_be_used_says_why() {
    let vast = Tiff::in_metres()
        .with(tag::WIDTH, Field::Longs(vec![100_000]))
        .with(tag::HEIGHT, Field::Longs(vec![100_000]))
        .with(tag::ROWS_PER_STRIP, Field::Longs(vec![100_000]));
    let lying = Tiff::in_metres().with(tag::STRIP_LENGTHS, Field::Longs(vec![1 << 30]));
    let zstandard = Tiff::in_metres().with(tag::COMPRESSION, Field::Shorts(vec![50_000]));
    let mirrored = Tiff::placed([0.0, 0.0], [-30.0, 30.0], &[PROJECTED]);
    let off_the_globe = Tiff::placed([0.0, 4e6], [30.0, 30.0], &[GEOGRAPHIC]);
    for (form, cause) in [
        (vast, "150 million; take a smaller part with --heights-crop"),
        (lying, "cut short"),
        (zstandard, "Zstandard"),
        (mirrored, "gdalwarp"),
        (off_the_globe, "past a pole"),
    ] {
        sample(&form, &Land::rugged(5, 5)).assert_refused("", cause);
    }
}
