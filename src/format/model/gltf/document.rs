//! Parsing a glTF file, and checking as much of it as is drawn.

use std::{borrow::Cow, fmt::Display};

use gltf::{
    Document, Glb, Gltf,
    json::{Accessor, Index, Root, mesh::Primitive, validation::Checked},
};
use serde_json::Value;

use crate::format::{
    model::parts::{ReadResult, abridged},
    text_file,
};

/// How the names begin of the extensions that change only a surface's look, not its shape.
const HARMLESS_EXTENSIONS: [&str; 4] = [
    "KHR_materials_",
    "KHR_texture_",
    "KHR_lights_",
    "EXT_texture_",
];

/// A binary file begins with this, then its version and its length, in four bytes each.
const MAGIC: &[u8] = b"glTF";
const VERSION_OFFSET: usize = 4;
const LENGTH_OFFSET: usize = 8;
/// The file's header, and that of its first chunk.
const HEADERS_BYTES: usize = 20;

/// The document, in which every index is in range, and the binary chunk if there is one.
pub(super) fn parse(bytes: &[u8]) -> ReadResult<Gltf> {
    let mut blob = None;
    let mut root = if bytes.starts_with(MAGIC) {
        check_header(bytes)?;
        let chunks = Glb::from_slice(bytes).map_err(damaged)?;
        blob = chunks.bin.map(Cow::into_owned);
        parse_json(&chunks.json)?
    } else {
        parse_json(text_file::decode_loosely(bytes).as_bytes())?
    };
    check_extensions(&root)?;
    drop_what_is_not_drawn(&mut root);
    check_attributes(&root)?;
    let document = Document::from_json(root).map_err(damaged)?;
    Ok(Gltf { document, blob })
}

fn parse_json(json: &[u8]) -> ReadResult<Root> {
    // The first attempt's error is the one whose line numbers are the file's.
    Root::from_slice(json).or_else(|error| parse_respelled(json).ok_or_else(|| damaged(error)))
}

/// glTF lets a whole number be written `3.0` or `3e0`, which the crate does not take.
fn parse_respelled(json: &[u8]) -> Option<Root> {
    let mut value = serde_json::from_slice(json).ok()?;
    respell_whole_numbers(&mut value);
    Root::from_slice(value.to_string().as_bytes()).ok()
}

fn respell_whole_numbers(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(respell_whole_numbers),
        Value::Object(entries) => entries.values_mut().for_each(respell_whole_numbers),
        _ => {
            let whole = value.as_f64().filter(|&x| f64::from(x as u32) == x);
            if let Some(whole) = whole {
                *value = Value::from(whole as u32);
            }
        }
    }
}

fn damaged(error: impl Display) -> String {
    let cause = abridged(error, 200);
    format!("it is not glTF 2, or is damaged or cut short: {cause}")
}

fn check_header(bytes: &[u8]) -> ReadResult {
    if bytes.get(VERSION_OFFSET) == Some(&1) {
        return Err("it is glTF 1; export it again as glTF 2".into());
    }
    // The crate subtracts the header's size from this length without a check.
    let length = bytes
        .get(LENGTH_OFFSET..)
        .and_then(<[u8]>::first_chunk)
        .map(|length| u32::from_le_bytes(*length) as usize);
    if !length.is_some_and(|length| (HEADERS_BYTES..=bytes.len()).contains(&length)) {
        return Err("it is damaged or cut short: it is not as long as its header says".into());
    }
    Ok(())
}

fn check_extensions(root: &Root) -> ReadResult {
    for name in &root.extensions_required {
        let mut harmless = HARMLESS_EXTENSIONS.iter();
        if !harmless.any(|start| name.starts_with(start)) {
            return Err(format!(
                "it needs the extension {name:?}; export it again without that"
            ));
        }
    }
    Ok(())
}

/// The crate refuses a whole file for a fault in any part, but what is not drawn need not be valid.
fn drop_what_is_not_drawn(root: &mut Root) {
    root.extensions_required.clear();
    root.animations.clear();
    root.images.clear();
    root.materials.clear();
    root.textures.clear();
    for primitive in root.meshes.iter_mut().flat_map(|mesh| &mut mesh.primitives) {
        primitive.material = None;
        // These are a program's own attributes, such as `_BATCHID`.
        primitive
            .attributes
            .retain(|name, _| *name != Checked::Invalid);
        drop_empty_morphs(primitive, &root.accessors);
    }
    for accessor in &mut root.accessors {
        // The crate demands the bounds of positions, which are not used.
        accessor.min = Some([0; 3].into());
        accessor.max = Some([0; 3].into());
        // It also demands a view. With a count of 0, the accessor is refused only if it is read.
        if is_all_zeros(accessor) {
            accessor.buffer_view = Some(Index::new(0));
            accessor.count = 0_usize.into();
        }
    }
}

/// An accessor without any data stands for zeros.
fn is_all_zeros(accessor: &Accessor) -> bool {
    accessor.buffer_view.is_none() && accessor.sparse.is_none()
}

/// Forgets the offsets of the morph targets that move no point.
fn drop_empty_morphs(primitive: &mut Primitive, accessors: &[Accessor]) {
    for target in primitive.targets.iter_mut().flatten() {
        target
            .positions
            .take_if(|index| accessors.get(index.value()).is_some_and(is_all_zeros));
    }
}

/// The crate's own validation indexes by these before it has checked them.
fn check_attributes(root: &Root) -> ReadResult {
    let primitives = root.meshes.iter().flat_map(|mesh| &mesh.primitives);
    let mut accessors = primitives.flat_map(|primitive| primitive.attributes.values());
    if accessors.any(|accessor| accessor.value() >= root.accessors.len()) {
        return Err("it is damaged: a mesh names an accessor that is not there".into());
    }
    Ok(())
}
