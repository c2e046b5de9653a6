//! The flat scales of a parasol or a hedgehog: tiles that are pale at the root and dark at the tip.
//!
//! They dwindle toward the rim, and show less of their dark in the light, so that the form of the
//! cap reads through them.

use super::{
    flap::{self, Flap, Tiling},
    skin::lighting,
};
use crate::{
    Result,
    geom::{lerp, smoothstep},
    nature::{
        assembly::LIFT,
        mushroom::{
            body::Body,
            clearance,
            pens::Assembly,
            sites::Site,
            viewing::{Grain, Viewing},
        },
    },
    random::Rng,
    scene::{DVec3, Line3, Style},
};

const TILING: Tiling = Tiling {
    spacing: Grain {
        usual: 13.0,
        least: 8.5,
    },
    stretch: 1.25,
    grading: [1.15, 0.8],
};
/// The size of a scale at the apex and at the rim, as a share of the spacing there.
const SIZES: [f64; 2] = [1.1, 0.7];
/// The share of a scale's length that is dark, in shade and in full light.
const DARK_SHARES: [f64; 2] = [0.95, 0.7];

/// A scale that faces the eye less than this takes the place of the cap's outline, and needs its own.
const ON_SKYLINE: f64 = 0.08;

/// A scale that faces the light more than this has a pale root.
const GLINTING: f64 = 0.8;

pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    let viewing = lighting(body, viewing);
    let rng = &mut body.rng.fork("scales");
    let mut scales = Vec::new();
    for site in TILING.sites(body, viewing, rng) {
        let scale = scale(body, site, rng);
        // Seen aslant they would crowd together and hide the cap, so fewer are drawn.
        if rng.chance(lerp(
            0.65,
            1.0,
            smoothstep(0.0, 0.5, viewing.facing(scale.normal)),
        )) {
            scales.push(scale);
        }
    }
    let pen = &assembly.pens.cap;
    // On dark paper a dark tip is only a gap in the ink, and an open drawing has no solids.
    let has_solids = !viewing.is_negative && viewing.darks > 0.5;
    let is_solid = |scale: &Flap| has_solids && viewing.facing(scale.normal) > ON_SKYLINE;
    for scale in &scales {
        if is_solid(scale) {
            assembly
                .lines
                .extend(dark_tip(scale, viewing).map(|tip| tip.pen(pen)));
        } else {
            assembly.add_surface_line(pen, clearance::FLAP_EDGE, scale.edge([0.2; 2]));
        }
    }
    // A scale's mesh leaves its root as bare paper, which out of the light would be camouflage.
    scales.retain(|scale| !is_solid(scale) || viewing.lit(scale.normal) > GLINTING);
    assembly.add_mesh(flap::mesh(&scales)?, Style::blank());
    Ok(())
}

/// One scale, a little unlike the others. Shag makes it longer, and lifts its tip.
fn scale<'a>(body: &'a Body, site: Site, rng: &mut Rng) -> Flap<'a> {
    let shag = body.look.cap_shag;
    let size = site.size * lerp(SIZES[0], SIZES[1], site.t * site.t) * rng.range(0.7, 1.15);
    let width = size * rng.range(0.7, 1.05);
    let length = size * lerp(0.65, 1.3, shag);
    Flap {
        curl: size * lerp(0.08, 0.4, shag) * rng.range(0.5, 1.4),
        sweep: width * rng.range(-0.25, 0.25),
        bluntness: rng.range(0.5, 1.0),
        ..Flap::new(body, site, width, length)
    }
}

/// One zigzag that fills the tip. Its rows are a pen's width apart on the page, however aslant it
/// is seen.
fn dark_tip(scale: &Flap, viewing: Viewing) -> Option<Line3> {
    let light = smoothstep(0.2, 0.9, viewing.lit(scale.normal));
    let dark = lerp(DARK_SHARES[0], DARK_SHARES[1], light);
    let start = 1.0 - dark;
    let corner = scale.point(-1.0, start);
    let base = scale.point(1.0, start) - corner;
    let width = viewing.seen_length(base);
    if width <= viewing.pen_width {
        return None;
    }
    let height = viewing.seen_area(base, scale.point(0.0, 1.0) - corner) / width;
    let rows = (height / viewing.solid_spacing()).round().max(1.0);

    let mut zigzag: Vec<DVec3> = Vec::new();
    let mut side = 1.0;
    for row in 0..rows as usize {
        let along = lerp(start, 1.0, (row as f64 + 0.4) / rows);
        zigzag.extend([side, 0.0, -side].map(|across| scale.point(across, along)));
        side = -side;
    }
    Some(Line3::new(zigzag).lift(LIFT * viewing.pen_width))
}
