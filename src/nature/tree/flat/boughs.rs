//! A large conifer: whorls of boughs that droop and turn up at their tips, round a black heart.

use super::{
    figure::{Capsule, Figure, Look},
    frond::{self, Cut},
    spire::{self, DARK},
    stencil::Stencil,
};
use crate::{
    geom::{Point, Polyline, Rect, Vec2, direction, lerp, smoothstep},
    nature::{pick::jitter, tree::form::Form},
    random::Rng,
};

/// The tone of a bough in the sun.
const LIT: f64 = 0.55;
/// A shorter bough is left to the tiers of the heart.
const SHORTEST: f64 = 10.0;

/// A bough, which bends in one upright plane.
struct Bough {
    base: Point,
    /// The level direction in which it grows: x is to the right, and y toward the eye.
    outward: Vec2,
    reach: f64,
    /// How steeply it leaves the trunk. Below zero it droops.
    slope: f64,
    /// How far its tip turns up again, against its reach.
    upturn: f64,
    rng: Rng,
}

pub(super) fn figure(form: &Form, look: &Look) -> Figure {
    let size = look.size;
    let reach = 1.6 * form.radius * size;
    let mut stencil = Stencil::new(Rect::new(-reach, 0.0, reach, size));
    let mut boughs = whorls(form, size);
    boughs.sort_by(|a, b| b.outward.y.total_cmp(&a.outward.y));

    let foliage = boughs.iter().flat_map(|bough| bough.parts(look));
    let mut figure = Figure::default();
    for part in foliage.chain([heart(form, look), trunk(form, look)]) {
        stencil.lay(part, &mut figure);
    }
    figure
}

/// The darkness round the trunk. At the top, where there are no boughs, it is the whole crown.
fn heart(form: &Form, look: &Look) -> Figure {
    /// Its width, against the crown's.
    const WIDTH: f64 = 0.42;

    spire::crown(form, look, &|radius, t| {
        lerp(radius.min(0.6 * SHORTEST), radius, WIDTH) * smoothstep(1.12, 0.8, t)
    })
}

/// The boughs from the top down, but for those behind the tree. The young ones rise.
fn whorls(form: &Form, size: f64) -> Vec<Bough> {
    /// In degrees from the right, round by the eye.
    const TURNS: [f64; 4] = [0.0, 52.0, 128.0, 180.0];
    const CHANCE_OF_LOSS: f64 = 0.04;
    /// The least distance between whorls.
    const CLOSEST: f64 = 5.5;

    let rng = &mut form.rng("whorls");
    let droop = rng.range(0.5, 0.85);
    let tier = rng.range(0.052, 0.068);
    let mut boughs = Vec::new();
    let mut share = 0.968;
    while share > 0.1 {
        let vigour = rng.range(0.85, 1.15);
        for turn in TURNS {
            let height = form.height_at(share) + jitter(0.2 * tier, rng) * (1.0 - share);
            let mut bough = Bough {
                base: form.on_axis(height, size),
                outward: direction(turn + jitter(20.0, rng)),
                reach: (form.radius_at(share) * vigour * rng.range(0.85, 1.25) + 0.008) * size,
                slope: lerp(-droop, 0.6, smoothstep(0.35, 1.1, share)) + jitter(0.1, rng),
                upturn: rng.range(0.2, 0.36),
                rng: rng.split(),
            };
            // The lowest sweep the ground, and go no lower.
            bough.slope = bough.slope.max(0.2 - bough.base.y / bough.reach);
            let is_lost = rng.chance(CHANCE_OF_LOSS + 0.3 * bough.outward.y);
            if !is_lost && bough.reach > SHORTEST * (1.0 + 1.0 * bough.outward.y) {
                boughs.push(bough);
            }
        }
        share -= (tier * lerp(1.3, 0.55, share) * rng.range(0.8, 1.2)).max(CLOSEST / size);
    }
    boughs
}

impl Bough {
    /// Whether it is seen against the tree, and not against the sky.
    fn is_before(&self) -> bool {
        self.outward.y > 0.35
    }

    /// Its line on the page. One that comes toward the eye seems to hang lower.
    fn spine(&self) -> Polyline {
        const PIECES: usize = 8;

        let points = (0..=PIECES).map(|i| {
            let t = i as f64 / PIECES as f64;
            let sag = self.slope - 0.25 * self.outward.y.max(0.0);
            let rise = sag * t + self.upturn * t * t * t;
            self.base + Vec2::new(self.outward.x * t, rise) * self.reach
        });
        points.collect()
    }

