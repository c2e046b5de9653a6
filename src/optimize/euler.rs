//! Walking a network in the fewest trails.
//!
//! Once its loose ends are paired by jumps, every node is even and each part has an Euler circuit.
//! The edges at each node are paired, which makes closed walks, and walks that meet are merged by
//! exchanging partners (Tucker, 1976). Cutting the circuits at the jumps leaves the trails.

use super::{
    edge::{HalfEdge, Incidence, Way},
    network::Network,
    pairing,
};
use crate::{
    disjoint_sets::DisjointSets,
    geom::{Lines, Point, Polyline},
};

/// The fewest trails that follow each edge once.
pub(super) fn trails(mut network: Network) -> Lines {
    add_jumps(&mut network);
    let partners = partners(&network);
    let edges = &network.edges;

    let mut trails = Lines::new();
    let mut is_walked = vec![false; edges.len()];
    // A circuit that has jumps is begun at one, or a trail would be cut in two where it begins.
    let jumps = (0..edges.len()).filter(|&edge| edges[edge].is_jump());
    for first in jumps.chain(0..edges.len()) {
        let circuit = walk(first, &partners, &mut is_walked);
        let is_closed = !edges[first].is_jump();
        for run in circuit.split(|half| edges[half.edge()].is_jump()) {
            trails.extend(trail(&network, run, is_closed));
        }
    }
    trails
}

/// Pairs all the loose ends by jumps.
fn add_jumps(network: &mut Network) {
    let loose = network.loose_ends();
    let mut parts = network.parts(&loose);
    let (mut forced, free): (Vec<_>, Vec<_>) = loose
        .into_iter()
        .partition(|end| parts.is_one_open_trail(end.node));

    // A part with two loose ends has no choice.
    forced.sort_by_cached_key(|end| parts.root(end.node));
    let (pairs, _) = forced.as_chunks();
    for &[a, b] in pairs {
        network.connect(a, b, Way::Jump);
    }
    // Elsewhere near ends are paired, so that the trails can be plotted with little travel.
    for [a, b] in pairing::pair(&free, &[], Point::distance) {
        network.connect(free[a], free[b], Way::Jump);
    }
}

/// Two half-edges at a node: a walk that comes in on one goes on by the other.
struct Passage {
    node: usize,
    inward: HalfEdge,
    outward: HalfEdge,
}

/// For each half-edge, the one by which a walk that comes in on it goes on.
fn partners(network: &Network) -> Vec<HalfEdge> {
    let edge_count = network.edges.len();
    let incidence = Incidence::new(network.nodes.len(), &network.edges);
    let mut passages = Vec::with_capacity(edge_count);
    for node in 0..network.nodes.len() {
        add_passages(node, incidence.at(node), &mut passages);
    }
    merge_walks(&mut passages, edge_count);

    let mut partners = vec![HalfEdge::start_of(0); 2 * edge_count];
    for passage in passages {
        partners[passage.inward.number()] = passage.outward;
        partners[passage.outward.number()] = passage.inward;
    }
    partners
}

/// Pairs the half-edges at one node, keeping to the strokes' own directions where it can.
fn add_passages(node: usize, mut halves: &[HalfEdge], passages: &mut Vec<Passage>) {
    // A stroke that passes through, as one edge and then the next, goes straight on.
    let mut rest = Vec::new();
    while let Some(&half) = halves.split_off_first() {
        let onward = HalfEdge::start_of(half.edge() + 1);
        if !half.is_start() && halves.first() == Some(&onward) {
            passages.push(Passage {
                node,
                inward: half,
                outward: onward,
            });
            halves = &halves[1..];
        } else {
            rest.push(half);
        }
    }
    // Of the rest, finishes are put with starts as far as they go.
    rest.sort_by_key(|half| half.is_start());
    let (inwards, outwards) = rest.split_at(rest.len() / 2);
    for (&inward, &outward) in inwards.iter().zip(outwards) {
        passages.push(Passage {
            node,
            inward,
            outward,
        });
    }
}

/// Wherever two closed walks pass one node, makes them one by exchanging their ways out.
fn merge_walks(passages: &mut [Passage], edge_count: usize) {
    let mut walks = DisjointSets::new(edge_count);
    for passage in passages.iter() {
        walks.unite(passage.inward.edge(), passage.outward.edge());
    }
    for at_node in passages.chunk_by_mut(|a, b| a.node == b.node) {
        let Some((first, others)) = at_node.split_first_mut() else {
            continue;
        };
        for other in others {
            if walks.unite(first.inward.edge(), other.inward.edge()) {
                std::mem::swap(&mut first.outward, &mut other.outward);
            }
        }
    }
}

/// The circuit that begins with the edge `first`. It is empty if that has been walked already.
fn walk(first: usize, partners: &[HalfEdge], is_walked: &mut [bool]) -> Vec<HalfEdge> {
    let mut circuit = Vec::new();
    let mut half = HalfEdge::start_of(first);
    while !is_walked[half.edge()] {
        is_walked[half.edge()] = true;
        circuit.push(half);
        half = partners[half.opposite().number()];
    }
    circuit
}

/// The line along `run`, if there is anything to draw.
fn trail(network: &Network, run: &[HalfEdge], is_closed: bool) -> Option<Polyline> {
    let run = if is_closed {
        run
    } else {
        without_outer_gaps(network, run)?
    };
    let mut points = Vec::new();
    for half in run {
        let edge = network.edges[half.edge()];
        let first = points.len();
        match edge.way {
            Way::Ink { stroke, from, to } => {
                points.extend(network.lines[stroke].points_between(from, to));
            }
            Way::Gap | Way::Jump => points.extend(edge.ends.map(|node| network.nodes[node])),
        }
        // The edge is walked from its finish.
        if !half.is_start() {
            points[first..].reverse();
        }
    }
    let start = *points.first()?;
    if is_closed {
        points.push(start);
    }
    points.dedup();
    Some(points.into())
}

/// The part of `run` from its first ink to its last. A gap beyond those would lead nowhere.
fn without_outer_gaps<'a>(network: &Network, run: &'a [HalfEdge]) -> Option<&'a [HalfEdge]> {
    let edges = &network.edges;
    let first = run.iter().position(|half| edges[half.edge()].is_ink())?;
    let last = run.iter().rposition(|half| edges[half.edge()].is_ink())?;
    Some(&run[first..=last])
}
