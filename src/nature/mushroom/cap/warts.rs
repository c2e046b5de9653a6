//! Warts: the crumbs of veil on a fly agaric.
//!
//! Each is a small lump that hides the cap's shading, and so is left as bare paper. Its outline is
//! lost in a dark cap, but trims the ends of the strokes to a crisp edge.

use std::ops::Range;

use super::hull::convex_hull;
use crate::{
    Result,
    geom::{direction, lerp, smoothstep},
    nature::{
        assembly::smooth_outline,
        balls::Ball,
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
    scene::DVec3,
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
    least: 7.5,
};
/// The radius of a wart, as a share of the spacing. Most are near the least.
const RADIUS: Range<f64> = 0.2..0.36;
/// The greatest radius, as a share of the cap's length.
const MOST_RADIUS: f64 = 0.08;
/// The share of the places that have a wart, on a button and on the oldest cap. The cap spreads
/// them as it grows, and rain washes them off.
const PRESENT: [f64; 2] = [1.1, 0.6];
/// A wart that faces the eye less than this is round the back.
const HIDDEN: f64 = -0.1;
/// The least distance between the outlines of two warts on the page, in pen widths.
const GAP: f64 = 0.6;

/// A ring of a wart's corners. Lengths are shares of its radius.
struct Tier {
    corners: u32,
    out: Range<f64>,
    up: Range<f64>,
}

/// A broad foot, and a blunt top.
const TIERS: [Tier; 2] = [
    Tier {
        corners: 6,
        out: 0.85..1.25,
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

    let mut taken: Vec<Ball> = Vec::new();
    let mut warts = MeshBuilder::default();
    for site in PATTERN.sites(body, |_| spacing, rng) {
        if !rng.chance(amount * presence(body, &site, &drifts)) {
            continue;
        }
        let frame = site.frame(body);
        // Its outline takes half a pen width from it.
        let radius = radius(body, &site, rng) + 0.5 * viewing.pen_width;
        let wart = (frame.at, radius);
        if viewing.facing(frame.normal) < HIDDEN || !stands_apart(wart, &taken, viewing) {
            continue;
        }
        taken.push(wart);
        let corners = corners(&frame, radius, rng);
        warts.add(&corners, convex_hull(&corners));
    }
    let outline = smooth_outline().crease_angle(0).creases(false);
    assembly.add_mesh(warts.mesh()?, outline.pen(&assembly.pens.cap));
    Ok(())
}

/// Whether a wart is clear of the `others` on the page, where the cap may be seen aslant.
fn stands_apart((center, radius): Ball, others: &[Ball], viewing: Viewing) -> bool {
    let reach = radius + GAP * viewing.pen_width;
    let mut latest_first = others.iter().rev();
    latest_first.all(|&(other, own)| viewing.seen_length(other - center) > reach + own)
}

/// The chance of a wart at `site`. They lie in drifts, and thin out toward the rim.
fn presence(body: &Body, site: &Site, drifts: &Noise) -> f64 {
    let drift = drifts.at(direction(site.angle) * site.t * 3.5);
    let inside_rim = lerp(1.0, 0.55, smoothstep(0.7, 0.95, site.t));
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
