//! Limbs as they are drawn: a furrowed tube where they are stout, and a line where they are thin.

use super::{
    form::Form,
    parts::{Corner, Parts},
    sight::Sight,
    skeleton::{Joint, Limb},
};
use crate::{
    geom::{Vec2, direction, heading, lerp, smoothstep},
    random::Noise,
    scene::{DVec3, Line3, frames},
};

/// A limb is a tube while it is this many pen widths wide, and then a heavy line down to the next.
const TUBE: f64 = 3.0;
const HEAVY_LINE: f64 = 1.3;
/// The trunk goes on this far below the foot, in its own radii, so that it meets a slope.
const SUNK: f64 = 1.6;

/// Adds the `limbs`, of which the first is the trunk. Those under `shortest` pen widths long are
/// left out.
pub(super) fn add(parts: &mut Parts, limbs: &[Limb], shortest: f64, form: &Form, sight: &Sight) {
    let bark = Bark {
        form,
        sight,
        noise: form.rng("bark").noise(),
    };
    let Some((trunk, branches)) = limbs.split_first() else {
        return;
    };
    bark.add_limb(parts, &sunk(trunk), true);
    for limb in branches {
        let span = limb[0].at.distance(limb[limb.len() - 1].at);
        if span > shortest * sight.pen_width {
            bark.add_limb(parts, limb, false);
        }
    }
}

fn sunk(trunk: &[Joint]) -> Limb {
    let foot = trunk[0];
    let below = Joint {
        at: foot.at - DVec3::Z * (SUNK * foot.radius),
        ..foot
    };
    [&[below], trunk].concat()
}

struct Bark<'a> {
    form: &'a Form,
    sight: &'a Sight,
    noise: Noise,
}

impl Bark<'_> {
    fn add_limb(&self, parts: &mut Parts, limb: &[Joint], is_trunk: bool) {
        let tube_end = self.last_as_wide_as(TUBE, limb);
        let mut heavy_end = self.last_as_wide_as(HEAVY_LINE, limb);
        // On a small tree, a change of line is not worth lifting the pen for.
        let thin_length = limb[heavy_end].at.distance(limb[limb.len() - 1].at);
        if heavy_end > 0 && thin_length < 8.0 * self.sight.pen_width {
            heavy_end = limb.len() - 1;
        }

        if tube_end > 0 {
            self.add_tube(parts, &limb[..=tube_end], is_trunk);
        }
        self.add_line(parts, &limb[tube_end..=heavy_end], true);
        self.add_line(parts, &limb[heavy_end..], false);
    }

    fn last_as_wide_as(&self, pen_widths: f64, limb: &[Joint]) -> usize {
        let radius = 0.5 * pen_widths * self.sight.pen_width;
        limb.iter()
            .rposition(|joint| joint.radius >= radius)
            .unwrap_or(0)
    }

    fn add_line(&self, parts: &mut Parts, joints: &[Joint], is_heavy: bool) {
        if joints.len() > 1 {
            let line = Line3::new(joints.iter().map(|joint| joint.at));
            parts.lines.push(line.heavy(is_heavy).keep_clear(0.7));
        }
    }

    fn add_tube(&self, parts: &mut Parts, joints: &[Joint], is_trunk: bool) {
        let pen_width = self.sight.pen_width;
        let sides = (2.5 * joints[0].radius / pen_width).clamp(6.0, 96.0) as usize;
        let path: Vec<DVec3> = joints.iter().map(|joint| joint.at).collect();

        let mut rings = Vec::new();
        for (i, (joint, (along, across))) in joints.iter().zip(frames(&path, false)).enumerate() {
            // The end narrows to the line that carries it on.
            let is_last = i + 1 == joints.len();
            let radius = if is_last {
                0.6 * joint.radius
            } else {
                joint.radius
            };
            for side in 0..sides {
                let around = direction(360.0 * side as f64 / sides as f64);
                let normal = across * around.x + along.cross(across) * around.y;
                let flare = if is_trunk {
                    self.flare(joint, normal)
                } else {
                    0.0
                };
                let at = joint.at + normal * radius * (1.0 + flare);
                // Furrows spread with the foot.
                let grain = along - normal * (0.9 * flare);
                rings.push(Corner {
                    at,
                    tone: self.tone(joint, normal),
                    heading: upright_heading(self.sight.flatten(grain)),
                });
            }
        }
        parts.bark.add_tube(&rings, sides);
    }

    /// The share that is added to the trunk's radius near the ground, most of it in buttresses.
    fn flare(&self, joint: &Joint, normal: DVec3) -> f64 {
        let height = joint.at.z / self.form.habit.wood.girth;
        let lowness = (1.0 - height / 1.5).clamp(0.0, 1.18);
        let buttress = self.noise.at((1.6 * normal.x, 1.6 * normal.y));
        lowness * lowness * lowness * (0.65 + 0.6 * buttress)
    }

    fn tone(&self, joint: &Joint, normal: DVec3) -> f64 {
        let own_tone = self.form.habit.wood.tone;
        let turned_away = smoothstep(0.75, -0.25, normal.dot(self.sight.sun));
        let clearance = self.form.clearance;
        let under_crown = smoothstep(0.6 * clearance, 1.5 * clearance, joint.at.z);
        let shade = turned_away.max(0.8 * under_crown);

        // White bark has dark scars across it, and dark bark has furrows along it.
        let girth = self.form.habit.wood.girth;
        let surface = joint.at + normal * joint.radius;
        if own_tone == 0.0 {
            let scar = self
                .noise
                .at_3d(surface * DVec3::new(1.0, 1.0, 2.2) / girth);
            return (0.35 * turned_away).max(smoothstep(0.15, 0.3, scar));
        }
        let furrow = self
            .noise
            .at_3d(surface * DVec3::new(7.0, 7.0, 1.2) / girth);
        (lerp(own_tone, 0.85, shade) + 0.3 * furrow).clamp(0.0, 1.0)
    }
}

/// A heading from -90 to 270 degrees, so that it does not jump on a limb that is level or rising.
fn upright_heading(step: Vec2) -> f64 {
    90.0 + heading((step.y, -step.x))
}
