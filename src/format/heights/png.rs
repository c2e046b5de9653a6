//! PNG files of heights.

use std::{fs::File, io::BufReader, path::Path};

use png::{BitDepth, ColorType, Decoder, DecodingError, Transformations};

use super::{
    Reasoned,
    layout::{Layout, Order},
    picture::{Picture, Pixel, pixel},
    raster::{CUT_SHORT, Extract, MOST_MEGABYTES_AT_ONCE, Raster, damaged, unreadable},
    reading::Reading,
    sidecar,
};

type Reader = png::Reader<BufReader<File>>;

pub(super) fn read(source: BufReader<File>, path: &Path, reading: &Reading) -> Reasoned<Raster> {
    let mut decoder = Decoder::new(source);
    // This looks up a palette, and makes the colour that stands for no data transparent.
    decoder.set_transformations(Transformations::EXPAND);
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    let mut reader = decoder.read_info().map_err(reason)?;

    let (layout, order) = layout(&reader, path)?;
    let extract = Extract::of_stream(layout, reading)?;
    let stored = order.stored(extract.window, &layout);
    let (colours, depth) = reader.output_color_type();
    let white = match depth {
        BitDepth::Sixteen => u16::MAX,
        _ => u8::MAX.into(),
    };

    let mut picture = Picture::new(&extract, white);
    for_each_row(&mut reader, &mut |row, bytes| {
        if stored.row_range().contains(&row) {
            let pixels = &mut pixels(bytes, colours, depth)[stored.column_range()];
            if order.is_east_first {
                pixels.reverse();
            }
            picture.add_row(order.row_from_north(row, &layout), pixels);
        }
    })?;
    picture.finish(extract, reading.encoding)
}

fn layout(reader: &Reader, path: &Path) -> Reasoned<(Layout, Order)> {
    let columns = reader.info().width as usize;
    let rows = reader.info().height as usize;
    let is_colour = reader.output_color_type().0.samples() >= 3;
    let mut placement = sidecar::placement(path);
    if placement.is_none() && is_colour && columns == rows {
        placement = sidecar::tile_placement(path, columns);
    }
    Layout::of_picture(columns, rows, placement)
}

/// Hands each row's number and bytes to `take`.
fn for_each_row(reader: &mut Reader, take: &mut dyn FnMut(usize, &[u8])) -> Reasoned {
    let (width, height) = reader.info().size();
    let frame = reader.info().frame_control;
    if frame.is_some_and(|frame| (frame.width, frame.height) != (width, height)) {
        return Err(damaged("its first frame is not the whole picture"));
    }
    if !reader.info().interlaced {
        for row in 0..height as usize {
            let bytes = reader.next_row().map_err(reason)?.ok_or(CUT_SHORT)?;
            take(row, bytes.data());
        }
        return Ok(());
    }

    // No row of an interlaced picture is whole until the last pass.
    let size = reader.output_buffer_size().unwrap_or(usize::MAX);
    if size > MOST_MEGABYTES_AT_ONCE << 20 {
        return Err(format!(
            "it is interlaced, and unpacks to over the limit of {MOST_MEGABYTES_AT_ONCE} MB; \
             save it without interlacing"
        ));
    }
    let mut frame = vec![0; size];
    let line_size = reader.next_frame(&mut frame).map_err(reason)?.line_size;
    for (row, bytes) in frame.chunks(line_size).enumerate() {
        take(row, bytes);
    }
    Ok(())
}

fn pixels(bytes: &[u8], colours: ColorType, depth: BitDepth) -> Vec<Pixel> {
    let samples: Vec<u16> = if depth == BitDepth::Sixteen {
        let (pairs, _) = bytes.as_chunks();
        pairs.iter().map(|&pair| u16::from_be_bytes(pair)).collect()
    } else {
        bytes.iter().map(|&byte| byte.into()).collect()
    };
    samples.chunks(colours.samples()).map(pixel).collect()
}

fn reason(error: DecodingError) -> String {
    match error {
        DecodingError::IoError(error) => unreadable(error),
        DecodingError::LimitsExceeded => "its rows are over the limit; cut a part out of it".into(),
        other => damaged(other),
    }
}
