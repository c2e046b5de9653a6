//! `format::read_photo`, and the `Photo` that it gives.

use std::fs;

use inkcap::{format::read_photo, prelude::*, shade::Photo};
use png::{BitDepth, ColorType};

use super::files::{JPEGS, exif, grey_png, header, jpeg, jpeg_with_exif, png, png_of_rows};
use crate::oracle::assert_near;

/// The greys of the JPEG card's patches, from the top left: black, red, green, blue, grey, white.
const CARD: [f64; 6] = [0.0, 0.299, 0.587, 0.114, 0.784, 1.0];
const END_OF_JPEG: &[u8] = b"\xff\xd9";

/// The file's name says nothing of its format.
fn read(bytes: &[u8]) -> inkcap::Result<Photo> {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, bytes).unwrap();
    read_photo(&file)
}

#[track_caller]
fn assert_refused(bytes: &[u8], words: &str) {
    let message = read(bytes).unwrap_err().to_string();
    assert!(message.contains(words), "{message}");
}

/// Asserts the grey in the middle of each patch, for rows of `columns` patches from the top left.
#[track_caller]
fn assert_patches(bytes: &[u8], columns: usize, greys: &[f64], tolerance: f64) {
    let photo = read(bytes).unwrap();
    let bounds = photo.bounds();
    let side = bounds.width() / columns as f64;
    assert_eq!(bounds.height(), side * (greys.len() / columns) as f64);
    for (index, &grey) in greys.iter().enumerate() {
        let x = side * ((index % columns) as f64 + 0.5);
        let y = bounds.height() - side * ((index / columns) as f64 + 0.5);
        assert_near(1.0 - photo.tone((x, y)), grey, tolerance);
    }
}

fn find_marker(jpeg: &[u8], kind: u8) -> usize {
    let mut pairs = jpeg.windows(2);
    pairs.position(|pair| pair == [0xff, kind]).unwrap()
}

#[test]
fn png_of_every_depth_and_colour_type() {
    use {BitDepth::*, ColorType::*};
    let check = |color, depth, data: &[u8], greys: [f64; 2]| {
        assert_patches(&png(header([2, 1], color, depth), data), 2, &greys, 1e-6);
    };
    check(Grayscale, One, &[0b0100_0000], [0.0, 1.0]);
    check(Grayscale, Two, &[0b0110_0000], [1.0 / 3.0, 2.0 / 3.0]);
    check(Grayscale, Four, &[0x3c], [0.2, 0.8]);
    check(Grayscale, Eight, &[51, 204], [0.2, 0.8]);
    check(Grayscale, Sixteen, &[0, 255, 255, 255], [1.0 / 257.0, 1.0]);
    check(GrayscaleAlpha, Eight, &[0, 0, 0, 51], [1.0, 0.8]);
    check(Rgb, Eight, &[255, 0, 0, 0, 255, 0], [0.299, 0.587]);
    check(Rgba, Eight, &[0, 0, 255, 255, 9, 9, 9, 0], [0.114, 1.0]);
    let deep = [[0, 0, 0, 0, 255, 255, 255, 255], [0, 0, 0, 0, 0, 0, 51, 51]];
    check(Rgba, Sixteen, deep.as_flattened(), [0.114, 0.8]);
}

#[test]
fn png_with_a_palette_or_a_transparent_colour() {
    let mut indexed = header([3, 1], ColorType::Indexed, BitDepth::Two);
    indexed.palette = Some(vec![0, 0, 0, 255, 0, 0, 0, 0, 0].into());
    indexed.trns = Some(vec![0].into());
    assert_patches(&png(indexed, &[0b0001_1000]), 3, &[1.0, 0.299, 0.0], 1e-6);

    let mut keyed = header([2, 1], ColorType::Grayscale, BitDepth::Eight);
    keyed.trns = Some(vec![0, 51].into());
    assert_patches(&png(keyed, &[51, 102]), 2, &[1.0, 0.4], 1e-6);
}

