//! The stages of engraving a photograph: `cargo bench --bench photos`. A picture of your own is
//! read too if `PHOTO` names it, since there is no JPEG encoder here to make a large one.

use std::{env, fs::File, io::BufWriter, path::Path};

use divan::Bencher;
use inkcap::{
    format::read_photo,
    prelude::*,
    shade::{Engraver, Photo},
};

fn main() {
    divan::main();
}

const PEN_WIDTH: f64 = 0.3;
/// The side of the square that is engraved, in millimetres: the Blot's page, and A3.
const SIDES: [u32; 2] = [115, 290];

/// Greys like a cloudy sky, in rows of `side` pixels.
fn clouds(side: usize) -> Vec<f64> {
    let noise = Rng::new(1).noise();
    let scale = 4.0 / side as f64;
    let places = (0..side * side).map(|pixel| [pixel % side, pixel / side]);
    places
        .map(|[x, y]| 0.5 + 0.5 * noise.fbm((x as f64 * scale, y as f64 * scale), 5))
        .collect()
}

/// A colour PNG of 6,000 by 4,000 pixels, tiled with clouds.
fn write_large_png(path: &Path) {
    let tile = clouds(1000);
    let mut data = Vec::new();
    for row in tile.chunks(1000).cycle().take(4000) {
        let greys = row.iter().cycle().take(6000);
        data.extend(greys.flat_map(|grey| [(255.0 * grey) as u8; 3]));
    }
    let file = BufWriter::new(File::create(path).unwrap());
    let mut encoder = png::Encoder::new(file, 6000, 4000);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header().unwrap();
    writer.write_image_data(&data).unwrap();
}

fn square(side: u32) -> Rect {
    Rect::new(0.0, 0.0, side.into(), side.into())
}

#[divan::bench(sample_count = 3)]
fn read_24_megapixels(bencher: Bencher) {
    let file = tempfile::NamedTempFile::new().unwrap();
    write_large_png(file.path());
    bencher.bench_local(|| read_photo(&file).unwrap());
}

#[divan::bench(sample_count = 3, ignore = env::var_os("PHOTO").is_none())]
fn read_your_own() -> Photo {
    read_photo(env::var_os("PHOTO").unwrap()).unwrap()
}

#[divan::bench(args = SIDES, sample_count = 3)]
fn fit_and_level(bencher: Bencher, side: u32) {
    let photo = Photo::new(2000, 2000, &clouds(2000)).unwrap();
    bencher.bench_local(|| photo.fit(square(side), PEN_WIDTH).unwrap().levelled());
}

#[divan::bench(args = SIDES, sample_count = 3)]
fn engrave(bencher: Bencher, side: u32) {
    let photo = Photo::new(1000, 1000, &clouds(1000)).unwrap();
    let photo = photo.fit(square(side), PEN_WIDTH).unwrap().levelled();
    bencher.bench_local(|| {
        let tone = |point| photo.tone(point);
        Engraver::lines().shade(&photo.bounds(), PEN_WIDTH, tone, photo.flow(30))
    });
}
