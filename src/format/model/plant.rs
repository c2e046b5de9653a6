//! The branches, stick and pot of a plant that was laid out in Blender.

use std::{collections::BTreeMap, path::Path};

use gltf::mesh::Mode;

use super::{
    Read,
    gltf::{Piece, each_piece},
    text_file,
};
use crate::{Error, Result, format::guides::Curves, scene::DVec3};

const MAX_POINTS: usize = 2_000_000;

/// The curves and canes with z up, and the top of the pot if there is one.
pub(in crate::format) fn read_plant(path: &Path) -> Result<(Curves, Option<DVec3>)> {
    plant(
        &text_file::bytes(path)?,
        path.parent().unwrap_or(Path::new("")),
    )
    .map_err(|reason| Error::file(path, reason))
}

fn plant(bytes: &[u8], folder: &Path) -> Read<(Curves, Option<DVec3>)> {
    let (mut named, mut others, mut canes, mut pot, mut count) =
        (Vec::new(), Vec::new(), Vec::new(), None, 0);
    each_piece(bytes, folder, |mut piece| {
        count += piece.points.len() + piece.order.len();
        if count > MAX_POINTS {
            return Err(format!(
                "it has over {MAX_POINTS} points; export only the plant"
            ));
        }
        if piece.order.iter().any(|&i| {
            !piece
                .points
                .get(i as usize)
                .is_some_and(|p| DVec3::from(*p).is_finite())
        }) {
            return Err(
                "it is damaged: a mesh names a point that is not there, or is not a number".into(),
            );
        }
        piece
            .points
            .iter_mut()
            .for_each(|p| *p = [p[0], -p[2], p[1]]);
        let is_called = |name: &str| {
            piece
                .names
                .iter()
                .any(|own| own.to_lowercase().starts_with(name))
        };
        if is_called("stick") {
            canes.push(ends(&piece));
        } else if is_called("pot") {
            pot = Some(ends(&piece)[1]);
        } else if is_called("branch") {
            named.extend(chains(&piece));
        } else if !is_called("leaf") {
            others.extend(chains(&piece));
        }
        Ok(())
    })?;
    let curves = if named.is_empty() { others } else { named };
    if curves.is_empty() {
        return Err(
            "it has no guide: looked for line meshes named Branch, Branch.001 and so on, and then for any \
                    line mesh. In Blender, convert the curves to meshes, and export with Loose Edges on"
                .into(),
        );
    }
    Ok(((curves, canes), pot))
}

/// The middles of the lowest and the highest tenth of a mesh, at its full height.
fn ends(piece: &Piece) -> [DVec3; 2] {
    let points = || piece.points.iter().map(|&p| DVec3::from(p));
    let (low, high) = points().fold((f64::MAX, f64::MIN), |(low, high), p| {
        (low.min(p.z), high.max(p.z))
    });
    [low, high].map(|z| {
        let near = || points().filter(|p| (p.z - z).abs() <= 0.1 * (high - low));
        (near().sum::<DVec3>() / near().count() as f64).with_z(z)
    })
}

/// The curves of a line mesh, whose edges may come in any order. At a fork, a curve goes straightest on.
fn chains(piece: &Piece) -> Vec<Vec<DVec3>> {
    let edges: Vec<&[u32]> = match piece.mode {
        Mode::Lines => piece.order.chunks_exact(2).collect(),
        Mode::LineStrip | Mode::LineLoop => piece.order.windows(2).collect(),
        _ => return Vec::new(),
    };
    let key = |i: u32| piece.points[i as usize].map(|c| (c + 0.0).to_bits());
    let point = |key: [u64; 3]| DVec3::from(key.map(f64::from_bits));
    let mut links = BTreeMap::<_, Vec<_>>::new();
    for [a, b] in edges
        .iter()
        .map(|edge| [key(edge[0]), key(edge[1])])
        .filter(|[a, b]| a != b)
    {
        links.entry(a).or_default().push(b);
        links.entry(b).or_default().push(a);
    }
    let mut starts: Vec<_> = links.keys().copied().collect();
    starts.sort_by(|&a, &b| {
        (links[&a].len() != 1)
            .cmp(&(links[&b].len() != 1))
            .then(point(a).z.total_cmp(&point(b).z))
    });
    let follow = |mut at: [u64; 3]| {
        let (mut curve, mut way) = (vec![point(at)], DVec3::Z);
        loop {
            let turn = |next: &[u64; 3]| -(point(*next) - point(at)).normalize().dot(way);
            let Some(&next) = links[&at]
                .iter()
                .take(8)
                .min_by(|a, b| turn(a).total_cmp(&turn(b)))
            else {
                break curve;
            };
            for (from, to) in [(at, next), (next, at)] {
                links.entry(from).or_default().retain(|&other| other != to);
            }
            (way, at) = ((point(next) - point(at)).normalize(), next);
            curve.push(point(at));
        }
    };
    starts
        .into_iter()
        .map(follow)
        .filter(|curve| curve.len() > 1)
        .collect()
}
