//! One mushroom of a group: where it would like to stand, and the pose that goes with that.

use std::ops::Range;

use glam::DQuat;

use super::{
    composition::{Composition, is_open},
    incline::NORMAL,
    plan::Plan,
    pose::{MOST_SPLAY, Pose, lean},
    role::{Role, Tip},
};
use crate::{
    geom::{direction, lerp},
    nature::pick::{Pick, jitter},
    random::Rng,
    scene::DVec3,
};

/// How far the others' ages stray from an age that the user gives.
const AGE_SPREAD: f64 = 0.12;
/// The size of the furthest of a troop or a ring, as a share of what it would have in front.
const FURTHEST_SIZE: f64 = 0.55;

#[derive(Clone, Copy)]
pub(super) struct Member {
    /// The lead is 0.
    pub number: usize,
    pub role: Role,
    /// From -1 at the left of the group to 1 at its right.
    pub across: f64,
    /// From 0 at the front of the group to 1 at its back. For a shelf, from low to high.
    pub back: f64,
}

impl Member {
    /// All the members of a group. The page has no say in this.
    pub fn cast(plan: &Plan, rng: &mut Rng) -> Vec<Self> {
        let roles = plan.composition.scheme().roles(plan.count);
        let mut members = Vec::new();
        let places = places_across(plan.count, rng);
        for (number, (role, across)) in roles.into_iter().zip(places).enumerate() {
            let back = role.traits().back.pick(rng);
            members.push(Self {
                number,
                role,
                across,
                back,
            });
        }
        if plan.species.look.is_shelf() {
            stack_in_tiers(&mut members, rng);
        } else if plan.composition == Composition::Ring {
            set_on_arc(&mut members, rng);
        } else if plan.composition == Composition::Troop {
            set_in_ranks(&mut members);
        }
        members
    }

    /// How it stands. A tuft fans out by `fan`, which is 1 on a square page, and a shelf faces
    /// `facing` degrees counter-clockwise from the eye.
    pub fn pose(&self, plan: &Plan, fan: f64, facing: f64, rng: &mut Rng) -> Pose {
        let traits = self.role.traits();
        let mut size = traits.sizes.pick(rng);
        if plan.composition.recedes() {
            size *= lerp(1.0, FURTHEST_SIZE, self.back);
        }
        let upright = Pose {
            age: self.age(plan),
            size,
            foot_lean: lean(0.0, 0.0),
            head_lean: lean(0.0, 0.0),
            fall: DQuat::IDENTITY,
        };
        let look = &plan.species.look;
        if look.is_shelf() {
            return self.on_shelf(upright, look.group_tilt, facing, rng);
        }
        let mut standing = self.standing(upright, plan, fan, rng);
        if !look.has_cap() && look.base_rays > 0.0 {
            // An earthstar sits on the slope, so that none of its rays is buried.
            standing.fall = DQuat::from_rotation_arc(DVec3::Z, NORMAL.normalize());
        }
        if self.role == Role::Lying {
            return self.lying(standing, rng);
        }
        standing
    }

    /// It has a stream of its own, so that a mushroom is as old in every pose that is tried.
    fn age(&self, plan: &Plan) -> f64 {
        let rng = &mut plan.rng.fork("age").fork(self.number);
        match plan.settings.age {
            None => self.role.traits().ages.pick(rng),
            Some(given) if self.number == 0 => given,
            Some(given) => (given + jitter(AGE_SPREAD, rng)).clamp(0.0, 1.0),
        }
    }

    fn standing(&self, upright: Pose, plan: &Plan, fan: f64, rng: &mut Rng) -> Pose {
        /// Degrees that the outermost of a tuft leans, at its foot and under its cap.
        const FAN_AT_FOOT: Range<f64> = 34.0..52.0;
        const FAN_AT_HEAD: Range<f64> = 12.0..28.0;
        /// The foot takes this share of the head's lean toward the eye or away from it.
        const FOOT_SHARE: f64 = 0.4;

        let look = &plan.species.look;
        let bend = plan.settings.bend;
        let back = self.backward_lean(plan, rng);
        let steadiness = if look.has_cap() { 1.0 } else { 0.4 };
        let outward = steadiness * self.across.signum() * self.role.traits().lean.pick(rng);
        // Below 0, the stem is an S.
        let splay = look.stem_bend.min(MOST_SPLAY) * rng.range(-0.4, 1.6);

        let fan = fan * self.across;
        let at_foot = lerp(outward * splay, fan * FAN_AT_FOOT.pick(rng), plan.tufted());
        let at_head = lerp(outward, fan * FAN_AT_HEAD.pick(rng), plan.tufted());
        // The short stems of a tuft come forward, from under the caps of the tall ones.
        let forward = plan.tufted() * 60.0 * (0.9 - upright.size);
        Pose {
            foot_lean: lean(at_foot * bend, FOOT_SHARE * back - forward),
            head_lean: lean(at_head * bend.min(1.0), back),
            ..upright
        }
    }

