//! What the pen can ride over, and the quickest rides.
//!
//! A search is Dijkstra's ("A Note on Two Problems in Connexion with Graphs", 1959), cut short by
//! a limit of time and a limit of steps, so that its cost does not grow with the drawing.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{
    edge::{Edge, HalfEdge, Incidence, Way},
    network::Network,
};
use crate::{machine::Machine, parallel};

/// The longest ride, as a multiple of the time of a lift.
const LONGEST_RIDE: f64 = 3.0;
/// A search takes at most this many nodes from its frontier, and tries this many edges at each.
const MOST_STEPS: usize = 300;

/// What can be ridden: the ink, and the gaps between strokes that touch.
pub(super) struct Roads {
    edges: Vec<Edge>,
    /// The time that it takes to ride each edge.
    seconds: Vec<f64>,
    is_ridden: Vec<bool>,
    incidence: Incidence,
    node_count: usize,
    longest_seconds: f64,
}

impl Roads {
    pub fn new(network: &Network, machine: &Machine) -> Self {
        let mut edges = network.edges.clone();
        let gaps = network.links.iter().filter(|[a, b]| a != b);
        edges.extend(gaps.map(|&ends| Edge::gap(ends)));
        let seconds = edges
            .iter()
            .map(|edge| ride_time(network, edge, machine))
            .collect();
        Self {
            seconds,
            is_ridden: vec![false; edges.len()],
            incidence: Incidence::new(network.nodes.len(), &edges),
            node_count: network.nodes.len(),
            longest_seconds: LONGEST_RIDE * machine.lift_time(),
            edges,
        }
    }

    pub fn node_count(&self) -> usize {
        self.node_count
    }

    /// Rides the edges of `route`. Riding an edge again undoes the first ride.
    pub fn ride(&mut self, route: &[usize]) {
        for &edge in route {
            self.is_ridden[edge] = !self.is_ridden[edge];
        }
    }

    /// The edges that are ridden.
    pub fn ridden(&self) -> impl Iterator<Item = Edge> {
        (0..self.edges.len())
            .filter(|&edge| self.is_ridden[edge])
            .map(|edge| self.edges[edge])
    }

    /// Does `work` on each item, with a search to use.
    pub fn search_for_each<T: Sync, U: Send>(
        &self,
        items: &[T],
        work: impl Fn(&T, &mut Search) -> U + Sync,
    ) -> Vec<U> {
        // A search's memory is as large as the network, so each thread makes just one.
        let items_per_thread = items.len().div_ceil(rayon::current_num_threads());
        let shares: Vec<_> = items.chunks(items_per_thread.max(1)).collect();
        parallel::flat_map(&shares, |items| {
            let mut search = Search::new(self);
            let results = items.iter().map(|item| work(item, &mut search));
            results.collect::<Vec<U>>()
        })
    }

    /// The seconds that an edge adds to a ride. One that is ridden already is free.
    #[inline]
    fn cost(&self, edge: usize) -> f64 {
        if self.is_ridden[edge] {
            0.0
        } else {
            self.seconds[edge]
        }
    }
}

/// The seconds that it takes to ride an edge. This is at full speed, since a lift stops the pen as
/// surely as a turn does.
pub(super) fn ride_time(network: &Network, edge: &Edge, machine: &Machine) -> f64 {
    let effort = match edge.way {
        Way::Ink { stroke, from, to } => {
            let ink = network.lines[stroke].between(from, to);
            ink.segments().map(|(a, b)| machine.effort(a, b)).sum()
        }
        Way::Gap | Way::Jump => {
            let [a, b] = edge.ends;
            machine.effort(network.nodes[a], network.nodes[b])
        }
    };
    effort / machine.profile.motion.draw_speed
}

/// The quickest way to a node that a search has found so far.
#[derive(Clone, Copy)]
struct Arrival {
    seconds: f64,
    /// The last step, as the half-edge at the node before. It means nothing at the start.
    step: HalfEdge,
}

/// A node that waits on a search's frontier. The soonest sorts first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    /// Times are not negative, so their bits are in the same order as they are.
    seconds_bits: u64,
    node: usize,
}

/// The memory for one search after another.
pub(super) struct Search<'a> {
    roads: &'a Roads,
    /// For each node. Its time is infinite until the node is reached.
    arrivals: Vec<Arrival>,
    /// The nodes that the last search reached, which are all that the next must forget.
    reached: Vec<usize>,
    frontier: BinaryHeap<Reverse<Candidate>>,
}

impl<'a> Search<'a> {
    fn new(roads: &'a Roads) -> Self {
        let unreached = Arrival {
            seconds: f64::INFINITY,
            step: HalfEdge::start_of(0),
        };
        Self {
            roads,
            arrivals: vec![unreached; roads.node_count],
            reached: Vec::new(),
            frontier: BinaryHeap::new(),
        }
    }

    /// Tells `is_enough` of each node and the seconds to it, soonest first, until it says yes.
    pub fn run(&mut self, start: usize, mut is_enough: impl FnMut(usize, f64) -> bool) {
        self.restart(start);
        for _ in 0..MOST_STEPS {
            let Some(Reverse(Candidate { seconds_bits, node })) = self.frontier.pop() else {
                return;
            };
            let seconds = f64::from_bits(seconds_bits);
            // A quicker way to this node was found while it waited.
            if seconds > self.arrivals[node].seconds {
                continue;
            }
            if is_enough(node, seconds) {
                return;
            }
            self.go_on_from(node, seconds);
        }
    }

    /// The edges of the quickest ride between two nodes, last first. A search from `start` must
    /// have reached `goal` before, over the roads as they are now.
    pub fn route(&mut self, start: usize, goal: usize) -> Vec<usize> {
        self.run(start, |node, _| node == goal);
        let mut route = Vec::new();
        let mut node = goal;
        while node != start {
            let step = self.arrivals[node].step;
            route.push(step.edge());
            node = step.node(&self.roads.edges);
        }
        route
    }

    fn restart(&mut self, start: usize) {
        for node in self.reached.drain(..) {
            self.arrivals[node].seconds = f64::INFINITY;
        }
        self.frontier.clear();
        self.reach(start, 0.0);
    }

    #[inline]
    fn go_on_from(&mut self, node: usize, seconds_so_far: f64) {
        let roads = self.roads;
        for &step in roads.incidence.at(node).iter().take(MOST_STEPS) {
            let next = step.far_node(&roads.edges);
            let seconds = seconds_so_far + roads.cost(step.edge());
            if seconds < self.arrivals[next].seconds && seconds <= roads.longest_seconds {
                self.arrivals[next].step = step;
                self.reach(next, seconds);
            }
        }
    }

    #[inline]
    fn reach(&mut self, node: usize, seconds: f64) {
        self.arrivals[node].seconds = seconds;
        self.reached.push(node);
        self.frontier.push(Reverse(Candidate {
            seconds_bits: seconds.to_bits(),
            node,
        }));
    }
}
