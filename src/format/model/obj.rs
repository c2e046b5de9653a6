//! Wavefront OBJ, through tobj.

use lyon::{
    math::point,
    path::{Path, Polygon},
    tessellation::{BuffersBuilder, FillOptions, FillTessellator, FillVertex, VertexBuffers},
};

use super::{Parts, Read};
use crate::scene::DVec3;

pub(super) fn read(text: &str) -> Read<Parts> {
    // Only these statements shape the surface. Dropping the rest means that no material file is
    // looked for, and that a fault in a name or a normal's list cannot spoil the model.
    let text = text.replace("\\\r\n", " ").replace("\\\n", " ");
    let (mut plain, mut counts) = (String::with_capacity(text.len()), [0; 3]);
    for line in text
        .split(['\n', '\r'])
        .map(|line| line.split('#').next().unwrap_or_default())
    {
        let mut words = line.split_whitespace();
        let statement = words.next();
        if let Some(list) = ["v", "vt", "vn"]
            .iter()
            .position(|&name| Some(name) == statement)
        {
            counts[list] += 1;
        }
        match statement {
            Some("v") => plain.extend(
                ["v"]
                    .into_iter()
                    .chain(words.take(3))
                    .flat_map(|word| [word, " "]),
            ),
            Some("vt") => plain.extend(
                ["vt"]
                    .into_iter()
                    .chain(words.chain(["0"]).take(2))
                    .flat_map(|word| [word, " "]),
            ),
            Some("f") if words.clone().count() < 3 => {
                return Err("it is damaged or cut short: a face has under three corners".into());
            }
            Some("f") if words.clone().any(|corner| is_astray(corner, counts)) => {
                return Err("it is damaged: a face's corner is out of bounds".into());
            }
            Some("f" | "vn") => plain.push_str(line),
            _ => continue,
        }
        plain.push('\n');
    }
    let options = tobj::LoadOptions {
        single_index: true,
        ..tobj::LoadOptions::default()
    };
    let (models, _) = tobj::load_obj_buf(&mut plain.as_bytes(), &options, |_| {
        Err(tobj::LoadError::OpenFileFailed)
    })
    .map_err(|error| format!("it is damaged or cut short: {error}"))?;

    let mut parts = Parts::default();
    for tobj::Model { mesh, .. } in models {
        let points = mesh.positions.as_chunks::<3>().0;
        // tobj leaves the list of corner counts empty if every face is a triangle.
        let mut triangles = if mesh.face_arities.is_empty() {
            mesh.indices.as_chunks().0.to_vec()
        } else {
            Vec::new()
        };
        let mut rest = &mesh.indices[..];
        for &corners in &mesh.face_arities {
            let face = rest
                .split_off(..corners as usize)
                .ok_or("it is damaged: a face lacks corners")?;
            triangles.extend(concave(face, points).unwrap_or_else(|| {
                face[1..]
                    .windows(2)
                    .map(|pair| [face[0], pair[0], pair[1]])
                    .collect()
            }));
        }
        parts.add(
            points.to_vec(),
            &triangles,
            mesh.texcoords.as_chunks().0.to_vec(),
        )?;
    }
    Ok(parts)
}

/// Whether an index of a corner like `1/-2/3` would overflow in tobj, given the lengths of the lists so far.
/// One step before a list's start is harmless: tobj takes it for no index.
fn is_astray(corner: &str, counts: [i64; 3]) -> bool {
    let is_outside = |index: i64, count: i64| !(-count - 1..=u32::MAX.into()).contains(&index);
    corner
        .split('/')
        .zip(counts)
        .any(|(index, count)| index.parse().is_ok_and(|i| is_outside(i, count)))
}

/// The triangles of a face that a fan from its first corner would spill out of. `None` for any other.
fn concave(face: &[u32], points: &[[f64; 3]]) -> Option<Vec<[u32; 3]>> {
    let corners: Vec<DVec3> = face
        .iter()
        .map(|&i| DVec3::from(points[i as usize]) - DVec3::from(points[face[0] as usize]))
        .collect();
    let fan = || corners.windows(2).map(|pair| pair[0].cross(pair[1]));
    let normal = fan().sum::<DVec3>().try_normalize()?;
    if fan().all(|blade| blade.dot(normal) >= 0.0) {
        return None;
    }
    let (x, y) = normal.any_orthonormal_pair();
    let scale = 1000.0 / corners.iter().map(|p| p.length()).fold(0.0, f64::max);
    let flat: Vec<_> = corners
        .iter()
        .map(|p| point((p.dot(x) * scale) as f32, (p.dot(y) * scale) as f32))
        .collect();
    let mut path = Path::builder();
    path.add_polygon(Polygon {
        points: &flat,
        closed: true,
    });

    let mut filled = VertexBuffers::<Option<u32>, u32>::new();
    // A face that crosses itself gets new corners, which have no point in the file.
    let corner = |vertex: FillVertex| {
        flat.iter()
            .position(|&p| p == vertex.position())
            .map(|i| face[i])
    };
    let mut builder = BuffersBuilder::new(&mut filled, corner);
    FillTessellator::new()
        .tessellate_path(&path.build(), &FillOptions::DEFAULT, &mut builder)
        .ok()?;
    let indices: Vec<u32> = filled
        .indices
        .iter()
        .map(|&i| filled.vertices[i as usize])
        .collect::<Option<_>>()?;
    Some(indices.as_chunks().0.to_vec())
}
