//! Gills, and the ridges of a chanterelle: lines from the stem to the rim, long and short in turn.

use crate::{
    geom::{lerp, smoothstep},
    nature::{
        assembly::{LIFT, fractions},
        mushroom::{
            body::Body,
            clearance,
            look::Underside,
            pens::Assembly,
            silhouette::Part::{self, Gills, Stem},
            sites::spokes_in_ruler_order,
            viewing::{Grain, Viewing},
        },
    },
    random::{Noise, Rng},
    scene::{DVec3, Line3},
};

/// How far gills stand out, as a share of the cap's radius.
pub(in crate::nature::mushroom) const DEPTH: f64 = 0.018;
/// A ridge's share of that depth.
const RIDGE_DEPTH: f64 = 0.5;

/// Gills come in ranks of different lengths, like the marks on a ruler.
struct Rank {
    /// Where they start, as a share of the way from the stem to the rim.
    start: f64,
    /// How many gills away the nearest longer one is, for the short ranks. A short ridge forks from
    /// that one, and a long ridge runs down the stem instead.
    parent: Option<f64>,
}

/// Every other gill is of the first rank, every fourth of the second, and so on.
const RANKS: [Rank; 4] = [
    Rank {
        start: 0.62,
        parent: Some(1.0),
    },
    Rank {
        start: 0.3,
        parent: Some(2.0),
    },
    Rank {
        start: 0.08,
        parent: None,
    },
    Rank {
        start: 0.0,
        parent: None,
    },
];
/// The ranks repeat after this many gills.
const REPEAT: usize = 1 << (RANKS.len() - 1);

/// Draws the free edge of each. Where they converge the shorter give way, so the ink never pools.
pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) {
    let rng = &mut body.rng.fork("gills");
    let fan = Fan::new(body, viewing, rng);
    // On dark paper, lines that closed up would make the deepest shade the brightest place.
    let closeness = if viewing.is_negative {
        0.0
    } else {
        viewing.darks
    };
    let clearance = lerp(clearance::OPEN_GILL, clearance::GILL, closeness);
    for number in spokes_in_ruler_order(fan.count) {
        let gill = fan.gill(number, rng);
        let edge = Line3::new(fractions(24).map(|along| fan.point(&gill, along)))
            .pen(&assembly.pens.gills)
            .lift(LIFT * viewing.pen_width);
        let line = if fan.is_ridged {
            edge.keep_clear(2.0 * clearance).heavy(closeness > 0.5)
        } else {
            edge.keep_clear(clearance)
        };
        assembly.lines.push(line);
    }
}

struct Gill {
    /// Where it meets the rim, in degrees.
    angle: f64,
    /// The share of the way to the rim at which it starts. Below 0, it starts on the stem.
    start: f64,
    /// Degrees from its own angle to that of the gill that it forks from.
    fork: f64,
}

/// All the gills of one cap. Ridges are gills that wander, fork, and run down the stem.
struct Fan<'a> {
    body: &'a Body,
    is_ridged: bool,
    count: usize,
    /// Degrees from one gill to the next.
    pitch: f64,
    wander: Noise,
    viewing: Viewing,
}

impl<'a> Fan<'a> {
    fn new(body: &'a Body, viewing: Viewing, rng: &mut Rng) -> Self {
        let usual = body.look.gills_spacing * lerp(1.5, 1.0, viewing.darks);
        let spacing = viewing.size_of(Grain {
            usual,
            least: usual,
        });
        let repeat_width = REPEAT as f64 * spacing;
        let count = REPEAT * (body.girth(Gills, 1.0) / repeat_width).ceil() as usize;
        Self {
            body,
            is_ridged: body.look.gills_kind == Underside::Ridges,
            count,
            pitch: 360.0 / count as f64,
            wander: rng.noise(),
            viewing,
        }
    }

    fn gill(&self, number: usize, rng: &mut Rng) -> Gill {
        let rank = &RANKS[(number.trailing_zeros() as usize).min(RANKS.len() - 1)];
        let mut start = rank.start * rng.range(0.75, 1.2);
        if self.is_ridged && rank.parent.is_none() {
            start -= rng.range(0.1, 0.5);
        }
        let side = rng.sign();
        let fork = match rank.parent {
            Some(gills_away) if self.is_ridged => side * self.pitch * gills_away,
            _ => 0.0,
        };
        Gill {
            angle: self.pitch * number as f64,
            start,
            fork,
        }
    }

    /// The point on a gill's free edge, `along` of the way from its start.
    fn point(&self, gill: &Gill, along: f64) -> DVec3 {
        let t = lerp(gill.start, 1.0, along);
        let angle = gill.angle + gill.fork * smoothstep(0.3, 0.0, along);
        let angle = angle + self.pitch * self.stray(angle, t);
        let (part, t) = self.part_at(t);
        let root = self.body.point(part, angle, t);
        let normal = self.body.normal(part, angle, t);

        // A gill is deepest a third of the way along, where the factor of 6.75 makes this curve 1.
        let depth = DEPTH * self.body.radius * 6.75 * along * (1.0 - along) * (1.0 - along);
        // Seen edge-on, blades would stand in front of the underside's outline and chop it up.
        let facing = smoothstep(0.1, 0.5, self.viewing.facing(normal));
        let share = if self.is_ridged { RIDGE_DEPTH } else { 1.0 };
        root + normal * depth * facing * share
    }

    /// How far a gill strays sideways, as a share of the distance to the next.
    fn stray(&self, angle: f64, t: f64) -> f64 {
        if self.is_ridged {
            // Neighbours stray together, so they seldom cross.
            1.1 * self.wander.at((angle / (2.5 * self.pitch), 3.0 * t))
        } else {
            0.15 * self.wander.at((angle, t))
        }
    }

    /// The place for a `t` on the underside. Below 0, it goes on down the stem.
    fn part_at(&self, t: f64) -> (Part, f64) {
        if t >= 0.0 {
            return (Gills, t);
        }
        let scale = (self.body.length(Gills) / self.body.length(Stem)).min(1.0);
        (Stem, 1.0 + t * scale)
    }
}
