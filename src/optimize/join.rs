//! Joining strokes without drawing anything twice.
//!
//! The strokes become a [`Network`], narrow gaps between its loose ends are bridged, and it is
//! walked in the fewest trails. Strokes are joined only at their ends, except that a loop may be
//! spliced in wherever it touches another stroke.

use rayon::prelude::*;

use super::{
    contact::{self, Contact},
    edge::Way,
    euler,
    index::{Index, Item},
    network::{LooseEnd, Network},
};
use crate::{
    disjoint_sets::DisjointSets,
    geom::{Lines, Polyline},
    parallel,
};

/// How many near ends each loose end may be bridged to.
const NEIGHBOURS: usize = 5;
/// How many loose ends a thread takes at a time.
const ENDS_PER_TASK: usize = 4096;

/// A connected part with `2n` loose ends becomes `n` trails, which is the fewest. A loop costs no
/// trail of its own if it touches another stroke.
pub(super) fn trails(lines: &Lines, tolerance: f64, keep_direction: bool) -> Lines {
    except_dots(lines, |strokes| {
        let mut network = Network::new(strokes, &[], keep_direction);
        bridge_gaps(&mut network, tolerance);
        splice_loops(euler::trails(network), tolerance, keep_direction)
    })
}

/// Applies `pass` to all but the dots, which stay as they are.
pub(super) fn except_dots(lines: &Lines, pass: impl FnOnce(&[Polyline]) -> Lines) -> Lines {
    let (dots, strokes): (Vec<_>, Vec<_>) = lines.iter().cloned().partition(Polyline::is_dot);
    pass(&strokes).into_iter().chain(dots).collect()
}

/// Two loose ends that could be joined.
struct Gap {
    width_squared: f64,
    /// Places in the list of loose ends.
    ends: [usize; 2],
}

/// Draws across the gaps between loose ends, narrowest first, wherever that saves a trail.
fn bridge_gaps(network: &mut Network, tolerance: f64) {
    let loose = network.loose_ends();
    let mut parts = network.parts(&loose);
    let mut is_bridged = vec![false; loose.len()];
    for gap in gaps(&loose, tolerance) {
        let [a, b] = gap.ends;
        if is_bridged[a] || is_bridged[b] {
            continue;
        }
        let node = loose[a].node;
        let were_apart = parts.unite(node, loose[b].node);
        // Joining a part's last two ends would only make its one trail a loop.
        if !were_apart && parts.is_one_open_trail(node) {
            continue;
        }
        parts.tie_two_ends(node);
        is_bridged[a] = true;
        is_bridged[b] = true;
        network.connect(loose[a], loose[b], Way::Gap);
    }
}

/// The gaps no wider than `tolerance` from each loose end to its nearest few, narrowest first.
fn gaps(loose: &[LooseEnd], tolerance: f64) -> Vec<Gap> {
    let index = Index::numbered(loose.iter().map(|end| end.at));
    let tasks: Vec<_> = index.items().chunks(ENDS_PER_TASK).collect();
    let mut gaps = parallel::flat_map(&tasks, |items| gaps_from(items, &index, loose, tolerance));
    gaps.par_sort_by(|one, other| one.width_squared.total_cmp(&other.width_squared));
    gaps
}

fn gaps_from(items: &[Item], index: &Index, loose: &[LooseEnd], tolerance: f64) -> Vec<Gap> {
    let mut gaps = Vec::new();
    let mut found = Vec::new();
    for item in items {
        // One more than is wanted, since the end finds itself.
        index.nearest(item.point, NEIGHBOURS + 1, tolerance, &mut found);
        for near in &found {
            if near.id != item.id && loose[item.id].role.fits(loose[near.id].role) {
                gaps.push(Gap {
                    width_squared: near.distance_squared,
                    ends: [item.id, near.id],
                });
            }
        }
    }
    gaps
}

/// Makes each loop a detour from a stroke that it touches.
fn splice_loops(trails: Lines, tolerance: f64, keep_direction: bool) -> Lines {
    let is_loop: Vec<bool> = trails.iter().map(Polyline::is_closed).collect();
    if trails.len() < 2 || !is_loop.contains(&true) {
        return trails;
    }
    let contacts = contact::find(&trails, tolerance, |stroke| is_loop[stroke]);
    let splices = one_for_each_loop(contacts, is_loop);
    if splices.is_empty() {
        return trails;
    }
    let mut network = Network::new(&trails, &splices, keep_direction);
    network.splice_circuits();
    euler::trails(network)
}

/// The closest contacts that each save a lift, so that no stroke is cut more than it must be.
/// `is_closed` says which strokes are loops.
fn one_for_each_loop(mut contacts: Vec<Contact>, mut is_closed: Vec<bool>) -> Vec<Contact> {
    contacts.sort_by(|one, other| one.gap.total_cmp(&other.gap));
    let mut spliced = DisjointSets::new(is_closed.len());
    let mut splices = Vec::new();
    for contact in contacts {
        let [one, other] = contact.places.map(|place| spliced.find(place.stroke));
        if (is_closed[one] || is_closed[other]) && spliced.unite(one, other) {
            // Two loops make a loop, which may be spliced again. A loop on an open trail does not.
            is_closed[one] &= is_closed[other];
            splices.push(contact);
        }
    }
    splices
}
