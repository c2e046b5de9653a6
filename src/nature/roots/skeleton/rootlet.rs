//! The fine roots that fill whatever room the branches leave.

use crate::{
    geom::Polyline,
    grow::{Branch, Course, Room, Senses, Tree, Walk, spine},
    nature::pick::{Between, Pick, next_side},
    nature::roots::plan::{Plan, Start},
    random::Rng,
};

/// Rootlets bear rootlets, to this depth.
const GENERATIONS: usize = 5;
/// No rootlet is shorter than this, in pen widths.
const SHORTEST: f64 = 12.0;
/// How far a rootlet lies behind its parent: enough to be behind every branch.
const DEPTH_BEHIND: f64 = 10.0;

/// Where rootlets sprout along their parent.
struct Sprouting {
    /// The usual distance between them, in gaps between roots.
    spacing: f64,
    /// The distance to the first, as a share of that.
    first: Between,
    /// The distance to each next one, likewise.
    next: Between,
    /// The length at the parent's tip that has none, in pen widths.
    bare_tip: f64,
    /// How far below the ground they begin, at the least, in pen widths.
    least_depth: f64,
    /// Multiplies the trunk's fork angle.
    angle: Between,
    /// The chance that the next is on the other side.
    alternation: f64,
}

const SPROUTING: Sprouting = Sprouting {
    spacing: 3.2,
    first: 0.6..=1.4,
    next: 0.5..=1.5,
    bare_tip: 6.0,
    least_depth: 4.0,
    angle: 0.7..=1.15,
    alternation: 0.8,
};

/// How a rootlet's walk differs from a branch's. It is nimbler, and shyer.
struct Gait {
    /// The steps that it takes, if they are then neither too short nor too long.
    steps: f64,
    /// The longest step, in gaps between roots, so that it cannot step over another.
    longest_stride: f64,
    inertia: f64,
    /// Multiplies the trunk's spread.
    spread: f64,
    /// Multiplies the trunk's gravity.
    gravity: f64,
    /// Multiplies the `avoid` parameter.
    avoid: f64,
    /// How far it snakes to each side at a gnarl of 1, in degrees.
    swing: f64,
    /// How far ahead it feels the edge of the bed, in pen widths.
    edge_reach: Between,
    /// The furthest that it stops from that edge, as a share of the bed's shorter side.
    widest_border: f64,
}

const GAIT: Gait = Gait {
    steps: 70.0,
    longest_stride: 0.7,
    inertia: 9.0,
    spread: 0.5,
    gravity: 1.3,
    avoid: 1.3,
    swing: 30.0,
    edge_reach: 8.0..=24.0,
    widest_border: 0.09,
};

/// A rootlet that is yet to grow.
struct Sprout {
    /// Its parent's place among the branches.
    parent: usize,
    /// The fraction of the parent at which it leaves.
    t: f64,
    /// In degrees to the left.
    turn: f64,
    /// How long it will be, if nothing stops it.
    length: f64,
    rng: Rng,
}

/// Adds rootlets to the `tree`, a generation at a time.
pub(crate) fn add_rootlets(tree: &mut Tree, plan: &Plan, room: &mut Room) {
    if plan.system.rootlets == 0.0 {
        return;
    }
    let mut first_parent = 0;
    for _ in 0..GENERATIONS {
        let mut sprouts = Vec::new();
        for (index, parent) in tree.branches().iter().enumerate().skip(first_parent) {
            sprouts.extend(sprouts_along(parent, index, plan, room));
        }
        first_parent = tree.branches().len();

        // The longest go first, so they get the open ground.
        sprouts.sort_by(|a, b| b.length.total_cmp(&a.length));
        for sprout in sprouts {
            if let Some(rootlet) = sprout.grow(&tree.branches()[sprout.parent], plan, room) {
                room.take_along(&rootlet.spine, &rootlet.half_widths);
                tree.push(rootlet);
            }
        }
    }
}

/// Sprouts on branch number `index`, spaced by length on paper and mostly on alternate sides.
fn sprouts_along(parent: &Branch, index: usize, plan: &Plan, room: &Room) -> Vec<Sprout> {
    let pen_width = plan.site.pen_width;
    let parent_length = parent.spine.length();
    let fork_angle = plan.starts[parent.trunk].trunk.fork_angle;
    let spacing = SPROUTING.spacing * plan.gap / plan.system.rootlets;
    let rng = &mut parent.rng.fork("rootlets");

    let mut sprouts = Vec::new();
    let mut side = rng.sign();
    let mut distance = spacing * SPROUTING.first.pick(rng);
    while distance < parent_length - SPROUTING.bare_tip * pen_width {
        let t = distance / parent_length;
        let length = choose_length(parent_length, t, plan, rng);
        if length > SHORTEST * pen_width
            && room.below_ground(parent.spine.point_at(t)) > SPROUTING.least_depth * pen_width
        {
            sprouts.push(Sprout {
                parent: index,
                t,
                turn: side * fork_angle * SPROUTING.angle.pick(rng),
                length,
                rng: rng.fork(sprouts.len()),
            });
        }
        side = next_side(side, SPROUTING.alternation, rng);
        distance += spacing * SPROUTING.next.pick(rng);
    }
    sprouts
}

