//! The tone of a stem: fibres up the shaft, patches of snakeskin, and earth round the foot.

use std::sync::Arc;

use super::canopy::Canopy;
use crate::{
    geom::{direction, lerp, smoothstep},
    nature::mushroom::{
        body::Body,
        flesh::{Flesh, fibres, overlaid},
        silhouette::Part::Stem,
        veil::Bulb,
        viewing::{Grain, Viewing},
    },
    random::Noise,
    scene::{Shade, Spot},
    shade::Engraver,
};

/// The tone of the dark patches of snakeskin, and of the cracks between them.
const SNAKESKIN_TONES: [f64; 2] = [0.9, 0.22];
/// The height of a band of snakeskin.
const BAND: Grain = Grain {
    usual: 4.8,
    least: 4.0,
};
/// The highest that earth reaches, as a share of the mushroom's height.
const HIGHEST_EARTH: f64 = 0.16;

/// Lengths are in model units, and places along the stem are fractions of it.
pub(super) struct Skin {
    tone: f64,
    /// The species' `stem_bands`.
    snakeskin: f64,
    /// Where the snakeskin ends, under the skirt.
    snakeskin_top: f64,
    /// The tone of the earth on the foot.
    earth: f64,
    /// About where the earth ends.
    earth_top: f64,
    /// Whether the foot is a bulb, on which the earth ends sharply and the strokes run round.
    has_bulb: bool,
    length: f64,
    radius: f64,
    canopies: Vec<Canopy>,
    noise: Noise,
    viewing: Viewing,
}

impl Skin {
    pub fn of(body: &Body, canopies: Vec<Canopy>, viewing: Viewing) -> Self {
        let look = &body.look;
        let length = body.length(Stem);
        let bulb = Bulb::of(body);
        // The stem's silhouette starts on the axis, so its sole takes a radius of its length.
        let highest = (0.6 * bulb.radius + HIGHEST_EARTH * body.height) / length;
        let least = (bulb.radius + 0.08 * body.height) / length;
        Self {
            tone: look.stem_tone,
            snakeskin: look.stem_bands,
            snakeskin_top: look.skirt_height,
            // A shelf grows from clean wood.
            earth: look.base_earth * (1.0 - look.form_shelf),
            earth_top: (bulb.t + 0.6 * bulb.radius / length)
                .max(least)
                .min(highest),
            has_bulb: look.base_collars >= 0.5 || look.base_volva > 0.01,
            length,
            radius: body.radius_at(Stem, 0.5),
            canopies,
            noise: body.rng.fork("bands").noise(),
            viewing: viewing.raked(),
        }
    }

    /// One shade for where the strokes run up the stem, and one for where they run round it.
    pub fn shades(self) -> [Shade; 2] {
        let skin = Arc::new(self);
        let same_skin = Arc::clone(&skin);
        let upright = Shade::new(fibres()).along_v();
        let round = Shade::new(Engraver::lines().widest(4).waver(1.5)).along_u();
        [
            upright.tone_by(move |spot: &Spot| skin.ink_if(!skin.is_ringed(spot), spot)),
            round.tone_by(move |spot: &Spot| same_skin.ink_if(same_skin.is_ringed(spot), spot)),
        ]
    }

    /// Whether the strokes at `spot` run round the stem.
    fn is_ringed(&self, spot: &Spot) -> bool {
        let is_earthy = self.has_bulb && self.in_earth(spot) > 0.5;
        // Round a thread of a stem, strokes would be mere dots.
        let has_room = self.radius > 4.0 * self.viewing.pen_width;
        has_room && is_earthy
    }

    /// The tone at `spot`, or none for a shade that is not present there.
    fn ink_if(&self, is_present: bool, spot: &Spot) -> f64 {
        if !is_present {
            return f64::NAN;
        }
        let earth = self.earth * self.in_earth(spot) * (0.9 + 0.35 * self.mottling(spot));
        let colour = colour(self.tone, spot.coordinates[1]);
        let own = colour.max(self.snakeskin_tone(spot)).max(earth.min(1.0));
        let ink = Flesh::matt(own).ink(spot, &self.viewing);
        let shadows = self.canopies.iter().map(|canopy| canopy.shadow(spot));
        overlaid(ink, shadows.fold(0.0, f64::max))
    }

    /// From 1 on the foot to 0 above it. On a bulb it ends in a ragged line, and else it fades.
    fn in_earth(&self, spot: &Spot) -> f64 {
        let [u, t] = spot.coordinates;
        let top = self.earth_top * (1.0 + 0.22 * self.noise.fbm(direction(360.0 * u) * 1.8, 3));
        let fading = top * if self.has_bulb { 0.08 } else { 0.6 };
        smoothstep(top + fading, top - fading, t)
    }

    fn snakeskin_tone(&self, spot: &Spot) -> f64 {
        if self.snakeskin == 0.0 || spot.coordinates[1] > self.snakeskin_top {
            return 0.0;
        }
        // The patches spread as `stem_bands` rises, and close up toward the foot.
        let spread = lerp(-0.6, 0.22, self.snakeskin) - 0.25 * spot.coordinates[1];
        let in_patch = smoothstep(spread + 0.1, spread - 0.1, self.mottling(spot));
        lerp(SNAKESKIN_TONES[1], SNAKESKIN_TONES[0], in_patch) * self.snakeskin.sqrt()
    }

    /// Noise from about -1 to 1, in patches about a band across.
    fn mottling(&self, spot: &Spot) -> f64 {
        let [u, t] = spot.coordinates;
        let band = self.viewing.size_of(BAND);
        let round = direction(360.0 * u) * (self.radius / band);
        self.noise.at_3d([round.x, round.y, t * self.length / band])
    }
}

/// The colour at `t` of a stem whose `tone` is this. It is darkest at the foot.
pub(in crate::nature::mushroom) fn colour(tone: f64, t: f64) -> f64 {
    let fading = tone * (1.0 - tone);
    tone + lerp(fading, -fading, t)
}
