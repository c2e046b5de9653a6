//! A spine with teeth on each side in turn, drawn without lifting the pen.
//!
//! Each tooth is drawn out and back, and the next starts where it ends, so the passes on each side
//! lie next to each other and meet only at the points. It serves for a sprig, a bough and a whole
//! small fir.

use super::figure::{Capsule, Figure};
use crate::geom::{Point, Polyline, Vec2, direction};

/// The shape of a tooth.
#[derive(Clone, Copy)]
pub(super) struct Cut {
    /// From the way that the spine runs, in degrees.
    pub angle: f64,
    pub length: f64,
}

/// A tooth in its place.
pub(super) struct Tooth {
    /// Where it leaves the spine, and where it comes back.
    start: Point,
    end: Point,
    /// From the middle of its base to its point.
    pub reach: Vec2,
}

impl Tooth {
    pub fn base(&self) -> Point {
        self.start.midpoint(self.end)
    }

    /// With its base moved by `step`, and its point where it was.
    pub fn set_back(&self, step: Vec2) -> Self {
        Self {
            start: self.start + step,
            end: self.end + step,
            reach: self.reach - step,
        }
    }
}

/// Teeth `pitch` wide along `spine`. `cut` is asked for each, with the share of the way along and
/// the side: 1 for the left, and -1 for the right.
pub(super) fn teeth(
    spine: &Polyline,
    pitch: f64,
    first_side: f64,
    cut: &mut dyn FnMut(f64, f64) -> Cut,
) -> Vec<Tooth> {
    let length = spine.length();
    let mut teeth = Vec::new();
    let mut side = first_side;
    let mut t = 0.0;
    while t < 1.0 {
        let Cut {
            angle,
            length: reach,
        } = cut(t, side);
        let turn = direction(side * angle);
        let along = spine.tangent_at(t);
        let next = t + pitch / (turn.y.abs() * length);
        teeth.push(Tooth {
            start: spine.point_at(t),
            end: spine.point_at(next.min(1.0)),
            reach: (along * turn.x + along.turn_90() * turn.y) * reach,
        });
        side = -side;
        t = next;
    }
    teeth
}

/// One stroke from `first` round all the `teeth`, which are `pitch` wide.
pub(super) fn figure(first: Point, teeth: &[Tooth], pitch: f64) -> Figure {
    /// A tooth narrows to its point over this many of its widths.
    const TAPER: f64 = 2.6;
    /// A shorter tooth would be lost in the width of the pen.
    const SHORTEST: f64 = 0.5;

    let mut points = vec![first];
    let mut body = Vec::new();
    for tooth in teeth {
        let length = tooth.reach.length();
        let tip = tooth.base() + tooth.reach;
        let shank = tooth.reach * (1.0 - TAPER * pitch / length);
        points.push(tooth.start);
        if length > TAPER * pitch {
            points.extend([tooth.start + shank, tip, tooth.end + shank]);
        } else if length > SHORTEST {
            points.push(tip);
        }
        points.push(tooth.end);
        // The round end of the body stops at the point.
        let radius = (0.3 + pitch.max(1.0)).min(0.8 + 0.5 * length);
        let inset = (radius - 0.8) / length.max(SHORTEST);
        body.push(Capsule::new(
            tooth.base(),
            tip - tooth.reach * inset,
            radius,
        ));
    }
    points.dedup();
    Figure {
        strokes: vec![points.into()],
        body,
    }
}
