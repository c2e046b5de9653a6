//! Where a branch's children leave it, and how much smaller they are.

use super::bud::RootBud;
use crate::{
    geom::{direction, lerp},
    grow::{Branch, DEPTH_BEHIND, Fork},
    nature::pick::Pick,
    nature::roots::{parameters::Trunk, plan::Laterals},
    random::Rng,
};

/// Where a child is to leave its parent.
struct Place {
    /// A fraction of the parent's walk.
    t: f64,
    /// In degrees to the left.
    turn: f64,
    /// Multiplies the child's length.
    vigour: f64,
}

/// The buds on a `branch`, which grew from the bud `parent` and is number `index`.
pub(super) fn of<'a>(parent: &RootBud<'a>, branch: &Branch, index: usize) -> Vec<RootBud<'a>> {
    let start = parent.start();
    let trunk = &start.trunk;
    if parent.step <= trunk.fork_step {
        return Vec::new();
    }

    let rng = &mut parent.rng.fork("children");
    let laterals = start.laterals.filter(|_| parent.is_trunk());
    let usual_count = f64::from(rng.int(trunk.min_children, trunk.max_children));
    let count = (usual_count * laterals.map_or(1.0, |it| it.count)).round() as usize;
    let slimming = if parent.is_trunk() {
        start.child_girth
    } else {
        1.0
    };

    let mut lateral_side = rng.sign();
    let mut children = Vec::new();
    for i in 0..count {
        let place = match laterals {
            Some(laterals) => Place::of_lateral(laterals, i, count, lateral_side, trunk, rng),
            None => Place::anywhere(trunk, rng),
        };
        let fork = place.fork(parent, branch);
        children.push(RootBud {
            plan: parent.plan,
            trunk: parent.trunk,
            parent: Some(index),
            lead: vec![fork.center, fork.edge],
            heading: fork.heading,
            step: parent.step * trunk.shrink * place.vigour,
            age: parent.age + place.t,
            girth: parent.girth * trunk.child_girth * slimming,
            depth: parent.depth + DEPTH_BEHIND.pick(rng),
            rng: parent.rng.fork(i),
        });
        lateral_side = -lateral_side;
    }
    children
}

impl Place {
    /// Anywhere past the first fork, on either side. The further along, the shorter the child.
    fn anywhere(trunk: &Trunk, rng: &mut Rng) -> Self {
        let t = rng.range(trunk.first_fork, 1.0);
        Self {
            t,
            turn: rng.sign() * trunk.fork_angle,
            vigour: 1.0 - t,
        }
    }

    /// Lateral number `i` of `count`, somewhere in its own stretch of a taproot.
    fn of_lateral(
        laterals: Laterals,
        i: usize,
        count: usize,
        side: f64,
        trunk: &Trunk,
        rng: &mut Rng,
    ) -> Self {
        // The share of a taproot, past the first fork, that bears laterals.
        const BEARING: f64 = 0.75;
        // These multiply the fork angle: the uppermost laterals strike out most nearly level.
        const ANGLE_AT_TOP: f64 = 1.35;
        const ANGLE_AT_TIP: f64 = 0.75;
        // The share of its length that a lateral would lose by starting at the tip.
        const LOSS_AT_TIP: f64 = 0.45;

        let share = BEARING * (i as f64 + rng.unit()) / count as f64;
        let t = lerp(trunk.first_fork, 1.0, share);
        let angle = trunk.fork_angle * lerp(ANGLE_AT_TOP, ANGLE_AT_TIP, t);
        Self {
            t,
            turn: side * angle,
            vigour: laterals.length * (1.0 - LOSS_AT_TIP * t),
        }
    }

    /// The fork at this place on a `branch`, which grew from the bud `parent`.
    fn fork(&self, parent: &RootBud, branch: &Branch) -> Fork {
        // The sine of the steepest climb that a child may set out on.
        const STEEPEST_RISE: f64 = 0.15;

        // `t` is a fraction of the walk, which begins after the lead.
        let length = branch.spine.length();
        let lead_share = (parent.lead_length() / length).min(1.0);
        // A joint needs some of the parent on both sides of it.
        let earliest = (2.0 * branch.half_widths[0] / length).min(0.5);
        let along = lerp(lead_share, 1.0, self.t).max(earliest);

        // Where there is a ground, a child that would head up toward it takes the other side.
        let feels_ground = parent.plan.site.ground.is_some() && parent.plan.system.curl;
        let rise = direction(branch.spine.heading_at(along) + self.turn).y;
        if feels_ground && rise > STEEPEST_RISE {
            branch.fork(along, -self.turn)
        } else {
            branch.fork(along, self.turn)
        }
    }
}
