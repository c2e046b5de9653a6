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
    depths: &'static Depths,
    viewing: Viewing,
}

/// The tones that an underside gains in its darker places.
struct Depths {
    beside_stem: f64,
    /// How far out that reaches, as a share of the way to the rim.
    reach: f64,
    turned_from_light: f64,
    under_rim: f64,
}

const UNDER_GILLS: Depths = Depths {
    beside_stem: 0.85,
    reach: 0.6,
    turned_from_light: 0.45,
    under_rim: 0.0,
};
/// Pores make their own shade, and strokes would hide them.
const UNDER_PORES: Depths = Depths {
    beside_stem: 0.8,
    reach: 0.4,
    turned_from_light: 0.0,
    under_rim: 0.0,
};
/// The outside of a funnel is no hollow, and is darkest where the rim overhangs it.
const ROUND_FUNNEL: Depths = Depths {
    beside_stem: 0.0,
    reach: 0.6,
    turned_from_light: 0.8,
    under_rim: 0.6,
};

impl Gloom {
    fn of(body: &Body, viewing: Viewing) -> Self {
        let look = &body.look;
        let inkiness = 0.8 * look.age_ink * smoothstep(0.1, 0.6, body.age);
        Self {
            tone: overlaid(look.gills_tone, inkiness),
            depths: match look.gills_kind {
                Underside::Blades | Underside::Smooth => &UNDER_GILLS,
                Underside::Pores => &UNDER_PORES,
                Underside::Ridges => &ROUND_FUNNEL,
            },
            viewing: viewing.raked(),
        }
    }

    fn ink(&self, spot: &Spot) -> f64 {
        let depths = self.depths;
        let t = spot.coordinates[1];
        let away = smoothstep(0.4, -0.5, self.viewing.lit(spot.normal));
        let near_stem = smoothstep(depths.reach * lerp(0.9, 1.4, away), 0.05, t);
        let layers = [
            depths.beside_stem * near_stem,
            depths.turned_from_light * away * smoothstep(1.0, 0.85, t),
            depths.under_rim * smoothstep(0.45, 0.85, t),
            k!("GH",0.5) * smoothstep(0.3, 1.0, spot.hollow),
        ];
        layers.into_iter().fold(self.tone, overlaid)
    }
}
