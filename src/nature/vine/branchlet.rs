//! The walk of a branchlet, and the search for one that leads its leaf into the open.

use glam::{DQuat, EulerRot};

use super::{
    curve::{Curve, Frame},
    leaf::Leaf,
};
use crate::{
    geom::{direction, smoothstep},
    nature::assembly::fractions,
    random::Rng,
    scene::DVec3,
};

/// The points of a branchlet.
const POINTS: usize = 20;
/// The distance between them, in model units.
const STRIDE: f64 = 0.01;
/// The most that it turns about each axis at each point, in degrees.
const MAX_TURN: f64 = 18.0;
/// How many walks are tried for each branchlet.
const TRIALS: usize = 90;
/// How many turns of the best walk so far are picked again for the next trial.
const CHANGES: usize = 5;

/// What it costs for a leaf to be in a bad place. Lying right over another leaf costs 1 to 2.
struct Costs {
    /// For each of five points of the branchlet and leaf that is inside something.
    blocked: f64,
    /// For lying over a stem or a cane, as seen from the front.
    over_stem: f64,
    /// For pointing at the eye or away from it.
    end_on: f64,
}

const COSTS: Costs = Costs {
    blocked: 5.0,
    over_stem: 1.2,
    end_on: 2.0,
};

/// A measure that is 1 at the distance `full` or less, and fades to 0 at `none`.
struct Falloff {
    full: f64,
    none: f64,
}

impl Falloff {
    /// `unit` is the length that `full` and `none` are counted in.
    fn at(&self, distance: f64, unit: f64) -> f64 {
        smoothstep(self.none * unit, self.full * unit, distance)
    }
}

/// How much one leaf hides another, by how far apart they look, in leaf lengths.
const HIDES_LEAF: Falloff = Falloff {
    full: 0.2,
    none: 1.2,
};

/// How much it runs through the other, by how far apart they are.
const TOUCHES_LEAF: Falloff = Falloff {
    full: 0.3,
    none: 0.9,
};

/// How much it lies over a point of a stem, by how far apart they look.
const HIDES_STEM: Falloff = Falloff {
    full: 0.2,
    none: 0.75,
};

/// The room that a grown leaf takes.
#[derive(Clone, Copy)]
pub(super) struct PlacedLeaf {
    pub middle: DVec3,
    pub length: f64,
}

/// What is near a branchlet.
pub(super) struct Neighbours<'a> {
    pub leaves: Vec<PlacedLeaf>,
    /// Points of branches and canes.
    pub stems: Vec<DVec3>,
    pub is_in_the_way: &'a dyn Fn(DVec3) -> bool,
}

/// A path for a branchlet.
pub(super) struct Walk {
    pub curve: Curve,
    /// How bad a place it gives its leaf. It is 0 in the open.
    pub crowding: f64,
}

impl Neighbours<'_> {
    /// The least crowded walk from `base` that hill climbing finds.
    pub fn best_walk(&self, base: Frame, leaf: &Leaf, rng: &mut Rng) -> Walk {
        // Each trial changes a few turns of the best walk so far, and is kept if it is better.
        let mut best_turns: [DQuat; POINTS] = std::array::from_fn(|_| pick_turn(rng));
        let mut least_crowding = f64::INFINITY;
        for _ in 0..TRIALS {
            let mut turns = best_turns;
            for _ in 0..CHANGES {
                let turn = pick_turn(rng);
                turns[rng.int(0, POINTS - 1)] = turn;
            }
            let crowding = self.crowding(&walk(base, &turns), leaf);
            if crowding < least_crowding {
                best_turns = turns;
                least_crowding = crowding;
            }
        }
        Walk {
            curve: walk(base, &best_turns),
            crowding: least_crowding,
        }
    }

    /// How bad a place `stalk` gives its leaf: in something's way, over others, or end on.
    fn crowding(&self, stalk: &Curve, leaf: &Leaf) -> f64 {
        /// A leaf starts to be end on when this share of its length points toward the eye or away.
        const END_ON_FROM: f64 = 0.35;

        let placed = PlacedLeaf {
            middle: leaf.middle(stalk),
            length: leaf.length,
        };
        let leaf_base = stalk.frame(1.0).at;
        let midrib = (placed.middle - leaf_base).normalize_or_zero();

        COSTS.blocked * self.blocked_points(stalk, leaf_base, placed.middle) as f64
            + self.overlap_with_leaves(placed)
            + COSTS.over_stem * self.overlap_with_stems(placed)
            + COSTS.end_on * smoothstep(END_ON_FROM, 1.0, midrib.y.abs())
    }

    /// How many of five points along the stalk and its leaf are in something's way.
    fn blocked_points(&self, stalk: &Curve, leaf_base: DVec3, leaf_middle: DVec3) -> usize {
        let near_fork = stalk.frame(0.4).at;
        let near_leaf = stalk.frame(0.7).at;
        let leaf_tip = 2.0 * leaf_middle - leaf_base;
        [near_fork, near_leaf, leaf_base, leaf_middle, leaf_tip]
            .into_iter()
            .filter(|&p| (self.is_in_the_way)(p))
            .count()
    }

    fn overlap_with_leaves(&self, leaf: PlacedLeaf) -> f64 {
        let mut overlap = 0.0;
        for other in &self.leaves {
            let mean_length = 0.5 * (other.length + leaf.length);
            let hiding = HIDES_LEAF.at(distance_as_seen(other.middle, leaf.middle), mean_length);
            let touching = TOUCHES_LEAF.at(other.middle.distance(leaf.middle), mean_length);
            overlap += hiding + touching;
        }
        overlap
    }

    fn overlap_with_stems(&self, leaf: PlacedLeaf) -> f64 {
        self.stems
            .iter()
            .map(|&p| HIDES_STEM.at(distance_as_seen(p, leaf.middle), leaf.length))
            .fold(0.0, f64::max)
    }
}

/// How far apart two points look from the front.
pub(super) fn distance_as_seen(a: DVec3, b: DVec3) -> f64 {
    (a - b).with_y(0.0).length()
}

fn pick_turn(rng: &mut Rng) -> DQuat {
    let about_x = rng.range(-MAX_TURN, MAX_TURN).to_radians();
    let about_y = rng.range(-MAX_TURN, MAX_TURN).to_radians();
    let about_z = rng.range(-MAX_TURN, MAX_TURN).to_radians();
    DQuat::from_euler(EulerRot::XYZ, about_x, about_y, about_z)
}

/// A branchlet starts along its branch, wanders by `turns`, and levels out.
fn walk(base: Frame, turns: &[DQuat; POINTS]) -> Curve {
    let mut points = Vec::with_capacity(POINTS);
    let mut at = base.at;
    let mut way = base.along;
    for (t, &turn) in fractions(POINTS - 1).zip(turns) {
        points.push(at);
        at += way * STRIDE;
        way = turn * way;
        way = way.with_z(way.z * climb_kept(t)).normalize();
    }
    Curve::new(points)
}

/// The share of its climb that a step keeps. It falls as a cosine, from 1 to about 0.7 at the tip.
fn climb_kept(t: f64) -> f64 {
    0.8 + 0.2 * direction(0.7 * 180.0 * t).x
}
