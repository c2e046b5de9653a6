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
/// A short ridge starts this many times as far out as a gill of its rank.
const FORKING: f64 = 1.8;

/// The spacing at the very rim, as a share of the species': in an open drawing, and in a full one.
const OPENING: [f64; 2] = [1.8, 1.1];
/// The rim is measured in this many sectors.
const SECTORS: usize = 48;

/// Gills come in ranks of different lengths, like the marks on a ruler.
struct Rank {
    /// Where they start, as a share of the way from the stem to the rim.
    start: f64,
    /// How many gills away the nearest longer one is, for the short ranks. A short ridge forks from
    /// that one, and a long ridge runs down the stem instead.
    parent: Option<f64>,
}

/// Every other gill is of the first rank, every fourth of the second, and so on.
const RANKS: [Rank; 3] = [
    Rank {
        start: 0.3,
        parent: Some(1.0),
    },
    Rank {
        start: 0.12,
        parent: Some(2.0),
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
            // A ridge is blunt, and on the side away from the light it throws a broad shadow.
            let lit = viewing.lit(body.normal(Gills, fan.angle(gill.number), 0.4));
            edge.keep_clear(2.0 * clearance)
                .heavy(lit < 0.1 && closeness > 0.5)
        } else {
            edge.keep_clear(clearance)
        };
        assembly.lines.push(line);
    }
}

struct Gill {
    /// Its place in the fan.
    number: f64,
    /// The share of the way to the rim at which it starts. Below 0, it starts on the stem.
    start: f64,
    /// How many places away the gill is that it forks from.
    fork: f64,
}

/// All the gills of one cap. Ridges are gills that wander, fork, and run down the stem.
///
/// As in an engraving, they are spaced evenly on the page and not on the cap, where they would
/// clot at the sides. So their tone comes only from their closing up toward the stem.
struct Fan<'a> {
    body: &'a Body,
    is_ridged: bool,
    count: usize,
    /// How far it is round the rim to each of [`SECTORS`] even angles and back to the first, as the
    /// eye sees it across the gills.
    distances: Vec<f64>,
    wander: Noise,
    viewing: Viewing,
}

impl<'a> Fan<'a> {
    fn new(body: &'a Body, viewing: Viewing, rng: &mut Rng) -> Self {
        let usual = body.look.gills_spacing * lerp(OPENING[0], OPENING[1], viewing.darks);
        let spacing = viewing.size_of(Grain {
            usual,
            least: 0.85 * usual,
        });
        let mut distances = vec![0.0];
        for sector in 0..SECTORS {
            distances.push(distances[sector] + seen_width(body, sector, viewing));
        }
        let repeats = (distances[SECTORS] / (REPEAT as f64 * spacing)).ceil();
        Self {
            body,
            is_ridged: body.look.gills_kind == Underside::Ridges,
            count: REPEAT * repeats as usize,
            distances,
            wander: rng.noise(),
            viewing,
        }
    }

    /// The angle of a place in the fan, which may lie between two gills.
    fn angle(&self, number: f64) -> f64 {
        let distance = (number / self.count as f64).rem_euclid(1.0) * self.distances[SECTORS];
        let end = self
            .distances
            .partition_point(|&other| other <= distance)
            .clamp(1, SECTORS);
        let before = self.distances[end - 1];
        let within = (distance - before) / (self.distances[end] - before);
        360.0 * ((end - 1) as f64 + within) / SECTORS as f64
    }

    fn gill(&self, number: usize, rng: &mut Rng) -> Gill {
        let rank = &RANKS[(number.trailing_zeros() as usize).min(RANKS.len() - 1)];
        let mut start = rank.start * rng.range(0.5, 1.5);
        if self.is_ridged {
            start = match rank.parent {
                Some(_) => FORKING * start,
                None => -rng.range(0.1, 0.5),
            };
        }
        let side = rng.sign();
        let fork = match rank.parent {
            Some(gills_away) if self.is_ridged => side * gills_away,
            _ => 0.0,
        };
        Gill {
            number: number as f64,
            start,
            fork,
        }
    }

    /// The point on a gill's free edge, `along` of the way from its start.
    fn point(&self, gill: &Gill, along: f64) -> DVec3 {
        let t = lerp(gill.start, 1.0, along);
        let number = gill.number + gill.fork * smoothstep(0.3, 0.0, along);
        let angle = self.angle(number + self.stray(number, t));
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
    fn stray(&self, number: f64, t: f64) -> f64 {
        if self.is_ridged {
            // Neighbours stray together, so they seldom cross.
            1.1 * self.wander.at((number / 2.5, 3.0 * t))
        } else {
            0.15 * self.wander.at((1.7 * number, t))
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

/// The width on the page of one sector of the underside, across its gills and near the rim. It
/// counts for more away from the light, so that more gills are drawn there.
fn seen_width(body: &Body, sector: usize, viewing: Viewing) -> f64 {
    /// However aslant it is seen, a sector keeps this share of its true width.
    const LEAST: f64 = 0.25;
    /// The weights of a sector that lies away from the light, and of one that lies toward it.
    const WEIGHTS: [f64; 2] = [1.2, 0.9];

    let [from, to] = [sector, sector + 1].map(|side| 360.0 * side as f64 / SECTORS as f64);
    let corner = body.point(Gills, from, 0.85);
    let across = body.point(Gills, to, 0.85) - corner;
    let outward = corner - body.point(Gills, from, 0.3);
    let seen = viewing.seen_area(across, outward) / viewing.seen_length(outward);
    let toward_light = smoothstep(-0.6, 0.6, viewing.lit(outward.normalize_or_zero()));
    seen.max(LEAST * across.length()) * lerp(WEIGHTS[0], WEIGHTS[1], toward_light)
}
