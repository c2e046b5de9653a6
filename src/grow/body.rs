//! From a centre line and its half-widths to two edges.

use crate::geom::{Point, Polyline, Vec2, crossing, direction, lerp};

/// Below this half-width, in pen widths, the paper between the edges would be a sliver, so they
/// close up into one bold line.
const OPEN_HALF_WIDTH: f64 = 0.85;
/// The half-width of that bold line, in pen widths. Edges any closer would be one line drawn twice,
/// so they meet in a point.
const BOLD_HALF_WIDTH: f64 = 0.42;
/// Each of those two narrowings takes this many points of the spine.
const NARROWING_POINTS: usize = 3;

/// A place on a centre line.
#[derive(Clone, Copy)]
pub(crate) struct Section {
    pub center: Point,
    /// The way to the tip.
    pub along: Vec2,
    pub half_width: f64,
}

impl Section {
    /// The point at `u` across, from -1 on the right edge to 1 on the left.
    pub fn across(&self, u: f64) -> Point {
        self.center + self.along.turn_90() * (u * self.half_width)
    }

    fn lerp(&self, other: &Self, t: f64) -> Self {
        Self {
            center: self.center.lerp(other.center, t),
            along: self.along.lerp(other.along, t),
            half_width: lerp(self.half_width, other.half_width, t),
        }
    }
}

/// A ribbon that ends in a point, and the single line that goes on from there.
pub(crate) struct Body {
    /// Evenly spaced, from the base to the point. Empty if the whole root is one line.
    pub sections: Vec<Section>,
    /// The distance between sections.
    pub spacing: f64,
    /// The right edge, from the base to the point.
    pub right: Polyline,
    /// The left edge, likewise.
    pub left: Polyline,
    /// The single line.
    pub tail: Polyline,
}

impl Body {
    /// The body round an evenly spaced `spine`, which has a half-width for each point.
    pub fn new(spine: &Polyline, half_widths: &[f64], pen_width: f64) -> Self {
        let points = spine.points();
        let spacing = spine.length() / (points.len() - 1) as f64;
        let tip = Tip::find(half_widths, pen_width);
        let sections: Vec<Section> = (0..tip.section_count())
            .map(|i| Section {
                center: points[i],
                along: direction_at(points, i),
                half_width: tip.narrow(i, half_widths[i]),
            })
            .collect();
        Self {
            right: edge(&sections, -1.0, spacing),
            left: edge(&sections, 1.0, spacing),
            tail: Polyline::new(&points[tip.point..]),
            sections,
            spacing,
        }
    }

    /// As [`new`](Self::new), but if the spine is still wide at its end, the tip is round.
    pub fn round_if_wide(spine: &Polyline, half_widths: &[f64], pen_width: f64) -> Self {
        let points = spine.points();
        let last = points.len() - 1;
        if half_widths[last] < OPEN_HALF_WIDTH * pen_width {
            return Self::new(spine, half_widths, pen_width);
        }
        let spacing = spine.length() / last as f64;
        let cap_points = ((half_widths[last] / spacing).round() as usize).clamp(1, last);
        let neck = last - cap_points;
        let sections: Vec<Section> = (0..=last)
            .map(|i| {
                let into_cap = i.saturating_sub(neck) as f64 / cap_points as f64;
                let half_width = half_widths[i.min(neck)].max(BOLD_HALF_WIDTH * pen_width);
                Section {
                    center: points[i],
                    along: direction_at(points, i),
                    half_width: half_width * (1.0 - into_cap * into_cap).sqrt(),
                }
            })
            .collect();
        Self {
            right: capped_edge(&sections[..=neck], points[last], -1.0, spacing),
            left: capped_edge(&sections[..=neck], points[last], 1.0, spacing),
            tail: Polyline::new(&points[last..]),
            sections,
            spacing,
        }
    }

    /// Both edges as one line: counter-clockwise from the base round the point and back.
    pub fn outline(&self) -> Polyline {
        let out = self.right.points().iter();
        let back = self.left.points().iter().rev().skip(1);
        out.chain(back).collect()
    }

    /// The length of the ribbon.
    pub fn length(&self) -> f64 {
        self.distance_to(self.sections.len().saturating_sub(1))
    }

    /// The distance from the base to section number `index`.
    pub fn distance_to(&self, index: usize) -> f64 {
        index as f64 * self.spacing
    }

    /// The greatest half-width.
    pub fn widest(&self) -> f64 {
        let half_widths = self.sections.iter().map(|section| section.half_width);
        half_widths.fold(0.0, f64::max)
    }

    /// The section at a distance from the base. The body must have a ribbon.
    pub fn section_at(&self, distance: f64) -> Section {
        // A little short of the last section, so that there is always a next one to blend.
        let furthest = self.sections.len() as f64 - 1.001;
        let place = (distance / self.spacing).clamp(0.0, furthest);
        let before = place as usize;
        self.sections[before].lerp(&self.sections[before + 1], place.fract())
    }
}

/// How a ribbon ends: its edges close up into a bold line, and then meet.
struct Tip {
    /// The point of the spine by which the edges have closed up.
    closed: usize,
    /// The point of the spine at which they meet.
    point: usize,
    pen_width: f64,
}

impl Tip {
    fn find(half_widths: &[f64], pen_width: f64) -> Self {
        let closed = narrowed_by(half_widths, OPEN_HALF_WIDTH * pen_width);
        let point = narrowed_by(half_widths, BOLD_HALF_WIDTH * pen_width);
        Self {
            closed,
            point: point.min(half_widths.len() - 1),
            pen_width,
        }
    }

