//! Strokes as a graph.
//!
//! The nodes are the ends of strokes and the places where they meet, and the edges are the ink
//! between them. A connected part with `2n` nodes of odd degree takes `n` trails to draw, and one
//! with none takes a single closed trail (Euler, 1736). So the passes save lifts by adding edges
//! between these *loose ends*.

use super::{
    cluster::{Clusters, cluster},
    contact::{Contact, Place},
    edge::{Edge, Way},
};
use crate::{
    disjoint_sets::DisjointSets,
    geom::{Point, Polyline},
};

/// Points this near, in millimetres, are one node. It allows for the rounding in a file.
const SAME_PLACE: f64 = 0.002;

/// A node at which a trail must start or finish.
#[derive(Clone, Copy)]
pub(super) struct LooseEnd {
    pub node: usize,
    pub at: Point,
    pub role: Role,
}

/// What a trail may do at one of its ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Start,
    Finish,
    /// Strokes may be turned, so it can do both.
    Either,
}

impl Role {
    /// Whether the pen can go between an end in this role and one in the `other`.
    pub fn fits(self, other: Self) -> bool {
        self == Self::Either || self != other
    }
}

pub(super) struct Network<'a> {
    pub lines: &'a [Polyline],
    pub nodes: Vec<Point>,
    /// What the pen must follow, each once.
    pub edges: Vec<Edge>,
    /// The nodes at the two places of each contact, which may be one node.
    pub links: Vec<[usize; 2]>,
    /// Whether each edge must be followed from its start to its finish.
    is_directed: bool,
}

impl<'a> Network<'a> {
    /// The strokes, cut at `contacts`.
    pub fn new(lines: &'a [Polyline], contacts: &[Contact], is_directed: bool) -> Self {
        let mut places: Vec<Place> = contacts.iter().flat_map(|each| each.places).collect();
        for (stroke, line) in lines.iter().enumerate() {
            let last = (line.points().len() - 1) as f64;
            places.extend([0.0, last].map(|position| Place { stroke, position }));
        }
        let points: Vec<Point> = places.iter().map(|place| place.point(lines)).collect();
        let Clusters { nodes, node_of } = cluster(&points, SAME_PLACE);
        // The contacts' places came first, two by two.
        let (links, _) = node_of[..2 * contacts.len()].as_chunks();
        Self {
            lines,
            nodes,
            edges: ink_between(places, &node_of),
            links: links.to_vec(),
            is_directed,
        }
    }

    /// Adds an edge between two loose ends, from the one that finishes a trail.
    pub fn connect(&mut self, a: LooseEnd, b: LooseEnd, way: Way) {
        let ends = if a.role == Role::Start {
            [b.node, a.node]
        } else {
            [a.node, b.node]
        };
        self.edges.push(Edge { ends, way });
    }

    /// The nodes of odd degree. With directions, a node is there once for each edge that it has to
    /// spare.
    pub fn loose_ends(&self) -> Vec<LooseEnd> {
        // How many more edges leave each node than arrive.
        let mut surpluses = vec![0_i32; self.nodes.len()];
        for edge in &self.edges {
            let [from, to] = edge.ends;
            surpluses[from] += 1;
            surpluses[to] -= 1;
        }
        let mut loose = Vec::new();
        for (node, surplus) in surpluses.into_iter().enumerate() {
            let at = self.nodes[node];
            if self.is_directed {
                let role = if surplus > 0 {
                    Role::Start
                } else {
                    Role::Finish
                };
                let count = surplus.unsigned_abs() as usize;
                loose.extend(std::iter::repeat_n(LooseEnd { node, at, role }, count));
            } else if surplus % 2 != 0 {
                let role = Role::Either;
                loose.push(LooseEnd { node, at, role });
            }
        }
        loose
    }

    /// The connected parts, each knowing how many of `loose` it has.
    pub fn parts(&self, loose: &[LooseEnd]) -> Parts {
        let mut sets = DisjointSets::new(self.nodes.len());
        for edge in &self.edges {
            sets.unite(edge.ends[0], edge.ends[1]);
        }
        let mut loose_counts = vec![0; self.nodes.len()];
        for end in loose {
            loose_counts[sets.find(end.node)] += 1;
        }
        Parts { sets, loose_counts }
    }

    /// Saves the lift of each part that is a closed circuit, by going there and back over a link.
    /// The shortest links are used first.
    pub fn splice_circuits(&mut self) {
        let mut parts = self.parts(&self.loose_ends());
        let mut links = self.links.clone();
        links.sort_by(|&one, &other| {
            let length = self.length_squared(one);
            length.total_cmp(&self.length_squared(other))
        });
        for [a, b] in links {
            let has_circuit = parts.is_circuit(a) || parts.is_circuit(b);
            if has_circuit && parts.unite(a, b) {
                self.edges.push(Edge::gap([a, b]));
                self.edges.push(Edge::gap([b, a]));
            }
        }
    }

    fn length_squared(&self, [a, b]: [usize; 2]) -> f64 {
        self.nodes[a].distance_squared(self.nodes[b])
    }
}

/// An edge from each of `places` to the next on the same stroke.
fn ink_between(places: Vec<Place>, node_of: &[usize]) -> Vec<Edge> {
    let mut stops: Vec<(Place, usize)> = places.into_iter().zip(node_of.iter().copied()).collect();
    stops.sort_by(|(a, _), (b, _)| {
        let by_stroke = a.stroke.cmp(&b.stroke);
        by_stroke.then(a.position.total_cmp(&b.position))
    });
    let mut edges = Vec::new();
    for pair in stops.windows(2) {
        let (from, from_node) = pair[0];
        let (to, to_node) = pair[1];
        let goes_somewhere = to.position > from.position || from_node != to_node;
        if from.stroke == to.stroke && goes_somewhere {
            edges.push(Edge {
                ends: [from_node, to_node],
                way: Way::Ink {
                    stroke: from.stroke,
                    from: from.position,
                    to: to.position,
                },
            });
        }
    }
    edges
}

/// The connected parts of a network. A part is named by any of its nodes.
pub(super) struct Parts {
    sets: DisjointSets,
    /// How many loose ends each part has, under its root.
    loose_counts: Vec<usize>,
}

impl Parts {
    /// The one node that stands for the whole part.
    pub fn root(&mut self, node: usize) -> usize {
        self.sets.find(node)
    }

    /// Whether the part has no loose ends, and so is drawn by one closed trail.
    pub fn is_circuit(&mut self, node: usize) -> bool {
        *self.loose_count(node) == 0
    }

    /// Whether the part has two loose ends, and so is drawn by one open trail.
    pub fn is_one_open_trail(&mut self, node: usize) -> bool {
        *self.loose_count(node) == 2
    }

    /// Makes two parts one, and says whether they were apart.
    pub fn unite(&mut self, a: usize, b: usize) -> bool {
        let kept = self.root(a);
        let absorbed = self.root(b);
        let were_apart = self.sets.unite(kept, absorbed);
        if were_apart {
            self.loose_counts[kept] += self.loose_counts[absorbed];
        }
        were_apart
    }

    /// Records that two of the part's loose ends have been joined to each other.
    pub fn tie_two_ends(&mut self, node: usize) {
        *self.loose_count(node) -= 2;
    }

    fn loose_count(&mut self, node: usize) -> &mut usize {
        let root = self.root(node);
        &mut self.loose_counts[root]
    }
}
