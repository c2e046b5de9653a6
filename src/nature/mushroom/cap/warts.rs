//! Warts: the crumbs of veil on a fly agaric.
//!
//! Each is a small lump that hides the cap's shading, and so is left as bare paper.

use std::ops::Range;

use super::hull::convex_hull;
use crate::{
    Result,
    geom::{direction, lerp, smoothstep},
    nature::{
        assembly::smooth_outline,
        mesh_builder::MeshBuilder,
        mushroom::{
            body::Body,
            pens::Assembly,
            silhouette::Part::Cap,
            sites::{Frame, Rings, Site},
            viewing::{Grain, Viewing},
        },
    },
    random::{Noise, Rng},
    scene::{DVec3, Style},
};

const PATTERN: Rings = Rings {
    part: Cap,
    span: 0.02..=0.93,
    stretch: 1.25,
    jitter: 0.36,
};
/// The distance between the places where a wart may be.
const SPACING: Grain = Grain {
    usual: 8.0,
    least: 7.2,
};
/// The radius of a wart, as a share of the spacing. Most are near the least.
const RADIUS: Range<f64> = 0.17..0.32;
/// The greatest radius, as a share of the cap's length.
const MOST_RADIUS: f64 = 0.08;
/// The share of the places that have a wart, on a button and on the oldest cap. The cap spreads
/// them as it grows, and rain washes them off.
const PRESENT: [f64; 2] = [1.1, 0.6];
/// A wart that faces the eye less than this may stand out of the silhouette.
const ON_SKYLINE: f64 = 0.2;
/// A cap paler than this does not show a wart that has no outline.
const PALE_CAP: f64 = 0.45;

/// A ring of a wart's corners. Lengths are shares of its radius.
struct Tier {
    corners: u32,
    out: Range<f64>,
    up: Range<f64>,
}

/// A broad foot, and a blunt top.
const TIERS: [Tier; 2] = [
    Tier {
        corners: 5,
        out: 0.75..1.35,
        up: 0.05..0.15,
    },
    Tier {
        corners: 3,
        out: 0.2..0.6,
        up: 0.6..1.0,
    },
];

/// Each wart is the convex hull of a few points over a site on the cap.
pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    let amount = body.look.cap_warts;
    if amount == 0.0 {
        return Ok(());
    }
    let rng = &mut body.rng.fork("warts");
    let drifts = rng.noise();
    // Up to an amount of 1 more of the sites are taken, and beyond that there are more sites.
    let spacing = viewing.size_of(SPACING) / amount.max(1.0).sqrt();
    let shows_bare = body.look.cap_tone * viewing.darks > PALE_CAP && !viewing.is_negative;

    let mut bare = MeshBuilder::default();
    let mut outlined = MeshBuilder::default();
    for site in PATTERN.sites(body, |_| spacing, rng) {
        let frame = site.frame(body);
        let facing = viewing.facing(frame.normal);
        // Seen aslant they would crowd together and hide the cap, so fewer are drawn.
        let room = lerp(0.4, 1.0, smoothstep(0.0, 0.7, facing));
        let is_present = rng.chance(amount * room * presence(body, &site, &drifts));
        if !is_present || facing < -ON_SKYLINE {
            continue;
        }
        let corners = corners(&frame, radius(body, &site, rng), rng);
        let is_bare = shows_bare && facing > ON_SKYLINE;
        let warts = if is_bare { &mut bare } else { &mut outlined };
        warts.add(&corners, convex_hull(&corners));
    }
    assembly.add_mesh(bare.mesh()?, Style::blank());
    let outline = smooth_outline().crease_angle(0).creases(false);
    assembly.add_mesh(outlined.mesh()?, outline.pen(&assembly.pens.cap));
    Ok(())
}

/// The chance of a wart at `site`. They lie in drifts, and thin out toward the rim.
fn presence(body: &Body, site: &Site, drifts: &Noise) -> f64 {
    let drift = drifts.at(direction(site.angle) * site.t * 3.5);
    let inside_rim = lerp(1.0, 0.4, smoothstep(0.7, 0.95, site.t));
    lerp(PRESENT[0], PRESENT[1], body.age) * (1.0 + 0.9 * drift) * inside_rim
}

fn radius(body: &Body, site: &Site, rng: &mut Rng) -> f64 {
    let largeness = rng.unit() * rng.range(0.4, 1.0) * lerp(1.2, 0.6, site.t);
    let radius = site.size * lerp(RADIUS.start, RADIUS.end, largeness);
    radius.min(MOST_RADIUS * body.length(Cap))
}

fn corners(frame: &Frame, radius: f64, rng: &mut Rng) -> Vec<DVec3> {
    let turn = rng.range(0, 360);
    let mut corners = Vec::new();
    for tier in &TIERS {
        for _ in 0..tier.corners {
            let out = rng.range(tier.out.start, tier.out.end);
            let up = rng.range(tier.up.start, tier.up.end);
            let heading = turn + 360.0 * corners.len() as f64 / f64::from(tier.corners);
            corners.push(frame.point(direction(heading) * out * radius, up * radius));
        }
    }
    corners
}
