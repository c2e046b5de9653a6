//! The path of a stem that winds up a pole, lets go, and arches away.

use std::ops::Range;

use crate::{
    geom::{direction, smoothstep},
    nature::{assembly::fractions, pick::Pick},
    random::{Noise, Rng},
    scene::{DVec3, toward},
};

/// Something to wind round. `t` is a fraction of its length, and lengths are model units.
pub(super) trait Pole {
    /// How far a stem climbs in one turn.
    const PITCH: Range<f64>;

    fn climbable_length(&self) -> f64;

    fn middle(&self, t: f64) -> DVec3;

    /// How far from the middle a stem of this radius lies.
    fn winding_radius(&self, t: f64, stem_radius: f64) -> f64;
}

/// The main stems of a plant.
pub(super) struct Stems {
    pub count: usize,
    /// In model units.
    pub radius: f64,
    /// The width of the room that they have, over its height.
    pub aspect: f64,
}

/// Where one stem goes.
pub(super) struct Route {
    /// The share of the pole that it winds up.
    pub hold: f64,
    /// The length of the arch that it then makes, in model units.
    pub arch: f64,
    /// 1 if it arches to the right, and -1 if to the left.
    pub side: f64,
}

/// Stems that share one pole.
///
/// The leader goes nearly to the top, and arches to `side` by `leaders_arch`. The others let go
/// lower down, to each side in turn.
pub(super) fn climbers(
    pole: &impl Pole,
    stems: &Stems,
    leaders_arch: f64,
    side: f64,
    rng: &mut Rng,
) -> Vec<Vec<DVec3>> {
    /// The shares of the pole that the leader holds, and that a stem of the lowest tier does.
    const LEADERS_HOLD: f64 = 0.85;
    const LOWEST_HOLD: Range<f64> = 0.2..0.34;
    /// The others let go in this many tiers, this share of the pole apart.
    const TIERS: usize = 3;
    const TIER_SPACING: f64 = 0.24;
    /// The length of their arches, for each unit of aspect.
    const ARCH: f64 = 0.46;

    let leader = Route {
        hold: LEADERS_HOLD,
        arch: leaders_arch,
        side,
    };
    let mut paths = vec![climb(pole, stems.radius, &leader, rng)];
    for i in 1..stems.count {
        let tier = (i - 1) % TIERS;
        let route = Route {
            hold: LOWEST_HOLD.pick(rng) + TIER_SPACING * tier as f64,
            arch: ARCH * stems.aspect,
            side: if i.is_multiple_of(2) { side } else { -side },
        };
        paths.push(climb(pole, stems.radius, &route, rng));
    }
    paths
}

/// The path of one stem, from the soil to its tip.
pub(super) fn climb(
    pole: &impl Pole,
    stem_radius: f64,
    route: &Route,
    rng: &mut Rng,
) -> Vec<DVec3> {
    let noise = rng.noise();
    let mut path = wind(pole, stem_radius, route, &noise, rng);
    let release = path[path.len() - 1];
    path.extend(arch_away(release, route, &noise, rng));
    path
}

/// The slack, the slip and the arch each read their own row of the noise, to keep them unrelated.
const SLACK_ROW: f64 = 0.0;
const SLIP_ROW: f64 = 9.0;
const ARCH_ROW: f64 = 5.0;

/// How a stem winds. Lengths are model units, and angles degrees.
struct Winding {
    /// How far from the pole it comes out of the soil.
    foot_slack: f64,
    /// The height by which it has drawn in.
    foot_height: f64,
    /// How far it may stand off the pole anywhere.
    slack: f64,
    /// How far it may be ahead of an even helix, or behind.
    slip: f64,
    /// Where round the pole it lets go, so as to be heading right or left.
    release_right: f64,
    release_left: f64,
    /// How many points its path has for each turn, and how many besides.
    points_per_turn: f64,
    extra_points: usize,
}

const WINDING: Winding = Winding {
    foot_slack: 0.035,
    foot_height: 0.14,
    slack: 0.012,
    slip: 50.0,
    release_right: -60.0,
    release_left: 120.0,
    points_per_turn: 40.0,
    extra_points: 8,
};

/// A loose helix round the pole.
fn wind<P: Pole>(
    pole: &P,
    stem_radius: f64,
    route: &Route,
    noise: &Noise,
    rng: &mut Rng,
) -> Vec<DVec3> {
    let height = route.hold * pole.climbable_length();
    let turns = height / P::PITCH.pick(rng);
    let release_angle = if route.side > 0.0 {
        WINDING.release_right
    } else {
        WINDING.release_left
    };

    let steps = (turns * WINDING.points_per_turn) as usize + WINDING.extra_points;
    let mut path = Vec::new();
    for t in fractions(steps) {
        let foot_slack = WINDING.foot_slack * smoothstep(WINDING.foot_height, 0.0, t * height);
        let slack = foot_slack + WINDING.slack * noise.at((2.0 * turns * t, SLACK_ROW)).abs();

        // The angle is counted back from the release, so that the stem lets go at the right place.
        let to_go = 1.0 - t;
        let slip = WINDING.slip * to_go * noise.at((turns * t, SLIP_ROW));
        let angle = release_angle - 360.0 * turns * to_go + slip;

        let on_pole = route.hold * t;
        let radius = pole.winding_radius(on_pole, stem_radius) + slack;
        path.push(pole.middle(on_pole) + toward(angle, 0.0) * radius);
    }
    path
}

/// How a stem arches once it has let go. Angles are degrees above the level.
struct Arching {
    /// Its angle as it lets go.
    start_angle: f64,
    /// How far it then sags, and the share of its length by which it has.
    sag: Range<f64>,
    sagged_by: f64,
    /// How far its tip turns up again, and the share of its length at which that starts.
    tip_lift: f64,
    lifts_from: f64,
    /// How far it wanders, and about how many times.
    wander: f64,
    wanders: f64,
    /// How much its tip heads away from the eye, as a slope.
    depth: Range<f64>,
    steps: usize,
}

const ARCHING: Arching = Arching {
    start_angle: 66.0,
    sag: 40.0..95.0,
    sagged_by: 0.7,
    tip_lift: 75.0,
    lifts_from: 0.6,
    wander: 30.0,
    wanders: 3.0,
    depth: -0.3..0.1,
    steps: 40,
};

/// The points after `start` of a free end, which sags and then turns up to the light.
fn arch_away(start: DVec3, route: &Route, noise: &Noise, rng: &mut Rng) -> Vec<DVec3> {
    let full_sag = ARCHING.sag.pick(rng);
    let depth = ARCHING.depth.pick(rng);
    let step = route.arch / ARCHING.steps as f64;

    let mut path = Vec::new();
    let mut at = start;
    for t in fractions(ARCHING.steps) {
        let sag = full_sag * smoothstep(0.0, ARCHING.sagged_by, t);
        let lift = ARCHING.tip_lift * smoothstep(ARCHING.lifts_from, 1.0, t);
        let wander = ARCHING.wander * noise.at((ARCHING.wanders * t, ARCH_ROW));
        let way = direction(ARCHING.start_angle - sag + lift + wander);
        at += DVec3::new(route.side * way.x, depth * t, way.y).normalize() * step;
        path.push(at);
    }
    path
}
