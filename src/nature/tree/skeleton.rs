//! The trunk and limbs: grown flat with [`grow`](crate::grow), and then given depth.

use super::form::Form;
use crate::{
    Result,
    geom::{Point, Vec2, heading, lerp, smoothstep},
    grow::{Branch, Bud, Colony, Tree, Walk},
    nature::pick::jitter,
    random::Rng,
    scene::DVec3,
};

/// Every tree is grown this many millimetres high, for one pen, so that its size on paper cannot
/// change its shape.
const GROWN_HEIGHT: f64 = 100.0;
const GROWN_PEN_WIDTH: f64 = 0.55;

/// A place on a limb.
#[derive(Clone, Copy)]
pub(super) struct Joint {
    pub at: DVec3,
    pub radius: f64,
}

/// A trunk, limb or twig, from its base to its tip.
pub(super) type Limb = Vec<Joint>;

/// The trunk, and after it the limbs that reach all the `goals`, which are about `spacing` apart.
pub(super) fn reaching(goals: &[DVec3], spacing: f64, form: &Form) -> Result<Vec<Limb>> {
    /// At 2 the cross-sections of limbs add up to the trunk's.
    const PIPE_EXPONENT: f64 = 1.9;

    let rng = &mut form.rng("skeleton");
    let timber = &form.habit.wood;
    let mut tree = trunk(form, rng)?;

    let buds = limb_buds(&tree.branches()[0], form, rng);
    let crooked = Walk::toward(90)
        .pull(0.08)
        .stride(1)
        .inertia(6)
        .spread(15.0 + 1.2 * timber.crook)
        .meander(timber.crook, 0.22 * GROWN_HEIGHT);
    tree.grow(buds, &crooked, rng, |_, _| Vec::new())?;

    let points: Vec<Point> = goals.iter().map(|&goal| flat(goal)).collect();
    let colony = Colony::new(spacing * GROWN_HEIGHT)
        .reach(0.5 * GROWN_HEIGHT)
        .spread(6.0 + 0.3 * timber.crook)
        .lean(90, 0.2);
    tree.colonize(&points, &colony, rng)?;
    tree.set_pipe_widths(timber.girth * GROWN_HEIGHT, PIPE_EXPONENT)?;
    Ok(deepen(&tree, goals))
}

/// A tree that is only a trunk.
fn trunk(form: &Form, rng: &mut Rng) -> Result<Tree> {
    let timber = &form.habit.wood;
    let aim = heading((form.lean, 1.0));
    let walk = Walk::toward(aim)
        .stride(1)
        .inertia(8)
        .spread(4.0 + 0.6 * timber.crook)
        .meander(0.3 * timber.crook, 0.55 * GROWN_HEIGHT);
    let bud = Bud::new(Point::ZERO, aim, timber.trunk * GROWN_HEIGHT);
    let mut tree = Tree::new(GROWN_PEN_WIDTH)?;
    tree.grow([bud], &walk, rng, |_, _| Vec::new())?;
    Ok(tree)
}

/// The main limbs, on each side in turn. Each sets out for a place in the crown above its fork.
fn limb_buds(trunk: &Branch, form: &Form, rng: &mut Rng) -> Vec<Bud> {
    let timber = &form.habit.wood;
    let mut side = rng.sign();
    let mut buds = Vec::new();
    for i in 0..timber.limbs {
        let order = (i as f64 + rng.range(0, 0.7)) / timber.limbs as f64;
        let t = lerp(timber.first_fork / timber.trunk, 0.95, order);
        let share = lerp(0.85 * form.habit.belly, 0.97, order.sqrt().midpoint(order));
        let height = form.height_at(share);
        let goal = DVec3::new(
            form.axis_at(height) + side * form.radius_at(share),
            0.0,
            height,
        );

        let step: Vec2 = flat(goal) - trunk.spine().point_at(t);
        let turn = heading(step) - trunk.spine().heading_at(t) + jitter(8.0, rng);
        buds.push(trunk.bud(t, turn, step.length() * rng.range(0.55, 0.7)));
        side = -side;
    }
    buds
}

/// Where a point of the tree is in the plane in which it is grown.
fn flat(point: DVec3) -> Point {
    Point::new(point.x * GROWN_HEIGHT, point.z * GROWN_HEIGHT)
}

/// Each branch leaves its parent at the parent's depth, and heads for that of the goal at its tip.
fn deepen(tree: &Tree, goals: &[DVec3]) -> Vec<Limb> {
    /// The most that a branch gains in depth, against its length as seen.
    const STEEPEST: f64 = 0.7;

    let mut limbs: Vec<Limb> = Vec::new();
    for branch in tree.branches() {
        let spine = branch.spine();
        let mut base_depth = 0.0;
        let mut gain = 0.0;
        if let Some(parent) = branch.parent() {
            let joints = limbs[parent].iter().map(|joint| joint.at);
            base_depth = nearest(joints, spine.point_at(0)).y;
            let goal = nearest(goals.iter().copied(), spine.point_at(1));
            let most = STEEPEST * branch.length() / GROWN_HEIGHT;
            gain = (goal.y - base_depth).clamp(-most, most);
        }
        let joints = spine.fractions().map(|(point, t)| Joint {
            at: DVec3::new(
                point.x / GROWN_HEIGHT,
                base_depth + gain * (smoothstep(-0.2, 1.2, t) - smoothstep(-0.2, 1.2, 0)),
                point.y / GROWN_HEIGHT,
            ),
            radius: 0.5 * branch.width_at(t) / GROWN_HEIGHT,
        });
        limbs.push(joints.collect());
    }
    limbs
}

/// Of `points`, the one that is seen nearest to `place`.
fn nearest(points: impl Iterator<Item = DVec3>, place: Point) -> DVec3 {
    let with_distances = points.map(|point| (point, flat(point).distance_squared(place)));
    let nearest = with_distances.min_by(|(_, a), (_, b)| a.total_cmp(b));
    nearest.map_or(DVec3::ZERO, |(point, _)| point)
}
