//! Reading 3D models.

mod gltf;
mod gltf_data;
mod obj;
mod plant;
mod stl;

use std::path::Path;

pub(super) use plant::read_plant;

use super::text_file;
use crate::{
    Error, Result,
    scene::{MAX_TRIANGLES, Mesh},
};

/// Why a model cannot be read, for a message that names its file.
type Read<T> = std::result::Result<T, String>;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ModelFormat {
    Stl,
    Obj,
    Gltf,
}

impl ModelFormat {
    pub fn of(path: &Path) -> Result<Self> {
        match super::extension(path).as_str() {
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
/// OBJ and glTF models usually have y up. Texture coordinates become the mesh's, if every part has them.
///
/// A glTF file's buffers are read from its own folder or below, and nothing else is loaded.
///
/// # Errors
/// If the file cannot be read, is damaged, has no triangle with any area, is over 512 MB, or has over
/// [`MAX_TRIANGLES`].
pub fn read_model(path: impl AsRef<Path>) -> Result<Mesh> {
    let path = path.as_ref();
    let (format, bytes) = (ModelFormat::of(path)?, text_file::bytes(path)?);
    let parts = match format {
        _ if bytes.is_empty() => Err("it is empty".into()),
        ModelFormat::Stl => stl::read(&bytes),
        ModelFormat::Obj => obj::read(&text_file::decode_loosely(&bytes)),
        ModelFormat::Gltf => gltf::read(&bytes, path.parent().unwrap_or(Path::new(""))),
    };
    parts
        .and_then(Parts::into_mesh)
        .map_err(|reason| Error::file(path, reason))
}

/// A model's pieces, gathered.
#[derive(Default)]
struct Parts {
    points: Vec<[f64; 3]>,
    triangles: Vec<[u32; 3]>,
    coordinates: Vec<[f64; 2]>,
}

fn check_count(triangles: usize) -> Read<()> {
    if triangles as u64 > MAX_TRIANGLES {
        return Err(format!(
            "it has over {MAX_TRIANGLES} triangles, which is the limit; decimate it"
        ));
    }
    Ok(())
}

impl Parts {
    /// Adds a piece whose triangles count its own points from 0.
    fn add(
        &mut self,
        points: Vec<[f64; 3]>,
        triangles: &[[u32; 3]],
        coordinates: Vec<[f64; 2]>,
    ) -> Read<()> {
        check_count(self.triangles.len() + triangles.len())?;
        check_count((self.points.len() + points.len()) / 3)?;
        if triangles
            .as_flattened()
            .iter()
            .any(|&i| i as usize >= points.len())
        {
            return Err("it is damaged: a face names a point that is not there".into());
        }
        let first = self.points.len() as u32;
        self.triangles
            .extend(triangles.iter().map(|triangle| triangle.map(|i| first + i)));
        if coordinates.len() == points.len() {
            self.coordinates.extend(coordinates);
        }
        self.points.extend(points);
        Ok(())
    }

    fn into_mesh(self) -> Read<Mesh> {
        let mesh = Mesh::new(self.points, self.triangles).map_err(Error::reason)?;
        if mesh.faces().flatten().any(|p| !p.is_finite()) {
            return Err("it is damaged: a point is not a finite number".into());
        }
        if mesh
            .faces()
            .all(|[a, b, c]| (b - a).cross(c - a).length_squared() == 0.0)
        {
            return Err("it has no surface to draw: no triangle with any area".into());
        }
        // Some exporters give every point the same coordinates, or NaN, when there is no texture.
        let coordinates = &self.coordinates;
        let spans = |triangle: &&[u32; 3]| {
            let [a, b, c] = triangle.map(|i| coordinates[i as usize]);
            (b[0] - a[0]) * (c[1] - a[1]) != (b[1] - a[1]) * (c[0] - a[0])
        };
        let usable = coordinates.len() == mesh.points().len()
            && coordinates.as_flattened().iter().all(|c| c.is_finite())
            && 2 * mesh.triangles().iter().filter(spans).count() > mesh.triangles().len();
        if usable {
            mesh.with_coordinates(self.coordinates)
                .map_err(Error::reason)
        } else {
            Ok(mesh)
        }
    }
}
