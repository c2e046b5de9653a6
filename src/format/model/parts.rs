//! Gathering a model's pieces into one mesh, whatever its format.

use std::fmt::Display;

use crate::{
    Error,
    scene::{MAX_TRIANGLES, Mesh},
};

/// The error is why a model cannot be read, for a message that names its file.
pub(super) type ReadResult<T = ()> = Result<T, String>;

/// The start of a parser's message, which may go on to quote a whole damaged file.
pub(super) fn abridged(message: impl Display, characters: usize) -> String {
    message.to_string().chars().take(characters).collect()
}

pub(super) fn check_triangle_count(triangles: usize) -> ReadResult {
    if triangles as u64 > MAX_TRIANGLES {
        return Err(format!(
            "it has over {MAX_TRIANGLES} triangles, which is the limit; decimate it"
        ));
    }
    Ok(())
}

/// The triangles that join the first of a face's `corners` to each of its far sides.
pub(super) fn triangle_fan(corners: &[u32]) -> Vec<[u32; 3]> {
    corners
        .windows(3)
        .map(|run| [corners[0], run[1], run[2]])
        .collect()
}

/// The pieces of a model that have been read so far.
#[derive(Default)]
pub(super) struct Parts {
    points: Vec<[f64; 3]>,
    triangles: Vec<[u32; 3]>,
    /// Texture coordinates. There are fewer of these than points if any piece lacks them.
    coordinates: Vec<[f64; 2]>,
}

impl Parts {
    /// Adds a piece whose triangles count its own points from 0.
    pub fn add(
        &mut self,
        points: Vec<[f64; 3]>,
        triangles: &[[u32; 3]],
        coordinates: Vec<[f64; 2]>,
    ) -> ReadResult {
        check_triangle_count(self.triangles.len() + triangles.len())?;
        check_triangle_count((self.points.len() + points.len()) / 3)?;
        let corners = triangles.as_flattened();
        if corners.iter().any(|&i| i as usize >= points.len()) {
            return Err("it is damaged: a face names a point that is not there".into());
        }

        let first = self.points.len() as u32;
        let renumbered = triangles.iter().map(|corners| corners.map(|i| first + i));
        self.triangles.extend(renumbered);
        if coordinates.len() == points.len() {
            self.coordinates.extend(coordinates);
        }
        self.points.extend(points);
        Ok(())
    }

    pub fn into_mesh(self) -> ReadResult<Mesh> {
        let is_textured = self.has_usable_coordinates();
        let mesh = Mesh::new(self.points, self.triangles).map_err(Error::reason)?;
        check_surface(&mesh)?;
        if !is_textured {
            return Ok(mesh);
        }
        mesh.with_coordinates(self.coordinates)
            .map_err(Error::reason)
    }

    /// Whether most triangles cover some of the texture. Where there is no texture, some exporters
    /// give every point the same coordinates, or NaN.
    fn has_usable_coordinates(&self) -> bool {
        let numbers = self.coordinates.as_flattened();
        let are_finite = numbers.iter().all(|number| number.is_finite());
        if self.coordinates.len() != self.points.len() || !are_finite {
            return false;
        }
        let covering = self
            .triangles
            .iter()
            .filter(|corners| has_area(corners.map(|i| self.coordinates[i as usize])))
            .count();
        2 * covering > self.triangles.len()
    }
}

fn has_area([a, b, c]: [[f64; 2]; 3]) -> bool {
    (b[0] - a[0]) * (c[1] - a[1]) != (b[1] - a[1]) * (c[0] - a[0])
}

/// Refuses a mesh of which nothing could be drawn.
fn check_surface(mesh: &Mesh) -> ReadResult {
    if mesh.faces().flatten().any(|point| !point.is_finite()) {
        return Err("it is damaged: a point is not a finite number".into());
    }
    let has_no_area = mesh
        .faces()
        .all(|[a, b, c]| (b - a).cross(c - a).length_squared() == 0.0);
    if has_no_area {
        return Err("it has no surface to draw: no triangle with any area".into());
    }
    Ok(())
}
