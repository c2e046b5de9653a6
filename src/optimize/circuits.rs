//! Giving up the rides that save no lift.
//!
//! Rides can pair all the loose ends of a part, which makes it a closed circuit. It needs one lift
//! all the same, so its longest run of rides is given up, and the trail starts and finishes at the
//! two ends of that.
//!
//! Rides mostly form trees. The node farthest from any node of a tree is an end of its longest
//! path, so two sweeps find that path. Where rides form a cycle, a shorter run may be chosen.

use super::{
    edge::{Edge, HalfEdge, Incidence},
    network::Network,
    roads::ride_time,
};
use crate::{disjoint_sets::DisjointSets, machine::Machine};

/// Opens each circuit that has rides. The edges from number `first_ride` on are the rides.
pub(super) fn open_circuits(network: &mut Network, first_ride: usize, machine: &Machine) {
    let mut parts = network.parts(&network.loose_ends());
    let edges = network.edges.split_off(first_ride);
    let mut rides = Rides::new(&edges, network, machine);

    let mut runs = Vec::new();
    for root in rides.roots() {
        if parts.is_circuit(root) {
            runs.push(rides.longest_run(root));
        }
    }
    runs.sort_by(|one, other| other.seconds.total_cmp(&one.seconds));

    // A part may have several trees of rides. Only the longest of their runs is given up.
    let mut is_opened = vec![false; network.nodes.len()];
    let mut copies = vec![1; edges.len()];
    for run in runs {
        let part = parts.root(run.end);
        if is_opened[part] {
            continue;
        }
        is_opened[part] = true;
        for ride in run.rides {
            // A gap that is crossed once may be all that holds the part together. Crossing it
            // twice leaves the same loose ends as not crossing it.
            copies[ride] = if rides.is_only_crossing(ride) { 2 } else { 0 };
        }
    }
    for (&edge, copies) in edges.iter().zip(copies) {
        network.edges.extend(std::iter::repeat_n(edge, copies));
    }
}

/// A path of rides.
struct Run {
    rides: Vec<usize>,
    /// The node at one of its ends.
    end: usize,
    /// The time that giving it up saves.
    seconds: f64,
}

/// How a sweep reached a node.
#[derive(Clone, Copy, Default)]
struct Visit {
    /// Sweeps count from 1, so that none has to clear what the last has left.
    sweep: usize,
    /// The half-edge at the node before. `None` at the start.
    step: Option<HalfEdge>,
}

/// The rides, as a graph of their own on the network's nodes.
struct Rides<'a> {
    edges: &'a [Edge],
    network: &'a Network<'a>,
    machine: &'a Machine,
    incidence: Incidence,
    /// The last visit to each node.
    visits: Vec<Visit>,
    sweep: usize,
}

impl<'a> Rides<'a> {
    fn new(edges: &'a [Edge], network: &'a Network, machine: &'a Machine) -> Self {
        Self {
            edges,
            network,
            machine,
            incidence: Incidence::new(network.nodes.len(), edges),
            visits: vec![Visit::default(); network.nodes.len()],
            sweep: 0,
        }
    }

    /// One node of each tree of rides.
    fn roots(&self) -> Vec<usize> {
        let node_count = self.network.nodes.len();
        let mut trees = DisjointSets::new(node_count);
        for edge in self.edges {
            trees.unite(edge.ends[0], edge.ends[1]);
        }
        (0..node_count)
            .filter(|&node| !self.incidence.at(node).is_empty() && trees.find(node) == node)
            .collect()
    }

    /// The longest run in the tree that holds `node`.
    fn longest_run(&mut self, node: usize) -> Run {
        let end = self.longest_run_from(node).end;
        self.longest_run_from(end)
    }

    /// Sweeps the tree depth first, and gives the run from `start` to the farthest node.
    fn longest_run_from(&mut self, start: usize) -> Run {
        self.sweep += 1;
        let sweep = self.sweep;
        self.visits[start] = Visit { sweep, step: None };

        let mut farthest = start;
        let mut most_seconds = 0.0;
        let mut pending = vec![(start, 0.0)];
        while let Some((node, seconds)) = pending.pop() {
            if seconds > most_seconds {
                farthest = node;
                most_seconds = seconds;
            }
            for &half in self.incidence.at(node) {
                let next = half.far_node(self.edges);
                if self.visits[next].sweep != sweep {
                    let step = Some(half);
                    self.visits[next] = Visit { sweep, step };
                    pending.push((next, seconds + self.saving(half.edge())));
                }
            }
        }
        Run {
            rides: self.way_back_from(farthest),
            end: farthest,
            seconds: most_seconds,
        }
    }

    /// The rides between `node` and the start of the last sweep.
    fn way_back_from(&self, mut node: usize) -> Vec<usize> {
        let mut rides = Vec::new();
        while let Some(step) = self.visits[node].step {
            rides.push(step.edge());
            node = step.node(self.edges);
        }
        rides
    }

    /// The seconds saved by giving up a ride. A gap may have to stay, so it counts for nothing.
    fn saving(&self, ride: usize) -> f64 {
        let edge = &self.edges[ride];
        if edge.is_gap() {
            0.0
        } else {
            ride_time(self.network, edge, self.machine)
        }
    }

    /// Whether a ride crosses a gap between two nodes that no other ride joins.
    fn is_only_crossing(&self, ride: usize) -> bool {
        let [from, to] = self.edges[ride].ends;
        let leaving = self.incidence.at(from).iter();
        let crossings = leaving.filter(|half| half.far_node(self.edges) == to);
        self.edges[ride].is_gap() && crossings.count() == 1
    }
}
