//! Joining strokes without drawing anything twice.

use rayon::prelude::*;

use super::{
    contact,
    index::Index,
    network::{Network, Way},
    sets::Sets,
};
use crate::geom::{Lines, Polyline};

/// How many near ends each loose end is offered.
const OFFERS: usize = 5;

/// A connected part with `2n` loose ends becomes `n` trails, which is the fewest. A loop costs no
/// trail of its own if it touches another stroke.
pub(super) fn trails(lines: &Lines, tolerance: f64, keep_direction: bool) -> Lines {
    beside_dots(lines, |strokes| {
        let mut network = Network::new(strokes, &[], keep_direction);
        bridge_gaps(&mut network, tolerance);
        splice_loops(network.into_trails(), tolerance, keep_direction)
    })
}

/// Applies `pass` to all but the dots, which stay as they are.
pub(super) fn beside_dots(lines: &Lines, pass: impl FnOnce(&[Polyline]) -> Lines) -> Lines {
    let (dots, strokes): (Vec<_>, Vec<_>) = lines.iter().cloned().partition(Polyline::is_dot);
    pass(&strokes).into_iter().chain(dots).collect()
}

/// Draws across the gaps between loose ends, narrowest first, wherever that saves a trail.
fn bridge_gaps(network: &mut Network, tolerance: f64) {
    let loose = network.loose_ends();
    let index = Index::new(loose.iter().map(|end| end.at).zip(0..));
    let offers = index.items().par_chunks(4096).flat_map_iter(|items| {
        let (mut offers, mut found) = (Vec::new(), Vec::new());
        for &(point, a) in items {
            index.nearest(point, OFFERS + 1, tolerance, &mut found);
            let fits =
                |b: usize| b != a && (!network.is_directed || loose[a].starts != loose[b].starts);
            offers.extend(
                found
                    .iter()
                    .filter(|near| fits(near.1))
                    .map(|&(gap, b)| (gap, a, b)),
            );
        }
        offers
    });
    let mut offers: Vec<_> = offers.collect();
    offers.par_sort_by(|one, other| one.0.total_cmp(&other.0));

    let (mut parts, mut counts) = network.parts(&loose);
    let mut is_free = vec![true; loose.len()];
    for (_, a, b) in offers {
        if !is_free[a] || !is_free[b] {
            continue;
        }
        let (one, other) = (parts.find(loose[a].node), parts.find(loose[b].node));
        if parts.unite(one, other) {
            counts[one] += counts[other];
        } else if counts[one] == 2 {
            continue;
        }
        counts[one] -= 2;
        (is_free[a], is_free[b]) = (false, false);
        network.connect(loose[a], loose[b], Way::Gap);
    }
}

/// Makes each loop a detour from a stroke that it touches.
fn splice_loops(trails: Lines, tolerance: f64, keep_direction: bool) -> Lines {
    let is_loop: Vec<_> = trails.iter().map(Polyline::is_closed).collect();
    if trails.len() < 2 || !is_loop.contains(&true) {
        return trails;
    }
    let mut contacts = contact::find(&trails, tolerance, |stroke| is_loop[stroke]);
    contacts.sort_by(|one, other| one.gap.total_cmp(&other.gap));
    // One contact for each loop is enough, so no stroke is cut more than it must be.
    let (mut parts, mut is_closed) = (Sets::new(trails.len()), is_loop);
    contacts.retain(|contact| {
        let [one, other] = contact.places.map(|(stroke, _)| parts.find(stroke));
        let helps = (is_closed[one] || is_closed[other]) && parts.unite(one, other);
        is_closed[one] &= !helps || is_closed[other];
        helps
    });
    if contacts.is_empty() {
        return trails;
    }
    let mut network = Network::new(&trails, &contacts, keep_direction);
    network.splice_circuits();
    network.into_trails()
}