/// The length of a rootlet that leaves its parent at fraction `t`.
fn choose_length(parent_length: f64, t: f64, plan: &Plan, rng: &mut Rng) -> f64 {
    // The usual length is this share of the parent's, less a share of itself toward the tip.
    const OF_PARENT: f64 = 0.3;
    const LOSS_AT_TIP: f64 = 0.6;
    // This many pen widths are added, so that short parents bear some too.
    const EXTRA: f64 = 8.0;
    // As a share of the bed's shorter side.
    const LONGEST: f64 = 0.42;

    let usual = OF_PARENT * parent_length * (1.0 - LOSS_AT_TIP * t) + EXTRA * plan.site.pen_width;
    // A log-normal factor makes most rootlets short, and a few very long.
    let vigour = libm::exp(rng.gaussian(-0.1, 0.6));
    (vigour * usual).min(LONGEST * plan.site.bed_size())
}

impl Sprout {
    /// The rootlet, unless it is stopped too soon.
    fn grow(&self, parent: &Branch, plan: &Plan, room: &Room) -> Option<Branch> {
        let pen_width = plan.site.pen_width;
        let rng = &mut self.rng.clone();
        let fork = parent.fork(self.t, self.turn);
        let stride = self.stride(plan);
        let course = Course {
            from: fork.edge,
            heading: fork.heading,
            steps: (self.length / stride) as usize,
        };
        let walk = self.walk(&plan.starts[parent.trunk], plan);
        let senses = senses(plan, room, rng);
        let path = walk.path(&course, Some(&senses), rng);
        let length = stride * (path.len() - 1) as f64;
        if length < SHORTEST * pen_width {
            return None;
        }

        let spine = spine::through([fork.center].iter().chain(&path), pen_width);
        let base = base_half_width(parent.half_width_at(self.t), length);
        let half_widths = taper(&spine, base.min(room.to_walls(fork.edge)), room);
        let spine = spine::smooth(&spine, &half_widths, pen_width);
        Some(Branch {
            trunk: parent.trunk,
            parent: Some(self.parent),
            depth: parent.depth + DEPTH_BEHIND,
            age: parent.age + self.t,
            ..Branch::new(spine, half_widths, self.rng.clone())
        })
    }

    fn stride(&self, plan: &Plan) -> f64 {
        let shortest_stride = spine::SPACING * plan.site.pen_width;
        let longest_stride = GAIT.longest_stride * plan.gap;
        (self.length / GAIT.steps).clamp(shortest_stride, longest_stride)
    }

    fn walk(&self, start: &Start, plan: &Plan) -> Walk {
        // A long rootlet makes fewer than ten waves, and a short one's still show.
        let wavelength = 13.0 * plan.site.pen_width + 0.1 * self.length;
        Walk::toward(start.down)
            .stride(self.stride(plan))
            .spread(GAIT.spread * start.trunk.spread)
            .inertia(GAIT.inertia)
            .pull((GAIT.gravity * start.trunk.gravity).min(1.0))
            .meander(GAIT.swing * start.trunk.gnarl, wavelength)
    }
}

/// The senses of a rootlet, which never passes behind another root.
fn senses<'a>(plan: &Plan, room: &'a Room, rng: &mut Rng) -> Senses<'a> {
    // Each keeps its own distance from the edge, so that together they draw no frame.
    let border = GAIT.widest_border * plan.site.bed_size() * rng.unit() * rng.unit().sqrt();
    Senses {
        room,
        avoid: GAIT.avoid * plan.system.avoid,
        edge_reach: plan.site.pen_width * GAIT.edge_reach.pick(rng),
        bold_for: 0.0,
        gap: plan.gap,
        border,
        fresh_for: 0.0,
    }
}

/// The half-width at a rootlet's base. It is thinner than its parent, and slender for its length.
fn base_half_width(parent_half_width: f64, length: f64) -> f64 {
    const MOST_OF_PARENT: f64 = 0.6;
    const MOST_OF_LENGTH: f64 = 0.014;

    (MOST_OF_PARENT * parent_half_width).min(MOST_OF_LENGTH * length)
}

/// Half-widths that fall from `base` to nothing, fastest at first, and keep within the page.
fn taper(spine: &Polyline, base: f64, room: &Room) -> Vec<f64> {
    let half_widths = spine.fractions().map(|(point, t)| {
        let half_width = base * (1.0 - t) * (1.0 - 0.3 * t);
        half_width.min(room.to_walls(point).max(0.0))
    });
    half_widths.collect()
}
