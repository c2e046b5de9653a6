//! Where the pen enters a closed stroke, which it can do anywhere.

use crate::{
    geom::{Point, Polyline, projection},
    machine::Machine,
};

/// A smaller saving, in seconds, is rounding.
const LEAST_SAVING: f64 = 1e-9;

/// The position on `ring` that is the least detour on the way from `before` to `after`.
///
/// The corners are tried, and the places on each side that are nearest to the two points. The
/// present start wins a tie, and then a corner, since that adds no point.
pub(super) fn best_entry(ring: &Polyline, before: Point, after: Point, machine: &Machine) -> f64 {
    let corners = (1..ring.points().len() - 1).map(|corner| corner as f64);
    let on_sides = ring.segments().enumerate().flat_map(|(side, (a, b))| {
        [before, after].map(|point| side as f64 + projection(point, a, b))
    });

    let mut best = 0.0;
    let mut least_seconds = travel_time_via(before, ring.at(best), after, machine);
    for position in corners.chain(on_sides) {
        let seconds = travel_time_via(before, ring.at(position), after, machine);
        if seconds < least_seconds - LEAST_SAVING {
            best = position;
            least_seconds = seconds;
        }
    }
    best
}

#[inline]
fn travel_time_via(from: Point, via: Point, to: Point, machine: &Machine) -> f64 {
    machine.travel_time(from, via) + machine.travel_time(via, to)
}

/// The same loop, starting from `position`.
pub(super) fn entered_at(ring: &Polyline, position: f64) -> Polyline {
    let end = (ring.points().len() - 1) as f64;
    if position == 0.0 || position == end {
        return ring.clone();
    }
    let to_the_end = ring.points_between(position, end);
    let from_the_start = ring.points_between(0.0, position);
    to_the_end.chain(from_the_start.skip(1)).collect()
}