#[test]
fn interlaced_png_of_any_small_size() {
    // The pass that each pixel of a tile is in, as the PNG specification draws it.
    const TILE: [&[u8; 8]; 8] = [
        b"16462646",
        b"77777777",
        b"56565656",
        b"77777777",
        b"36463646",
        b"77777777",
        b"56565656",
        b"77777777",
    ];
    for [columns, rows] in [[1, 1], [1, 9], [9, 1], [2, 3], [4, 5], [13, 11]] {
        let mut stored = Vec::new();
        for pass in b'1'..=b'7' {
            for row in 0..rows {
                let in_pass = (0..columns).filter(|column| TILE[row % 8][column % 8] == pass);
                let pixels = Vec::from_iter(in_pass.map(|column| (row * columns + column) as u8));
                stored.extend((!pixels.is_empty()).then_some(0));
                stored.extend(pixels);
            }
        }
        let size = [columns as u32, rows as u32];
        let mut info = header(size, ColorType::Grayscale, BitDepth::Eight);
        info.interlaced = true;
        let greys = Vec::from_iter((0..columns * rows).map(|index| index as f64 / 255.0));
        assert_patches(&png_of_rows(info, &stored), columns, &greys, 1e-6);
    }
}

#[test]
fn jpeg_of_every_kind() {
    for name in JPEGS {
        assert_patches(&jpeg(name), 3, &CARD, 0.04);
    }
    let with_a_clip = [&jpeg("colour")[..], b"\0\0\0\x18ftypmp42\xff\xda"].concat();
    assert_patches(&with_a_clip, 3, &CARD, 0.04);
}

/// Turning a 4:2:2 picture without loss makes it 4:4:0.
#[test]
fn jpeg_whose_colour_is_halved_only_in_height() {
    let mut bytes = jpeg("colour-422");
    let frame = find_marker(&bytes, 0xc0);
    // The same 12 pairs of blocks are now stacked, in a picture 32 wide and 48 high.
    bytes[frame + 5..frame + 9].copy_from_slice(&[0, 48, 0, 32]);
    bytes[frame + 11] = 0x12;
    let photo = read(&bytes).unwrap();
    assert_near(photo.tone((4, 44)), 1.0, 0.04);
    assert_near(photo.tone((28, 4)), 0.0, 0.04);
}

#[test]
fn all_eight_orientations() {
    // Which stored patch is seen in each place, from the top left.
    const SEEN: [[usize; 6]; 8] = [
        [0, 1, 2, 3, 4, 5],
        [2, 1, 0, 5, 4, 3],
        [5, 4, 3, 2, 1, 0],
        [3, 4, 5, 0, 1, 2],
        [0, 3, 1, 4, 2, 5],
        [3, 0, 4, 1, 5, 2],
        [5, 2, 4, 1, 3, 0],
        [2, 5, 1, 4, 0, 3],
    ];
    for (code, seen) in (1..).zip(SEEN) {
        let columns = if code <= 4 { 3 } else { 2 };
        let greys = seen.map(|patch| CARD[patch]);
        let turned = jpeg_with_exif(&jpeg("colour"), &exif(code));
        assert_patches(&turned, columns, &greys, 0.04);

        let mut info = header([3, 2], ColorType::Grayscale, BitDepth::Eight);
        info.exif_metadata = Some(exif(code).into());
        let data = CARD.map(|grey| (255.0 * grey) as u8);
        assert_patches(&png(info, &data), columns, &greys, 0.01);
    }
}

#[test]
fn faulty_exif_data_does_not_stop_the_picture() {
    for faulty in [exif(0), exif(9), b"not TIFF".to_vec()] {
        assert_patches(&jpeg_with_exif(&jpeg("grey"), &faulty), 3, &CARD, 0.04);
    }
    // The link to the thumbnail's tags leads nowhere, but the orientation is sound.
    let mut unlinked = exif(6);
    *unlinked.last_mut().unwrap() = 200;
    let photo = read(&jpeg_with_exif(&jpeg("grey"), &unlinked)).unwrap();
    assert_eq!(photo.bounds().width(), 30.0);
}

#[test]
fn a_large_picture_is_averaged_and_keeps_its_shape() {
    // Single black and white columns on the left, and black on the right.
    let row = [vec![0b0101_0101; 200], vec![0; 200]].concat();
    let info = header([3200, 1301], ColorType::Grayscale, BitDepth::One);
    let photo = read(&png(info, &row.repeat(1301))).unwrap();
    assert_eq!(photo.bounds(), Rect::new(0.0, 0.0, 3200.0, 1301.0));
    for y in [0.0, 650.5, 1301.0] {
        assert_near(photo.tone((1597.5, y)), 0.5, 1e-6);
        assert_near(photo.tone((1602.5, y)), 1.0, 1e-6);
    }
}

