//! The rows of a window, from the strips or tiles that hold them. A strip is a tile of full width.

use std::ops::Range;

use tiff::{
    decoder::{ChunkType, DecodingResult, Limits},
    tags::{SampleFormat, Tag},
};

use super::tags::{Tiff, reason};
use crate::format::heights::{
    Reasoned,
    layout::MOST_POINTS,
    raster::{CUT_SHORT, MOST_MEGABYTES_AT_ONCE},
    window::Window,
};

/// The part of a file that is to be unpacked.
pub(super) struct Chunks {
    tiff: Tiff,
    /// Counted from the file's first point.
    window: Window,
    /// The columns and rows of a whole chunk.
    width: usize,
    height: usize,
    chunks_in_a_row: usize,
    /// The bytes that each takes in the file. GDAL writes none for a chunk that is all no-data.
    lengths: Vec<u64>,
    /// The samples that each pixel has in a chunk.
    pub bands: usize,
    sample_bytes: usize,
    /// In a file where white is zero, the decoder takes each value from this one.
    pub inverted_about: Option<f64>,
}

/// One strip or tile, unpacked.
struct Chunk {
    /// The file's columns that it holds. Those of the last tile may run past the file's edge.
    columns: Range<usize>,
    samples: Option<DecodingResult>,
}

impl Chunks {
    /// Refuses a file that is cut short or too large, before any of it is unpacked.
    pub fn new(mut tiff: Tiff, window: Window) -> Reasoned<Self> {
        let (columns, rows) = tiff.decoder.dimensions().map_err(reason)?;
        let (width, height) = tiff.decoder.chunk_dimensions();
        let colours = tiff.decoder.colortype().map_err(reason)?;
        let is_planar = tiff.is_planar()?;
        let stored_bands = tiff.number(Tag::SamplesPerPixel)?.unwrap_or(1);

        let mut chunks = Self {
            window,
            width: width as usize,
            height: height.min(rows) as usize,
            chunks_in_a_row: columns.div_ceil(width) as usize,
            lengths: Vec::new(),
            bands: if is_planar {
                1
            } else {
                colours.num_samples().into()
            },
            sample_bytes: usize::from(colours.bit_depth() / 8),
            inverted_about: inverted_about(&mut tiff, colours.bit_depth())?,
            tiff,
        };
        let unpacked_bands = if is_planar { 1 } else { stored_bands };
        chunks.check_size(chunks.sample_bytes as f64 * unpacked_bands as f64)?;
        chunks.lengths = checked_lengths(&mut chunks.tiff)?;

        // The crate's own limit on a packed chunk is lower than ours on an unpacked one.
        let mut limits = Limits::default();
        limits.intermediate_buffer_size = usize::MAX;
        limits.decoding_buffer_size = MOST_MEGABYTES_AT_ONCE << 20;
        chunks.tiff.decoder = chunks.tiff.decoder.with_limits(limits);
        Ok(chunks)
    }

    fn check_size(&self, pixel_bytes: f64) -> Reasoned {
        let columns = self.across().len() as f64 * self.width as f64;
        let rows = self.down().len() as f64 * self.height as f64;
        // Many bands take as long to unpack as more points of one band do.
        let most_bytes = (MOST_POINTS * size_of::<f64>()) as f64;
        if columns * rows > MOST_POINTS as f64 || columns * rows * pixel_bytes > most_bytes {
            return Err(format!(
                "it has {columns} by {rows} points to unpack, over the limit of {} million; \
                 take a smaller part with --heights-crop",
                MOST_POINTS / 1_000_000
            ));
        }
        if columns * self.height as f64 * pixel_bytes > (MOST_MEGABYTES_AT_ONCE << 20) as f64 {
            return Err(format!(
                "a strip of it unpacks to over the limit of {MOST_MEGABYTES_AT_ONCE} MB; \
                 gdal_translate -co TILED=YES writes a copy that can be read"
            ));
        }
        Ok(())
    }

    /// The columns of chunks that the window touches.
    fn across(&self) -> Range<usize> {
        let Range { start, end } = self.window.column_range();
        start / self.width..end.div_ceil(self.width)
    }

    /// The rows of chunks that the window touches.
    fn down(&self) -> Range<usize> {
        let Range { start, end } = self.window.row_range();
        start / self.height..end.div_ceil(self.height)
    }

