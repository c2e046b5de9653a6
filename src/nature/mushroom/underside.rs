//! Gills, ridges and pores.

use super::{
    Dress,
    body::Body,
    look::Underside,
    silhouette::Part::{Gills, Stem},
};
use crate::{
    Result,
    geom::{lerp, smoothstep},
    nature::dress::{Heap, fractions},
    scene::{DVec3, Hatch, Style},
};

/// How far blades and ridges stand out, as a share of the cap's radius.
pub(super) const DEPTH: f64 = 0.018;
/// Where the gills of each rank start: one in eight is whole, and every other one is shortest.
const STARTS: [f64; 4] = [0.62, 0.3, 0.08, 0.0];

pub(super) fn add(dress: &mut Dress, body: &Body) -> Result {
    let (kind, ink) = (body.look.gills_kind, &dress.pens.gills);
    let outline = Style::outline()
        .crease_angle(180.0)
        .rims(kind != Underside::Ridges)
        .heavy(true)
        .pen(ink);
    let style = match kind {
        Underside::Blades => outline,
        Underside::Pores => outline.stipple(body.look.gills_spacing * 0.85),
        Underside::Ridges => outline.hatch(Hatch::along_v().spacing(2.0).tones(0.86, 1.25)),
        Underside::Smooth => outline.rims(false).stipple(3.0),
    };
    dress
        .meshes
        .push((body.mesh(Gills, dress.pen, None)?, style));
    if matches!(kind, Underside::Blades | Underside::Ridges) {
        blades(dress, body, kind == Underside::Ridges)?;
    }
    Ok(())
}

/// Radial blades, long and short in turn, the longest first. Ridges are blades that wander, fork,
/// and run down the stem.
fn blades(dress: &mut Dress, body: &Body, ridges: bool) -> Result {
    let (rng, mut heap) = (&mut body.rng.fork("gills"), Heap::default());
    let girth = std::f64::consts::TAU * body.profile(Gills, 1.0).x;
    let count = 8 * (girth / (8.0 * body.look.gills_spacing * dress.pen)).ceil() as usize;
    let (wander, pitch) = (rng.noise(), 360.0 / count as f64);
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by_key(|i| std::cmp::Reverse(i.trailing_zeros()));
    for i in order {
        let rank = (i.trailing_zeros() as usize).min(STARTS.len() - 1);
        let start = STARTS[rank] * rng.range(0.75, 1.2)
            - if ridges && rank >= 2 {
                rng.range(0.1, 0.5)
            } else {
                0.0
            };
        let parent = rng.sign() * f64::from(ridges && rank < 2) * pitch * (1 << rank) as f64;
        let edges = fractions(28).map(|along| {
            let t = lerp(start, 1.0, along);
            let angle = pitch * i as f64 + parent * smoothstep(0.3, 0.0, along);
            let angle = angle
                + pitch
                    * if ridges {
                        1.1 * wander.at((angle / (2.5 * pitch), 3.0 * t))
                    } else {
                        0.15 * wander.at((angle, t))
                    };
            let (part, t) = if t < 0.0 {
                (
                    Stem,
                    1.0 + t * (body.length(Gills) / body.length(Stem)).min(1.0),
                )
            } else {
                (Gills, t)
            };
            let (root, depth) = (
                body.point(part, angle, t),
                DEPTH * body.radius * 6.75 * along * (1.0 - along) * (1.0 - along),
            );
            // Seen edge-on, blades would stand in front of the underside's outline and chop it up.
            let normal = body.normal(part, angle, t);
            (
                root,
                root + normal
                    * depth
                    * smoothstep(0.5, 0.8, normal.y.abs())
                    * if ridges { 0.5 } else { 1.0 },
            )
        });
        let (roots, free): (Vec<DVec3>, Vec<DVec3>) = edges.unzip();
        heap.add_strip(&roots, &free);
        dress.mark(&dress.pens.gills, 1.55, free);
    }
    dress.meshes.push((heap.mesh()?, Style::blank()));
    Ok(())
}
