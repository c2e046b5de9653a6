//! The edges of a network, and which of them meet at each node.

/// How the pen gets from one end of an edge to the other.
#[derive(Clone, Copy)]
pub(super) enum Way {
    /// Along the part of a stroke between two positions.
    Ink { stroke: usize, from: f64, to: f64 },
    /// Straight across a gap, with the pen down.
    Gap,
    /// With the pen up.
    Jump,
}

#[derive(Clone, Copy)]
pub(super) struct Edge {
    /// The nodes at which it starts and finishes.
    pub ends: [usize; 2],
    pub way: Way,
}

impl Edge {
    pub fn gap(ends: [usize; 2]) -> Self {
        Self {
            ends,
            way: Way::Gap,
        }
    }

    pub fn is_ink(&self) -> bool {
        matches!(self.way, Way::Ink { .. })
    }

    pub fn is_gap(&self) -> bool {
        matches!(self.way, Way::Gap)
    }

    pub fn is_jump(&self) -> bool {
        matches!(self.way, Way::Jump)
    }
}

/// One end of an edge. In a walk it stands for going along the edge from that end.
///
/// Edge `e` has the halves `2e`, its start, and `2e + 1`, its finish.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct HalfEdge(usize);

impl HalfEdge {
    #[inline]
    pub fn start_of(edge: usize) -> Self {
        Self(2 * edge)
    }

    /// Its place in a list of all the halves.
    #[inline]
    pub fn number(self) -> usize {
        self.0
    }

    #[inline]
    pub fn edge(self) -> usize {
        self.0 / 2
    }

    #[inline]
    pub fn is_start(self) -> bool {
        self.0.is_multiple_of(2)
    }

    /// The other end of the same edge.
    #[inline]
    pub fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// The node at this end.
    #[inline]
    pub fn node(self, edges: &[Edge]) -> usize {
        edges[self.edge()].ends[self.0 % 2]
    }

    /// The node at the other end.
    #[inline]
    pub fn far_node(self, edges: &[Edge]) -> usize {
        self.opposite().node(edges)
    }
}

/// For each node, the half-edges at it.
pub(super) struct Incidence {
    /// Where each node's list begins in `halves`, and where the last ends.
    starts: Vec<usize>,
    halves: Vec<HalfEdge>,
}

impl Incidence {
    pub fn new(node_count: usize, edges: &[Edge]) -> Self {
        // Count, then sum to where each list ends, then fill each from its end back to its start.
        let mut starts = vec![0; node_count + 1];
        for edge in edges {
            starts[edge.ends[0]] += 1;
            starts[edge.ends[1]] += 1;
        }
        for node in 0..node_count {
            starts[node + 1] += starts[node];
        }
        let mut halves = vec![HalfEdge(0); 2 * edges.len()];
        for half in (0..halves.len()).rev().map(HalfEdge) {
            let start = &mut starts[half.node(edges)];
            *start -= 1;
            halves[*start] = half;
        }
        Self { starts, halves }
    }

    /// The half-edges at `node`, in the order of their edges.
    #[inline]
    pub fn at(&self, node: usize) -> &[HalfEdge] {
        &self.halves[self.starts[node]..self.starts[node + 1]]
    }
}
