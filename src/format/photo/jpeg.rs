//! JPEG, which is decoded whole and then reduced.

use zune_jpeg::{
    JpegDecoder,
    errors::DecodeErrors,
    zune_core::{bytestream::ZCursor, colorspace::ColorSpace, options::DecoderOptions},
};

use super::{
    jpeg_layout::Layout,
    orientation::Orientation,
    reducer::{PixelFormat, Reducer, Run},
    refusal::{MAX_SIDE, Refusal},
};
use crate::shade::Photo;

pub(super) const SIGNATURE: &[u8] = b"\xff\xd8\xff";
/// The decoder reads fewer than this many bytes past the bits that it uses.
const READ_AHEAD: usize = 16;

pub(super) fn read(mut bytes: Vec<u8>) -> Result<Photo, Refusal> {
    let layout = Layout::read(&bytes)?;
    if layout.is_one_scan() {
        // At an end marker the decoder would fill a picture that has lost some of its data with
        // grey. Without one it runs out of bytes, and says so.
        bytes.truncate(layout.end_of_data);
        bytes.extend([0; READ_AHEAD]);
    }

    // The decoder's plain code gives the same pixels on every processor.
    let options = DecoderOptions::new_safe()
        .set_strict_mode(true)
        .set_max_width(MAX_SIDE)
        .set_max_height(MAX_SIDE);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(&bytes[..]), options);
    decoder.decode_headers()?;
    let colors = colors_to_decode(&layout, decoder.input_colorspace());
    decoder.set_options(options.jpeg_set_out_colorspace(colors));
    let pixels = decoder.decode()?;

    let format = PixelFormat {
        channels: colors.num_components(),
        is_16_bit: false,
    };
    let mut reducer = Reducer::new(layout.size, format);
    let rows = pixels.chunks_exact(layout.size.columns * format.channels);
    for (row, bytes) in rows.enumerate() {
        reducer.add(Run::whole(row), bytes);
    }
    let exif = decoder.exif().map(Vec::as_slice);
    Ok(reducer.finish(Orientation::from_exif(exif)))
}

/// The grey channel alone takes half the time and a third of the memory, but the decoder gives it
/// rightly only for the usual samplings: 4:4:4, 4:2:2 and 4:2:0.
fn colors_to_decode(layout: &Layout, stored: Option<ColorSpace>) -> ColorSpace {
    match layout.sampling[..] {
        [_] => ColorSpace::Luma,
        [0x11 | 0x21 | 0x22, 0x11, 0x11] if stored == Some(ColorSpace::YCbCr) => ColorSpace::Luma,
        _ => ColorSpace::RGB,
    }
}

impl From<DecodeErrors> for Refusal {
    fn from(error: DecodeErrors) -> Self {
        match error {
            DecodeErrors::ExhaustedData | DecodeErrors::FormatStatic("Premature end of buffer") => {
                Self::damaged("part of the picture is missing")
            }
            other => Self::damaged(other),
        }
    }
}
