//! Removing ink that is drawn twice.
//!
//! Where two segments overlap, an end of one lies on the other. So every vertex becomes a node,
//! every segment is cut at the nodes that it passes, and overlaps become pieces between the same
//! two nodes. Sorting the pieces brings those together, and the earliest stroke keeps its own.
//!
//! The number of cuts is bounded, so on a very crowded page some overlaps stay.

use std::ops::{ControlFlow, Range};

use rayon::prelude::*;

use super::{
    cluster::{Clusters, cluster},
    index::Index,
};
use crate::{
    geom::{Lines, Point, Polyline},
    parallel,
};

/// A shorter overlap, in millimetres, is two lines meeting at a slant. Cutting it costs a lift.
const SHORTEST_OVERLAP: f64 = 0.3;
/// An overlap of up to the first length stays, if cutting it would leave a stroke under the second.
const LONGEST_SPARED: f64 = 2.0;
const CRUMB: f64 = 0.2;
/// The cuts that each segment may have, and those that all the segments share on top of that.
const OWN_CUTS: usize = 32;
const SHARED_CUTS: usize = 16_000_000;

/// A node's radius as a share of the tolerance. Two points of one node may be twice that apart.
const NODE_RADIUS: f64 = 0.5;
/// How many strokes of a crowded layer are thinned together, before the layer as a whole.
const BATCH_STROKES: usize = 128;
/// A node's radius in a batch. It is small because a stroke may go through several rounds.
const BATCH_NODE_RADIUS: f64 = 0.05;
/// The batches' work is kept if they leave less than this share of the ink.
const WELL_THINNED: f64 = 0.25;

pub(super) fn remove(lines: &Lines, tolerance: f64) -> Lines {
    if tolerance == 0.0 {
        return lines.clone();
    }
    let nodes = Nodes::new(lines, NODE_RADIUS * tolerance);
    // Many strokes along one line would each be cut by all the others, so small batches go first.
    if lines.len() > BATCH_STROKES && nodes.are_crowded() {
        let thinned = thin_in_batches(lines, tolerance);
        if thinned.length() < WELL_THINNED * lines.length() {
            return remove(&thinned, tolerance);
        }
    }
    nodes.without_repeats()
}

fn thin_in_batches(lines: &Lines, tolerance: f64) -> Lines {
    let batches: Vec<_> = lines.chunks(BATCH_STROKES).collect();
    let thinned = parallel::map(&batches, |batch| {
        Nodes::new(batch, BATCH_NODE_RADIUS * tolerance).without_repeats()
    });
    thinned.into_iter().collect()
}

/// Where a stroke passes a node.
#[derive(Clone, Copy)]
struct Stop {
    /// Position `i + t` is fraction `t` of segment `i`.
    position: f64,
    node: usize,
}

/// Strokes, with their vertices gathered into nodes.
struct Nodes<'a> {
    lines: &'a [Polyline],
    radius: f64,
    index: Index,
    /// The node of every vertex, stroke after stroke.
    node_of: Vec<usize>,
    /// Where each stroke's vertices start in `node_of`.
    starts: Vec<usize>,
}

impl<'a> Nodes<'a> {
    fn new(lines: &'a [Polyline], radius: f64) -> Self {
        let mut vertices: Vec<Point> = Vec::new();
        let mut starts = Vec::with_capacity(lines.len());
        for line in lines {
            starts.push(vertices.len());
            vertices.extend(line.points());
        }
        let Clusters { nodes, node_of } = cluster(&vertices, radius);
        Self {
            lines,
            radius,
            index: Index::numbered(nodes),
            node_of,
            starts,
        }
    }

    /// Whether a sample of the strokes uses over half of the cuts that are its own.
    fn are_crowded(&self) -> bool {
        let stride = self.lines.len().div_ceil(BATCH_STROKES);
        let mut vertices = 0;
        let mut stops = 0;
        for stroke in (0..self.lines.len()).step_by(stride) {
            vertices += self.lines[stroke].points().len();
            stops += self.stops(stroke).len();
        }
        stops > OWN_CUTS / 2 * vertices
    }

    /// The strokes, without the pieces that an earlier stroke or part of a stroke has drawn.
    fn without_repeats(&self) -> Lines {
        let stops = self.all_stops();
        let repeats = repeated_pieces(self.lines, &stops);
        self.lines
            .iter()
            .enumerate()
            .flat_map(|(stroke, line)| remains(line, &stops[stroke], &repeats[stroke]))
            .collect()
    }

    /// The stops of each stroke.
    fn all_stops(&self) -> Vec<Vec<Stop>> {
        // Near strokes are searched one after another, which the processor's cache repays.
        let mut order: Vec<usize> = (0..self.lines.len()).collect();
        order.par_sort_by_cached_key(|&stroke| self.node_of[self.starts[stroke]]);
        let found = parallel::map(&order, |&stroke| self.stops(stroke));

        let mut by_stroke = vec![Vec::new(); self.lines.len()];
        for (stroke, stops) in order.into_iter().zip(found) {
            by_stroke[stroke] = stops;
        }
        by_stroke
    }

    /// The nodes that a stroke passes, in order: those of its own vertices, and any in between.
    fn stops(&self, stroke: usize) -> Vec<Stop> {
        let own_nodes = &self.node_of[self.starts[stroke]..];
        let mut stops = vec![Stop {
            position: 0.0,
            node: own_nodes[0],
        }];
        for (segment, (a, b)) in self.lines[stroke].segments().enumerate() {
            let end_nodes = [own_nodes[segment], own_nodes[segment + 1]];
            if end_nodes[0] != end_nodes[1] {
                self.cut(segment, [a, b], end_nodes, &mut stops);
            }
            stops.push(Stop {
                position: segment as f64 + 1.0,
                node: end_nodes[1],
            });
        }
        stops
    }

