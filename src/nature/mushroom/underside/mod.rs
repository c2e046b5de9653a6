//! What is under the cap: gills, ridges or pores, and the shade that deepens toward the stem.

mod gills;
mod pores;

pub(super) use gills::DEPTH;

use super::{
    body::Body,
    flesh::{fibres, overlaid},
    look::Underside,
    pens::Assembly,
    silhouette::Part::Gills,
    viewing::Viewing,
};
use crate::{
    Result,
    geom::{lerp, smoothstep},
    nature::assembly::smooth_outline,
    scene::{Shade, Spot},
};

pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    let kind = body.look.gills_kind;
    let pen = &assembly.pens.gills;
    // The cap draws the rim. Ridges and a smooth underside run into the stem with no line between.
    let has_joint = matches!(kind, Underside::Blades | Underside::Pores);
    let mut style = smooth_outline().rims(has_joint).heavy(!has_joint).pen(pen);
    // On dark paper the gills' own lines are their lit edges, and ink between would drown them.
    if !viewing.is_negative || kind == Underside::Smooth {
        let gloom = Gloom::of(body, viewing);
        let shade = Shade::new(fibres()).along_v().pen(pen);
        style = style.shade(shade.tone_by(move |spot: &Spot| gloom.ink(spot)));
    }
    assembly.add_mesh(body.mesh(Gills, viewing.pen_width)?, style);
    match kind {
        Underside::Blades | Underside::Ridges => gills::add(assembly, body, viewing),
        Underside::Pores => pores::add(assembly, body, viewing),
        Underside::Smooth => {}
    }
    Ok(())
}

/// The shade under a cap.
struct Gloom {
    /// The underside's own tone.
    tone: f64,
    /// The tone that it gains beside the stem.
    at_stem: f64,
    /// The tone that it gains where it is turned from the light.
    turned_away: f64,
    viewing: Viewing,
}

impl Gloom {
    fn of(body: &Body, viewing: Viewing) -> Self {
        let look = &body.look;
        let inkiness = look.age_ink * smoothstep(0.1, 0.6, body.age);
        // Ridges are on the outside of a funnel, which is no hollow.
        let is_funnel = look.gills_kind == Underside::Ridges;
        Self {
            tone: overlaid(look.gills_tone, inkiness),
            at_stem: if is_funnel { 0.0 } else { 0.85 },
            turned_away: if is_funnel { 0.85 } else { 0.4 },
            viewing,
        }
    }

    fn ink(&self, spot: &Spot) -> f64 {
        let t = spot.coordinates[1];
        let away = smoothstep(0.2, -0.8, self.viewing.lit(spot.normal));
        let near_stem = smoothstep(lerp(0.55, 0.9, away), 0.05, t);
        let inside_rim = smoothstep(1.0, 0.8, t);
        let shade = overlaid(
            self.at_stem * near_stem,
            self.turned_away * away * inside_rim,
        );
        overlaid(self.tone, shade)
    }
}
