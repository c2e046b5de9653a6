//! A small conifer: one stroke down the leader, the tiers and the trunk.

use super::{
    figure::{Capsule, Figure, Look},
    frond::{self, Cut, Tooth},
};
use crate::{
    geom::{Point, Polyline, Vec2, lerp, smoothstep},
    nature::{pick::jitter, tree::form::Form},
};

/// The tone of a conifer's foliage, out of the sun.
pub(super) const DARK: f64 = 0.96;

/// A taller tree has a trunk of two lines.
const STOUT: f64 = 24.0;

/// The whole tree.
pub(super) fn figure(form: &Form, look: &Look) -> Figure {
    let mut figure = crown(form, look, &|radius, _| radius);
    let foot = Point::new(0.0, -0.5);
    let fork = form.on_axis(form.clearance, look.size);
    figure.strokes[0].push(foot);
    if look.size > STOUT {
        figure.strokes[0].push(foot + (1.0, 0.0));
        figure.strokes[0].push(fork + (0.8, 0.0));
    }
    figure.body.push(Capsule::new(foot + (0.0, 1.0), fork, 0.8));
    figure
}

/// The leader and the tiers. `narrowed` is given the crown's radius and the share of the way down
/// it, and gives the tiers' radius.
pub(super) fn crown(form: &Form, look: &Look, narrowed: &dyn Fn(f64, f64) -> f64) -> Figure {
    /// The height of a tier, against the tree's.
    const TIER: f64 = 0.085;
    /// A tier is high enough for this many passes of the pen.
    const FEWEST_PASSES: f64 = 5.3;
    const HIGHEST_TIER: f64 = 12.0;
    const LONGEST_LEADER: f64 = 8.0;
    const CHANCE_OF_PALE_TRUNK: f64 = 0.25;

    let rng = &mut form.rng("tiers");
    let size = look.size;
    // The passes of the smallest overlap, or they would be a squiggle and not a shape.
    let pitch = look.pitch(DARK) * lerp(0.78, 1, smoothstep(7, 18, size));
    let leader = (0.9 + 0.03 * size).min(LONGEST_LEADER) / size;
    let skirt = form.clearance + 0.3 * form.radius;
    let top = form.on_axis(1.0, size);
    let spine = Polyline::line(form.on_axis(1.0 - leader, size), form.on_axis(skirt, size));

    let tier = (TIER * size).min(HIGHEST_TIER).max(FEWEST_PASSES * pitch) / spine.length();
    let raggedness = smoothstep(7, 22, size);
    // The smallest are stouter than life, or they would be posts.
    let stoutness = lerp(1.45, 1.05, smoothstep(6, 30, size));
    let highest_share = lerp(0.93, 0.99, smoothstep(20, 120, size));
    let phases = [rng.unit(), rng.unit()];
    let droop = rng.range(52, 68);

    let teeth = frond::teeth(&spine, pitch, rng.sign(), &mut |t, side| {
        // Each tier widens down to its longest bough.
        let in_tier = (t / tier + phases[usize::from(side > 0.0)]).fract();
        let vigour = 1.0 + raggedness * lerp(-0.55, 0.3, in_tier) + jitter(0.17, rng);
        let radius = form.radius_at(lerp(highest_share, 0.07, t)) * size * stoutness;
        // On dark paper, most of the shaded side is left to the paper.
        let is_unlit = look.is_negative && side != look.lit_side;
        Cut {
            angle: lerp(droop + 28.0, droop, t.sqrt()) + jitter(3.0, rng),
            length: narrowed(radius, t) * vigour * if is_unlit { 0.7 } else { 1.0 },
        }
    });
    let has_pale_trunk = rng.chance(CHANCE_OF_PALE_TRUNK) && size > STOUT && !look.is_negative;
    let mut figure = if has_pale_trunk {
        parted(top, &teeth, pitch)
    } else {
        frond::figure(top, &teeth, pitch)
    };
    figure.body.push(Capsule::new(top, spine.point_at(0), 0.7));
    figure
}

/// The tiers as a stroke for each side, with the lower trunk left as bare paper between them.
fn parted(top: Point, teeth: &[Tooth], pitch: f64) -> Figure {
    const HALF_WIDTH: f64 = 1.05;

    let mut figure = Figure::default();
    for side in [-1.0, 1.0] {
        let mut own = Vec::new();
        for (number, tooth) in teeth.iter().enumerate() {
            let lowness = smoothstep(0.15, 0.5, number as f64 / teeth.len() as f64);
            if tooth.reach.x * side > 0.0 {
                own.push(tooth.set_back(Vec2::new(side * HALF_WIDTH * lowness, 0.0)));
            }
        }
        let first = if side < 0.0 { top } else { teeth[0].base() };
        let half = frond::figure(first, &own, pitch);
        figure.strokes.extend(half.strokes);
        figure.body.extend(half.body);
    }
    figure
}
