//! A conifer in tiers: whorls of boughs that droop, turn up at their tips, and hang with sprigs.

use super::{
    form::Form,
    parts::{Corner, Parts},
    sight::Sight,
    skeleton::{self, GROWN_HEIGHT, Joint, Limb},
};
use crate::{
    Result,
    geom::{Polyline, Vec2, direction, heading, lerp, smoothstep},
    grow::taper,
    nature::pick::jitter,
    random::Rng,
    scene::{DVec3, Line3},
};


/// A bough, which bends in one upright plane.
struct Bough {
    base: DVec3,
    /// The level direction in which it grows.
    outward: DVec3,
    reach: f64,
    /// How steeply it leaves the trunk. Below zero it droops.
    slope: f64,
    /// How far its tip turns up again, against its reach.
    upturn: f64,
}

impl Bough {
    fn at(&self, t: f64) -> DVec3 {
        let rise = self.slope * t + self.upturn * t * t * t;
        self.base + (self.outward * t + DVec3::Z * rise) * self.reach
    }
}

/// Adds the foliage, and gives the trunk.
pub(super) fn add(parts: &mut Parts, form: &Form, sight: &Sight) -> Result<Limb> {
    let rng = &mut form.rng("skeleton");
    let tree = skeleton::trunk(form, rng)?;
    let spine = tree.branches()[0].spine();

    let mut needles = Needles { parts, form, sight };
    for bough in boughs(spine, form, rng) {
        needles.add_bough(&bough, &mut rng.split());
    }
    needles.add_heart(spine);

    let joints = spine.fractions().map(|(_, t)| Joint {
        at: on_trunk(spine, t),
        radius: 0.5 * form.habit.wood.girth * taper(t, 1.15),
    });
    Ok(joints.collect())
}

fn on_trunk(spine: &Polyline, t: f64) -> DVec3 {
    let point = spine.point_at(t);
    DVec3::new(point.x, 0.0, point.y) / GROWN_HEIGHT
}

/// Whorls from the bottom up. They close up toward the top, where the boughs are young and rise.
fn boughs(spine: &Polyline, form: &Form, rng: &mut Rng) -> Vec<Bough> {
    const IN_A_WHORL: usize = 6;
    const CHANCE_OF_LOSS: f64 = 0.1;

    let droop = rng.range(0.45, 0.85);
    let tier = rng.range(0.062, 0.082);
    let mut boughs = Vec::new();
    let mut share = 0.1;
    while share < 0.965 {
        let first_turn = rng.range(0, 360);
        let vigour = rng.range(0.85, 1.12);
        for i in 0..IN_A_WHORL {
            let turn = first_turn + 360.0 * i as f64 / IN_A_WHORL as f64;
            let around = direction(turn + jitter(18.0, rng));
            let bough = Bough {
                base: on_trunk(spine, form.height_at(share) + jitter(0.008, rng)),
                outward: DVec3::new(around.x, around.y, 0.0),
                reach: form.radius_at(share) * vigour * rng.range(0.75, 1.2) + 0.008,
                slope: lerp(-droop, 0.55, smoothstep(0.3, 1.1, share)) + jitter(0.12, rng),
                upturn: rng.range(0.15, 0.35),
            };
            if !rng.chance(CHANCE_OF_LOSS) {
                boughs.push(bough);
            }
        }
        share += tier * lerp(1.15, 0.6, share) * rng.range(0.8, 1.2);
    }
    boughs
}

struct Needles<'a> {
    parts: &'a mut Parts,
    form: &'a Form,
    sight: &'a Sight,
}

impl Needles<'_> {
    fn add_bough(&mut self, bough: &Bough, rng: &mut Rng) {
        let pen_width = self.sight.pen_width;
        // The distance between sprigs, which is also about their width.
        let pitch = (2.2 * pen_width).max(0.006);
        let count = (bough.reach / pitch).ceil().max(1.0);
        let sideways = bough.outward.cross(DVec3::Z);
        let longest = 0.012 + 2.0 * pen_width + crate::tune("SPRIG", 0.24) * bough.reach;
        let brightness = jitter(0.15, rng);

        for i in 0..count as usize {
            let t = (i as f64 + rng.unit()) / count;
            let base = bough.at(t);
            let tone = self.tone(bough, t) - brightness;
            // Sprigs are longest in the middle of a bough, and sweep forward near its tip.
            let length = longest * smoothstep(1.25, 0.45, t) * smoothstep(-0.5, 0.4, t);
            for side in [-1.0, 0.0, 1.0] {
                let forward = bough.outward * (0.15 + 0.8 * t * t);
                let fall = DVec3::Z * (bough.slope.min(0.3) * 0.5 - rng.range(0.25, 0.7));
                let way = (forward + sideways * (0.8 * side) + fall).normalize();
                let tip = base + way * length * rng.range(0.6, 1.25);
                self.add_sprig([base, tip], 1.5 * pitch, [tone, tone + 0.25]);
            }
            // The bough itself.
            let from = bough.at(i as f64 / count);
            let to = bough.at(((i as f64 + 2.0) / count).min(1.05));
            self.add_sprig([from, to], 1.3 * pitch, [tone; 2]);
        }
        self.add_tip(bough);
    }

    /// A line draws out the tip of a bough that stands against the sky.
    fn add_tip(&mut self, bough: &Bough) {
        const SMALLEST_TREE: f64 = 70.0;

        if self.sight.size() > SMALLEST_TREE && bough.outward.x.abs() > 0.7 {
            let from = (1.0 - 9.0 * self.sight.pen_width / bough.reach).max(0.0);
            let points = [0.0, 0.35, 0.7, 1.0].map(|t| bough.at(lerp(from, 1.08, t)));
            let line = Line3::new(points).lift(4.0 * self.sight.pen_width);
            self.parts.lines.push(line.keep_clear(1));
        }
    }

    /// Only the outer part of a bough that points to the sun catches any light.
    fn tone(&self, bough: &Bough, t: f64) -> f64 {
        let facing = smoothstep(-0.1, 0.75, bough.outward.dot(self.sight.sun));
        let exposed = smoothstep(0.2, 0.7, t);
        // What stands against the sky stays dark, to keep the outline.
        let in_front = smoothstep(1.0, 0.6, bough.outward.x.abs() * t);
        crate::tune("SPT", 1.0) - crate::tune("SPL", 0.85) * facing * exposed * lerp(0.4, 1, in_front)
    }

    /// A narrow triangle that faces the eye, with a tone at its base and another at its tip.
    fn add_sprig(&mut self, [base, tip]: [DVec3; 2], width: f64, tones: [f64; 2]) {
        let heading = heading(self.sight.flatten(tip - base));
        let across = self.sight.raise(direction(heading + 90.0) * (0.5 * width));
        let corners = [(base - across, tones[0]), (base + across, tones[0]), (tip, tones[1])];
        self.parts.needles.add_triangle(corners.map(|(at, tone)| Corner {
            at,
            tone: tone.clamp(0.0, 1.0),
            heading,
        }));
    }

    /// The darkness round the trunk, through which no sky shows.
    fn add_heart(&mut self, spine: &Polyline) {
        let behind = -self.sight.toward_eye * self.form.habit.wood.girth;
        let base = on_trunk(spine, self.form.height_at(0.08)) + behind;
        let top = on_trunk(spine, 0.95) + behind;
        let half_width = self.sight.raise(Vec2::new(0.3 * self.form.radius, 0.0));
        let corners = [base - half_width, base + half_width, top];
        self.parts.needles.add_triangle(corners.map(|at| Corner {
            at,
            tone: 0.95,
            heading: 90.0,
        }));
    }
}
