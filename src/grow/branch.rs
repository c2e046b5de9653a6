//! One centre line of a tree.

use std::ops::RangeInclusive;

use crate::{
    geom::{Number, Point, Polyline, direction},
    random::Rng,
};

/// How far a child lies behind its parent.
pub(crate) const DEPTH_BEHIND: RangeInclusive<f64> = 0.01..=0.8;

/// One branch of a [`Tree`](super::Tree): a centre line, its widths, and its place in the family.
#[derive(Clone, Debug)]
pub struct Branch {
    /// It has at least two points, which are evenly spaced.
    pub(crate) spine: Polyline,
    /// One for each point.
    pub(crate) half_widths: Vec<f64>,
    /// Its own place among the branches.
    pub(crate) index: usize,
    /// The number of the trunk that it is, or descends from.
    pub(crate) trunk: usize,
    pub(crate) parent: Option<usize>,
    pub(crate) generation: usize,
    pub(crate) age: f64,
    pub(crate) depth: f64,
    pub(crate) tag: u32,
    /// Its own stream, so that what is drawn on one branch changes no other.
    pub(crate) rng: Rng,
}

/// Where a child leaves its parent.
pub(crate) struct Fork {
    /// On the parent's centre line.
    pub center: Point,
    /// On the parent's edge, straight ahead of `center`.
    pub edge: Point,
    pub heading: f64,
}

impl Branch {
    /// The centre line, from base to tip. A child's begins on its parent's.
    pub fn spine(&self) -> &Polyline {
        &self.spine
    }

    /// The length of the centre line.
    pub fn length(&self) -> f64 {
        self.spine.length()
    }

    /// The width at fraction `t` of the length.
    pub fn width_at(&self, t: impl Number) -> f64 {
        2.0 * self.half_width_at(t.number().clamp(0.0, 1.0))
    }

    /// Its parent's place in [`Tree::branches`](super::Tree::branches). A trunk has none.
    pub fn parent(&self) -> Option<usize> {
        self.parent
    }

    /// 0 for a trunk, 1 for a trunk's child, and so on.
    pub fn generation(&self) -> usize {
        self.generation
    }

    /// The age at its base. A trunk starts at 0, every branch ages by 1 from base to tip, and a
    /// child starts at its parent's age at the fork.
    pub fn age(&self) -> f64 {
        self.age
    }

    /// How far back it lies: a branch hides those of greater depth. A trunk's is about 0, and a
    /// child lies up to 0.8 behind its parent. For its depth in the family, see
    /// [`generation`](Self::generation).
    pub fn depth(&self) -> f64 {
        self.depth
    }

    /// The number that [`Bud::tag`](super::Bud::tag) gave to it or to a forebear, or else 0.
    pub fn tag(&self) -> u32 {
        self.tag
    }

    /// A first trunk.
    pub(crate) fn new(spine: Polyline, half_widths: Vec<f64>, rng: Rng) -> Self {
        Self {
            spine,
            half_widths,
            index: 0,
            trunk: 0,
            parent: None,
            generation: 0,
            age: 0.0,
            depth: 0.0,
            tag: 0,
            rng,
        }
    }

    /// The number of the point of the spine that is nearest to `place`.
    pub(super) fn nearest_point(&self, place: Point) -> usize {
        let points = self.spine.points().iter();
        let distances = points
            .map(|point| point.distance_squared(place))
            .enumerate();
        let nearest = distances.min_by(|(_, a), (_, b)| a.total_cmp(b));
        nearest.map_or(0, |(index, _)| index)
    }

    /// The half-width at fraction `t` of the length.
    pub(crate) fn half_width_at(&self, t: f64) -> f64 {
        let last = self.half_widths.len() - 1;
        self.half_widths[(t * last as f64).round() as usize]
    }

    /// Each point of the spine, with the half-width there.
    pub(crate) fn discs(&self) -> impl Iterator<Item = (Point, f64)> {
        let centers = self.spine.points().iter().copied();
        centers.zip(self.half_widths.iter().copied())
    }

    /// The fork of a child that leaves at fraction `t`, turning `turn` degrees to the left.
    pub(crate) fn fork(&self, t: f64, turn: f64) -> Fork {
        let center = self.spine.point_at(t);
        let heading = self.spine.heading_at(t) + turn;
        // A slanting child has further to go to the edge, up to twice as far.
        let squareness = direction(turn).y.abs().max(0.5);
        let to_edge = self.half_width_at(t) / squareness;
        Fork {
            center,
            edge: center + direction(heading) * to_edge,
            heading,
        }
    }
}
