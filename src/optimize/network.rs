//! Strokes as a graph.

use super::{contact::Contact, index::cluster, sets::Sets};
use crate::geom::{Point, Polyline};

/// Points this near, in millimetres, are one node. It allows for the rounding in a file.
const SAME_PLACE: f64 = 0.002;

#[derive(Clone, Copy)]
pub(super) enum Way {
    /// The part of a stroke between two positions.
    Ink { stroke: usize, from: f64, to: f64 },
    /// Straight across a gap, with the pen down.
    Gap,
    /// With the pen up.
    Jump,
}

#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub ends: [usize; 2],
    pub way: Way,
}

/// A node at which a trail must start or finish.
#[derive(Clone, Copy)]
pub(super) struct Loose {
    pub node: usize,
    pub at: Point,
    /// Which of the two, if strokes keep their direction.
    pub starts: Option<bool>,
}

pub(super) struct Network<'a> {
    pub lines: &'a [Polyline],
    pub nodes: Vec<Point>,
    /// What the pen must follow, each once.
    pub edges: Vec<Edge>,
    /// The nodes at the two places of each contact, which may be one node.
    pub links: Vec<[usize; 2]>,
    pub is_directed: bool,
}

impl<'a> Network<'a> {
    /// The strokes, cut at `contacts`.
    pub fn new(lines: &'a [Polyline], contacts: &[Contact], is_directed: bool) -> Self {
        let ends = lines
            .iter()
            .enumerate()
            .flat_map(|(i, line)| [(i, 0.0), (i, (line.points().len() - 1) as f64)]);
        let places: Vec<_> = contacts
            .iter()
            .flat_map(|contact| contact.places)
            .chain(ends)
            .collect();
        let points: Vec<_> = places
            .iter()
            .map(|&(stroke, position)| lines[stroke].at(position))
            .collect();
        let (nodes, node_of) = cluster(&points, SAME_PLACE);
        let links = node_of[..2 * contacts.len()].as_chunks().0.to_vec();

        let mut stops: Vec<_> = places.into_iter().zip(node_of).collect();
        stops.sort_by(|(a, _), (b, _)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let edges = stops.windows(2).filter_map(|pair| {
            let [((stroke, from), a), ((next, to), b)] = [pair[0], pair[1]];
            (stroke == next && (to > from || a != b)).then_some(Edge {
                ends: [a, b],
                way: Way::Ink { stroke, from, to },
            })
        });
        Self {
            lines,
            nodes,
            edges: edges.collect(),
            links,
            is_directed,
        }
    }

    /// Adds an edge between two loose ends, from the one that finishes a trail.
    pub fn connect(&mut self, a: Loose, b: Loose, way: Way) {
        self.edges.push(Edge {
            ends: if a.starts == Some(true) {
                [b.node, a.node]
            } else {
                [a.node, b.node]
            },
            way,
        });
    }

    /// The nodes of odd degree. With directions, a node is there once for each edge that it has to spare.
    pub fn loose_ends(&self) -> Vec<Loose> {
        let mut spare = vec![0_i32; self.nodes.len()];
        for &Edge {
            ends: [from, to], ..
        } in &self.edges
        {
            spare[from] += 1;
            spare[to] -= 1;
        }
        let ends = spare.into_iter().enumerate().flat_map(|(node, spare)| {
            let count = if self.is_directed {
                spare.abs()
            } else {
                spare & 1
            };
            let end = Loose {
                node,
                at: self.nodes[node],
                starts: self.is_directed.then_some(spare > 0),
            };
            std::iter::repeat_n(end, count as usize)
        });
        ends.collect()
    }

    /// The connected parts, and for the node that stands for each, how many of `loose` it has.
    pub fn parts(&self, loose: &[Loose]) -> (Sets, Vec<usize>) {
        let (mut parts, mut counts) = (Sets::new(self.nodes.len()), vec![0; self.nodes.len()]);
        for edge in &self.edges {
            parts.unite(edge.ends[0], edge.ends[1]);
        }
        loose
            .iter()
            .for_each(|end| counts[parts.find(end.node)] += 1);
        (parts, counts)
    }

    /// Saves the lift of each part that is a closed circuit, by going there and back over a link.
    pub fn splice_circuits(&mut self) {
        let (mut parts, mut counts) = self.parts(&self.loose_ends());
        let mut links = self.links.clone();
        let length = |&[a, b]: &[usize; 2]| self.nodes[a].distance_squared(self.nodes[b]);
        links.sort_by(|one, other| length(one).total_cmp(&length(other)));
        for [a, b] in links {
            let (one, other) = (parts.find(a), parts.find(b));
            if counts[one].min(counts[other]) == 0 && parts.unite(one, other) {
                counts[one] += counts[other];
                self.edges.extend([[a, b], [b, a]].map(|ends| Edge {
                    ends,
                    way: Way::Gap,
                }));
            }
        }
    }
}

/// For each node, the half-edges at it. Half-edge `2e` is the start of edge `e`, and `2e + 1` its end.
pub(super) struct Incidence {
    starts: Vec<usize>,
    halves: Vec<usize>,
}

impl Incidence {
    pub fn new(nodes: usize, edges: &[Edge]) -> Self {
        let mut starts = vec![0; nodes + 1];
        edges
            .iter()
            .flat_map(|edge| edge.ends)
            .for_each(|node| starts[node] += 1);
        (0..nodes).for_each(|node| starts[node + 1] += starts[node]);
        let mut halves = vec![0; 2 * edges.len()];
        for half in (0..halves.len()).rev() {
            let start = &mut starts[edges[half / 2].ends[half % 2]];
            *start -= 1;
            halves[*start] = half;
        }
        Self { starts, halves }
    }

    /// In the order of the edges.
    pub fn at(&self, node: usize) -> &[usize] {
        &self.halves[self.starts[node]..self.starts[node + 1]]
    }
}
