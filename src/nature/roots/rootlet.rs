//! The fine roots that fill whatever room the branches leave, and the hairs on them.

use super::{
    body::smooth,
    branch::{Branch, SPINE_SPACING},
    plan::Plan,
    room::Room,
    walk::{Senses, Walk},
};
use crate::{
    Turtle,
    geom::{Lines, Polyline, direction},
    random::Rng,
};

/// Rootlets bear rootlets, to this depth.
const GENERATIONS: usize = 5;
/// The distance between rootlets along their parent, in gaps between roots.
const SPACING: f64 = 3.2;
/// These are in pen widths.
const SHORTEST: f64 = 12.0;
const HAIR_SPACING: f64 = 5.5;
const HAIR_LENGTH: f64 = 4.0;

struct Shoot {
    parent: usize,
    t: f64,
    turn: f64,
    length: f64,
    rng: Rng,
}

/// Adds rootlets a generation at a time. The longest go first, so they get the open ground.
pub(super) fn grow(plan: &Plan, branches: &mut Vec<Branch>, room: &mut Room) {
    let mut parents = 0..branches.len();
    for _ in 0..if plan.system.rootlets > 0.0 {
        GENERATIONS
    } else {
        0
    } {
        let mut shoots: Vec<Shoot> = parents
            .clone()
            .flat_map(|i| shoots(plan, &branches[i], i, room))
            .collect();
        shoots.sort_by(|a, b| b.length.total_cmp(&a.length));
        for shoot in shoots {
            if let Some(rootlet) = shoot.grow(plan, &branches[shoot.parent], room) {
                room.take_along(&rootlet.spine, &rootlet.half_widths);
                branches.push(rootlet);
            }
        }
        parents = parents.end..branches.len();
    }
}

/// Places on `parent`, spaced by length on paper and mostly on alternate sides.
fn shoots(plan: &Plan, parent: &Branch, index: usize, room: &Room) -> Vec<Shoot> {
    let (pen, length, streams) = (plan.pen, parent.spine.length(), parent.rng.fork("rootlets"));
    let rng = &mut streams.clone();
    let spacing = SPACING * plan.gap() / plan.system.rootlets;
    let longest = 0.42 * plan.bed().size().min_side();
    let (mut shoots, mut side) = (Vec::new(), rng.sign());
    let mut distance = spacing * rng.range(0.6, 1.4);
    while distance < length - 6.0 * pen {
        let t = distance / length;
        let vigour = libm::exp(rng.gaussian(-0.1, 0.6));
        let length = (vigour * (0.3 * length * (1.0 - 0.6 * t) + 8.0 * pen)).min(longest);
        if length > SHORTEST * pen && room.below_ground(parent.spine.point_at(t)) > 4.0 * pen {
            let turn = side * plan.starts[parent.start].trunk.fork_angle * rng.range(0.7, 1.15);
            shoots.push(Shoot {
                parent: index,
                t,
                turn,
                length,
                rng: streams.fork(shoots.len()),
            });
        }
        side *= if rng.chance(0.8) { -1.0 } else { 1.0 };
        distance += spacing * rng.range(0.5, 1.5);
    }
    shoots
}

impl Shoot {
    fn grow(&self, plan: &Plan, parent: &Branch, room: &Room) -> Option<Branch> {
        let (start, pen, rng) = (&plan.starts[parent.start], plan.pen, &mut self.rng.clone());
        let (center, edge, heading) = parent.fork(self.t, self.turn);
        let stride = (self.length / 70.0).clamp(SPINE_SPACING * pen, 0.7 * plan.gap());
        let walk = Walk {
            from: edge,
            heading,
            down: start.down,
            steps: (self.length / stride) as usize,
            stride,
            spread: 0.5 * start.trunk.spread,
            inertia: 9.0,
            gravity: (1.3 * start.trunk.gravity).min(1.0),
            meander: (30.0 * start.trunk.gnarl, 13.0 * pen + 0.1 * self.length),
        };
        // Each keeps its own distance from the edge, so that together they draw no frame.
        let border = 0.09 * plan.bed().size().min_side() * rng.unit() * rng.unit().sqrt();
        let (avoid, edge_reach) = (1.3 * plan.system.avoid, pen * rng.range(8.0, 24.0));
        let senses = Senses {
            room,
            pen,
            avoid,
            edge: edge_reach,
            bold_for: 0.0,
            gap: plan.gap(),
            border,
        };
        let path = walk.path(Some(&senses), rng);
        let length = stride * (path.len() - 1) as f64;
        if length < SHORTEST * pen {
            return None;
        }
        let spine = Polyline::new([center].iter().chain(&path)).spaced(SPINE_SPACING * pen);
        let girth = (0.6 * parent.half_width_at(self.t))
            .min(0.014 * length)
            .min(room.to_walls(edge));
        let half_width =
            |(p, t): (_, f64)| (girth * (1.0 - t) * (1.0 - 0.3 * t)).min(room.to_walls(p).max(0.0));
        let half_widths: Vec<f64> = spine.fractions().map(half_width).collect();
        let spine = smooth(&spine, &half_widths, SPINE_SPACING * pen);
        let depth = parent.depth + 10.0;
        Some(Branch {
            spine,
            half_widths,
            start: parent.start,
            parent: Some(self.parent),
            depth,
            rng: self.rng.clone(),
        })
    }
}

/// Short curled strokes, here and there along `line`, wherever they have room.
pub(super) fn hairs(line: &Polyline, plan: &Plan, room: &Room, rng: &mut Rng) -> Lines {
    let (pen, length) = (plan.pen, line.length());
    let spacing = HAIR_SPACING * pen / plan.system.hairs;
    let mut hairs = Lines::new();
    let (mut back, mut side) = (3.0 * pen + spacing * rng.unit(), rng.sign());
    while back < length - 5.0 * pen {
        let t = 1.0 - back / length;
        let size = HAIR_LENGTH * pen * libm::exp(rng.range(-0.55, 0.55));
        let (heading, curl) = (
            line.heading_at(t) + side * rng.range(55.0, 100.0),
            side * rng.range(-75.0, 35.0),
        );
        let mut turtle = Turtle::at(line.point_at(t) + direction(heading) * (0.5 * pen));
        turtle.set_heading(heading);
        for _ in 0..4 {
            turtle.forward(0.25 * size).left(0.3 * curl);
        }
        let tip = turtle.position();
        if room.to_edge(tip) > 0.0
            && room.free(turtle.up().forward(1.5 * pen).position()) > 0.7 * size + pen
        {
            hairs.extend(turtle.lines());
        }
        side *= if rng.chance(0.75) { -1.0 } else { 1.0 };
        back += 2.5 * pen + spacing * rng.range(0.0, 1.1);
    }
    hairs
}