    /// Degrees that the head leans away from the eye.
    fn backward_lean(&self, plan: &Plan, rng: &mut Rng) -> f64 {
        let look = &plan.species.look;
        let wanted = match self.role.traits().tip {
            Tip::Natural(degrees) => degrees.pick(rng),
            Tip::ToEye(degrees) => plan.elevation + degrees.pick(rng),
            // From high up, a lead that tipped back far enough would be falling over.
            Tip::AsSpecies(_) if plan.composition.recedes() => rng.range(-8, 4),
            Tip::AsSpecies(degrees) => {
                plan.elevation + shown_side(look.group_tilt + degrees.pick(rng))
            }
        };
        // Tipping a bell or a sac shows little, and only shortens it.
        match (is_open(plan.species), look.has_cap()) {
            (true, _) => wanted,
            (false, true) => 0.7 * wanted,
            (false, false) => 0.15 * wanted,
        }
    }

    /// Its cap rests on the rim, away from the eye and to one side.
    fn lying(&self, standing: Pose, rng: &mut Rng) -> Pose {
        const TIP_DEGREES: Range<f64> = 62.0..72.0;
        const SWING_DEGREES: Range<f64> = 30.0..68.0;
        /// How often the cap lies outward, and the foot toward the middle of the group.
        const CAP_OUTWARD: f64 = 0.7;

        let way = if rng.chance(CAP_OUTWARD) { -1.0 } else { 1.0 };
        let swing_degrees = way * self.across.signum() * SWING_DEGREES.pick(rng);
        let tip = DQuat::from_rotation_x(-TIP_DEGREES.pick(rng).to_radians());
        let swing = DQuat::from_rotation_z(swing_degrees.to_radians());
        Pose {
            fall: swing * tip,
            ..standing
        }
    }

    /// A shelf has its species' `tilt`. The higher ones turn up a little, as if seen from below.
    fn on_shelf(&self, upright: Pose, tilt: f64, facing: f64, rng: &mut Rng) -> Pose {
        /// Shelves are this much nearer to the lead's size than their roles would have them.
        const EVENNESS: f64 = 0.3;

        let droop = lerp(14.0, -14.0, self.back) - 0.8 * tilt + jitter(7.0, rng);
        let roll = 8.0 * self.across + jitter(7.0, rng);
        let turn = DQuat::from_rotation_z(facing.to_radians());
        let droop = DQuat::from_rotation_x(droop.to_radians());
        let roll = DQuat::from_rotation_y(roll.to_radians());
        Pose {
            fall: turn * droop * roll,
            size: lerp(upright.size, 1.0, EVENNESS),
            ..upright
        }
    }
}

/// A tilt that shows the top or the underside plainly: a cap seen edge on shows neither.
fn shown_side(degrees: f64) -> f64 {
    const LEAST: f64 = 12.0;
    degrees.signum() * degrees.abs().max(LEAST)
}

/// Even places from left to right, in the order that members take them. The lead is off centre,
/// and the second is on the other side.
fn places_across(count: usize, rng: &mut Rng) -> Vec<f64> {
    let side = rng.sign();
    if count < 3 {
        return vec![side * rng.range(0.4, 1), -side];
    }
    let last = count - 1;
    let mut places: Vec<f64> = (0..count)
        .map(|i| lerp(-1, 1, i as f64 / last as f64))
        .collect();
    // With few in the group, the lead may stand at its very edge.
    let furthest = if count < 5 { last } else { last - 1 };
    let lead = places.remove(rng.int(count / 2, furthest));
    let second = places.remove(0);
    rng.shuffle(&mut places);
    let in_order = [lead, second].into_iter().chain(places);
    in_order
        .map(|place| side * (place + jitter(0.1, rng)))
        .collect()
}

/// The lead is at the front, and each of the others further back than the last.
fn set_in_ranks(members: &mut [Member]) {
    let count = members.len() as f64;
    for member in members {
        member.back = match member.role {
            Role::Button => 0.0,
            _ => (member.number as f64 + 0.5) / count,
        };
    }
}

/// The arc starts at the front, swings out to one side, and runs back across the page.
fn set_on_arc(members: &mut [Member], rng: &mut Rng) {
    let side = rng.sign();
    let start = rng.range(-125, -100);
    let end = rng.range(105, 135);
    let last = members.len().max(2) - 1;
    for member in members {
        // The nearer are the larger, so they need more of the arc.
        let share = libm::pow(member.number as f64 / last as f64, 0.85);
        let on_circle = direction(lerp(start, end, share));
        member.across = side * (1.3 * on_circle.x - 0.3);
        member.back = 0.5 + 0.5 * on_circle.y;
    }
}

/// The lead is at the middle height, and the others go above and below it by turns.
fn stack_in_tiers(members: &mut [Member], rng: &mut Rng) {
    let tiers = members.len().max(2) as f64;
    let mut way = rng.sign();
    for member in members {
        let steps = member.number.div_ceil(2) as f64;
        member.back = 0.5 + way * steps / tiers;
        way = -way;
    }
}
