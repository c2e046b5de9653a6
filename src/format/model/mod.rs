//! Reading 3D models.

mod gltf;
mod obj;
mod parts;
mod plant;
mod stl;

use std::path::Path;

pub(super) use plant::read_plant;

use super::file_name::extension;
use super::text_file;
use crate::{Error, Result, scene::Mesh};
use parts::Parts;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ModelFormat {
    Stl,
    Obj,
    Gltf,
}

impl ModelFormat {
    /// The format that the extension of `path` names.
    pub fn of(path: &Path) -> Result<Self> {
        match extension(path).as_str() {
            "stl" => Ok(Self::Stl),
            "obj" => Ok(Self::Obj),
            "gltf" | "glb" => Ok(Self::Gltf),
            _ => Err(Error::file(
                path,
                "a model's name must end in .stl, .obj, .gltf or .glb",
            )),
        }
    }
}

/// Reads an STL, OBJ or glTF file, by its extension, as one mesh in the file's own coordinates.
/// OBJ and glTF models usually have y up. Texture coordinates become the mesh's, if every part has
/// them.
///
/// A glTF model stands as a viewer shows it before any animation plays: posed by its skeleton and
/// by its default morph weights. Its buffers are read from its own folder or below, and nothing
/// else is loaded.
///
/// # Errors
/// If the file cannot be read, is damaged, has no triangle with any area, is over 512 MB, or has
/// over [`MAX_TRIANGLES`](crate::scene::MAX_TRIANGLES).
pub fn read_model(path: impl AsRef<Path>) -> Result<Mesh> {
    let path = path.as_ref();
    let format = ModelFormat::of(path)?;
    let bytes = text_file::bytes(path)?;
    if bytes.is_empty() {
        return Err(Error::file(path, "it is empty"));
    }
    let parts = match format {
        ModelFormat::Stl => stl::read(&bytes),
        ModelFormat::Obj => obj::read(&text_file::decode_loosely(&bytes)),
        ModelFormat::Gltf => gltf::read(&bytes, path),
    };
    parts
        .and_then(Parts::into_mesh)
        .map_err(|reason| Error::file(path, reason))
}