    /// A root whose edges meet at its very base has no ribbon.
    fn section_count(&self) -> usize {
        if self.point == 0 { 0 } else { self.point + 1 }
    }

    /// The half-width that is drawn at point `i` of the spine, where `half_width` is asked for.
    fn narrow(&self, i: usize, half_width: f64) -> f64 {
        let bold = BOLD_HALF_WIDTH * self.pen_width;
        let open = half_width.max(OPEN_HALF_WIDTH * self.pen_width);
        lerp(bold, open, yet_to_narrow(i, self.closed)) * yet_to_narrow(i, self.point)
    }
}

/// The end of a narrowing that begins at the last half-width of at least `limit`, or 0 if none is.
fn narrowed_by(half_widths: &[f64], limit: f64) -> usize {
    let last_wide = half_widths.iter().rposition(|&half| half >= limit);
    last_wide.map_or(0, |i| i + NARROWING_POINTS)
}

/// The share of a narrowing that is still to come at point `i`, if it ends at point `end`.
fn yet_to_narrow(i: usize, end: usize) -> f64 {
    (end.saturating_sub(i) as f64 / NARROWING_POINTS as f64).min(1.0)
}

/// The direction of a line at its point `i`, or straight down if it has none there.
fn direction_at(points: &[Point], i: usize) -> Vec2 {
    let before = points[i.saturating_sub(1)];
    let after = points[(i + 1).min(points.len() - 1)];
    let chord = after - before;
    if chord == Vec2::ZERO {
        Vec2::new(0.0, -1.0)
    } else {
        chord.normalize()
    }
}

/// The edge on one `side`: 1 for the left, and -1 for the right.
///
/// On the inside of a bend tighter than the root is wide, the offset points run backwards and make
/// a loop, which is cut off where the edge crosses itself.
fn edge(sections: &[Section], side: f64, spacing: f64) -> Polyline {
    // The longest loop, in half-widths. A root that comes round and crosses itself further on than
    // this has not looped.
    const LONGEST_LOOP: f64 = 16.0;

    let points: Vec<Point> = sections.iter().map(|it| it.across(side)).collect();
    let Some(last_loop) = last_backward_step(&points, sections) else {
        return points.into();
    };
    let mut edge = vec![points[0]];
    let mut i = 0;
    while i < last_loop {
        let from = edge[edge.len() - 1];
        let to = points[i + 1];
        let reach = LONGEST_LOOP * sections[i].half_width;
        // Of the segments ahead that this one crosses, the furthest cuts off the most.
        let shortcut = (i + 2..points.len() - 1)
            .take_while(|&j| (j - i) as f64 * spacing < reach)
            .filter_map(|j| crossing(from, to, points[j], points[j + 1]).map(|(t, _)| (t, j)))
            .last();
        let (t, next) = shortcut.unwrap_or((1.0, i + 1));
        edge.push(from.lerp(to, t));
        i = next;
    }
    edge.extend(&points[i + 1..]);
    edge.into()
}

/// The edge on one `side`, and a quarter of an ellipse from its end to the `tip`.
fn capped_edge(sections: &[Section], tip: Point, side: f64, spacing: f64) -> Polyline {
    let neck = sections[sections.len() - 1];
    let outward = neck.across(side) - neck.center;
    let onward = tip - neck.center;
    // A spine far shorter than it is wide has a tiny spacing, hence the limit.
    let steps = (4.0 + 3.0 * neck.half_width / spacing).min(90.0) as usize;
    let cap = (1..steps).map(|step| {
        let turn = direction(90.0 * step as f64 / steps as f64);
        neck.center + outward * turn.x + onward * turn.y
    });
    let edge = edge(sections, side, spacing);
    edge.points()
        .iter()
        .copied()
        .chain(cap)
        .chain([tip])
        .collect()
}

/// The last segment of an `edge` that runs against its centre line.
fn last_backward_step(edge: &[Point], sections: &[Section]) -> Option<usize> {
    edge.windows(2)
        .zip(sections)
        .rposition(|(pair, section)| (pair[1] - pair[0]).dot(section.along) < 0.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Turtle, grow::crossing::first_crossing};

    fn crosses_itself(line: &Polyline) -> bool {
        let points = line.points();
        (2..points.len() - 2).any(|i| {
            let (before, after) = points.split_at(i);
            first_crossing(&Polyline::new(before), &Polyline::new(after)).is_some()
        })
    }

    #[test]
    fn edges_do_not_loop_inside_a_tight_bend() {
        for turn in [-150, -90, 60, 120] {
            let mut turtle = Turtle::new();
            turtle.forward(20).arc(turn, 0.5).forward(20);
            let spine = turtle.lines()[0].spaced(0.45);
            let body = Body::new(&spine, &vec![3.0; spine.points().len()], 0.3);
            assert!(!crosses_itself(&body.left), "{turn}");
            assert!(!crosses_itself(&body.right), "{turn}");
        }
    }

    #[test]
    fn edges_meet_before_they_are_a_pen_apart_and_go_on_as_one_line() {
        let spine = Polyline::line((0, 0), (100, 0)).spaced(0.5);
        let half_widths: Vec<f64> = spine.fractions().map(|(_, t)| 1.0 - t).collect();
        let body = Body::new(&spine, &half_widths, 0.3);

        // The edges are 0.3 apart at x = 85.
        let point = body.tail.points()[0];
        assert!((85.0..90.0).contains(&point.x), "{point}");
        assert_eq!(body.left.point_at(1.0), point);
        assert_eq!(body.right.point_at(1.0), point);
        assert_eq!(body.tail.point_at(1.0), Point::new(100.0, 0.0));
    }
}
