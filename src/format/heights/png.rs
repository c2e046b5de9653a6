//! PNG files of heights.

use std::{fs::File, io::BufReader, path::Path};

use png::{BitDepth, ColorType, Decoder, DecodingError, Transformations};

use super::{
    Reasoned,
    picture::{Picture, Pixel, pixel},
    placement::Placement,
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

    let extract = Extract::of_picture(reader.info().size(), placement(&reader, path), reading)?;
    extract.check_as_stream()?;
    let stored = extract.stored_window();
    let (colours, depth) = reader.output_color_type();
    let white = match depth {
        BitDepth::Sixteen => u16::MAX,
        _ => u8::MAX.into(),
    };

    let mut picture = Picture::new(&extract, white, reading.encoding);
    for_each_row(&mut reader, &mut |row, bytes| {
        if stored.row_range().contains(&row) {
            picture.add_row(row, &pixels(bytes, colours, depth)[stored.column_range()])?;
        }
        Ok(())
    })?;
    picture.finish(extract)
}

fn placement(reader: &Reader, path: &Path) -> Option<Placement> {
    let (columns, rows) = reader.info().size();
    let (colours, _) = reader.output_color_type();
    let could_be_a_tile = colours.samples() >= 3 && columns == rows;
    let as_tile = sidecar::tile_placement(path, columns).filter(|_| could_be_a_tile);
    sidecar::placement(path).or(as_tile)
}

/// Hands each row's number and bytes to `take`.
fn for_each_row(reader: &mut Reader, take: &mut dyn FnMut(usize, &[u8]) -> Reasoned) -> Reasoned {
    let (width, height) = reader.info().size();
    let frame = reader.info().frame_control;
    if frame.is_some_and(|frame| (frame.width, frame.height) != (width, height)) {
        return Err(damaged("its first frame is not the whole picture"));
    }
    if !reader.info().interlaced {
        for row in 0..height as usize {
            let bytes = reader.next_row().map_err(reason)?.ok_or(CUT_SHORT)?;
            take(row, bytes.data())?;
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
        take(row, bytes)?;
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
