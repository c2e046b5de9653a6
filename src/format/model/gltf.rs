//! glTF 2, as JSON or binary, through the gltf crate.

use std::path::Path;

use glam::{DMat4, DVec3, Mat4};
use gltf::{
    Document, Gltf, Primitive, Semantic,
    accessor::{DataType, Dimensions},
    mesh::Mode,
};

use super::{Parts, Read, gltf_data::Buffers, text_file};

/// The most nodes that are visited, which also ends a loop of them.
const MAX_NODES: usize = 1_000_000;
/// Required extensions that change only the look of a surface, not its shape.
const HARMLESS: [&str; 4] = [
    "KHR_materials_",
    "KHR_texture_",
    "KHR_lights_",
    "EXT_texture_",
];

/// One primitive of a mesh, in its place in the scene.
pub(super) struct Piece<'a> {
    /// Those of its node and its mesh.
    pub names: Vec<&'a str>,
    pub mode: Mode,
    pub points: Vec<[f64; 3]>,
    pub order: Vec<u32>,
    coordinates: Vec<[f64; 2]>,
}

pub(super) fn read(bytes: &[u8], folder: &Path) -> Read<Parts> {
    let mut parts = Parts::default();
    each_piece(
        bytes,
        folder,
        |Piece {
             mode,
             points,
             order,
             coordinates,
             ..
         }| {
            let triangles: Vec<[u32; 3]> = match mode {
                Mode::Triangles => order.as_chunks().0.to_vec(),
                Mode::TriangleStrip => order
                    .windows(3)
                    .map(|three| [three[0], three[1], three[2]])
                    .collect(),
                Mode::TriangleFan => order
                    .windows(3)
                    .map(|three| [order[0], three[1], three[2]])
                    .collect(),
                _ => return Ok(()),
            };
            parts.add(points, &triangles, coordinates)
        },
    )?;
    Ok(parts)
}

pub(super) fn each_piece(
    bytes: &[u8],
    folder: &Path,
    mut visit: impl FnMut(Piece) -> Read<()>,
) -> Read<()> {
    let (document, blob) = parse(bytes)?;
    let buffers = Buffers::load(&document, blob, folder)?;
    let scene = document
        .default_scene()
        .or_else(|| document.scenes().next());
    let mut visit_mesh = |mesh: gltf::Mesh, node: Option<&str>, place: DMat4| {
        mesh.primitives().try_for_each(|primitive| {
            let names = node.into_iter().chain(mesh.name()).collect();
            piece(names, &primitive, place, &buffers)?.map_or(Ok(()), &mut visit)
        })
    };
    let Some(scene) = scene else {
        return document
            .meshes()
            .try_for_each(|mesh| visit_mesh(mesh, None, DMat4::IDENTITY));
    };
    let mut pending: Vec<_> = scene.nodes().map(|node| (node, DMat4::IDENTITY)).collect();
    let mut visited = 0;
    while let Some((node, parent)) = pending.pop() {
        let place = parent * Mat4::from_cols_array_2d(&node.transform().matrix()).as_dmat4();
        if let Some(mesh) = node.mesh() {
            visited += mesh.primitives().len();
            // A skinned mesh is drawn in the pose that it was modelled in, which ignores its node.
            visit_mesh(
                mesh,
                node.name(),
                if node.skin().is_some() {
                    DMat4::IDENTITY
                } else {
                    place
                },
            )?;
        }
        pending.extend(node.children().map(|child| (child, place)));
        visited += 1;
        if visited + pending.len() > MAX_NODES {
            return Err(format!(
                "its nodes form a loop, or there are over {MAX_NODES} of them"
            ));
        }
    }
    Ok(())
}

fn parse(bytes: &[u8]) -> Read<(Document, Option<Vec<u8>>)> {
    let damaged = |error: gltf::Error| {
        format!(
            "it is not glTF 2, or is damaged or cut short: {}",
            error.to_string().chars().take(200).collect::<String>()
        )
    };
    let Gltf { document, blob } = if bytes.starts_with(b"glTF") {
        if bytes.get(4) == Some(&1) {
            return Err("it is glTF 1; export it again as glTF 2".into());
        }
        // The crate subtracts the header's size from this length without a check.
        let length = bytes
            .get(8..)
            .and_then(<[u8]>::first_chunk)
            .map(|length| u32::from_le_bytes(*length) as usize);
        if !length.is_some_and(|length| (20..=bytes.len()).contains(&length)) {
            return Err("it is damaged or cut short: it is not as long as its header says".into());
        }
        Gltf::from_slice_without_validation(bytes)
    } else {
        Gltf::from_slice_without_validation(text_file::decode_loosely(bytes).as_bytes())
    }
    .map_err(damaged)?;

    let mut root = document.into_json();
    if let Some(name) = root
        .extensions_required
        .iter()
        .find(|name| !HARMLESS.iter().any(|start| name.starts_with(start)))
    {
        return Err(format!(
            "it needs the extension {name:?}; export it again without that"
        ));
    }
    // What is not drawn need not be valid.
    root.extensions_required.clear();
    (root.animations, root.images, root.materials, root.textures) = Default::default();
    for accessor in &mut root.accessors {
        (accessor.min, accessor.max) = (Some([0; 3].into()), Some([0; 3].into()));
    }
    for primitive in root.meshes.iter_mut().flat_map(|mesh| &mut mesh.primitives) {
        primitive.material = None;
        // The crate's own validation indexes by these before it has checked them.
        if primitive
            .attributes
            .values()
            .any(|accessor| accessor.value() >= root.accessors.len())
        {
            return Err("it is damaged: a mesh names an accessor that is not there".into());
        }
    }
    Ok((Document::from_json(root).map_err(damaged)?, blob))
}

fn piece<'a>(
    names: Vec<&'a str>,
    primitive: &Primitive,
    place: DMat4,
    buffers: &Buffers,
) -> Read<Option<Piece<'a>>> {
    let Some(positions) = primitive.get(&Semantic::Positions) else {
        return Ok(None);
    };
    let short = || "it is damaged or cut short: a mesh's data is missing".to_owned();
    let reader = primitive.reader(|buffer| buffers.get(&buffer));
    buffers.check(&positions, Dimensions::Vec3, &[DataType::F32])?;
    let placed = |p: [f32; 3]| {
        place
            .transform_point3(DVec3::from(p.map(f64::from)))
            .to_array()
    };
    let points: Vec<_> = reader
        .read_positions()
        .ok_or_else(short)?
        .map(placed)
        .collect();

    let order: Vec<u32> = match primitive.indices() {
        Some(indices) => {
            buffers.check(
                &indices,
                Dimensions::Scalar,
                &[DataType::U8, DataType::U16, DataType::U32],
            )?;
            reader
                .read_indices()
                .ok_or_else(short)?
                .into_u32()
                .collect()
        }
        None => (0..points.len() as u32).collect(),
    };
    let sound = |uv: &gltf::Accessor| {
        buffers
            .check(
                uv,
                Dimensions::Vec2,
                &[DataType::U8, DataType::U16, DataType::F32],
            )
            .is_ok()
    };
    let coordinates = primitive
        .get(&Semantic::TexCoords(0))
        .filter(sound)
        .and_then(|_| reader.read_tex_coords(0));
    let coordinates = coordinates
        .into_iter()
        .flat_map(|pairs| pairs.into_f32())
        .map(|pair| pair.map(f64::from));
    Ok(Some(Piece {
        names,
        mode: primitive.mode(),
        points,
        order,
        coordinates: coordinates.collect(),
    }))
}
