//! Removing ink that is drawn twice.
//!
//! Where two segments overlap, an end of one lies on the other. So every vertex becomes a node, every
//! segment is cut at the nodes that it passes, and overlaps become pieces between the same two nodes.

use rayon::prelude::*;

use super::index::{Index, cluster};
use crate::geom::{Lines, Point, Polyline};

/// A shorter overlap, in millimetres, is two lines meeting at a slant. Cutting it would cost a lift.
const SHORTEST: f64 = 0.3;
/// Cuts that all the segments share, on top of those that each may have. Past that, overlaps stay.
const SHARED_CUTS: usize = 16_000_000;
const OWN_CUTS: usize = 32;
const BATCH: usize = 128;

/// Where a stroke passes a node. Position `i + t` is fraction `t` of segment `i`.
type Stop = (f64, usize);

pub(super) fn remove(lines: &Lines, tolerance: f64) -> Lines {
    if tolerance == 0.0 {
        return lines.clone();
    }
    let nodes = Nodes::new(lines, 0.5 * tolerance);
    // Many strokes along one line would each be cut by all the others, so small batches go first.
    if lines.len() > BATCH && nodes.are_crowded() {
        let batches = lines
            .par_chunks(BATCH)
            .map(|batch| Nodes::new(batch, 0.05 * tolerance).without_repeats());
        let thinned: Lines = batches.collect::<Vec<_>>().into_iter().collect();
        if thinned.length() < 0.25 * lines.length() {
            return remove(&thinned, tolerance);
        }
    }
    nodes.without_repeats()
}

struct Nodes<'a> {
    lines: &'a [Polyline],
    radius: f64,
    index: Index,
    /// The node of every vertex, and where each stroke's vertices start among them.
    node_of: Vec<usize>,
    starts: Vec<usize>,
}

impl<'a> Nodes<'a> {
    fn new(lines: &'a [Polyline], radius: f64) -> Self {
        let points: Vec<Point> = lines.iter().flat_map(Polyline::points).copied().collect();
        let (nodes, node_of) = cluster(&points, radius);
        let starts = lines.iter().scan(0, |next, line| {
            Some(std::mem::replace(next, *next + line.points().len()))
        });
        Self {
            lines,
            radius,
            index: Index::of(&nodes),
            node_of,
            starts: starts.collect(),
        }
    }

    /// Whether a sample of the strokes passes many nodes.
    fn are_crowded(&self) -> bool {
        let sample = || (0..self.lines.len()).step_by(self.lines.len().div_ceil(BATCH));
        let points: usize = sample()
            .map(|stroke| self.lines[stroke].points().len())
            .sum();
        sample()
            .map(|stroke| self.stops(stroke).len())
            .sum::<usize>()
            > OWN_CUTS / 2 * points
    }

    fn stops(&self, stroke: usize) -> Vec<Stop> {
        let (own, most) = (
            &self.node_of[self.starts[stroke]..],
            OWN_CUTS + SHARED_CUTS / self.node_of.len(),
        );
        let mut stops = vec![(0.0, own[0])];
        for (i, (a, b)) in self.lines[stroke].segments().enumerate() {
            let first = stops.len();
            if own[i] != own[i + 1] {
                self.index.along(a, b, self.radius, |node, id| {
                    let t = (node - a).dot(b - a) / (b - a).hypot2();
                    if t > 0.0 && t < 1.0 && id != own[i] && id != own[i + 1] {
                        stops.push((i as f64 + t, id));
                    }
                    stops.len() - first < most
                });
            }
            stops[first..].sort_by(|a, b| a.0.total_cmp(&b.0));
            stops.push((i as f64 + 1.0, own[i + 1]));
        }
        stops
    }

    fn without_repeats(&self) -> Lines {
        // Near strokes are searched one after another, which the processor's cache repays.
        let (lines, mut order) = (self.lines, Vec::from_iter(0..self.lines.len()));
        order.par_sort_by_cached_key(|&stroke| self.node_of[self.starts[stroke]]);
        let mut stops = vec![Vec::new(); lines.len()];
        for (stroke, found) in order
            .par_iter()
            .map(|&stroke| (stroke, self.stops(stroke)))
            .collect::<Vec<_>>()
        {
            stops[stroke] = found;
        }
        // Each piece under the nodes at its ends. A stroke inside one node is one piece, and a dot is its own kind.
        let mut pieces: Vec<[u32; 4]> = Vec::new();
        for (stroke, stops) in stops.iter().enumerate() {
            let before = pieces.len();
            for (i, pair) in stops
                .windows(2)
                .enumerate()
                .filter(|(_, pair)| pair[0].1 != pair[1].1)
            {
                pieces.push(
                    [
                        pair[0].1.min(pair[1].1),
                        pair[0].1.max(pair[1].1),
                        stroke,
                        i,
                    ]
                    .map(|n| n as u32),
                );
            }
            if pieces.len() == before {
                pieces.push([
                    stops[0].1 as u32,
                    u32::MAX - u32::from(lines[stroke].is_dot()),
                    stroke as u32,
                    0,
                ]);
            }
        }
        pieces.par_sort_unstable();
        let mut repeats = vec![Vec::new(); lines.len()];
        for pair in pieces
            .windows(2)
            .filter(|pair| pair[0][..2] == pair[1][..2])
        {
            repeats[pair[1][2] as usize].push(pair[1][3] as usize);
        }
        lines
            .iter()
            .zip(&stops)
            .zip(&repeats)
            .flat_map(|((line, stops), repeats)| remains(line, stops, repeats))
            .collect()
    }
}

/// What is left of `line` without the pieces whose numbers are in `repeats`.
fn remains(line: &Polyline, stops: &[Stop], repeats: &[usize]) -> Vec<Polyline> {
    if repeats.is_empty() {
        return vec![line.clone()];
    }
    // A piece inside one node goes with a repeated neighbour.
    let mut is_new: Vec<bool> = stops
        .windows(2)
        .map(|pair| pair[0].1 != pair[1].1)
        .collect();
    let is_inside: Vec<bool> = is_new.iter().map(|new| !new).collect();
    repeats.iter().for_each(|&piece| is_new[piece] = false);
    if !is_new.contains(&true) {
        return Vec::new();
    }
    let (mut kept, mut from, mut first) = (Vec::new(), 0.0, 0);
    for run in is_new.chunk_by(|a, b| a == b) {
        let last = first + run.len();
        let (start, end) = (stops[first].0, stops[last].0);
        if !run[0]
            && is_inside[first..last].contains(&false)
            && line.between(start, end).length() >= SHORTEST
        {
            kept.extend((start > from).then(|| line.between(from, start)));
            from = end;
        }
        first = last;
    }
    let end = stops[first].0;
    kept.extend((end > from).then(|| line.between(from, end)));
    kept
}
