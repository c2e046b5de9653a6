//! The bent and twisted line that a silhouette is turned about.

use glam::DQuat;

use crate::{
    geom::{Point, Polyline, Vec2, lerp, smoothstep},
    random::Rng,
    scene::DVec3,
};

const SAMPLES: usize = 96;

/// The steps of height at which a species' bend is held.
const SWAY_STEPS: usize = 16;
/// The most that a species' axis moves sideways for each unit that it rises.
const STEEPEST: f64 = 1.5;

/// How far a species' axis lies to the right, at even heights of a mushroom that is 1 high.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Sway([f64; SWAY_STEPS + 1]);

impl Sway {
    /// A smooth curve from the origin through `points`, and straight on.
    pub fn through(points: &[Point]) -> Result<Self, String> {
        let points = [&[Point::ZERO], points].concat();
        if !points.windows(2).all(|pair| {
            (pair[1].x - pair[0].x).abs() < STEEPEST * (pair[1].y - pair[0].y) && pair[1].y < 10.0
        }) {
            return Err(format!(
                "the axis must rise from the foot, and lean by less than {STEEPEST} across for 1 up"
            ));
        }
        let curve = Polyline::catmull_rom(points, 1e-4);
        Ok(Self(std::array::from_fn(|step| {
            let height = step as f64 / SWAY_STEPS as f64;
            let leg = curve
                .segments()
                .filter(|(a, b)| a.y <= height && b.y > a.y)
                .last();
            leg.map_or(0.0, |(a, b)| {
                a.x + ((b.x - a.x) / (b.y - a.y)).clamp(-STEEPEST, STEEPEST) * (height - a.y)
            })
        })))
    }

    pub fn at(&self, height: f64) -> f64 {
        let place = (height * SWAY_STEPS as f64).clamp(0.0, SWAY_STEPS as f64 - 1e-9);
        lerp(
            self.0[place as usize],
            self.0[place as usize + 1],
            place.fract(),
        )
    }

    pub fn blend(&self, other: &Self, t: f64) -> Self {
        Self(std::array::from_fn(|i| lerp(self.0[i], other.0[i], t)))
    }
}

/// A Catmull-Rom spline through five points, with a frame at each height.
pub(super) struct Axis {
    height: f64,
    frames: Vec<(DVec3, DQuat)>,
}

impl Axis {
    /// From the origin, leaning by the slope `foot` at the bottom and by `head` at the top, and
    /// wandering by `wander` between. It bends only up to `height`, so that the cap is carried whole.
    /// `own` is the species' sideways bend, as a share of `height`, at a share of it.
    pub fn new(
        height: f64,
        foot: Vec2,
        head: Vec2,
        wander: f64,
        own: impl Fn(f64) -> f64,
        rng: &mut Rng,
    ) -> Self {
        let mut offsets = vec![Vec2::ZERO];
        for i in 0..4 {
            let stray =
                Vec2::new(rng.gaussian(0, 1), rng.gaussian(0, 0.5)) * wander * f64::from(i < 3);
            offsets
                .push(offsets[i] + (foot.lerp(head, smoothstep(0.0, 3.0, i as f64)) + stray) / 4.0);
        }
        let [x, y] = [|v: &Vec2| v.x, |v: &Vec2| v.y].map(|of: fn(&Vec2) -> f64| {
            Polyline::catmull_rom(
                offsets.iter().enumerate().map(|(i, offset)| {
                    (
                        i as f64 / 4.0,
                        of(&(*offset + Vec2::new(own(i as f64 / 4.0), 0.0))),
                    )
                }),
                1e-6,
            )
        });
        let slope = |line: &Polyline, t: f64| {
            let chord = line.point_at(t + 0.04) - line.point_at(t - 0.04);
            chord.y / chord.x
        };
        let twist = rng.range(-1, 1) * 6.0 * wander;
        let (mut frames, mut at) = (Vec::new(), DVec3::ZERO);
        for t in (0..=SAMPLES).map(|i| i as f64 / SAMPLES as f64) {
            let tangent = DVec3::new(slope(&x, t), slope(&y, t), 1.0).normalize();
            // The least turn from upright to the tangent cannot flip while the axis rises.
            frames.push((
                at,
                DQuat::from_rotation_arc(DVec3::Z, tangent)
                    * DQuat::from_rotation_z(lerp(-twist, 0.0, t)),
            ));
            at += tangent * (height / SAMPLES as f64);
        }
        Self { height, frames }
    }

    /// Where a point of the upright mushroom goes: it is projected on the axis, and set out again in
    /// the frame there.
    pub fn carry(&self, p: DVec3) -> DVec3 {
        let along = p.z.clamp(0.0, self.height);
        let place = (along / self.height * SAMPLES as f64).min(SAMPLES as f64 - 1e-9);
        let ((a, turn_a), (b, turn_b)) =
            (self.frames[place as usize], self.frames[place as usize + 1]);
        a.lerp(b, place.fract()) + turn_a.lerp(turn_b, place.fract()) * p.with_z(p.z - along)
    }
}