    /// One frond, or on a large tree one for each sprig, from front to back.
    fn parts(&self, look: &Look) -> Vec<Figure> {
        /// The longest sprig, against the bough's reach.
        const SPRIG: f64 = 0.2;
        /// On a taller tree, a longer sprig has teeth of its own.
        const TALL: f64 = 350.0;
        const LONGEST_TOOTH: f64 = 11.0;

        let rng = &mut self.rng.clone();
        let facing = self.outward.x * look.lit_side;
        // Against the sky a bough stays dark, to keep the outline, unless the paper is dark too.
        let may_be_lit = self.is_before() || look.is_negative;
        let is_lit = rng.chance(0.6 * smoothstep(-0.3, 0.4, facing)) && may_be_lit;
        let pitch = look.pitch(if is_lit { LIT } else { DARK });
        let longest = 3.0 + SPRIG * self.reach;
        let has_sprigs = look.size > TALL && longest > LONGEST_TOOTH;
        let spacing = if has_sprigs {
            0.6 + 0.06 * longest
        } else {
            pitch
        };

        // Sprigs hang under a long bough. On a short one they sweep out to its tip.
        let below = Cut {
            angle: lerp(32, 62, smoothstep(10, 45, self.reach)),
            length: longest,
        };
        let above = Cut {
            angle: 0.7 * below.angle + 5.0,
            length: 0.36 * longest,
        };
        let spine = self.spine();
        let underside = -self.outward.x.signum();
        let teeth = frond::teeth(&spine, spacing, underside, &mut |t, side| {
            let fullness = smoothstep(1.25, 0.45, t) * smoothstep(-0.5, 0.35, t);
            let cut = if side == underside { below } else { above };
            Cut {
                angle: lerp(cut.angle, 30, t * t) + jitter(4.0, rng),
                length: cut.length * fullness * rng.range(0.55, 1.35),
            }
        });
        let mut parts = Vec::new();
        if has_sprigs {
            parts.push(Figure {
                strokes: vec![spine.clone()],
                body: Vec::new(),
            });
            for tooth in teeth.iter().rev() {
                parts.push(sprig(tooth.base(), tooth.reach, pitch, rng));
            }
        } else {
            parts.push(frond::figure(self.base, &teeth, pitch));
        }
        if self.is_before() {
            parts.push(self.gleam(&spine, if is_lit { 1.0 } else { 0.6 }));
        }
        parts
    }

    /// The bare paper along the top of a bough, which parts it from the dark behind.
    fn gleam(&self, spine: &Polyline, strength: f64) -> Figure {
        let radius = strength * (1.7 + 0.03 * self.reach);
        let lift = Vec2::new(0.0, 1.0 + 0.04 * self.reach);
        let outer = spine.points()[2..].windows(2);
        let body = outer.map(|pair| Capsule::new(pair[0] + lift, pair[1] + lift, radius));
        Figure {
            strokes: Vec::new(),
            body: body.collect(),
        }
    }
}

fn sprig(base: Point, reach: Vec2, pitch: f64, rng: &mut Rng) -> Figure {
    let longest = 1.5 + 0.2 * reach.length();
    let spine = Polyline::line(base, base + reach);
    let teeth = frond::teeth(&spine, pitch, rng.sign(), &mut |t, _| Cut {
        angle: 36.0,
        length: longest * smoothstep(1.3, 0.3, t) * rng.range(0.6, 1.25),
    });
    frond::figure(base, &teeth, pitch)
}

/// The lower trunk: furrows up and down it, which close up on the shaded side.
fn trunk(form: &Form, look: &Look) -> Figure {
    const JOINTS: usize = 14;

    let noise = form.rng("bark").noise();
    let size = look.size;
    let radius = 0.5 * form.habit.wood.girth * size;
    let top = form.height_at(0.2);
    // From 1 on the lit edge to -1 on the other.
    let mut furrows = vec![1.0];
    while let Some(&last) = furrows.last().filter(|&&last| last > -1.0) {
        let tone = lerp(0.8, 0.3, smoothstep(-0.4, 0.5, last));
        furrows.push(f64::max(last - look.pitch(tone) / radius, -1.0));
    }
    let mut strokes = Vec::new();
    for (number, across) in furrows.into_iter().enumerate() {
        let points = (0..=JOINTS).map(|joint| {
            let t = joint as f64 / JOINTS as f64;
            let flare = 0.7 * smoothstep(0.2, -0.05, t);
            let waver = 0.7 * noise.at((0.4 * across * radius, 6.0 * t));
            let aside = look.lit_side * across * radius * (lerp(1, 0.6, t) + flare) + waver;
            form.on_axis(top * t * t.sqrt(), size) + (aside, -0.5 * radius)
        });
        let furrow: Polyline = points.collect();
        strokes.push(if number % 2 == 0 {
            furrow
        } else {
            furrow.reverse()
        });
    }
    let body = Capsule::new(Point::ZERO, form.on_axis(top, size), 0.6 + 0.8 * radius);
    Figure {
        strokes,
        body: vec![body],
    }
}