    /// Hands `take` the number of each row in the window, and its samples inside the window.
    pub fn for_each_row(mut self, take: &mut dyn FnMut(usize, &[f64]) -> Reasoned) -> Reasoned {
        let mut samples = Vec::new();
        for down in self.down() {
            let chunks = self.across().map(|across| self.unpack(across, down));
            let chunks = chunks.collect::<Reasoned<Vec<Chunk>>>()?;
            let top = down * self.height;
            for row in overlap(top..top + self.height, self.window.row_range()) {
                samples.clear();
                for chunk in &chunks {
                    self.copy_row(chunk, row - top, &mut samples);
                }
                take(row, &samples)?;
            }
        }
        Ok(())
    }

    fn unpack(&mut self, across: usize, down: usize) -> Reasoned<Chunk> {
        let index = down * self.chunks_in_a_row + across;
        let length = *self.lengths.get(index).ok_or(CUT_SHORT)?;
        let samples = (length > 0).then(|| self.samples(index));
        let left = across * self.width;
        Ok(Chunk {
            columns: left..left + self.width,
            samples: samples.transpose()?,
        })
    }

    /// A tile is asked for with its padding, so that the decoder reads it in one piece. Without, it
    /// reads row by row, and tiff 0.11.3 may then take the last codes of LZW for a truncated file.
    fn samples(&mut self, index: usize) -> Reasoned<DecodingResult> {
        let row_bytes = self.width * self.bands * self.sample_bytes;
        let mut samples = DecodingResult::U8(Vec::new());
        let decoder = &mut self.tiff.decoder;
        let outcome = decoder.read_chunk_to_buffer(&mut samples, index as u32, row_bytes);
        outcome.map(|()| samples).map_err(reason)
    }

    /// Adds to `samples` those in one of a chunk's rows that are inside the window.
    fn copy_row(&self, chunk: &Chunk, row: usize, samples: &mut Vec<f64>) {
        let columns = overlap(chunk.columns.clone(), self.window.column_range());
        let first = row * chunk.columns.len() + columns.start - chunk.columns.start;
        let wanted = first * self.bands..(first + columns.len()) * self.bands;
        match &chunk.samples {
            Some(unpacked) => widen(unpacked, wanted, samples),
            None => samples.extend(wanted.map(|_| f64::NAN)),
        }
    }
}

/// The length of each chunk, if the file holds them all.
fn checked_lengths(tiff: &mut Tiff) -> Reasoned<Vec<u64>> {
    let (offsets, lengths) = match tiff.decoder.get_chunk_type() {
        ChunkType::Strip => (Tag::StripOffsets, Tag::StripByteCounts),
        ChunkType::Tile => (Tag::TileOffsets, Tag::TileByteCounts),
    };
    let offsets = tiff.numbers(offsets)?;
    let lengths = tiff.numbers(lengths)?;
    let mut chunks = offsets.iter().zip(&lengths);
    if chunks.any(|(offset, &length)| offset.saturating_add(length) > tiff.length) {
        return Err(CUT_SHORT.into());
    }
    Ok(lengths)
}

fn inverted_about(tiff: &mut Tiff, bits: u8) -> Reasoned<Option<f64>> {
    let is_white_zero = tiff.number(Tag::PhotometricInterpretation)? == Some(0);
    let white = match tiff.sample_format()? {
        SampleFormat::Uint => libm::exp2(bits.into()) - 1.0,
        _ => 1.0,
    };
    Ok(is_white_zero.then_some(white))
}

fn overlap(a: Range<usize>, b: Range<usize>) -> Range<usize> {
    a.start.max(b.start)..a.end.min(b.end)
}

/// Adds the `wanted` samples, of whatever type, to `out`.
fn widen(samples: &DecodingResult, wanted: Range<usize>, out: &mut Vec<f64>) {
    fn add<T: Copy + Into<f64>>(samples: &[T], out: &mut Vec<f64>) {
        out.extend(samples.iter().map(|&sample| sample.into()));
    }

    match samples {
        DecodingResult::U8(all) => add(&all[wanted], out),
        DecodingResult::U16(all) => add(&all[wanted], out),
        DecodingResult::U32(all) => add(&all[wanted], out),
        DecodingResult::I8(all) => add(&all[wanted], out),
        DecodingResult::I16(all) => add(&all[wanted], out),
        DecodingResult::I32(all) => add(&all[wanted], out),
        DecodingResult::F16(all) => add(&all[wanted], out),
        DecodingResult::F32(all) => add(&all[wanted], out),
        DecodingResult::F64(all) => add(&all[wanted], out),
        DecodingResult::U64(all) => out.extend(all[wanted].iter().map(|&sample| sample as f64)),
        DecodingResult::I64(all) => out.extend(all[wanted].iter().map(|&sample| sample as f64)),
    }
}
