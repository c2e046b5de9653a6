//! Warts: the lumps of veil on a fly agaric.

use std::ops::Range;

use super::hull::convex_hull;
use crate::{
    Result,
    geom::{direction, lerp},
    nature::{
        mesh_builder::MeshBuilder,
        mushroom::{
            body::Body,
            pens::Assembly,
            silhouette::Part::Cap,
            sites::{Rings, Site},
        },
    },
    random::Rng,
    scene::{DVec3, Style},
};

const PATTERN: Rings = Rings {
    part: Cap,
    span: 0.03..=0.93,
    stretch: 1.0,
    jitter: 0.22,
};
/// The distance between warts at the apex, as a share of the cap's length from apex to rim.
const SPACING: f64 = 0.2;
/// The least that distance may be, in pen widths.
const LEAST_SPACING: f64 = 9.0;
/// The spacing at the rim, as a share of that at the apex.
const RIM_SPACING: f64 = 0.8;
/// The radius of a wart, as a share of the spacing.
const RADIUS: Range<f64> = 0.15..0.31;
/// The greatest radius, as a share of the cap's length.
const MOST_RADIUS: f64 = 0.09;
/// The share of the sites that have a wart, on a cap in its prime.
const PRESENT: f64 = 0.95;
/// The share of the sites that rain has washed bare on the oldest cap.
const WASHED_OFF: f64 = 0.3;

/// A ring of a wart's corners. Lengths are shares of its radius.
struct Tier {
    corners: u32,
    out: Range<f64>,
    up: Range<f64>,
}

/// A broad foot, and a blunt top.
const TIERS: [Tier; 2] = [
    Tier {
        corners: 7,
        out: 0.8..1.15,
        up: 0.1..0.2,
    },
    Tier {
        corners: 3,
        out: 0.3..0.6,
        up: 0.5..0.75,
    },
];

/// Each wart is the convex hull of a few points over a site on the cap.
pub(super) fn add(assembly: &mut Assembly, body: &Body) -> Result {
    let rng = &mut body.rng.fork("warts");
    let amount = body.look.cap_warts;
    let spacing = (SPACING * body.length(Cap)).max(LEAST_SPACING * assembly.pen_width);
    // Up to an amount of 1 more of the sites are taken, and beyond that there are more sites.
    let spacing = spacing / amount.max(1.0).sqrt();
    let chance = amount * (PRESENT - WASHED_OFF * body.decay());

    let mut warts = MeshBuilder::default();
    for site in PATTERN.sites(body, |t| spacing * lerp(1.0, RIM_SPACING, t), rng) {
        // A wart that is left out still takes its draws, so the others keep their shapes.
        let corners = corners(body, &site, rng);
        if rng.chance(chance) {
            warts.add(&corners, convex_hull(&corners));
        }
    }
    let style = Style::outline()
        .crease_angle(0.0)
        .creases(false)
        .pen(&assembly.pens.cap);
    assembly.add_mesh(warts.mesh()?, style);
    Ok(())
}

fn corners(body: &Body, site: &Site, rng: &mut Rng) -> Vec<DVec3> {
    let radius = site.size * rng.range(RADIUS.start, RADIUS.end);
    let radius = radius.min(MOST_RADIUS * body.length(Cap));
    let turn = rng.range(0, 360);
    let mut corners = Vec::new();
    for tier in &TIERS {
        for _ in 0..tier.corners {
            let out = rng.range(tier.out.start, tier.out.end);
            let up = rng.range(tier.up.start, tier.up.end);
            let heading = turn + 360.0 * corners.len() as f64 / f64::from(tier.corners);
            let on_chart = direction(heading) * out * radius;
            corners.push(site.above(body, on_chart.to_point(), up * radius));
        }
    }
    corners
}
