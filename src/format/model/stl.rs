//! STL, binary or text, through stl_io.

use std::io::Cursor;

use super::{Parts, Read, check_count, text_file};

const HEADER: usize = 80;
const TRIANGLE: usize = 50;

pub(super) fn read(bytes: &[u8]) -> Read<Parts> {
    // Many binary files begin with "solid" too, so what follows must look like text as well.
    let start = text_file::decode_loosely(&bytes[..bytes.len().min(1000)]).to_lowercase();
    let is_text = start.trim_start().starts_with("solid") && !start.contains('\0');
    let plain = if is_text {
        plain_text(&text_file::decode_loosely(bytes))?
    } else {
        plain_binary(bytes)?
    };
    let mesh = stl_io::read_stl(&mut Cursor::new(plain)).map_err(|error| {
        format!(
            "it is damaged or cut short: {}",
            error.to_string().chars().take(120).collect::<String>()
        )
    })?;
    let mut parts = Parts::default();
    let triangles: Vec<_> = mesh
        .faces
        .iter()
        .map(|face| face.vertices.map(|i| i as u32))
        .collect();
    parts.add(
        mesh.vertices.iter().map(|p| p.0.map(f64::from)).collect(),
        &triangles,
        Vec::new(),
    )?;
    Ok(parts)
}

/// The file with a blank header, once its length has been checked against its count.
fn plain_binary(bytes: &[u8]) -> Read<Vec<u8>> {
    let count = bytes
        .get(HEADER..)
        .and_then(<[u8]>::first_chunk)
        .ok_or("it is too short to be an STL file")?;
    let (promised, held) = (
        u32::from_le_bytes(*count) as usize,
        (bytes.len() - HEADER - 4) / TRIANGLE,
    );
    if held < promised {
        return Err(format!(
            "it is cut short, or is not STL: it promises {promised} triangles and holds {held}"
        ));
    }
    check_count(promised)?;
    Ok([&[0; HEADER], &bytes[HEADER..]].concat())
}

/// The text as stl_io needs it: one named solid, in small letters. It would stop silently after a
/// first solid, and refuse the NaN normals that some programs write, which are not used anyway.
fn plain_text(text: &str) -> Read<Vec<u8>> {
    let mut plain = b"solid all\n".to_vec();
    let mut ended = false;
    for line in text
        .split(['\n', '\r'])
        .map(|line| line.trim().to_ascii_lowercase())
        .filter(|line| !line.is_empty())
    {
        ended = line.starts_with("endsolid") || line.starts_with("end solid");
        if !ended && !line.starts_with("solid") {
            plain.extend(
                if line.starts_with("facet") {
                    "facet normal 0 0 0"
                } else {
                    &line
                }
                .bytes()
                .chain([b'\n']),
            );
        }
    }
    if !ended {
        return Err("it is cut short: it does not end with endsolid".into());
    }
    plain.extend(b"endsolid\n");
    Ok(plain)
}
