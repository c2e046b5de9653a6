//! PNG, which is decoded a row at a time, so that the whole picture is never in memory.

use std::io::Cursor;

use png::{BitDepth, Decoder, DecodingError, Transformations};

use super::{
    orientation::Orientation,
    reducer::{PixelFormat, Reducer, Run},
    refusal::Refusal,
};
use crate::shade::{Photo, Size};

/// The half of the signature that survives when a file's line endings are changed.
pub(super) const SIGNATURE: &[u8] = b"\x89PNG";
const FIRST_CHUNK: usize = 8;
/// A chunk's length, kind and checksum take this many bytes.
const CHUNK_FRAME: usize = 12;

/// A lattice of pixels that is stored together.
struct Pass {
    first_column: usize,
    first_row: usize,
    column_step: usize,
    row_step: usize,
}

const NOT_INTERLACED: [Pass; 1] = [Pass::new([0, 0], [1, 1])];
/// The passes of an interlaced file. The decoder does not say where their rows belong.
const ADAM7: [Pass; 7] = [
    Pass::new([0, 0], [8, 8]),
    Pass::new([4, 0], [8, 8]),
    Pass::new([0, 4], [4, 8]),
    Pass::new([2, 0], [4, 4]),
    Pass::new([0, 2], [2, 4]),
    Pass::new([1, 0], [2, 2]),
    Pass::new([0, 1], [1, 2]),
];

pub(super) fn read(bytes: &[u8]) -> Result<Photo, Refusal> {
    let mut decoder = Decoder::new(Cursor::new(bytes));
    // Palettes, transparent colours and depths under 8 bits all become plain channels.
    decoder.set_transformations(Transformations::EXPAND);
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);

    let header = decoder.read_header_info()?;
    let size = Size {
        columns: header.width as usize,
        rows: header.height as usize,
    };
    let passes: &[Pass] = if header.interlaced {
        &ADAM7
    } else {
        &NOT_INTERLACED
    };
    Refusal::check_size(size.columns, size.rows)?;
    if !has_last_chunk(bytes) {
        return Err(Refusal::Truncated);
    }

    let mut reader = decoder.read_info()?;
    let (color, depth) = reader.output_color_type();
    let format = PixelFormat {
        channels: color.samples(),
        is_16_bit: depth == BitDepth::Sixteen,
    };
    let mut reducer = Reducer::new(size, format);
    for run in passes.iter().flat_map(|pass| pass.runs(size)) {
        let row = reader.next_row()?.ok_or(Refusal::Truncated)?;
        reducer.add(run, row.data());
    }
    // The last checksum, and perhaps the EXIF data, come after the pixels.
    reader.finish()?;
    let exif = reader.info().exif_metadata.as_deref();
    Ok(reducer.finish(Orientation::from_exif(exif)))
}

/// Steps from chunk to chunk, to find a truncated file before any time is spent on its pixels.
fn has_last_chunk(bytes: &[u8]) -> bool {
    let mut rest = bytes.get(FIRST_CHUNK..).unwrap_or_default();
    while let Some(frame) = rest.first_chunk::<CHUNK_FRAME>() {
        let (words, _) = frame.as_chunks::<4>();
        if &words[1] == b"IEND" {
            return true;
        }
        let length = u32::from_be_bytes(words[0]) as usize;
        rest = rest[CHUNK_FRAME..].get(length..).unwrap_or_default();
    }
    false
}

impl Pass {
    const fn new(first: [usize; 2], step: [usize; 2]) -> Self {
        Self {
            first_column: first[0],
            first_row: first[1],
            column_step: step[0],
            row_step: step[1],
        }
    }

    /// The pass's rows. In a picture too narrow for its first column it has none.
    fn runs(&self, size: Size) -> impl Iterator<Item = Run> {
        let rows = (self.first_row..size.rows).step_by(self.row_step);
        rows.filter(move |_| self.first_column < size.columns)
            .map(|row| Run {
                row,
                first_column: self.first_column,
                column_step: self.column_step,
            })
    }
}

impl From<DecodingError> for Refusal {
    fn from(error: DecodingError) -> Self {
        match error {
            // Bytes in memory fail to be read only by running out.
            DecodingError::IoError(_) => Self::Truncated,
            other => Self::damaged(other),
        }
    }
}
