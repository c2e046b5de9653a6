//! GeoTIFF, and plain TIFF. The `tiff` crate unpacks the strips or tiles that the crop touches.

mod chunks;
mod keys;
mod tags;

use std::{fs::File, io::BufReader, path::Path};

use tiff::{ColorType, tags::SampleFormat};

use super::{
    Reasoned,
    picture::{Picture, Pixel, pixel},
    raster::{Extract, Raster, Scale, check_is_not_encoded, unless_missing},
    reading::{Encoding, Reading},
    sidecar,
};
use chunks::Chunks;
use keys::Keys;
use tags::{Tiff, reason};

/// What a file's pixels are.
enum Content {
    /// Numbers, of which the first band is read.
    Heights,
    /// Grey or colours, whose brightest value is `white`.
    Picture { white: u16 },
}

pub(super) fn read(source: BufReader<File>, path: &Path, reading: &Reading) -> Reasoned<Raster> {
    let mut tiff = Tiff::open(source)?;
    let keys = Keys::read(&mut tiff)?;
    let size = tiff.decoder.dimensions().map_err(reason)?;
    let placement = keys.placement().or_else(|| sidecar::placement(path));
    let extract = Extract::of_picture(size, placement, reading)?;

    let says_heights = placement.is_some() || keys.no_data.is_some() || keys.scale.is_some();
    let content = content(&mut tiff, says_heights, reading)?;
    let chunks = Chunks::new(tiff, extract.stored_window())?;
    match content {
        Content::Heights => read_heights(chunks, extract, &keys),
        Content::Picture { white } => {
            let mut picture = Picture::new(&extract, white, reading.encoding);
            read_pixels(chunks, &mut picture)?;
            picture.finish(extract)
        }
    }
}

/// `says_heights` is whether the file has tags that a mere picture lacks.
fn content(tiff: &mut Tiff, says_heights: bool, reading: &Reading) -> Reasoned<Content> {
    let colours = tiff.decoder.colortype().map_err(reason)?;
    let is_unsigned = tiff.sample_format()? == SampleFormat::Uint;
    let white = match colours.bit_depth() {
        8 if is_unsigned => Some(u8::MAX.into()),
        16 if is_unsigned => Some(u16::MAX),
        8 | 16 | 32 | 64 => None,
        bits => {
            return Err(format!(
                "it has {bits} bits to a value, not 8, 16, 32 or 64"
            ));
        }
    };
    let is_planar = tiff.is_planar()?;
    let is_grey = reading.encoding == Some(Encoding::Grey) || !says_heights;
    match (colours, white) {
        (ColorType::RGB(_) | ColorType::RGBA(_), Some(white)) if !is_planar => {
            Ok(Content::Picture { white })
        }
        (ColorType::Gray(_), Some(white)) if is_grey => Ok(Content::Picture { white }),
        (ColorType::Gray(_) | ColorType::Multiband { .. }, _) => {
            check_is_not_encoded(reading)?;
            Ok(Content::Heights)
        }
        _ => Err(tags::IN_COLOUR.into()),
    }
}

fn read_heights(chunks: Chunks, mut extract: Extract, keys: &Keys) -> Reasoned<Raster> {
    let mut reducer = extract.reducer();
    let bands = chunks.bands;
    let white = chunks.inverted_about;
    chunks.for_each_row(&mut |row, samples| {
        let first_band = samples.iter().step_by(bands);
        let heights: Vec<f64> = first_band
            .map(|&sample| white.map_or(sample, |white| white - sample))
            .map(|value| unless_missing(value, keys.no_data))
            .collect();
        reducer.add_row(row, &heights);
        Ok(())
    })?;

    let unit = keys
        .vertical_unit
        .unwrap_or_else(|| extract.assume_scale().factor);
    let in_units = keys.scale.unwrap_or(Scale::METRES);
    let scale = Scale {
        factor: in_units.factor * unit,
        offset: in_units.offset * unit,
    };
    Ok(extract.finish(&reducer, Encoding::Metres, scale))
}

fn read_pixels(chunks: Chunks, picture: &mut Picture) -> Reasoned {
    let bands = chunks.bands;
    chunks.for_each_row(&mut |row, samples| {
        let samples: Vec<u16> = samples.iter().map(|&sample| sample as u16).collect();
        let pixels: Vec<Pixel> = samples.chunks(bands).map(pixel).collect();
        picture.add_row(row, &pixels)
    })
}
