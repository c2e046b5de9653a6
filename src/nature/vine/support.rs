//! Guides from the seed.

use super::{Guides, stem::CANE};
use crate::{
    geom::{Point, Polyline, direction, smoothstep},
    nature::dress::fractions,
    random::Rng,
    scene::{DVec3, toward},
};

/// How high a cane stands above the soil, in model units.
pub(super) const HEIGHT: f64 = 0.72;

/// How far a stem climbs in one turn round a cane.
const PITCH: (f64, f64) = (0.14, 0.2);

crate::choice! {
    /// What a vine climbs.
    #[non_exhaustive]
    pub enum Support {
        /// It winds up one stick.
        Stick,
        /// It climbs a fan of canes.
        Trellis,
        /// It trails from an urn, or from a pot on a pedestal.
        Trailing,
    }
}

impl Support {
    pub(super) fn choose(rng: &mut Rng) -> Self {
        rng.weighted(&[
            (Self::Stick, 4.0),
            (Self::Trellis, 3.0),
            (Self::Trailing, 2.5),
        ])
        .copied()
        .unwrap_or_default()
    }

    /// `aspect` is the width of the room for the plant, over its height, and `radius` that of a stem.
    pub(super) fn guides(
        self,
        branches: Option<u32>,
        aspect: f64,
        radius: f64,
        rng: &Rng,
    ) -> Guides {
        let usual = if self == Self::Stick && rng.fork("branches").chance(0.6) {
            2
        } else {
            3
        };
        let (count, rng) = (
            branches.map_or(usual, |count| count as usize),
            &mut rng.fork("guides"),
        );
        let across = |i: usize| {
            if count == 1 {
                0.0
            } else {
                2.0 * i as f64 / (count - 1) as f64 - 1.0
            }
        };
        let (mut canes, mut branches, side) = (Vec::new(), Vec::new(), rng.sign());
        let core = |[foot, top]: [DVec3; 2]| move |t: f64| (foot.lerp(top, t), CANE + radius);
        match self {
            Self::Stick => {
                let stick = [
                    DVec3::new(0.0, 0.0, -0.03),
                    DVec3::new(rng.range(-0.04, 0.04), 0.0, HEIGHT),
                ];
                canes.push(stick);
                let pole = Pole {
                    core: &core(stick),
                    length: stick[0].distance(stick[1]),
                    pitch: PITCH,
                };
                branches = climbers(
                    &pole,
                    count,
                    aspect,
                    if count == 2 { 0.34 * aspect } else { 0.2 },
                    side,
                    rng,
                );
            }
            Self::Trellis => {
                let spread = aspect * rng.range(0.3, 0.38);
                let cane = |x: f64| {
                    [
                        DVec3::new(0.05 * x, 0.0, -0.03),
                        DVec3::new(spread * x, 0.0, HEIGHT * (1.0 - 0.09 * x * x)),
                    ]
                };
                canes.extend((0..count).map(|i| cane(across(i))));
                for (i, &cane) in canes.iter().enumerate() {
                    let outward = if across(i) == 0.0 {
                        side
                    } else {
                        across(i).signum()
                    };
                    let pole = Pole {
                        core: &core(cane),
                        length: cane[0].distance(cane[1]),
                        pitch: PITCH,
                    };
                    branches.push(twine(
                        &pole,
                        rng.range(0.75, 0.95),
                        rng.range(0.12, 0.2),
                        outward,
                        rng,
                    ));
                }
                for share in [0.3, 0.58, 0.86] {
                    let end = |x: f64| {
                        cane(x)[0].lerp(cane(x)[1], share) + DVec3::new(0.05 * x, 3.6 * CANE, 0.0)
                    };
                    canes.push([-1.0, 1.0].map(|x| end(x) + DVec3::Z * rng.range(-0.008, 0.008)));
                }
            }
            Self::Trailing => {
                for i in 0..count {
                    let heading = -90.0
                        + side * across(i) * 92.0
                        + rng.range(-9, 9)
                        + if count == 3 && i == 1 {
                            75.0 * side
                        } else {
                            0.0
                        };
                    branches.push(trail(heading, aspect, i == 1, rng));
                }
            }
        }
        Guides::along(branches, canes)
    }
}

