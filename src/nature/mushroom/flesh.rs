//! The tone of a mushroom's flesh: its own colour, times the light on it.

use super::{body::Body, silhouette::Part::Cap, viewing::Viewing};
use crate::{
    geom::{lerp, smoothstep},
    nature::assembly::LIGHT,
    scene::{DVec3, Shade, Spot},
    shade::Engraver,
};

/// The tone of white flesh in full shade.
const WHITE_IN_SHADE: f64 = 0.66;
/// The share of the shade that light from the ground lifts, on the side furthest from the light.
const REFLECTED: f64 = 0.3;
/// The tone that flesh gains where it turns out of sight, on the lit side too.
const LIMB: f64 = 0.18;
/// The tone that the deepest hollow adds.
const HOLLOW: f64 = 0.35;
/// The share of its ink that the brightest highlight keeps. It stays ruled, since flicks there
/// would look like scratches.
const SHEEN: f64 = 0.25;
/// The tone of a cast shadow on smooth flesh. Pale flesh throws light into shadows, and a white
/// stem must stay white under its cap.
const SOFT_SHADOW: f64 = 0.12;
/// The tone of the shadow of a wart, a scale or a spine.
const CRISP_SHADOW: f64 = 0.65;

/// A material. Tones are shares of the paper that ink covers, from 0 to 1.
#[derive(Clone, Copy)]
pub(super) struct Flesh {
    /// Its own colour, in half light.
    tone: f64,
    /// How bright its highlight is, from 0 to 1.
    gloss: f64,
    /// The tone of a shadow that falls on it.
    cast_shadow: f64,
}

impl Flesh {
    /// Flesh with no highlight, from white at 0 to black at 1.
    pub fn matt(tone: f64) -> Self {
        Self {
            tone,
            gloss: 0.0,
            cast_shadow: SOFT_SHADOW,
        }
    }

    /// The same with a highlight, which is nearly white at a `gloss` of 1.
    pub fn glossy(self, gloss: f64) -> Self {
        Self { gloss, ..self }
    }

    /// The same with dark cast shadows if it `is_rough`, which set off what stands on it.
    pub fn rough(self, is_rough: bool) -> Self {
        let cast_shadow = if is_rough { CRISP_SHADOW } else { SOFT_SHADOW };
        Self {
            cast_shadow,
            ..self
        }
    }

    /// A shade for a mesh that is all of this flesh. It still needs a direction and a pen.
    pub fn shade(self, viewing: Viewing) -> Shade {
        Shade::new(fibres()).tone_by(move |spot: &Spot| self.ink(spot, &viewing))
    }

    /// The tone at `spot`.
    pub fn ink(self, spot: &Spot, viewing: &Viewing) -> f64 {
        let lit = viewing.lit(spot.normal);
        let in_shadow = in_cast_shadow(spot);
        // Light pales a middle tone most, and a black hardly at all.
        let paling = 0.75 * (1.0 - 0.85 * self.tone) * smoothstep(0.3, 1.0, lit);
        let reflected = REFLECTED * smoothstep(-0.3, -0.75, lit);
        let layers = [
            WHITE_IN_SHADE * smoothstep(0.56, -0.3, lit) * (1.0 - reflected),
            LIMB * smoothstep(0.6, 0.2, viewing.facing(spot.normal)),
            HOLLOW * smoothstep(0.35, 1.0, spot.hollow),
            self.cast_shadow * in_shadow,
        ];
        let matt = layers
            .into_iter()
            .fold(self.tone * (1.0 - paling), overlaid);
        let shine = self.gloss * highlight(spot, viewing) * (1.0 - in_shadow);
        matt * lerp(1.0, SHEEN, shine)
    }
}

/// Long fine strokes, which open out widely before they break into flicks.
pub(super) fn fibres() -> Engraver {
    Engraver::lines().flicks(14)
}

/// The direction of strokes that bow round the cap of `body`.
///
/// True rings would close to a bull's-eye on its axis. These have their centre just behind the
/// skyline, where it is never seen.
pub(super) fn bowing_round(body: &Body, viewing: Viewing) -> impl Fn(&Spot) -> DVec3 + use<> {
    /// How far behind the skyline the centre lies, as a share of the radius.
    const BEHIND: f64 = 0.1;

    let axis = body.cap_axis();
    let apex = body.point(Cap, 0.0, 0.0);
    let radius = body.radius;
    // The skyline is a radius back on a flat cap, and on a dome it is where the normal turns away.
    let setback = 1.0 + viewing.facing(axis).max(0.0) + BEHIND;
    let forward = viewing.toward_eye.reject_from_normalized(axis);
    let shift = forward.normalize_or(DVec3::Y) * setback;
    move |spot| axis.cross((spot.at - apex) / radius + spot.normal + shift)
}

/// The tone of one layer of ink seen through another.
pub(super) fn overlaid(one: f64, other: f64) -> f64 {
    1.0 - (1.0 - one) * (1.0 - other)
}

/// From 1 where something keeps the light off a place that faces it, to 0 anywhere else.
fn in_cast_shadow(spot: &Spot) -> f64 {
    /// Where the light is more glancing than this cosine, shadow cannot be told from shade.
    const GLANCING: f64 = 0.2;

    let unshadowed = spot.normal.dot(LIGHT);
    let lost = 1.0 - (1.0 - spot.shade) / unshadowed.max(GLANCING);
    smoothstep(0.15, 0.6, lost) * smoothstep(0.0, GLANCING, unshadowed)
}

/// From 1 where the surface mirrors the light to the eye, to 0 well away from there, as in Blinn,
/// "Models of Light Reflection for Computer Synthesized Pictures" (1977).
fn highlight(spot: &Spot, viewing: &Viewing) -> f64 {
    // Nearer the light than a true mirror's, so that a flat cap has one too.
    let mirror = (2.0 * viewing.toward_light + viewing.toward_eye).normalize_or_zero();
    let nearness = smoothstep(0.87, 1.0, spot.normal.dot(mirror));
    nearness * nearness
}
