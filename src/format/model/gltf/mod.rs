//! glTF 2, as JSON or binary, through the gltf crate.
//!
//! `document` parses a file and `buffers` loads its data. `pieces` walks its scene, and `pose` puts
//! the points of each mesh where a viewer shows them.

mod buffers;
mod document;
mod pieces;
mod pose;

use std::path::Path;

use gltf::mesh::Mode;

pub(super) use pieces::{Piece, each_piece};

use super::parts::{Parts, ReadResult, triangle_fan};

/// The triangles of the file at `path`, which holds `bytes`.
pub(super) fn read(bytes: &[u8], path: &Path) -> ReadResult<Parts> {
    let mut parts = Parts::default();
    each_piece(bytes, path, |piece| {
        let Some(triangles) = triangles(&piece) else {
            return Ok(());
        };
        let points = piece.points.iter().map(|point| point.to_array());
        parts.add(points.collect(), &triangles, piece.coordinates)
    })?;
    Ok(parts)
}

/// `None` for a piece that is made of points or lines.
fn triangles(piece: &Piece) -> Option<Vec<[u32; 3]>> {
    match piece.mode {
        Mode::Triangles => Some(piece.indices.as_chunks().0.to_vec()),
        Mode::TriangleStrip => Some(triangle_strip(&piece.indices)),
        Mode::TriangleFan => Some(triangle_fan(&piece.indices)),
        _ => None,
    }
}

/// Every other triangle faces backwards, which the scene mends in any mesh.
fn triangle_strip(corners: &[u32]) -> Vec<[u32; 3]> {
    corners
        .windows(3)
        .map(|run| [run[0], run[1], run[2]])
        .collect()
}
