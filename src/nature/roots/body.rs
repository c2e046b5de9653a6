//! Thickening: from a centre line and its half-widths to two edges.

use crate::geom::{Point, Polyline, Vec2, crossing, lerp};

/// Edges closer than a pen's width would be one line drawn twice. In pen widths.
const THINNEST_HALF: f64 = 0.42;
/// Below this half-width, in pen widths, the paper between the edges would be a sliver, so they close
/// up into one bold line.
const OPEN_HALF: f64 = 0.85;
/// The two edges close to a point over this many points of the spine.
const PINCH: usize = 3;

/// A place on a centre line.
#[derive(Clone, Copy)]
pub(super) struct Section {
    pub center: Point,
    pub along: Vec2,
    pub half: f64,
}

impl Section {
    /// The point at `u` across, from -1 on the right edge to 1 on the left.
    pub fn across(&self, u: f64) -> Point {
        self.center + self.along.turn_90() * (u * self.half)
    }
}

/// A ribbon that ends in a point, and the single line that goes on from there.
pub(super) struct Body {
    /// Evenly spaced, from the base to the point. Empty if the whole root is one line.
    pub sections: Vec<Section>,
    pub spacing: f64,
    /// Each from the base to the point.
    pub right: Polyline,
    pub left: Polyline,
    pub tail: Polyline,
}

impl Body {
    pub fn new(spine: &Polyline, half_widths: &[f64], pen: f64) -> Self {
        let points = spine.points();
        let last = points.len() - 1;
        let thick = half_widths
            .iter()
            .rposition(|&half| half >= THINNEST_HALF * pen);
        let open = half_widths
            .iter()
            .rposition(|&half| half >= OPEN_HALF * pen)
            .map_or(0, |open| open + PINCH);
        let point = thick.map_or(0, |thick| last.min(thick + PINCH));
        let section = |i: usize| {
            let pinch = ((point - i) as f64 / PINCH as f64).min(1.0);
            let chord = points[last.min(i + 1)] - points[i.saturating_sub(1)];
            let along = if chord == Vec2::ZERO {
                Vec2::new(0.0, -1.0)
            } else {
                chord.normalize()
            };
            let openness = (open.saturating_sub(i) as f64 / PINCH as f64).min(1.0);
            let half = lerp(
                THINNEST_HALF * pen,
                half_widths[i].max(OPEN_HALF * pen),
                openness,
            );
            Section {
                center: points[i],
                along,
                half: half * pinch,
            }
        };
        let sections: Vec<Section> = if point == 0 {
            Vec::new()
        } else {
            (0..=point).map(section).collect()
        };
        let spacing = spine.length() / last as f64;
        let (right, left) = (
            edge(&sections, -1.0, spacing),
            edge(&sections, 1.0, spacing),
        );
        Self {
            sections,
            spacing,
            right,
            left,
            tail: Polyline::new(&points[point..]),
        }
    }

    /// Both edges as one line: counter-clockwise from the base round the point and back.
    pub fn outline(&self) -> Polyline {
        self.right
            .points()
            .iter()
            .chain(self.left.points().iter().rev().skip(1))
            .collect()
    }

    /// The length of the ribbon.
    pub fn length(&self) -> f64 {
        self.spacing * self.sections.len().saturating_sub(1) as f64
    }

    /// The section at a distance from the base. The body must have a ribbon.
    pub fn section_at(&self, distance: f64) -> Section {
        let place = (distance / self.spacing).clamp(0.0, self.sections.len() as f64 - 1.001);
        let (a, b, t) = (
            self.sections[place as usize],
            self.sections[place as usize + 1],
            place.fract(),
        );
        Section {
            center: a.center.lerp(b.center, t),
            along: a.along.lerp(b.along, t),
            half: lerp(a.half, b.half, t),
        }
    }
}

/// One edge. On the inside of a bend tighter than the root is wide, the offset points run backwards
/// and make a loop, which is cut off where the edge crosses itself.
fn edge(sections: &[Section], side: f64, spacing: f64) -> Polyline {
    let points: Vec<Point> = sections
        .iter()
        .map(|section| section.across(side))
        .collect();
    let runs_back =
        |(pair, section): (&[Point], &Section)| (pair[1] - pair[0]).dot(section.along) < 0.0;
    let Some(last_loop) = points.windows(2).zip(sections).rposition(runs_back) else {
        return points.into();
    };
    let (mut edge, mut i) = (vec![points[0]], 0);
    while i < last_loop {
        let (from, to) = (edge[edge.len() - 1], points[i + 1]);
        // A root that comes round and crosses itself further on has not looped.
        let near = |&j: &usize| (j - i) as f64 * spacing < 16.0 * sections[i].half;
        let ahead = (i + 2..points.len() - 1).take_while(near);
        let cut = ahead
            .filter_map(|j| Some((crossing(from, to, points[j], points[j + 1])?.0, j)))
            .last();
        let (t, next) = cut.unwrap_or((1.0, i + 1));
        edge.push(from.lerp(to, t));
        i = next;
    }
    edge.extend(&points[i + 1..]);
    edge.into()
}

/// Averages each point with its neighbours, over a reach that grows with the half-width: a stout
/// root cannot follow every small turn of its walk. The ends stay.
pub(super) fn smooth(spine: &Polyline, half_widths: &[f64], spacing: f64) -> Polyline {
    let points = spine.points();
    let averaged = (0..points.len()).map(|i| {
        let reach =
            (1.8 + 1.6 * half_widths[i] / spacing).min(1.0 + i.min(points.len() - 1 - i) as f64);
        let (mut sum, mut weights) = (points[i].to_vec2(), 1.0);
        for k in 1..reach.ceil() as usize {
            let weight = 1.0 - k as f64 / reach;
            sum += (points[i - k].to_vec2() + points[i + k].to_vec2()) * weight;
            weights += 2.0 * weight;
        }
        sum / weights
    });
    averaged.collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Turtle, nature::roots::joint::first_crossing};

    #[test]
    fn edges_do_not_loop_inside_a_tight_bend() {
        for turn in [-150, -90, 60, 120] {
            let spine =
                Turtle::new().forward(20).arc(turn, 0.5).forward(20).lines()[0].spaced(0.45);
            let body = Body::new(&spine, &vec![3.0; spine.points().len()], 0.3);
            for edge in [body.left, body.right] {
                for i in 2..edge.points().len() - 2 {
                    let (before, after) = edge.points().split_at(i);
                    assert_eq!(
                        first_crossing(&Polyline::new(before), &Polyline::new(after)),
                        None,
                        "{turn}"
                    );
                }
            }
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
        assert_eq!(
            [body.left.point_at(1.0), body.right.point_at(1.0)],
            [point; 2]
        );
        assert_eq!(body.tail.point_at(1.0), Point::new(100.0, 0.0));
    }
}
