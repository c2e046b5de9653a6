//! The skeleton: trunks, and the branches that fork from them.

use std::collections::VecDeque;

use super::{
    body::smooth,
    fit::shrink_to_fit,
    form::Form,
    plan::Plan,
    room::Room,
    walk::{Senses, Walk},
};
use crate::{
    Error, Result,
    geom::{Point, Polyline, direction, lerp, smoothstep},
    random::Rng,
};

const MAX_BRANCHES: u64 = 3000;
/// The distance between the points of a spine, in pen widths.
pub(super) const SPINE_SPACING: f64 = 1.5;

/// One root: a centre line, and a half-width at each of its evenly spaced points. In millimetres.
pub(super) struct Branch {
    pub spine: Polyline,
    pub half_widths: Vec<f64>,
    /// Which start of the plan it descends from.
    pub start: usize,
    pub parent: Option<usize>,
    /// Less is nearer. A branch always lies behind its parent.
    pub depth: f64,
    pub rng: Rng,
}

impl Branch {
    pub fn half_width_at(&self, t: f64) -> f64 {
        self.half_widths[(t * (self.half_widths.len() - 1) as f64).round() as usize]
    }

    /// Where a child that leaves at fraction `t` by `turn` degrees begins: a point on the centre
    /// line, the point on the edge beyond it, and the heading.
    pub fn fork(&self, t: f64, turn: f64) -> (Point, Point, f64) {
        let (center, heading) = (self.spine.point_at(t), self.spine.heading_at(t) + turn);
        let slant = direction(turn).y.abs().max(0.5);
        (
            center,
            center + direction(heading) * (self.half_width_at(t) / slant),
            heading,
        )
    }
}

/// A branch that is yet to grow.
pub(super) struct Bud {
    start: usize,
    parent: Option<usize>,
    lead: Vec<Point>,
    heading: f64,
    /// In model units.
    step: f64,
    age: f64,
    /// Multiplies the half-width that the age gives.
    girth: f64,
    depth: f64,
    rng: Rng,
}

/// Grows every trunk and branch, oldest first, so that the young steer round the old.
pub(super) fn grow(plan: &Plan, room: &mut Room, rng: &Rng) -> Result<Vec<Branch>> {
    let mut buds: VecDeque<Bud> = (0..plan.starts.len())
        .map(|i| Bud::trunk(i, plan, rng))
        .collect();
    let mut branches = Vec::new();
    while let Some(mut bud) = buds.pop_front() {
        let Some((branch, walked)) = bud.grow(plan, room) else {
            continue;
        };
        // A branch that was stopped short has children in proportion.
        bud.step *= if bud.parent.is_some() { walked } else { 1.0 };
        if plan.system.curl {
            room.take_along(&branch.spine, &branch.half_widths);
        }
        buds.extend(bud.children(&branch, branches.len(), plan));
        branches.push(branch);
        let remedy = "raise the fork step, or lower the shrink or the number of children";
        Error::unless_within(
            (branches.len() + buds.len()) as f64,
            MAX_BRANCHES,
            "branches",
            remedy,
        )?;
    }
    if !plan.system.curl {
        shrink_to_fit(&mut branches, plan);
        if plan.system.rootlets + plan.system.stones + plan.system.soil > 0.0 {
            branches
                .iter()
                .for_each(|branch| room.take_along(&branch.spine, &branch.half_widths));
        }
    }
    Ok(branches)
}

impl Bud {
    pub fn trunk(i: usize, plan: &Plan, rng: &Rng) -> Self {
        let start = &plan.starts[i];
        let (lead, heading, step) = (start.lead.clone(), start.heading, start.trunk.step);
        Self {
            start: i,
            parent: None,
            lead,
            heading,
            step,
            age: 0.0,
            girth: 1.0,
            depth: start.depth,
            rng: rng.fork(i),
        }
    }

    /// The half-width in millimetres at fraction `t` of the walk, before form and gnarl.
    fn plain_half_width(&self, plan: &Plan, t: f64) -> f64 {
        let start = &plan.starts[self.start];
        start.unit * self.girth * start.trunk.half_width(self.age + t)
    }

    /// The walk, from the end of the lead.
    pub fn path(&self, plan: &Plan, room: &Room) -> Option<Vec<Point>> {
        let (start, pen) = (&plan.starts[self.start], plan.pen);
        let (trunk, is_trunk) = (&start.trunk, self.parent.is_none());
        let from = *self.lead.last()?;
        let stride = self.step * start.unit * start.reach;
        let base = self.plain_half_width(plan, 0.0);
        let walk = Walk {
            from,
            heading: self.heading,
            down: start.down,
            steps: trunk.steps as usize,
            stride,
            spread: trunk.spread,
            inertia: trunk.inertia,
            gravity: trunk.gravity * start.droop,
            meander: (17.0 * trunk.gnarl, 9.0 * base + 22.0 * pen),
        };
        let edge = plan.bed().size().min_side() * self.rng.fork("edge").range(0.07, 0.13);
        let avoid = plan.system.avoid * if is_trunk { 0.3 } else { 1.0 };
        // Fine lines that cross make a tangle, so only the stout part of a branch passes behind others.
        let stout = if is_trunk {
            0.75
        } else {
            0.65 * smoothstep(0.5 * pen, 3.0 * pen, base)
        };
        let bold_for = if avoid > 0.0 {
            stout * stride * walk.steps as f64
        } else {
            f64::INFINITY
        };
        let senses = Senses {
            room,
            pen,
            avoid,
            edge,
            bold_for,
            gap: plan.gap(),
            border: 0.2 * edge,
        };
        Some(walk.path(
            plan.system.curl.then_some(&senses),
            &mut self.rng.fork("walk"),
        ))
    }

