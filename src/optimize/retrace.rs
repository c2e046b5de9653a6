//! Riding over ink in place of a lift.
//!
//! This is route inspection (Edmonds and Johnson, 1973) with a second way to travel. The strokes are
//! cut wherever they meet, and each loose end is paired with another, either by a ride or by a jump.
//! An edge that two rides share is ridden by neither, so none is drawn more than twice.

use std::{cmp::Reverse, collections::BinaryHeap};

use rayon::prelude::*;

use super::{
    contact,
    join::{self, beside_dots},
    network::{Edge, Incidence, Loose, Network, Way},
    pairing,
    sets::Sets,
};
use crate::{geom::Lines, machine::Machine};

/// Each round pairs the ends that are still loose, over what the earlier rides have made free.
const ROUNDS: usize = 3;
/// A search stops when it has found this many loose ends, or has passed this many nodes.
const ENDS_FOUND: usize = 8;
const NODES_PASSED: usize = 300;
/// The longest ride, as a multiple of the time of a lift.
const LONGEST: f64 = 3.0;
/// More strokes than this are joined first, which gives up a little choice for much less work.
const MANY_STROKES: usize = 200_000;
const NONE: usize = usize::MAX;

pub(super) fn trails(lines: &Lines, tolerance: f64, machine: &Machine) -> Lines {
    let joined = (lines.len() > MANY_STROKES).then(|| join::trails(lines, tolerance, false));
    beside_dots(joined.as_ref().unwrap_or(lines), |strokes| {
        let mut network =
            Network::new(strokes, &contact::find(strokes, tolerance, |_| true), false);
        let (mut roads, drawn) = (Roads::new(&network, machine), network.edges.len());
        let mut loose = network.loose_ends();
        for _ in 0..ROUNDS {
            loose = roads.ride(&loose, machine);
        }
        network.edges.extend(
            roads
                .edges
                .iter()
                .zip(&roads.is_ridden)
                .filter(|(_, ridden)| **ridden)
                .map(|(edge, _)| edge),
        );
        network.splice_circuits();
        open_circuits(&mut network, drawn, machine);
        // Where the page is crowded, ends that touch may have been missed.
        join::trails(&network.into_trails(), tolerance, false)
    })
}

/// What can be ridden: the ink, and the gaps between strokes that touch.
struct Roads {
    edges: Vec<Edge>,
    seconds: Vec<f64>,
    is_ridden: Vec<bool>,
    incidence: Incidence,
    nodes: usize,
}

/// What a search remembers: for each node, the time to reach it and the half-edge that it came by.
struct Trip {
    reached: Vec<(f64, usize)>,
    touched: Vec<usize>,
    frontier: BinaryHeap<Reverse<(u64, usize)>>,
}

impl Roads {
    fn new(network: &Network, machine: &Machine) -> Self {
        let gaps = network
            .links
            .iter()
            .filter(|[a, b]| a != b)
            .map(|&ends| Edge {
                ends,
                way: Way::Gap,
            });
        let edges: Vec<_> = network.edges.iter().copied().chain(gaps).collect();
        Self {
            seconds: edges
                .iter()
                .map(|edge| ride_time(network, edge, machine))
                .collect(),
            is_ridden: vec![false; edges.len()],
            incidence: Incidence::new(network.nodes.len(), &edges),
            nodes: network.nodes.len(),
            edges,
        }
    }

    /// Pairs the ends, rides where that is the cheaper way, and gives those that are left to jump.
    fn ride(&mut self, loose: &[Loose], machine: &Machine) -> Vec<Loose> {
        let mut end_at = vec![NONE; self.nodes];
        loose
            .iter()
            .enumerate()
            .for_each(|(i, end)| end_at[end.node] = i);
        let longest = LONGEST * machine.lift_time();
        let jump = |a, b| machine.lift_time() + machine.travel_time(a, b);
        let rides = self.each(loose, |end, trip| {
            let mut found = Vec::new();
            self.search(end.node, longest, trip, |node, seconds| {
                found.extend(
                    (node != end.node && end_at[node] != NONE).then_some((end_at[node], seconds)),
                );
                found.len() == ENDS_FOUND
            });
            found.retain(|&(other, seconds)| seconds < jump(end.at, loose[other].at));
            found
        });
        let pairs = pairing::pair(loose, &rides, jump);
        let routes = self.each(&pairs, |&[a, b], trip| {
            let [from, to] = [[a, b], [b, a]]
                .into_iter()
                .find(|&[a, b]| rides[a].iter().any(|ride| ride.0 == b))?;
            let (mut node, mut route) = (loose[to].node, Vec::new());
            self.search(loose[from].node, longest, trip, |reached, _| {
                reached == node
            });
            while node != loose[from].node {
                let half = trip.reached[node].1;
                route.push(half / 2);
                node = self.edges[half / 2].ends[half % 2];
            }
            Some(route)
        });
        routes
            .iter()
            .flatten()
            .flatten()
            .for_each(|&edge| self.is_ridden[edge] ^= true);
        let mut left: Vec<_> = pairs
            .into_iter()
            .zip(routes)
            .filter(|(_, route)| route.is_none())
            .flat_map(|(pair, _)| pair)
            .collect();
        left.sort_unstable();
        left.into_iter().map(|i| loose[i]).collect()
    }

