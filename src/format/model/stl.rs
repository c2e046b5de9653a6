//! STL, binary or text, through stl_io.

use std::io::Cursor;

use super::parts::{Parts, ReadResult, abridged, check_triangle_count};
use crate::format::text_file;

/// A binary file is a header, a count of triangles, and the triangles.
const HEADER_BYTES: usize = 80;
const TRIANGLE_BYTES: usize = 50;
/// How much of a file is looked at to tell text from binary.
const SNIFFED_BYTES: usize = 1000;

pub(super) fn read(bytes: &[u8]) -> ReadResult<Parts> {
    let tidied = if is_text(bytes) {
        tidy_text(&text_file::decode_loosely(bytes))?
    } else {
        tidy_binary(bytes)?
    };
    let mesh = stl_io::read_stl(&mut Cursor::new(tidied))
        .map_err(|error| format!("it is damaged or cut short: {}", abridged(error, 120)))?;

    let points = mesh.vertices.iter().map(|point| point.0.map(f64::from));
    let triangles: Vec<_> = mesh
        .faces
        .iter()
        .map(|face| face.vertices.map(|i| i as u32))
        .collect();
    let mut parts = Parts::default();
    parts.add(points.collect(), &triangles, Vec::new())?;
    Ok(parts)
}

/// Many binary files begin with "solid" too, so what follows must look like text as well.
fn is_text(bytes: &[u8]) -> bool {
    let start = &bytes[..bytes.len().min(SNIFFED_BYTES)];
    let start = text_file::decode_loosely(start).to_lowercase();
    start.trim_start().starts_with("solid") && !start.contains('\0')
}

/// The file with a blank header, which stl_io cannot take for text, once its length has been
/// checked against its count.
fn tidy_binary(bytes: &[u8]) -> ReadResult<Vec<u8>> {
    let body = bytes.get(HEADER_BYTES..).unwrap_or_default();
    let Some((count, triangles)) = body.split_first_chunk() else {
        return Err("it is too short to be an STL file".into());
    };
    let promised = u32::from_le_bytes(*count) as usize;
    let held = triangles.len() / TRIANGLE_BYTES;
    if held < promised {
        return Err(format!(
            "it is cut short, or is not STL: it promises {promised} triangles and holds {held}"
        ));
    }
    check_triangle_count(promised)?;
    Ok([&[0; HEADER_BYTES], body].concat())
}

/// The text as stl_io needs it: one named solid, in small letters. It would stop silently after a
/// first solid, and refuse the NaN normals that some programs write, which are not used anyway.
fn tidy_text(text: &str) -> ReadResult<Vec<u8>> {
    let mut tidied = String::from("solid all\n");
    let mut has_ended = false;
    for line in text.split(['\n', '\r']) {
        let line = line.trim().to_ascii_lowercase();
        if line.is_empty() {
            continue;
        }
        has_ended = line.starts_with("endsolid") || line.starts_with("end solid");
        if has_ended || line.starts_with("solid") {
            continue;
        }
        if line.starts_with("facet") {
            tidied.push_str("facet normal 0 0 0");
        } else {
            tidied.push_str(&line);
        }
        tidied.push('\n');
    }
    if !has_ended {
        return Err("it is cut short: it does not end with endsolid".into());
    }
    tidied.push_str("endsolid\n");
    Ok(tidied.into_bytes())
}
