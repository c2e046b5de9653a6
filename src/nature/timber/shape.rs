//! The form of a piece of wood.

use std::{f64::consts::TAU, sync::Arc};

use glam::DQuat;

use crate::{
    geom::{direction, lerp, smoothstep},
    nature::{assembly::fractions, balls::Ball},
    random::{Noise, Rng},
    scene::DVec3,
};

/// How standing wood spreads into roots. Lengths are in radii.
struct Roots {
    height: f64,
    /// What the radius gains at the ground, between two roots and along one.
    least_spread: f64,
    most_spread: f64,
}

const ROOTS: Roots = Roots {
    height: 1.1,
    least_spread: 0.08,
    most_spread: 0.55,
};

/// The rows of the noise from which each feature is read.
const ROOT_ROW: f64 = 20.0;
const BREAK_ROW: f64 = 30.0;
const SPLINTER_ROW: f64 = 40.0;

/// How the far end from the base was made.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::nature) enum End {
    /// Flat, with its rings showing.
    Sawn,
    /// A crown of splinters.
    Broken,
}

/// A rough cylinder. A place on it is `turns` round, and a share `along` from its base to its end.
#[derive(Clone)]
pub(in crate::nature) struct Timber {
    base: DVec3,
    /// Takes z to the axis.
    turn: DQuat,
    /// The normal of the ground, if it stands on that.
    floor: Option<DVec3>,
    pub(super) length: f64,
    pub(super) radius: f64,
    pub(super) end: End,
    pub(super) noise: Arc<Noise>,
    pub(super) rng: Rng,
}

impl Timber {
    /// A log that runs from `base` by `reach`.
    pub fn new(base: DVec3, reach: DVec3, radius: f64, end: End, rng: &mut Rng) -> Self {
        Self {
            base,
            turn: DQuat::from_rotation_arc(DVec3::Z, reach.normalize()),
            floor: None,
            length: reach.length(),
            radius,
            end,
            noise: Arc::new(rng.noise()),
            rng: rng.split(),
        }
    }

    /// The same wood, spreading into roots that end on the plane through its base that has this
    /// `normal`. Nothing of it is under that plane.
    pub fn rooted(self, normal: DVec3) -> Self {
        Self {
            floor: Some(normal),
            ..self
        }
    }

    pub fn axis(&self) -> DVec3 {
        self.turn * DVec3::Z
    }

    pub fn is_lying(&self) -> bool {
        self.floor.is_none()
    }

    /// The way out from the axis.
    pub fn outward(&self, turns: f64) -> DVec3 {
        self.turn * round(turns)
    }

    /// A point just inside the wood, where something can be rooted.
    pub fn under_bark(&self, turns: f64, along: f64) -> DVec3 {
        self.point(turns, along * self.length, 0.92)
    }

    /// A point of a sawn end, a share `out` of the way from the heart to the bark.
    pub fn on_end(&self, turns: f64, out: f64) -> DVec3 {
        self.point(turns, self.length, out)
    }

    pub fn contains(&self, point: DVec3) -> bool {
        let local = self.turn.inverse() * (point - self.base);
        (0.0..self.length).contains(&local.z) && local.truncate().length() < self.radius
    }

    /// Points round both ends, which between them hold all of it.
    pub fn points(&self) -> Vec<DVec3> {
        let mut points = Vec::new();
        for turns in fractions(24) {
            points.push(self.point(turns, self.start_height(turns), 1.0));
            points.push(self.point(turns, self.end_height(turns), 1.0));
        }
        points
    }

    /// Balls whose shadows from straight above cover where it rests on the ground.
    pub fn resting_places(&self) -> Vec<Ball> {
        if !self.is_lying() {
            let spread = ROOTS.least_spread.midpoint(ROOTS.most_spread);
            return vec![(self.base, (1.0 + spread) * self.radius)];
        }
        /// The width that touches the ground, as a share of a log's.
        const TOUCHING: f64 = 0.7;

        let radius = TOUCHING * self.radius;
        let steps = (self.length / self.radius).ceil() as usize;
        let heights = fractions(steps).map(|along| lerp(radius, self.length - radius, along));
        heights
            .map(|height| (self.base + self.axis() * height, radius))
            .collect()
    }

    /// The point `height` along the axis, and a share `out` of the way to the bark.
    pub(super) fn point(&self, turns: f64, height: f64, out: f64) -> DVec3 {
        /// The share of the radius by which it swells and shrinks.
        const LUMPS: f64 = 0.13;

        let in_radii = height / self.radius;
        let lump = LUMPS * self.noise_round(turns, 0.9, 0.45 * in_radii);
        let radius = self.radius * (1.0 + lump + self.root_spread(turns, in_radii));
        let offset = self.outward(turns) * (radius * out);
        // The base is cut on the slant of the ground, and the end square.
        let to_floor = self
            .floor
            .map_or(0.0, |normal| -offset.dot(normal) / self.axis().dot(normal));
        let slant = to_floor * (1.0 - height / self.length).max(0.0);
        self.base + self.axis() * (height + slant) + offset
    }

    /// The noise on a circle of this `radius`, so that it has no seam. A wider one gives more detail.
    pub(super) fn noise_round(&self, turns: f64, radius: f64, row: f64) -> f64 {
        self.noise.at_3d((round(turns) * radius).with_z(row))
    }

    /// The share of its radius that standing wood gains, this many radii above its base.
    fn root_spread(&self, turns: f64, in_radii: f64) -> f64 {
        if self.is_lying() {
            return 0.0;
        }
        let buttress = smoothstep(-0.3, 0.5, self.noise_round(turns, 1.5, ROOT_ROW));
        let nearness = (1.0 - in_radii / ROOTS.height).max(0.0);
        nearness * nearness * lerp(ROOTS.least_spread, ROOTS.most_spread, buttress)
    }

    /// How far along the axis the bark starts. The base of a log is ragged.
    pub(super) fn start_height(&self, turns: f64) -> f64 {
        if self.is_lying() {
            0.7 * self.radius * (0.5 - self.splinters(turns))
        } else {
            0.0
        }
    }

    /// How far along the axis the bark ends.
    pub(super) fn end_height(&self, turns: f64) -> f64 {
        if self.end == End::Sawn {
            return self.length;
        }
        // The break is highest at the back, so that the eye looks into it.
        let backness = 0.5 * (1.0 + self.outward(turns).y);
        let in_radii = 0.1 * backness + lerp(0.45, 0.7, backness) * self.splinters(turns);
        self.length + in_radii * self.radius
    }

    /// From 0 to about 1, with sharp peaks.
    fn splinters(&self, turns: f64) -> f64 {
        let broad = self.noise_round(turns, 1.1, BREAK_ROW);
        let fine = self.noise_round(turns, 3.2, SPLINTER_ROW);
        let peak = (1.0 - 1.8 * fine.abs()).max(0.0);
        0.3 + 0.6 * broad + 0.55 * peak * peak
    }

    /// How many columns a mesh round it needs, for a pen this wide.
    pub(super) fn columns(&self, pen_width: f64) -> usize {
        /// In pen widths.
        const COLUMN_WIDTH: f64 = 2.5;
        (TAU * self.radius / (COLUMN_WIDTH * pen_width)).clamp(24.0, 280.0) as usize
    }
}

/// The point of the level unit circle that is `turns` round.
pub(super) fn round(turns: f64) -> DVec3 {
    let way = direction(360.0 * turns);
    DVec3::new(way.x, way.y, 0.0)
}
