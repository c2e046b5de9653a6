//! The tone of a mushroom's flesh: its own colour, times the light on it.

use super::viewing::Viewing;
use crate::{
    geom::{lerp, smoothstep},
    scene::{Shade, Spot},
    shade::Engraver,
};

/// The tone of white flesh in full shade.
const WHITE_IN_SHADE: f64 = 0.6;
/// The share of a cast shadow that shows. Pale flesh throws light into shadows, and a white stem
/// must stay white under its cap.
const CAST_SHADOW: f64 = 0.4;
/// The share of the shade that light from the ground lifts, on the side furthest from the light.
const REFLECTED: f64 = 0.35;
/// The tone that the deepest hollow adds.
const HOLLOW: f64 = 0.35;

/// A material. Tones are shares of the paper that ink covers, from 0 to 1.
#[derive(Clone, Copy)]
pub(super) struct Flesh {
    /// Its own colour, in half light.
    tone: f64,
    /// The share of its ink that the highlight takes away.
    gloss: f64,
}

impl Flesh {
    /// Flesh with no highlight, from white at 0 to black at 1.
    pub fn matt(tone: f64) -> Self {
        Self { tone, gloss: 0.0 }
    }

    /// The same with a highlight, which is bare paper at a `gloss` of 1.
    pub fn glossy(self, gloss: f64) -> Self {
        Self { gloss, ..self }
    }

    /// A shade for a mesh that is all of this flesh. It still needs a direction and a pen.
    pub fn shade(self, viewing: Viewing) -> Shade {
        Shade::new(fibres()).tone_by(move |spot: &Spot| self.ink(spot, &viewing))
    }

    /// The tone at `spot`.
    pub fn ink(self, spot: &Spot, viewing: &Viewing) -> f64 {
        let light = light_at(spot, viewing);
        // Light pales a middle tone most, and a black hardly at all.
        let paling = 0.8 * (1.0 - 0.85 * self.tone) * smoothstep(0.3, 1.0, light);
        let colour = self.tone * (1.0 - paling);
        let reflected = REFLECTED * smoothstep(-0.25, -0.7, light);
        let shade = WHITE_IN_SHADE * smoothstep(0.42, -0.2, light) * (1.0 - reflected);
        let hollow = HOLLOW * smoothstep(0.35, 1.0, spot.hollow);
        let matt = overlaid(overlaid(colour, shade), hollow);
        matt * (1.0 - self.gloss * highlight(spot, viewing))
    }
}

/// Long fine strokes, which open out widely before they break into flicks.
pub(super) fn fibres() -> Engraver {
    Engraver::lines().widest(5).flicks(14).waver(0.7)
}

/// The tone of one layer of ink seen through another.
pub(super) fn overlaid(one: f64, other: f64) -> f64 {
    1.0 - (1.0 - one) * (1.0 - other)
}

/// From 1 where the light falls square to -1 on the far side, and less in a cast shadow.
fn light_at(spot: &Spot, viewing: &Viewing) -> f64 {
    let lit = viewing.lit(spot.normal);
    lerp(lit, lit.min(1.0 - spot.shade), CAST_SHADOW)
}

/// From 1 where the surface mirrors the light to the eye, to 0 well away from there, as in Blinn,
/// "Models of Light Reflection for Computer Synthesized Pictures" (1977).
fn highlight(spot: &Spot, viewing: &Viewing) -> f64 {
    // Nearer the light than a true mirror's, so that a flat cap has one too.
    let mirror = (2.0 * viewing.toward_light + viewing.toward_eye).normalize_or_zero();
    let nearness = smoothstep(0.8, 1.0, spot.normal.dot(mirror));
    nearness * nearness * smoothstep(0.6, 0.3, spot.shade)
}
