//! Riding over ink in place of a lift.
//!
//! This is route inspection (Edmonds and Johnson, "Matching, Euler Tours and the Chinese Postman",
//! 1973) with a second way to travel. The strokes are cut wherever they meet, and each loose end is
//! paired with another, either by a ride or by a jump. An edge that two rides share is ridden by
//! neither, so none is drawn more than twice.
//!
//! Rides are sought only near each end and the pairing is approximate, so the result is not always
//! the quickest.

use super::{
    circuits::open_circuits,
    contact, euler,
    join::{self, except_dots},
    neighbours::Neighbour,
    network::{LooseEnd, Network},
    pairing,
    roads::{Roads, Search},
};
use crate::{
    geom::{Lines, Point, Polyline},
    machine::Machine,
};

/// Each round pairs the ends that are still loose, over what the earlier rides have made free.
const ROUNDS: usize = 3;
/// The search from a loose end stops when it has found this many others.
const ENDS_SOUGHT: usize = 8;
/// More strokes than this are joined first, which gives up a little choice for much less work.
const MANY_STROKES: usize = 200_000;
/// A ride goes over a stroke either way.
const KEEP_DIRECTION: bool = false;

pub(super) fn trails(lines: &Lines, tolerance: f64, machine: &Machine) -> Lines {
    let is_large = lines.len() > MANY_STROKES;
    let joined = is_large.then(|| join::trails(lines, tolerance, KEEP_DIRECTION));
    let lines = joined.as_ref().unwrap_or(lines);
    except_dots(lines, |strokes| with_rides(strokes, tolerance, machine))
}

fn with_rides(strokes: &[Polyline], tolerance: f64, machine: &Machine) -> Lines {
    let contacts = contact::find(strokes, tolerance, |_| true);
    let mut network = Network::new(strokes, &contacts, KEEP_DIRECTION);
    let mut roads = Roads::new(&network, machine);
    let mut loose = network.loose_ends();
    for _ in 0..ROUNDS {
        loose = ride_between(&loose, &mut roads, machine);
    }

    let first_ride = network.edges.len();
    network.edges.extend(roads.ridden());
    network.splice_circuits();
    open_circuits(&mut network, first_ride, machine);
    // Where the page is crowded, ends that touch may have been missed.
    join::trails(&euler::trails(network), tolerance, KEEP_DIRECTION)
}

/// Pairs the ends, rides where that is the cheaper way, and gives those that are left to jump.
fn ride_between(loose: &[LooseEnd], roads: &mut Roads, machine: &Machine) -> Vec<LooseEnd> {
    let rides = rides_worth_taking(loose, roads, machine);
    let pairs = pairing::pair(loose, &rides, |a, b| jump_time(a, b, machine));
    // Routes are found again for the few rides that are chosen, which saves storing them all.
    let routes = roads.search_for_each(&pairs, |&pair, search| {
        let [from, to] = as_ridden(pair, &rides)?;
        Some(search.route(loose[from].node, loose[to].node))
    });

    let mut left = Vec::new();
    for (pair, route) in pairs.into_iter().zip(routes) {
        match route {
            Some(route) => roads.ride(&route),
            None => left.extend(pair),
        }
    }
    left.sort_unstable();
    left.into_iter().map(|end| loose[end]).collect()
}

/// For each loose end, the others nearby that a ride reaches sooner than a jump.
fn rides_worth_taking(loose: &[LooseEnd], roads: &Roads, machine: &Machine) -> Vec<Vec<Neighbour>> {
    let mut end_at_node = vec![None; roads.node_count()];
    for (number, end) in loose.iter().enumerate() {
        end_at_node[end.node] = Some(number as u32);
    }
    roads.search_for_each(loose, |end, search| {
        let mut rides = nearest_ends(end.node, &end_at_node, search);
        rides.retain(|ride| ride.cost < jump_time(end.at, loose[ride.id].at, machine));
        rides
    })
}

/// The loose ends that are the shortest rides from the node `start`, with their seconds.
fn nearest_ends(start: usize, end_at_node: &[Option<u32>], search: &mut Search) -> Vec<Neighbour> {
    let mut found = Vec::new();
    search.run(start, |node, seconds| {
        if node != start
            && let Some(end) = end_at_node[node]
        {
            found.push(Neighbour {
                id: end as usize,
                cost: seconds,
            });
        }
        found.len() == ENDS_SOUGHT
    });
    found
}

/// The pair with the end first whose search found the other, or `None` if it is to be jumped.
fn as_ridden([a, b]: [usize; 2], rides: &[Vec<Neighbour>]) -> Option<[usize; 2]> {
    [[a, b], [b, a]]
        .into_iter()
        .find(|&[from, to]| rides[from].iter().any(|ride| ride.id == to))
}

#[inline]
fn jump_time(from: Point, to: Point, machine: &Machine) -> f64 {
    machine.lift_time() + machine.travel_time(from, to)
}
