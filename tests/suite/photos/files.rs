//! Pictures for the tests to read.

use std::{fs, io::Write, path::Path};

use flate2::{Compression, write::ZlibEncoder};
use png::{BitDepth, ColorType, Encoder, Info, chunk};

/// The files that `tests/photos/make.py` writes. Each is the same card of six colours.
pub const JPEGS: [&str; 7] = [
    "grey",
    "colour",
    "colour-422",
    "rgb",
    "cmyk",
    "progressive",
    "restarts",
];

pub fn jpeg(name: &str) -> Vec<u8> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/photos");
    fs::read(folder.join(format!("{name}.jpg"))).unwrap()
}

pub fn header(size: [u32; 2], color: ColorType, depth: BitDepth) -> Info<'static> {
    let mut info = Info::with_size(size[0], size[1]);
    info.color_type = color;
    info.bit_depth = depth;
    info
}

pub fn png(header: Info, data: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = Encoder::with_info(&mut bytes, header).unwrap();
    encoder.set_compression(png::Compression::Fastest);
    let mut writer = encoder.write_header().unwrap();
    writer.write_image_data(data).unwrap();
    writer.finish().unwrap();
    bytes
}

/// A PNG whose `rows`, each with its filter byte, need not be what its header promises.
pub fn png_of_rows(header: Info, rows: &[u8]) -> Vec<u8> {
    let mut packer = ZlibEncoder::new(Vec::new(), Compression::fast());
    packer.write_all(rows).unwrap();
    let packed = packer.finish().unwrap();
    let mut bytes = Vec::new();
    let encoder = Encoder::with_info(&mut bytes, header).unwrap();
    let mut writer = encoder.write_header().unwrap();
    writer.write_chunk(chunk::IDAT, &packed).unwrap();
    drop(writer);
    bytes
}

/// An 8-bit PNG of `grey`, from 0 to 1, which is given shares of the picture from its bottom left.
pub fn grey_png(size: [u32; 2], grey: impl Fn(f64, f64) -> f64) -> Vec<u8> {
    let [columns, rows] = size;
    let mut data = Vec::new();
    for row in (0..rows).rev() {
        for column in 0..columns {
            let x = (f64::from(column) + 0.5) / f64::from(columns);
            let y = (f64::from(row) + 0.5) / f64::from(rows);
            data.push((255.0 * grey(x, y)).round() as u8);
        }
    }
    png(header(size, ColorType::Grayscale, BitDepth::Eight), &data)
}

/// EXIF data with one tag: the orientation.
pub fn exif(orientation: u8) -> Vec<u8> {
    let start = b"MM\0*\0\0\0\x08\0\x01";
    let tag = [0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0];
    [&start[..], &tag, &[0; 4]].concat()
}

pub fn jpeg_with_exif(jpeg: &[u8], exif: &[u8]) -> Vec<u8> {
    let length = (exif.len() as u16 + 8).to_be_bytes();
    let segment = [b"\xff\xe1", &length[..], b"Exif\0\0", exif].concat();
    [&jpeg[..2], &segment, &jpeg[2..]].concat()
}