/// Something to wind round.
pub(super) struct Pole<'a> {
    /// At a fraction of its length: its middle, and how far from that a stem lies.
    pub core: &'a dyn Fn(f64) -> (DVec3, f64),
    pub length: f64,
    /// The least and the most that a stem climbs in one turn.
    pub pitch: (f64, f64),
}

/// The first goes to the top, and strays from it by `stray`. The others let go, to each side in turn.
pub(super) fn climbers(
    pole: &Pole,
    count: usize,
    aspect: f64,
    stray: f64,
    side: f64,
    rng: &mut Rng,
) -> Vec<Vec<DVec3>> {
    let climber = |i: usize| {
        let (hold, stray) = match i {
            0 => (0.85, stray),
            _ => (
                rng.range(0.2, 0.34) + 0.24 * ((i - 1) % 3) as f64,
                0.46 * aspect,
            ),
        };
        twine(
            pole,
            hold,
            stray,
            if i.is_multiple_of(2) { side } else { -side },
            rng,
        )
    };
    (0..count).map(climber).collect()
}

/// Winds up `pole` for the share `hold` of it, and then arches away by `stray`, to the left or right.
fn twine(pole: &Pole, hold: f64, stray: f64, side: f64, rng: &mut Rng) -> Vec<DVec3> {
    let (height, noise) = (hold * pole.length, rng.noise());
    let turns = height / rng.range(pole.pitch.0, pole.pitch.1);
    let last = if side > 0.0 { -60.0 } else { 120.0 };
    let wound = fractions((turns * 40.0) as usize + 8).map(|t| {
        let slack = 0.035 * smoothstep(0.14, 0.0, t * height)
            + 0.012 * noise.at((2.0 * turns * t, 0)).abs();
        let angle = last - 360.0 * turns * (1.0 - t) + 50.0 * (1.0 - t) * noise.at((turns * t, 9));
        let (middle, apart) = (pole.core)(hold * t);
        middle + toward(angle, 0.0) * (apart + slack)
    });
    let mut points: Vec<_> = wound.collect();
    let (mut at, sag, depth) = (
        points[points.len() - 1],
        rng.range(40, 95),
        rng.range(-0.3, 0.1),
    );
    for t in fractions(40) {
        let way = direction(
            66.0 - sag * smoothstep(0.0, 0.7, t)
                + 75.0 * smoothstep(0.6, 1.0, t)
                + 30.0 * noise.at((3.0 * t, 5)),
        );
        at += DVec3::new(side * way.x, depth * t, way.y).normalize() * (stray / 40.0);
        points.push(at);
    }
    points
}

/// Arches over the rim toward `heading` and hangs, or if it is `rising`, reaches up.
fn trail(heading: f64, aspect: f64, rising: bool, rng: &mut Rng) -> Vec<DVec3> {
    let (reach, arch, fall) = (
        aspect * rng.range(0.27, 0.38),
        rng.range(0.06, 0.26),
        rng.range(0.14, 0.5),
    );
    let profile = if rising {
        [
            (0.02, -0.03),
            (0.0, 0.16),
            (0.06, 0.36),
            (0.2, 0.36),
            (0.26, 0.25),
            (0.3, 0.27),
        ]
    } else {
        [
            (0.04, -0.03),
            (0.07, arch),
            (0.8 * reach + 0.03, 1.25 * arch),
            (reach + 0.05, -0.3 * fall),
            (0.85 * reach + 0.04, -fall),
            (reach + 0.1, -1.1 * fall),
        ]
    };
    let sway = rng.noise();
    let place = |t: f64, Point { x, y }: Point| {
        toward(heading + 22.0 * sway.at((3.0 * t, 0)), 0.0) * x + DVec3::Z * y
    };
    let profile = Polyline::b_spline(profile, 3, 1e-4);
    fractions(80)
        .map(|t| place(t, profile.point_at(t)))
        .collect()
}
