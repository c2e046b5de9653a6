//! A curve in space, measured by arc length, with frames that do not flip.

use crate::{
    nature::assembly::fractions,
    scene::{DVec3, distances, frames},
};

/// The distance between the points of a smoothed curve, in model units.
const STEP: f64 = 0.004;

/// The path of a branch, a branchlet or a tendril.
#[derive(Clone, Debug)]
pub(super) struct Curve {
    pub points: Vec<DVec3>,
    /// How far along the curve each point is.
    pub distances: Vec<f64>,
    /// At each point, the direction along the curve and one across it.
    directions: Vec<(DVec3, DVec3)>,
}

/// A place on a curve, with the direction along it and one across it.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    pub at: DVec3,
    pub along: DVec3,
    pub across: DVec3,
}

impl Curve {
    /// There must be two points that differ.
    pub fn new(points: impl IntoIterator<Item = DVec3>) -> Self {
        let mut points: Vec<_> = points.into_iter().collect();
        points.dedup_by(|next, last| next.distance(*last) < 1e-9);
        Self {
            directions: frames(&points, false),
            distances: distances(&points),
            points,
        }
    }

    pub fn length(&self) -> f64 {
        self.distances[self.distances.len() - 1]
    }

    /// The frame at fraction `t` of the length.
    pub fn frame(&self, t: f64) -> Frame {
        let distance = t.clamp(0.0, 1.0) * self.length();
        let passed = self.distances.partition_point(|&known| known <= distance);
        let next = passed.min(self.points.len() - 1);
        let last = next - 1;
        let segment_length = self.distances[next] - self.distances[last];
        let share = (distance - self.distances[last]) / segment_length;

        let (last_along, last_across) = self.directions[last];
        let (next_along, next_across) = self.directions[next];
        let along = last_along.lerp(next_along, share).normalize_or(last_along);
        // Blending leaves the two directions a little out of square.
        let across = last_across
            .lerp(next_across, share)
            .reject_from_normalized(along)
            .normalize_or(last_across);
        Frame {
            at: self.points[last].lerp(self.points[next], share),
            along,
            across,
        }
    }

    /// The points as far as fraction `t` of the length.
    pub fn until(&self, t: f64) -> Vec<DVec3> {
        // A point just before the end would leave a segment too short to have a direction.
        let limit = t * self.length() - 1e-6;
        let passed = self.distances.partition_point(|&distance| distance < limit);
        let mut points = self.points[..passed].to_vec();
        points.push(self.frame(t).at);
        points
    }

    /// The same curve with its corners cut and its points about [`STEP`] apart. Its ends stay.
    pub fn smoothed(&self) -> Self {
        const PASSES: usize = 6;

        let segments = (self.length() / STEP).ceil().max(2.0) as usize;
        let mut points: Vec<_> = fractions(segments).map(|t| self.frame(t).at).collect();
        for _ in 0..PASSES {
            // Each inner point moves half way to the middle of its neighbours.
            let inner: Vec<_> = points
                .windows(3)
                .map(|three| 0.25 * (three[0] + three[2]) + 0.5 * three[1])
                .collect();
            points[1..segments].copy_from_slice(&inner);
        }
        // A curve that only goes out and back has nothing left once smoothed.
        let has_vanished = points.iter().all(|p| p.distance(points[0]) < 1e-6);
        if has_vanished {
            self.clone()
        } else {
            Self::new(points)
        }
    }
}
