//! The walk of a branchlet, and the choice of one that leads its leaf into the open.

use glam::{DQuat, EulerRot};

use super::{
    course::{Course, Frame},
    leaf::Leaf,
};
use crate::{
    geom::{direction, smoothstep},
    nature::dress::fractions,
    random::Rng,
    scene::DVec3,
};

/// A branchlet's points, the distance between them, and the most that it turns about each axis at each.
const VERTICES: usize = 20;
const STRIDE: f64 = 0.01;
const TURN: f64 = 18.0;
/// How many walks are tried for each branchlet, and how many of a walk's turns are drawn again for the next.
const WALKS: usize = 90;
const REDRAWN: usize = 5;

/// What is near a branchlet.
pub(super) struct Room<'a> {
    /// The middle and the length of each leaf.
    pub leaves: Vec<(DVec3, f64)>,
    pub stems: Vec<DVec3>,
    pub is_in_the_way: &'a dyn Fn(DVec3) -> bool,
}

/// A branchlet starts along its branch, wanders, and levels out.
pub(super) fn walk(base: Frame, turns: &[DQuat]) -> Course {
    let (mut at, mut way) = (base.at, base.along);
    Course::new(fractions(VERTICES - 1).zip(turns).map(|(s, turn)| {
        let here = at;
        at += way * STRIDE;
        way = *turn * way;
        way = way
            .with_z(way.z * (0.8 + 0.2 * direction(0.7 * 180.0 * s).x))
            .normalize();
        here
    }))
}

impl Room<'_> {
    /// The walk whose leaf is least crowded, and how crowded that is.
    pub fn best_walk(&self, base: Frame, leaf: &Leaf, rng: &mut Rng) -> (Course, f64) {
        let turn = |rng: &mut Rng| {
            let [x, y, z] = [(); 3].map(|()| rng.range(-TURN, TURN).to_radians());
            DQuat::from_euler(EulerRot::XYZ, x, y, z)
        };
        let mut best = ([(); VERTICES].map(|()| turn(rng)), f64::INFINITY);
        for _ in 0..WALKS {
            let mut turns = best.0;
            (0..REDRAWN).for_each(|_| turns[rng.int(0, VERTICES - 1)] = turn(rng));
            let crowding = self.crowding(&walk(base, &turns), leaf);
            best = if crowding < best.1 {
                (turns, crowding)
            } else {
                best
            };
        }
        (walk(base, &best.0), best.1)
    }

    /// How bad a place a walk gives its leaf: in something's way, over others, or end on to the front.
    fn crowding(&self, walk: &Course, leaf: &Leaf) -> f64 {
        let (middle, tip) = (leaf.middle(walk), walk.frame(1.0).at);
        let probes = [
            walk.frame(0.4).at,
            walk.frame(0.7).at,
            tip,
            middle,
            2.0 * middle - tip,
        ];
        let seen_apart = |p: DVec3| (p - middle).with_y(0.0).length();
        let overlap = |&(other, size): &(DVec3, f64)| {
            let reach = 0.5 * (size + leaf.size);
            smoothstep(1.2 * reach, 0.2 * reach, seen_apart(other))
                + smoothstep(0.9 * reach, 0.3 * reach, other.distance(middle))
        };
        let on_stem = self
            .stems
            .iter()
            .map(|&p| smoothstep(0.75 * leaf.size, 0.2 * leaf.size, seen_apart(p)))
            .fold(0.0, f64::max);
        5.0 * probes
            .into_iter()
            .filter(|&p| (self.is_in_the_way)(p))
            .count() as f64
            + self.leaves.iter().map(overlap).sum::<f64>()
            + 1.2 * on_stem
            + 2.0 * smoothstep(0.35, 1.0, (middle - tip).normalize_or_zero().y.abs())
    }
}