#[test]
fn a_file_cut_anywhere_is_refused() {
    let ramp = grey_png([9, 9], |x, y| x * y);
    for bytes in [jpeg("colour"), jpeg("progressive"), ramp] {
        for length in 4..bytes.len() {
            assert_refused(&bytes[..length], "truncated");
        }
    }
}

#[test]
fn a_jpeg_that_ends_properly_but_lacks_data_is_refused() {
    for name in JPEGS {
        let bytes = jpeg(name);
        let middle = find_marker(&bytes, 0xda).midpoint(bytes.len());
        let patched = [&bytes[..middle], END_OF_JPEG].concat();
        assert!(read(&patched).is_err(), "{name}");
    }
}

#[test]
fn a_png_with_a_wrong_byte_or_too_few_rows_is_refused() {
    let mut bytes = grey_png([9, 9], |x, y| x * y);
    bytes[60] ^= 1;
    assert_refused(&bytes, "damaged");
    let info = header([2, 9], ColorType::Grayscale, BitDepth::Eight);
    assert_refused(&png_of_rows(info, &[0; 6]), "damaged");
}

#[test]
fn a_vast_picture_is_refused_by_its_header() {
    for size in [[20_000, 20_000], [70_000, 1], [2_000_000_000; 2]] {
        let info = header(size, ColorType::Rgba, BitDepth::Sixteen);
        let words = format!("{} x {} pixels, and the limit is 120", size[0], size[1]);
        assert_refused(&png_of_rows(info, &[0]), &words);
    }
    let mut bytes = jpeg("colour");
    let size = find_marker(&bytes, 0xc0) + 5;
    bytes[size..size + 4].fill(0xf0);
    assert_refused(&bytes, "61680 x 61680 pixels");
    // This size is allowed, but so few bytes cannot hold it.
    bytes[size..size + 4].fill(0x20);
    assert_refused(&bytes, "truncated");
}

#[test]
fn other_formats_are_named() {
    assert_refused(b"", "it is empty");
    assert_refused(b"<html>Not found</html>", "not a PNG or JPEG");
    assert_refused(b"GIF89a\x01\0\x01\0", "a GIF image");
    assert_refused(b"RIFF\x24\0\0\0WEBPVP8 ", "a WebP image");
    assert_refused(b"II*\0\x08\0\0\0", "a TIFF image");
    assert_refused(b"\0\0\0\x18ftypheic\0\0\0\0", "a HEIC image");
    let mut bytes = jpeg("grey");
    let frame = find_marker(&bytes, 0xc0);
    bytes[frame + 4] = 12;
    assert_refused(&bytes, "12-bit");
    bytes[frame + 1] = 0xc9;
    assert_refused(&bytes, "arithmetic");
}

#[test]
fn a_photo_is_fitted_without_moire_and_is_bare_outside() {
    let stripes = Vec::from_iter((0..1000 * 10).map(|index| f64::from(index % 2)));
    let photo = Photo::new(1000, 10, &stripes).unwrap();
    let fitted = photo.fit(Rect::new(10.0, 0.0, 60.0, 50.0), 0.3).unwrap();
    assert_eq!(fitted.bounds(), Rect::new(10.0, 24.75, 60.0, 25.25));
    for x in 11..60 {
        assert_near(fitted.tone((x, 25)), 0.5, 0.02);
    }
    for outside in [[9.0, 25.0], [30.0, 26.0], [f64::NAN, 25.0]] {
        assert_eq!(fitted.tone(outside), 0.0);
    }
    assert!(photo.fit(Rect::ZERO, 0.3).is_err());
    assert!(photo.fit(fitted.bounds(), f64::NAN).is_err());
    assert!(Photo::new(2, 2, &[0.0; 3]).is_err() && Photo::new(0, 0, &[]).is_err());
}

#[test]
fn a_negative_leaves_what_is_transparent_bare() {
    let negative = Photo::new(3, 1, &[0.25, 1.0, f64::NAN]).unwrap().negative();
    let tones = [0.5, 1.5, 2.5].map(|x| negative.tone((x, 0.5)));
    assert_eq!(tones, [0.25, 1.0, 0.0]);
}