    /// Adds, in order, a stop for each node that a segment passes between those at its ends.
    #[inline]
    fn cut(&self, segment: usize, [a, b]: [Point; 2], ends: [usize; 2], stops: &mut Vec<Stop>) {
        let most_cuts = OWN_CUTS + SHARED_CUTS / self.node_of.len();
        let first = stops.len();
        self.index.along(a, b, self.radius, |node| {
            let t = (node.point - a).dot(b - a) / (b - a).hypot2();
            if t > 0.0 && t < 1.0 && node.id != ends[0] && node.id != ends[1] {
                stops.push(Stop {
                    position: segment as f64 + t,
                    node: node.id,
                });
            }
            if stops.len() - first < most_cuts {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        });
        stops[first..].sort_by(|one, other| one.position.total_cmp(&other.position));
    }
}

/// The part of a stroke from one stop to the next. Pieces sort by these fields in order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Piece {
    /// The nodes at its ends, the lower first, so that its direction does not matter.
    low_node: u32,
    high_node: u32,
    stroke: u32,
    /// Its place among the stroke's pieces.
    number: u32,
}

impl Piece {
    /// These stand for the second node of a stroke that stays inside one. A dot and a tiny line do
    /// not repeat each other.
    const TINY_LINE: u32 = u32::MAX;
    const DOT: u32 = u32::MAX - 1;

    fn repeats(&self, other: &Self) -> bool {
        self.low_node == other.low_node && self.high_node == other.high_node
    }
}

/// For each stroke, the numbers of its pieces that have been drawn before.
fn repeated_pieces(lines: &[Polyline], stops: &[Vec<Stop>]) -> Vec<Vec<usize>> {
    let mut pieces = Vec::new();
    for (stroke, line) in lines.iter().enumerate() {
        add_pieces(stroke as u32, line, &stops[stroke], &mut pieces);
    }
    pieces.par_sort_unstable();

    let mut repeats = vec![Vec::new(); lines.len()];
    for pair in pieces.windows(2) {
        let later = &pair[1];
        if later.repeats(&pair[0]) {
            repeats[later.stroke as usize].push(later.number as usize);
        }
    }
    repeats
}

/// Adds the pieces that go from one node to another. A stroke that has none is one piece.
fn add_pieces(stroke: u32, line: &Polyline, stops: &[Stop], pieces: &mut Vec<Piece>) {
    let count_before = pieces.len();
    for (number, pair) in stops.windows(2).enumerate() {
        let from = pair[0].node as u32;
        let to = pair[1].node as u32;
        if from != to {
            pieces.push(Piece {
                low_node: from.min(to),
                high_node: from.max(to),
                stroke,
                number: number as u32,
            });
        }
    }
    if pieces.len() == count_before {
        let kind = if line.is_dot() {
            Piece::DOT
        } else {
            Piece::TINY_LINE
        };
        pieces.push(Piece {
            low_node: stops[0].node as u32,
            high_node: kind,
            stroke,
            number: 0,
        });
    }
}

/// What is left of `line` without the pieces whose numbers are in `repeats`.
fn remains(line: &Polyline, stops: &[Stop], repeats: &[usize]) -> Vec<Polyline> {
    if repeats.is_empty() {
        return vec![line.clone()];
    }
    // A piece inside one node is neither new nor repeated. It goes with a repeated neighbour.
    let leaves_node: Vec<bool> = stops
        .windows(2)
        .map(|pair| pair[0].node != pair[1].node)
        .collect();
    let mut is_new = leaves_node.clone();
    for &piece in repeats {
        is_new[piece] = false;
    }
    if !is_new.contains(&true) {
        return Vec::new();
    }

    // Cut out each run of old pieces that is long enough, and keep what lies between.
    let mut cuts = Vec::new();
    let mut first = 0;
    for run in is_new.chunk_by(|a, b| a == b) {
        let last = first + run.len();
        let cut = stops[first].position..stops[last].position;
        let is_overlap = !run[0] && leaves_node[first..last].contains(&true);
        if is_overlap && line.between(cut.start, cut.end).length() >= SHORTEST_OVERLAP {
            cuts.push(cut);
        }
        first = last;
    }
    without_cuts(line, &cuts, stops[first].position)
}

/// The parts of `line` between `cuts`, up to the position `end`.
fn without_cuts(line: &Polyline, cuts: &[Range<f64>], end: f64) -> Vec<Polyline> {
    let mut kept = Vec::new();
    let mut kept_from = 0.0;
    for (number, cut) in cuts.iter().enumerate() {
        let next_start = cuts.get(number + 1).map_or(end, |next| next.start);
        let leaves_crumb =
            is_crumb(line, kept_from..cut.start) || is_crumb(line, cut.end..next_start);
        if leaves_crumb && line.between(cut.start, cut.end).length() < LONGEST_SPARED {
            continue;
        }
        if cut.start > kept_from {
            kept.push(line.between(kept_from, cut.start));
        }
        kept_from = cut.end;
    }
    if end > kept_from {
        kept.push(line.between(kept_from, end));
    }
    kept
}

fn is_crumb(line: &Polyline, part: Range<f64>) -> bool {
    !part.is_empty() && line.between(part.start, part.end).length() < CRUMB
}
