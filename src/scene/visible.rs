//! From a line in the scene to the parts of it that are seen.

use super::{
    knot::Knot,
    occluders::Occluders,
    span::{self, Span},
    view::{Projected, View},
};
use crate::geom::Polyline;

/// A line on the page that still knows its nearness.
pub(super) type Trace = Vec<Projected>;

/// The same line without its nearness.
pub(super) fn flatten(trace: &Trace) -> Polyline {
    Polyline::new(trace.iter().map(|point| (point.x, point.y)))
}

/// The visible parts of `line`, were it `lift` scene units nearer.
pub(super) fn visible(line: &[Knot], lift: f64, view: &View, occluders: &Occluders) -> Vec<Trace> {
    let mut gatherer = Gatherer::default();
    let mut hidden = Vec::new();
    for pair in line.windows(2) {
        let Some(in_view) = view.clip_segment(pair[0].at, pair[1].at) else {
            gatherer.lift_pen();
            continue;
        };
        let segment = Segment {
            from: &pair[0],
            to: &pair[1],
            in_view,
            view,
        };
        let [a, b] = segment.project(0.0, lift);
        occluders.hidden(a, b, &mut hidden);
        if !hidden.is_empty() {
            segment.allow_leeway(lift, occluders, &mut hidden);
        }
        gatherer.add(a, b, &hidden);
        if in_view.to != 1.0 {
            gatherer.lift_pen();
        }
    }
    gatherer.traces
}

/// The part of a line between two knots, as far as it is in view.
struct Segment<'a> {
    from: &'a Knot,
    to: &'a Knot,
    in_view: Span,
    view: &'a View,
}

impl Segment<'_> {
    /// Its ends on the page, when moved by `shift` times its leeway and `lift` scene units nearer.
    #[inline]
    fn project(&self, shift: f64, lift: f64) -> [Projected; 2] {
        let a = self.from.at + self.from.leeway * shift;
        let b = self.to.at + self.to.leeway * shift;
        [
            self.view.project_lifted(a.lerp(b, self.in_view.from), lift),
            self.view.project_lifted(a.lerp(b, self.in_view.to), lift),
        ]
    }

    /// Takes out of `hidden` the stretches that the knots' leeway excuses.
    fn allow_leeway(&self, lift: f64, occluders: &Occluders, hidden: &mut Vec<Span>) {
        let excused_depth = self.from.excused_depth.max(self.to.excused_depth);
        if excused_depth <= 0.0 {
            return;
        }
        // A stretch stays hidden only if it is hidden at both limits of its leeway too.
        let mut when_moved = Vec::new();
        for shift in [1.0, -1.0] {
            let [a, b] = self.project(shift, lift);
            occluders.hidden(a, b, &mut when_moved);
            *hidden = span::intersection(hidden, &when_moved);
        }
        // Whatever is well in front is not the line's own surface, and hides it all the same.
        if excused_depth.is_finite() {
            let [a, b] = self.project(0.0, excused_depth);
            occluders.hidden(a, b, &mut when_moved);
            hidden.append(&mut when_moved);
            span::merge(hidden, 0.0);
        }
    }
}

/// Gathers the visible stretches of successive segments into lines.
#[derive(Default)]
pub(super) struct Gatherer {
    pub traces: Vec<Trace>,
    /// Whether the last trace reaches the end of the last segment.
    is_pen_down: bool,
}

impl Gatherer {
    /// Adds what lies between the `hidden` stretches of the segment from `a` to `b`.
    pub fn add(&mut self, a: Projected, b: Projected, hidden: &[Span]) {
        let mut from = 0.0;
        for span in hidden {
            self.draw(a, b, from, span.from);
            self.lift_pen();
            from = span.to;
        }
        self.draw(a, b, from, 1.0);
    }

    /// Adds the stretch between two fractions of a segment, unless it is empty.
    #[inline]
    fn draw(&mut self, a: Projected, b: Projected, from: f64, to: f64) {
        if to > from {
            let end = a.lerp(b, to);
            match self.traces.last_mut() {
                Some(trace) if self.is_pen_down => trace.push(end),
                _ => self.traces.push(vec![a.lerp(b, from), end]),
            }
            self.is_pen_down = true;
        }
    }

    fn lift_pen(&mut self) {
        self.is_pen_down = false;
    }
}
