//! From a line in the scene to the parts of it that are seen.

use glam::DVec2;
use rayon::prelude::*;

use super::{
    occluders::{Occluders, Span, join},
    outline::Knot,
    view::{Projected, View},
};
use crate::geom::{Lines, Polyline};

/// A halo cuts only lines that are this many of its own widths further off than its outline, so
/// that it spares those on the same surface.
const HALO_DEPTH: f64 = 8.0;

/// A line on the page that still knows its nearness.
pub(super) type Trace = Vec<Projected>;

/// Gathers the stretches of successive segments into lines.
#[derive(Default)]
struct Gatherer {
    traces: Vec<Trace>,
    /// Whether the last trace reaches the end of the last segment.
    open: bool,
}

impl Gatherer {
    /// Adds what lies between the `hidden` stretches of a segment.
    fn add(&mut self, a: Projected, b: Projected, hidden: &[Span]) {
        let mut from = 0.0;
        for &(to, next) in hidden.iter().chain(&[(1.0, 1.0)]) {
            if to > from {
                match self.traces.last_mut() {
                    Some(trace) if self.open && from == 0.0 => trace.push(a.lerp(b, to)),
                    _ => self.traces.push(vec![a.lerp(b, from), a.lerp(b, to)]),
                }
            }
            self.open = to == 1.0 && to > from;
            from = next;
        }
    }
}

/// The visible parts of `line`, were it `lift` scene units nearer.
pub(super) fn visible(line: &[Knot], lift: f64, view: &View, occluders: &Occluders) -> Vec<Trace> {
    let (mut gatherer, mut hidden, mut other) = (Gatherer::default(), Vec::new(), Vec::new());
    for pair in line.windows(2) {
        let Some((from, to)) = view.clip_segment(pair[0].at, pair[1].at) else {
            gatherer.open = false;
            continue;
        };
        let ends = |side: f64, lift: f64| {
            let [a, b] = [pair[0], pair[1]].map(|knot| knot.at + knot.leeway * side);
            [from, to].map(|t| view.project(a.lerp(b, t), lift))
        };
        let [a, b] = ends(0.0, lift);
        occluders.hidden(a, b, &mut hidden);
        let excused = pair[0].excused.max(pair[1].excused);
        if excused > 0.0 && !hidden.is_empty() {
            for side in [1.0, -1.0] {
                let [a, b] = ends(side, lift);
                occluders.hidden(a, b, &mut other);
                hidden = overlap(&hidden, &other);
            }
            if excused.is_finite() {
                let [a, b] = ends(0.0, excused);
                occluders.hidden(a, b, &mut other);
                hidden.append(&mut other);
                join(&mut hidden, 0.0);
            }
        }
        gatherer.add(a, b, &hidden);
        gatherer.open &= to == 1.0;
    }
    gatherer.traces
}

fn overlap(these: &[Span], those: &[Span]) -> Vec<Span> {
    let pairs = these
        .iter()
        .flat_map(|a| those.iter().map(|b| (a.0.max(b.0), a.1.min(b.1))));
    pairs.filter(|(from, to)| to > from).collect()
}

/// A band `width` millimetres to each side of every outline, a little behind it. After Appel, Rohlf
/// and Stein, "The Haloed Line Effect for Hidden Line Elimination" (1979).
pub(super) fn halos<'a>(
    outlines: impl Iterator<Item = &'a Trace>,
    width: f64,
    view: &View,
) -> Occluders {
    let (mut points, mut triangles) = (Vec::new(), Vec::new());
    for pair in outlines.flat_map(|trace| trace.windows(2)) {
        let along = (pair[1] - pair[0]).truncate().normalize_or(DVec2::X) * width;
        let first = points.len() as u32;
        for (end, beyond) in [(pair[0], -0.3), (pair[1], 0.3)] {
            let at = view.unproject(end);
            let behind = view.project(at, -HALO_DEPTH * width / view.scale_at(at));
            points.extend(
                [1.0, -1.0].map(|side| behind + (along.perp() * side + along * beyond).extend(0.0)),
            );
        }
        triangles.extend([[first, first + 1, first + 3], [first, first + 3, first + 2]]);
    }
    Occluders::projected(points, triangles)
}

/// Drops the nearness of `traces`, and whatever of them lies behind `halos`.
pub(super) fn flatten(traces: &[Trace], halos: Option<&Occluders>) -> Lines {
    let flat = |trace: &Trace| Polyline::new(trace.iter().map(|p| (p.x, p.y)));
    let Some(halos) = halos else {
        return traces.iter().map(flat).collect();
    };
    let cut = traces.par_iter().flat_map_iter(|trace| {
        let (mut gatherer, mut hidden) = (Gatherer::default(), Vec::new());
        for pair in trace.windows(2) {
            halos.hidden(pair[0], pair[1], &mut hidden);
            gatherer.add(pair[0], pair[1], &hidden);
        }
        gatherer.traces.into_iter().map(|trace| flat(&trace))
    });
    cut.collect::<Vec<_>>().into()
}