    fn each<T: Sync, U: Send>(
        &self,
        items: &[T],
        work: impl Fn(&T, &mut Trip) -> U + Sync,
    ) -> Vec<U> {
        let shares = items.par_chunks(items.len().div_ceil(rayon::current_num_threads()).max(1));
        let share = |items: &[T]| {
            let reached = vec![(f64::INFINITY, NONE); self.nodes];
            let mut trip = Trip {
                reached,
                touched: Vec::new(),
                frontier: BinaryHeap::new(),
            };
            items
                .iter()
                .map(|item| work(item, &mut trip))
                .collect::<Vec<_>>()
        };
        shares.flat_map_iter(share).collect()
    }

    /// Dijkstra's search from `start`, until `is_enough`. Riding an edge again undoes the first ride, and is free.
    fn search(
        &self,
        start: usize,
        longest: f64,
        trip: &mut Trip,
        mut is_enough: impl FnMut(usize, f64) -> bool,
    ) {
        let Trip {
            reached,
            touched,
            frontier,
        } = trip;
        touched
            .drain(..)
            .for_each(|node| reached[node].0 = f64::INFINITY);
        frontier.clear();
        reached[start].0 = 0.0;
        touched.push(start);
        frontier.push(Reverse((0, start)));
        for _ in 0..NODES_PASSED {
            // Times are not negative, so their bits are in the same order as they are.
            let Some(Reverse((bits, node))) = frontier.pop() else {
                return;
            };
            let so_far = f64::from_bits(bits);
            if so_far > reached[node].0 {
                continue;
            }
            if is_enough(node, so_far) {
                return;
            }
            for &half in self.incidence.at(node).iter().take(NODES_PASSED) {
                let (edge, next) = (half / 2, self.edges[half / 2].ends[1 - half % 2]);
                let seconds = so_far
                    + if self.is_ridden[edge] {
                        0.0
                    } else {
                        self.seconds[edge]
                    };
                if seconds < reached[next].0 && seconds <= longest {
                    reached[next] = (seconds, half);
                    touched.push(next);
                    frontier.push(Reverse((seconds.to_bits(), next)));
                }
            }
        }
    }
}

/// At full speed: a lift stops the pen as surely as a turn does.
fn ride_time(network: &Network, edge: &Edge, machine: &Machine) -> f64 {
    let effort = match edge.way {
        Way::Ink { stroke, from, to } => network.lines[stroke]
            .between(from, to)
            .segments()
            .map(|(a, b)| machine.effort(a, b))
            .sum(),
        _ => machine.effort(network.nodes[edge.ends[0]], network.nodes[edge.ends[1]]),
    };
    effort / machine.profile.motion.draw_speed
}

/// A part that has become a closed circuit needs one lift all the same, so its longest run of rides
/// is given up. The edges from number `drawn` on are the rides.
fn open_circuits(network: &mut Network, drawn: usize, machine: &Machine) {
    let (mut parts, mut counts) = network.parts(&network.loose_ends());
    let rides = network.edges.split_off(drawn);
    let incidence = Incidence::new(network.nodes.len(), &rides);
    let mut came_by = vec![(NONE, NONE); network.nodes.len()];
    // The node that is the longest ride from `start`, in a tree of the rides. Each `sweep` has its own number.
    let mut farthest = |start: usize, sweep: usize, route: &mut Vec<usize>| {
        let (mut pending, mut best) = (vec![(start, 0.0)], (start, 0.0));
        came_by[start] = (sweep, NONE);
        while let Some((node, seconds)) = pending.pop() {
            best = if seconds > best.1 {
                (node, seconds)
            } else {
                best
            };
            for &half in incidence.at(node) {
                let (ride, next) = (&rides[half / 2], rides[half / 2].ends[1 - half % 2]);
                if came_by[next].0 != sweep {
                    came_by[next] = (sweep, half);
                    let saved = if matches!(ride.way, Way::Gap) {
                        0.0
                    } else {
                        ride_time(network, ride, machine)
                    };
                    pending.push((next, seconds + saved));
                }
            }
        }
        let mut node = best.0;
        route.clear();
        while let Some(ride) = rides.get(came_by[node].1 / 2) {
            route.push(came_by[node].1 / 2);
            node = ride.ends[came_by[node].1 % 2];
        }
        best
    };

    // Two sweeps find the longest path of a tree.
    let (mut trees, mut runs) = (Sets::new(network.nodes.len()), Vec::new());
    rides
        .iter()
        .for_each(|ride| _ = trees.unite(ride.ends[0], ride.ends[1]));
    for node in 0..network.nodes.len() {
        if !incidence.at(node).is_empty()
            && trees.find(node) == node
            && counts[parts.find(node)] == 0
        {
            let mut route = Vec::new();
            let (end, _) = farthest(node, 2 * node, &mut route);
            runs.push((
                farthest(end, 2 * node + 1, &mut route).1,
                parts.find(node),
                route,
            ));
        }
    }
    runs.sort_by(|one, other| other.0.total_cmp(&one.0));
    let mut copies = vec![1; rides.len()];
    for (_, _, route) in runs
        .into_iter()
        .filter(|run| std::mem::replace(&mut counts[run.1], 2) == 0)
    {
        for edge in route {
            // A gap that is crossed once may be all that holds the part together, so it is crossed again.
            let [a, b] = rides[edge].ends;
            let crossings = incidence
                .at(a)
                .iter()
                .filter(|&&half| rides[half / 2].ends[1 - half % 2] == b)
                .count();
            copies[edge] = if matches!(rides[edge].way, Way::Gap) && crossings == 1 {
                2
            } else {
                0
            };
        }
    }
    network.edges.extend(
        rides
            .iter()
            .zip(copies)
            .flat_map(|(ride, copies)| std::iter::repeat_n(ride, copies)),
    );
}
