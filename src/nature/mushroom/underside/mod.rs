//! What is under the cap: gills, ridges or pores, and the shade that deepens toward the stem.

mod gills;
mod pores;

pub(super) use gills::DEPTH;

use super::{
    body::Body,
    flesh::{Flesh, fibres, overlaid},
    look::Underside,
    pens::Assembly,
    silhouette::Part::Gills,
    stem,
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
    kind: Underside,
    /// The underside's own tone.
    tone: f64,
    /// The share of its usual reach that the shadow round the stem has.
    reach: f64,
    /// The tone of the top of the stem.
    stem_tone: f64,
    viewing: Viewing,
}

impl Gloom {
    /// The tone beside the stem.
    const DEEPEST: f64 = 0.92;
    /// How far out that reaches, as a share of the way to the rim: on the lit side, and the other.
    const REACH: [f64; 2] = [0.6, 0.9];
    const SHORT_REACH: f64 = 0.4;
    /// The tone under the overhanging rim of a funnel.
    const UNDER_RIM: f64 = 0.35;

    fn of(body: &Body, viewing: Viewing) -> Self {
        let look = &body.look;
        // Strokes would hide pores, and a shelf must stand out pale from its wood.
        let is_open = look.gills_kind == Underside::Pores || look.is_shelf();
        let inkiness = 0.8 * look.age_ink * smoothstep(0.1, 0.6, body.age);
        Self {
            kind: look.gills_kind,
            tone: overlaid(look.gills_tone, inkiness),
            reach: if is_open { Self::SHORT_REACH } else { 1.0 },
            stem_tone: stem::colour(look.stem_tone, 1.0),
            viewing: viewing.raked(),
        }
    }

    fn ink(&self, spot: &Spot) -> f64 {
        match self.kind {
            Underside::Blades | Underside::Smooth => overlaid(self.tone, self.round_stem(spot)),
            Underside::Pores => self.round_stem(spot),
            Underside::Ridges => self.funnel(spot),
        }
    }

    /// The shadow in the hollow round the stem.
    fn round_stem(&self, spot: &Spot) -> f64 {
        let away = smoothstep(0.2, -0.5, self.viewing.lit(spot.normal));
        let reach = self.reach * lerp(Self::REACH[0], Self::REACH[1], away);
        Self::DEEPEST * smoothstep(reach, 0.0, spot.coordinates[1])
    }

    /// The outside of a funnel is no hollow. It goes on from the stem, and is shaded like it.
    fn funnel(&self, spot: &Spot) -> f64 {
        let t = spot.coordinates[1];
        let colour = lerp(self.stem_tone, self.tone, smoothstep(0.0, 0.6, t));
        let flesh = Flesh::matt(colour).ink(spot, &self.viewing);
        overlaid(flesh, Self::UNDER_RIM * smoothstep(0.45, 0.9, t))
    }
}
