//! The end of a piece of wood, sawn or broken.

use std::f64::consts::TAU;

use super::shape::Timber;
use crate::{
    Result,
    drawing::Pen,
    geom::{lerp, smoothstep},
    nature::{
        assembly::{Assembly, fractions, smooth_outline},
        pick::jitter,
    },
    random::Rng,
    scene::{DVec3, Mesh, Shade, Spot},
    shade::Engraver,
};

/// The wood ends, and the bark starts, at this share of the radius.
const UNDER_BARK: f64 = 0.92;

/// Bare wood with rings, and a few cracks from the heart.
pub(super) fn add_sawn(assembly: &mut Assembly<Pen>, timber: &Timber) -> Result {
    /// The tone of the bark's cut edge.
    const EDGE_TONE: f64 = 0.55;

    let columns = timber.columns(assembly.pen_width);
    let face = Mesh::surface(columns, 2, |turns, out| timber.on_end(turns, out))?;
    // On dark paper too the wood is left bare, for its rings to show.
    let bare = if assembly.is_negative { 1.0 } else { 0.0 };
    let shade = Shade::new(Engraver::lines())
        .along_u()
        .tone_by(move |spot: &Spot| {
            let [_, out] = spot.coordinates;
            if out > UNDER_BARK { EDGE_TONE } else { bare }
        });
    assembly.add_mesh(face, smooth_outline().shade(shade).pen(assembly.pens));

    let rng = &mut timber.rng.fork("rings");
    add_rings(assembly, timber, rng);
    for _ in 0..rng.int(2, 4) {
        add_crack(assembly, timber, rng);
    }
    Ok(())
}

fn add_rings(assembly: &mut Assembly<Pen>, timber: &Timber, rng: &mut Rng) {
    /// In pen widths. It is wide, since the end is foreshortened.
    const SPACING: f64 = 8.0;
    const CLEARANCE: f64 = 1.6;

    let spacing = SPACING * assembly.pen_width / timber.radius;
    let mut out = 0.5 * spacing;
    while out < UNDER_BARK {
        let start = rng.unit();
        let sweep = rng.range(0.6, 1.1).min(1.0);
        let ring = fractions(64).map(|share| on_ring(timber, start + sweep * share, out));
        assembly.add_surface_line(assembly.pens, CLEARANCE, ring);
        out += spacing * rng.range(0.7, 1.5);
    }
}

fn on_ring(timber: &Timber, turns: f64, out: f64) -> DVec3 {
    const WOBBLE: f64 = 0.06;
    let wobble = WOBBLE * timber.noise_round(turns, 2.0, 2.0 * out);
    timber.on_end(turns, out * (1.0 + wobble))
}

/// A thin wedge, drawn in and out again.
fn add_crack(assembly: &mut Assembly<Pen>, timber: &Timber, rng: &mut Rng) {
    /// Half its width at the bark, in pen widths.
    const GAPE: f64 = 1.2;

    let turns = rng.unit();
    let tip = rng.range(0.15, 0.55);
    let gape = GAPE * assembly.pen_width / (TAU * timber.radius);
    let kink = turns + jitter(0.012, rng);
    let middle = tip.midpoint(UNDER_BARK);
    let corners = [
        timber.on_end(turns - gape, UNDER_BARK),
        timber.on_end(kink - 0.7 * gape, middle),
        timber.on_end(turns, tip),
        timber.on_end(kink + 0.7 * gape, middle),
        timber.on_end(turns + gape, UNDER_BARK),
    ];
    assembly.add_surface_line(assembly.pens, 0.0, corners);
}

/// The inside of the crown, whose fibres run down into a dark hollow.
pub(super) fn add_broken(assembly: &mut Assembly<Pen>, timber: &Timber) -> Result {
    /// The depth of the hollow, in radii.
    const HOLLOW: f64 = 0.4;
    const TIP_TONE: f64 = 0.25;
    const HOLLOW_TONE: f64 = 0.8;

    let floor = timber.length - HOLLOW * timber.radius;
    let inside = Mesh::surface(timber.columns(assembly.pen_width), 10, |turns, out| {
        let height = lerp(floor, timber.end_height(turns), out * out * out);
        timber.point(turns, height, out)
    })?;
    let axis = timber.axis();
    let timber = timber.clone();
    let shade = Shade::new(Engraver::lines().flicks(14))
        .along(move |_: &Spot| axis)
        .tone_by(move |spot: &Spot| {
            let [turns, out] = spot.coordinates;
            let fibre = 0.3 * timber.noise_round(turns, 9.0, 0.0);
            lerp(TIP_TONE, HOLLOW_TONE, smoothstep(1.0, 0.7, out)) + fibre
        });
    assembly.add_mesh(inside, smooth_outline().shade(shade).pen(assembly.pens));
    Ok(())
}
