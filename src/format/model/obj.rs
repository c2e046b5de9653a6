//! Wavefront OBJ, through tobj.

use lyon::{
    math::{Point, point},
    path::{Path, Polygon},
    tessellation::{BuffersBuilder, FillOptions, FillTessellator, FillVertex, VertexBuffers},
};

use super::parts::{Parts, ReadResult, triangle_fan};
use crate::scene::DVec3;

/// A face is scaled to this radius before it is cut up, to suit lyon's single precision.
const TESSELLATION_RADIUS: f64 = 1000.0;

pub(super) fn read(text: &str) -> ReadResult<Parts> {
    let statements = surface_statements(text)?;
    let options = tobj::LoadOptions {
        single_index: true,
        ..tobj::LoadOptions::default()
    };
    let (models, _materials) = tobj::load_obj_buf(&mut statements.as_bytes(), &options, |_| {
        Err(tobj::LoadError::OpenFileFailed)
    })
    .map_err(|error| format!("it is damaged or cut short: {error}"))?;

    let mut parts = Parts::default();
    for tobj::Model { mesh, .. } in models {
        let points = mesh.positions.as_chunks().0.to_vec();
        let coordinates = mesh.texcoords.as_chunks().0.to_vec();
        let triangles = triangles(&mesh, &points)?;
        parts.add(points, &triangles, coordinates)?;
    }
    Ok(parts)
}

/// The statements that shape the surface. Dropping the rest means that no material file is looked
/// for, and that a fault in a name or a colour cannot spoil the model.
fn surface_statements(text: &str) -> ReadResult<String> {
    // A backslash continues a statement on the next line.
    let text = text.replace("\\\r\n", " ").replace("\\\n", " ");
    let mut kept = String::with_capacity(text.len());
    let mut counts = Counts::default();
    for line in text.split(['\n', '\r']) {
        let statement = line.split('#').next().unwrap_or_default();
        let mut words = statement.split_whitespace();
        match words.next() {
            Some("v") => {
                // A weight or a colour may follow the three coordinates.
                counts.points += 1;
                push_statement(&mut kept, "v", words.take(3));
            }
            Some("vt") => {
                // The second coordinate is optional, and a third is of no use.
                counts.coordinates += 1;
                push_statement(&mut kept, "vt", words.chain(["0"]).take(2));
            }
            Some("vn") => {
                counts.normals += 1;
                push_statement(&mut kept, "vn", words);
            }
            Some("f") => {
                counts.check_face(words.clone())?;
                push_statement(&mut kept, "f", words);
            }
            _ => {}
        }
    }
    Ok(kept)
}

fn push_statement<'a>(text: &mut String, keyword: &str, words: impl Iterator<Item = &'a str>) {
    text.push_str(keyword);
    for word in words {
        text.push(' ');
        text.push_str(word);
    }
    text.push('\n');
}

/// The lengths so far of the three lists that a face's corners point into.
#[derive(Default)]
struct Counts {
    points: i64,
    coordinates: i64,
    normals: i64,
}

impl Counts {
    fn check_face<'a>(&self, mut corners: impl Iterator<Item = &'a str> + Clone) -> ReadResult {
        if corners.clone().count() < 3 {
            return Err("it is damaged or cut short: a face has under three corners".into());
        }
        if corners.any(|corner| self.would_overflow(corner)) {
            return Err("it is damaged: a face's corner is out of bounds".into());
        }
        Ok(())
    }

    /// Whether an index of a corner like `1/-2/3` would overflow in tobj. A negative one counts
    /// back from the end of its list. One step before the start is harmless: tobj takes it for no
    /// index.
    fn would_overflow(&self, corner: &str) -> bool {
        let lengths = [self.points, self.coordinates, self.normals];
        corner.split('/').zip(lengths).any(|(index, length)| {
            let safe = -length - 1..=i64::from(u32::MAX);
            index.parse().is_ok_and(|index| !safe.contains(&index))
        })
    }
}

fn triangles(mesh: &tobj::Mesh, points: &[[f64; 3]]) -> ReadResult<Vec<[u32; 3]>> {
    // tobj leaves the list of corner counts empty if every face is a triangle.
    if mesh.face_arities.is_empty() {
        return Ok(mesh.indices.as_chunks().0.to_vec());
    }
    let mut triangles = Vec::new();
    let mut rest = &mesh.indices[..];
    for &corners in &mesh.face_arities {
        let face = rest
            .split_off(..corners as usize)
            .ok_or("it is damaged: a face lacks corners")?;
        let pieces = concave_triangles(face, points).unwrap_or_else(|| triangle_fan(face));
        triangles.extend(pieces);
    }
    Ok(triangles)
}

/// The triangles of a face that a fan from its first corner would spill out of. `None` for any
/// other.
fn concave_triangles(face: &[u32], points: &[[f64; 3]]) -> Option<Vec<[u32; 3]>> {
    let first = DVec3::from(points[face[0] as usize]);
    let spokes: Vec<DVec3> = face
        .iter()
        .map(|&i| DVec3::from(points[i as usize]) - first)
        .collect();

    // A triangle of the fan spills out if it faces the other way from the whole.
    let mut fan_normals = spokes.windows(2).map(|pair| pair[0].cross(pair[1]));
    let normal = fan_normals.clone().sum::<DVec3>().try_normalize()?;
    if fan_normals.all(|fan_normal| fan_normal.dot(normal) >= 0.0) {
        return None;
    }

    let corners = tessellate(&flatten(&spokes, normal))?;
    let indices: Vec<u32> = corners.into_iter().map(|corner| face[corner]).collect();
    Some(indices.as_chunks().0.to_vec())
}

/// A face as seen along its `normal`. `spokes` run from its first corner to each corner.
fn flatten(spokes: &[DVec3], normal: DVec3) -> Vec<Point> {
    let (across, up) = normal.any_orthonormal_pair();
    let lengths = spokes.iter().map(|spoke| spoke.length());
    let scale = TESSELLATION_RADIUS / lengths.fold(0.0, f64::max);
    spokes
        .iter()
        .map(|spoke| {
            let x = spoke.dot(across) * scale;
            let y = spoke.dot(up) * scale;
            point(x as f32, y as f32)
        })
        .collect()
}

/// The triangles that fill `outline`, as three of its corners' numbers for each. `None` if it
/// crosses itself, since the crossing would be a new corner, with no point in the file.
fn tessellate(outline: &[Point]) -> Option<Vec<usize>> {
    let mut path = Path::builder();
    path.add_polygon(Polygon {
        points: outline,
        closed: true,
    });

    let mut filled = VertexBuffers::<Option<usize>, u32>::new();
    let mut builder = BuffersBuilder::new(&mut filled, |vertex: FillVertex| {
        outline
            .iter()
            .position(|&corner| corner == vertex.position())
    });
    FillTessellator::new()
        .tessellate_path(&path.build(), &FillOptions::DEFAULT, &mut builder)
        .ok()?;
    filled
        .indices
        .iter()
        .map(|&i| filled.vertices[i as usize])
        .collect()
}