    /// The branch, and the share of its steps that it took.
    fn grow(&self, plan: &Plan, room: &Room) -> Option<(Branch, f64)> {
        let (start, pen, is_trunk) = (&plan.starts[self.start], plan.pen, self.parent.is_none());
        let (trunk, base) = (&start.trunk, self.plain_half_width(plan, 0.0));
        let path = self.path(plan, room)?;
        let walked = (path.len() - 1) as f64 / f64::from(trunk.steps);

        let lead_length = Polyline::new(&self.lead).length();
        let spine = Polyline::new(self.lead.iter().chain(&path[1..])).spaced(SPINE_SPACING * pen);
        let length = spine.length() - lead_length;
        let stunted = walked < 1.0 && !is_trunk && length < (9.0 * base).max(4.0 * plan.gap());
        if stunted || length < 3.0 * pen {
            return None;
        }
        let knobs = self.rng.fork("gnarl").noise();
        let half_width = |distance: f64| {
            let t = (distance - lead_length).max(0.0) / length;
            let form = if is_trunk { start.form } else { Form::Plain };
            let plain = self.plain_half_width(plan, t);
            let knob = 0.14 * trunk.gnarl * knobs.fbm((distance / (3.0 * base + 6.0 * pen), 0), 2);
            let settled = if form == Form::Plain {
                smoothstep(0.0, 2.0 * base, distance)
            } else {
                smoothstep(0.0, 0.1, t)
            };
            form.half_width(plain, base, t, distance)
                * (1.0 + knob * settled)
                * smoothstep(1.05, 0.8, t)
        };
        let mut half_widths: Vec<f64> = spine.distances().iter().map(|&d| half_width(d)).collect();
        let spine = smooth(&spine, &half_widths, SPINE_SPACING * pen);
        if plan.system.curl {
            for (half, &p) in half_widths.iter_mut().zip(spine.points()) {
                *half = half.min(room.to_walls(p).max(0.0));
            }
        }
        let branch = Branch {
            spine,
            half_widths,
            start: self.start,
            parent: self.parent,
            depth: self.depth,
            rng: self.rng.clone(),
        };
        Some((branch, walked))
    }

    fn children(&self, branch: &Branch, index: usize, plan: &Plan) -> Vec<Self> {
        let start = &plan.starts[self.start];
        let grounded = plan.ground.is_some() && plan.system.curl;
        let (trunk, rng) = (&start.trunk, &mut self.rng.fork("children"));
        if self.step <= trunk.fork_step {
            return Vec::new();
        }
        let laterals = start.laterals.filter(|_| self.parent.is_none());
        let count = f64::from(rng.int(trunk.min_children, trunk.max_children));
        let count = (count * laterals.map_or(1.0, |laterals| laterals.count)).round() as usize;
        // Fractions are of the walk, which begins after the lead.
        let lead = Polyline::new(&self.lead).length() / branch.spine.length();
        // A joint needs some of the parent on both sides of it.
        let first = (2.0 * branch.half_widths[0] / branch.spine.length()).min(0.5);
        let first_side = rng.sign();
        let child = |i: usize| {
            let (place, side) = match laterals {
                Some(_) => (
                    0.75 * (i as f64 + rng.unit()) / count as f64,
                    if i.is_multiple_of(2) {
                        first_side
                    } else {
                        -first_side
                    },
                ),
                None => (rng.unit(), rng.sign()),
            };
            let t = lerp(trunk.first_fork, 1.0, place);
            // The uppermost laterals strike out most nearly level.
            let angle = trunk.fork_angle
                * if laterals.is_some() {
                    lerp(1.35, 0.75, t)
                } else {
                    1.0
                };
            let along = lerp(lead.min(1.0), 1.0, t).max(first);
            // Where there is a ground, a child that would head up toward it takes the other side.
            let rises = direction(branch.spine.heading_at(along) + side * angle).y > 0.15;
            let side = if rises && grounded { -side } else { side };
            let (center, edge, heading) = branch.fork(along, side * angle);
            let vigour = laterals.map_or(1.0 - t, |laterals| laterals.length * (1.0 - 0.45 * t));
            Self {
                start: self.start,
                parent: Some(index),
                lead: vec![center, edge],
                heading,
                step: self.step * trunk.shrink * vigour,
                age: self.age + t,
                girth: self.girth
                    * trunk.child_girth
                    * if self.parent.is_none() {
                        start.slimming
                    } else {
                        1.0
                    },
                depth: self.depth + rng.range(0.01, 0.8),
                rng: self.rng.fork(i),
            }
        };
        (0..count).map(child).collect()
    }
}
