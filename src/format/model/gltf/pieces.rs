//! Walking a glTF file's scene, one primitive at a time.

use std::path::Path;

use glam::{DMat4, DVec3};
use gltf::{Gltf, Mesh, Node, Primitive, Scene, Semantic, mesh::Mode};

use super::{
    buffers::Buffers,
    document,
    pose::{Instance, Poser, local_transform},
};
use crate::format::model::parts::ReadResult;

/// The most nodes and primitives that are visited, which also ends a loop of nodes.
const MAX_NODES: usize = 1_000_000;

/// One primitive of a mesh, in its place in the scene.
pub(in crate::format::model) struct Piece<'a> {
    /// Those of its node and its mesh.
    pub names: Vec<&'a str>,
    /// How `indices` join the points: in triangles, a strip, lines and so on.
    pub mode: Mode,
    pub points: Vec<DVec3>,
    /// Not yet checked against the number of points.
    pub indices: Vec<u32>,
    /// Empty if it has no sound texture coordinates.
    pub coordinates: Vec<[f64; 2]>,
}

/// Visits the default scene of the file at `path`, which holds `bytes`.
pub(in crate::format::model) fn each_piece(
    bytes: &[u8],
    path: &Path,
    mut visit: impl FnMut(Piece) -> ReadResult,
) -> ReadResult {
    let Gltf { document, blob } = document::parse(bytes)?;
    let folder = path.parent().unwrap_or(Path::new(""));
    let buffers = Buffers::load(&document, blob, folder)?;

    let scene = document.default_scene().or(document.scenes().next());
    let instances = match scene {
        Some(scene) => instances_in(&scene)?,
        // A file without a scene is a library of meshes.
        None => document.meshes().map(unplaced).collect(),
    };

    let mut poser = Poser::new(&document, &buffers);
    for instance in instances {
        for primitive in instance.mesh.primitives() {
            visit(Piece {
                names: instance.names(),
                mode: primitive.mode(),
                points: poser.points(&instance, &primitive)?,
                indices: indices(&primitive, &buffers)?,
                coordinates: texture_coordinates(&primitive, &buffers).unwrap_or_default(),
            })?;
        }
    }
    Ok(())
}

fn unplaced(mesh: Mesh) -> Instance {
    Instance {
        mesh,
        node: None,
        transform: DMat4::IDENTITY,
    }
}

/// Every use of a mesh in `scene`.
fn instances_in<'a>(scene: &Scene<'a>) -> ReadResult<Vec<Instance<'a>>> {
    let mut instances = Vec::new();
    // Each node waits with its parent's transform.
    let mut pending: Vec<(Node, DMat4)> =
        scene.nodes().map(|node| (node, DMat4::IDENTITY)).collect();
    let mut visited = 0;
    while let Some((node, parent)) = pending.pop() {
        let transform = parent * local_transform(&node);
        pending.extend(node.children().map(|child| (child, transform)));
        visited += 1;
        if let Some(mesh) = node.mesh() {
            visited += mesh.primitives().len();
            instances.push(Instance {
                mesh,
                node: Some(node),
                transform,
            });
        }
        if visited + pending.len() > MAX_NODES {
            return Err(format!(
                "its nodes form a loop, or there are over {MAX_NODES} of them"
            ));
        }
    }
    Ok(instances)
}

/// A primitive without indices takes its points in order.
fn indices(primitive: &Primitive, buffers: &Buffers) -> ReadResult<Vec<u32>> {
    if let Some(accessor) = primitive.indices() {
        return buffers.indices(&accessor);
    }
    let positions = primitive.get(&Semantic::Positions);
    let count = positions.map_or(0, |accessor| accessor.count());
    Ok((0..count as u32).collect())
}

/// Damaged coordinates are left out, since a model can be drawn without them.
fn texture_coordinates(primitive: &Primitive, buffers: &Buffers) -> Option<Vec<[f64; 2]>> {
    let accessor = primitive.get(&Semantic::TexCoords(0))?;
    buffers.texture_coordinates(&accessor).ok()
}
