//! A curve in space, measured by arc length, with frames that do not flip.

use crate::scene::{DVec3, distances, frames};

#[derive(Clone, Debug)]
pub(super) struct Course {
    pub points: Vec<DVec3>,
    pub distances: Vec<f64>,
    frames: Vec<(DVec3, DVec3)>,
}

/// A place on a course, with the direction along it and one across it.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    pub at: DVec3,
    pub along: DVec3,
    pub across: DVec3,
}

impl Course {
    /// There must be two points that differ.
    pub fn new(points: impl IntoIterator<Item = DVec3>) -> Self {
        let mut points: Vec<_> = points.into_iter().collect();
        points.dedup_by(|next, last| next.distance(*last) < 1e-9);
        Self {
            frames: frames(&points, false),
            distances: distances(&points),
            points,
        }
    }

    pub fn length(&self) -> f64 {
        self.distances[self.distances.len() - 1]
    }

    /// The frame at a fraction of the length.
    pub fn frame(&self, t: f64) -> Frame {
        let distance = t.clamp(0.0, 1.0) * self.length();
        let i = self
            .distances
            .partition_point(|&known| known <= distance)
            .min(self.points.len() - 1)
            - 1;
        let share = (distance - self.distances[i]) / (self.distances[i + 1] - self.distances[i]);
        let [(along, across), (next_along, next_across)] = [self.frames[i], self.frames[i + 1]];
        let along = along.lerp(next_along, share).normalize_or(along);
        let across = across
            .lerp(next_across, share)
            .reject_from_normalized(along)
            .normalize_or(across);
        Frame {
            at: self.points[i].lerp(self.points[i + 1], share),
            along,
            across,
        }
    }

    /// The points as far as fraction `t`.
    pub fn until(&self, t: f64) -> Vec<DVec3> {
        let passed = self
            .distances
            .partition_point(|&distance| distance < t * self.length() - 1e-6);
        self.points[..passed]
            .iter()
            .copied()
            .chain([self.frame(t).at])
            .collect()
    }

    /// The same curve with its corners cut and its points about `step` apart. Its ends stay.
    pub fn smoothed(&self, step: f64) -> Self {
        let count = (self.length() / step).ceil().max(2.0) as usize;
        let mut points: Vec<_> = (0..=count)
            .map(|i| self.frame(i as f64 / count as f64).at)
            .collect();
        for _ in 0..6 {
            let inner: Vec<_> = points
                .windows(3)
                .map(|three| 0.25 * (three[0] + three[2]) + 0.5 * three[1])
                .collect();
            points[1..count].copy_from_slice(&inner);
        }
        // A curve that only goes out and back has nothing left once smoothed.
        if points.iter().all(|p| p.distance(points[0]) < 1e-6) {
            self.clone()
        } else {
            Self::new(points)
        }
    }
}
