//! The branches, stick and pot of a plant that was laid out in Blender.

use std::{collections::BTreeMap, path::Path};

use gltf::mesh::Mode;

use super::{
    gltf::{Piece, each_piece},
    parts::ReadResult,
};
use crate::{Error, Result, format::text_file, scene::DVec3};

/// The most points and indices in a file, taken together.
const MAX_POINTS: usize = 2_000_000;
/// The share of a stick's or a pot's height, at either end, in which that end's middle is found.
const END_SHARE: f64 = 0.1;
/// The most ways that are weighed at a fork, so that a point with thousands of edges is not slow.
const MAX_WAYS: usize = 8;

/// A plant's layout, with z up.
#[derive(Default)]
pub(in crate::format) struct Plant {
    /// Each may run either way.
    pub curves: Vec<Vec<DVec3>>,
    /// The foot and the top of each stick.
    pub canes: Vec<[DVec3; 2]>,
    /// The middle of the pot's top.
    pub pot: Option<DVec3>,
}

pub(in crate::format) fn read_plant(path: &Path) -> Result<Plant> {
    let bytes = text_file::bytes(path)?;
    find_plant(&bytes, path).map_err(|reason| Error::file(path, reason))
}

fn find_plant(bytes: &[u8], path: &Path) -> ReadResult<Plant> {
    let mut plant = Plant::default();
    let mut unnamed_curves = Vec::new();
    let mut size = 0;
    each_piece(bytes, path, |mut piece| {
        size += piece.points.len() + piece.indices.len();
        if size > MAX_POINTS {
            return Err(format!(
                "it has over {MAX_POINTS} points; export only the plant"
            ));
        }
        check_points(&piece)?;
        for point in &mut piece.points {
            *point = with_z_up(*point);
        }

        if is_called(&piece, "stick") {
            plant.canes.push(foot_and_top(&piece.points));
        } else if is_called(&piece, "pot") {
            let [_foot, top] = foot_and_top(&piece.points);
            plant.pot = Some(top);
        } else if is_called(&piece, "branch") {
            plant.curves.extend(curves(&piece));
        } else if !is_called(&piece, "leaf") {
            unnamed_curves.extend(curves(&piece));
        }
        Ok(())
    })?;

    if plant.curves.is_empty() {
        plant.curves = unnamed_curves;
    }
    if plant.curves.is_empty() {
        let reason = "it has no guide: looked for line meshes named Branch, Branch.001 and so on, \
                      and then for any line mesh. In Blender, convert the curves to meshes, and \
                      export with Loose Edges on";
        return Err(reason.into());
    }
    Ok(plant)
}

fn check_points(piece: &Piece) -> ReadResult {
    for &index in &piece.indices {
        let point = piece.points.get(index as usize);
        if !point.is_some_and(|point| point.is_finite()) {
            return Err(
                "it is damaged: a mesh names a point that is not there, or is not a number".into(),
            );
        }
    }
    Ok(())
}

/// glTF has y up.
fn with_z_up(point: DVec3) -> DVec3 {
    DVec3::new(point.x, -point.z, point.y)
}

/// Blender numbers its copies, as in `Branch.001`, so only the start of a name counts.
fn is_called(piece: &Piece, name: &str) -> bool {
    let mut names = piece.names.iter();
    names.any(|own| own.to_lowercase().starts_with(name))
}

/// The middles of a mesh's two ends, at its full height.
fn foot_and_top(points: &[DVec3]) -> [DVec3; 2] {
    let heights = points.iter().map(|point| point.z);
    let lowest = heights.clone().fold(f64::MAX, f64::min);
    let highest = heights.fold(f64::MIN, f64::max);
    let reach = END_SHARE * (highest - lowest);
    [lowest, highest].map(|height| {
        let near = points
            .iter()
            .filter(|point| (point.z - height).abs() <= reach);
        let middle = near.clone().sum::<DVec3>() / near.count() as f64;
        middle.with_z(height)
    })
}

/// The curves of a line mesh, whose edges may come in any order.
fn curves(piece: &Piece) -> Vec<Vec<DVec3>> {
    let edges: Vec<&[u32]> = match piece.mode {
        Mode::Lines => piece.indices.chunks_exact(2).collect(),
        Mode::LineStrip | Mode::LineLoop => piece.indices.windows(2).collect(),
        _ => return Vec::new(),
    };
    let mut graph = EdgeGraph::default();
    for edge in edges {
        let from = Vertex::at(piece.points[edge[0] as usize]);
        let to = Vertex::at(piece.points[edge[1] as usize]);
        graph.link(from, to);
    }
    graph
        .starts()
        .into_iter()
        .map(|start| graph.take_curve(start))
        .filter(|curve| curve.len() > 1)
        .collect()
}

/// A point as the key of a map. Edges meet where their ends are equal, whatever their indices.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Vertex([u64; 3]);

impl Vertex {
    fn at(point: DVec3) -> Self {
        // Adding zero turns -0 into 0, whose bits differ.
        Self(point.to_array().map(|number| (number + 0.0).to_bits()))
    }

    fn point(self) -> DVec3 {
        DVec3::from(self.0.map(f64::from_bits))
    }

    fn direction_to(self, other: Self) -> DVec3 {
        (other.point() - self.point()).normalize()
    }
}

/// The edges that are not yet part of a curve.
#[derive(Default)]
struct EdgeGraph {
    neighbors: BTreeMap<Vertex, Vec<Vertex>>,
}

impl EdgeGraph {
    fn link(&mut self, a: Vertex, b: Vertex) {
        if a != b {
            self.neighbors.entry(a).or_default().push(b);
            self.neighbors.entry(b).or_default().push(a);
        }
    }

    fn unlink(&mut self, a: Vertex, b: Vertex) {
        for (from, to) in [(a, b), (b, a)] {
            let neighbors = self.neighbors.entry(from).or_default();
            neighbors.retain(|&other| other != to);
        }
    }

    fn is_loose_end(&self, vertex: Vertex) -> bool {
        self.neighbors[&vertex].len() == 1
    }

    /// Every vertex, in the order to start curves from: loose ends first, and the lowest first.
    fn starts(&self) -> Vec<Vertex> {
        let mut starts: Vec<_> = self.neighbors.keys().copied().collect();
        starts.sort_by(|&a, &b| {
            let ends_first = self.is_loose_end(b).cmp(&self.is_loose_end(a));
            ends_first.then(a.point().z.total_cmp(&b.point().z))
        });
        starts
    }

    /// Follows edges from `start` for as long as there are any, and removes them.
    fn take_curve(&mut self, start: Vertex) -> Vec<DVec3> {
        let mut curve = vec![start.point()];
        let mut at = start;
        let mut heading = DVec3::Z;
        while let Some(next) = self.straightest_on(at, heading) {
            self.unlink(at, next);
            heading = at.direction_to(next);
            at = next;
            curve.push(at.point());
        }
        curve
    }

    /// The neighbour of `at` that takes the least turn from `heading`.
    fn straightest_on(&self, at: Vertex, heading: DVec3) -> Option<Vertex> {
        let ways = self.neighbors[&at].iter().take(MAX_WAYS);
        let turns = ways.map(|&next| (next, -at.direction_to(next).dot(heading)));
        let (next, _) = turns.min_by(|(_, a), (_, b)| a.total_cmp(b))?;
        Some(next)
    }
}
