//! A leaf on the tip of its branchlet: a folded, drooping surface.

use std::ops::Range;

use super::{blade::Blade, curve::Curve};
use crate::{
    geom::{Point, Vec2, direction, lerp, smoothstep},
    nature::pick::Pick,
    random::Rng,
    scene::DVec3,
};

/// How leaves are held. Angles are degrees, and lengths are shares of the leaf's.
struct Posture {
    /// How far its face is turned from the eye to the right and upward, as slopes.
    turn: Range<f64>,
    tilt: Range<f64>,
    /// How far each half of a new leaf is folded up from flat.
    young_fold: f64,
    /// The share of its growth after which it starts to open.
    opens_from: f64,
    /// How far each half stays folded.
    fold: Range<f64>,
    /// How far the midrib bends from end to end.
    droop: Range<f64>,
    /// How far the tip swings to one side.
    sweep: Range<f64>,
    /// How far the tip sinks under its own weight, when the leaf is on edge.
    sag: f64,
    /// How strongly each half curls back toward its margin.
    curl: f64,
    /// How high the waves of the margin are, and the degrees that they run through along the leaf.
    wave_height: f64,
    wave_span: f64,
    /// How much the midrib follows the growing tip of the branchlet, and not its general direction.
    follow_tip: f64,
}

const POSTURE: Posture = Posture {
    turn: -0.55..0.55,
    tilt: -0.1..0.9,
    young_fold: 75.0,
    opens_from: 0.1,
    fold: 12.0..34.0,
    droop: 15.0..65.0,
    sweep: -0.14..0.14,
    sag: 0.2,
    curl: 0.55,
    wave_height: 0.28,
    wave_span: 520.0,
    follow_tip: 0.2,
};

/// One leaf, with its own pick from each range of the [`Posture`].
pub(super) struct Leaf {
    pub blade: Blade,
    /// When it is grown, in model units.
    pub length: f64,
    /// The way that its upper side would like to face.
    facing: DVec3,
    fold: f64,
    droop: f64,
    sweep: f64,
    /// Where the waves of its margin start, in degrees.
    wave_phase: f64,
}

impl Leaf {
    pub fn new(blade: Blade, length: f64, rng: &mut Rng) -> Self {
        Self {
            blade,
            length: blade.shape().scale * length,
            facing: DVec3::new(POSTURE.turn.pick(rng), -1.0, POSTURE.tilt.pick(rng)),
            fold: POSTURE.fold.pick(rng),
            droop: POSTURE.droop.pick(rng),
            sweep: POSTURE.sweep.pick(rng),
            wave_phase: rng.range(0, 360),
        }
    }

    /// The leaf in space, when `stalk` has grown by the share `progress`.
    pub fn surface(&self, stalk: &Curve, progress: f64) -> Surface {
        // A leaf that followed only the tip would jerk about as the branchlet wanders.
        let tip = stalk.frame(progress);
        let general_way = stalk.frame(0.0).along.midpoint(stalk.frame(1.0).along);
        let along = general_way
            .lerp(tip.along, POSTURE.follow_tip)
            .normalize_or(tip.along);
        // Its face turns as near to `facing` as the midrib allows.
        let up = self
            .facing
            .reject_from_normalized(along)
            .normalize_or(tip.across);
        let across = up.cross(along);

        let openness = smoothstep(POSTURE.opens_from, 1.0, progress);
        Surface {
            base: tip.at,
            along,
            across,
            up,
            length: self.length * progress,
            fold: direction(lerp(POSTURE.young_fold, self.fold, openness)),
            droop: self.droop,
            sweep: self.sweep - POSTURE.sag * across.z,
            wave_phase: self.wave_phase,
        }
    }

    /// Where the middle of the grown leaf would be.
    pub fn middle(&self, stalk: &Curve) -> DVec3 {
        const MIDDLE: Point = Point::new(0.4, 0.0);

        self.surface(stalk, 1.0).at(MIDDLE)
    }

    /// Points just beyond its margin.
    pub fn extent(&self, stalk: &Curve, progress: f64) -> Vec<DVec3> {
        /// This leaves room for teeth.
        const ENLARGEMENT: f64 = 1.08;

        let surface = self.surface(stalk, progress);
        let mut points = Vec::new();
        for p in self.blade.plain_margin().points() {
            let beyond = Point::new(ENLARGEMENT * p.x, ENLARGEMENT * p.y);
            points.extend(Half::BOTH.map(|half| surface.on_half(half, beyond)));
        }
        points
    }
}

/// One side of the midrib, as seen from above with the tip ahead.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Half {
    Left,
    Right,
}

impl Half {
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];
}

/// The map from the flat blade into space.
pub(super) struct Surface {
    /// Where the stalk joins it.
    base: DVec3,
    /// The directions there of the midrib, of the left half, and of the upper side.
    along: DVec3,
    across: DVec3,
    up: DVec3,
    length: f64,
    /// The direction in which the left half leaves the midrib, across and up.
    fold: Vec2,
    droop: f64,
    sweep: f64,
    wave_phase: f64,
}

impl Surface {
    /// Where a point of the flat blade is.
    pub fn at(&self, Point { x, y }: Point) -> DVec3 {
        // The two halves wave half a turn apart, so that the margin rises on one as it dips on the
        // other.
        let wave_angle = self.wave_phase + POSTURE.wave_span * x + 90.0 * y.signum();
        let wave = POSTURE.wave_height * y * y * direction(wave_angle).y;
        let above_midrib = y.abs() * self.fold.y - POSTURE.curl * y * y + wave;

        // The midrib is an arc of a circle, and the blade is wrapped round the same centre.
        let midrib_radius = 1.0 / self.droop.to_radians();
        let radius = midrib_radius + above_midrib;
        let bend = direction(self.droop * x);
        let forward = radius * bend.y;
        let upward = radius * bend.x - midrib_radius;
        let leftward = y * self.fold.x + self.sweep * x * x;

        let offset = self.along * forward + self.across * leftward + self.up * upward;
        self.base + offset * self.length
    }

    /// Where a point of the blade's left half is, or its mirror image on the right.
    pub fn on_half(&self, half: Half, p: Point) -> DVec3 {
        match half {
            Half::Left => self.at(p),
            Half::Right => self.at(Point::new(p.x, -p.y)),
        }
    }
}
