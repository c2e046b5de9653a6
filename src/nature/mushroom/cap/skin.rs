//! The colour of a cap from apex to rim: a dark centre, streaks, a paler edge, and ink.

use super::stripes;
use crate::{
    geom::{direction, lerp, smoothstep},
    nature::mushroom::{
        body::Body,
        flesh::{Flesh, bowing_round, fibres},
        look::Strokes,
        pattern::Pattern,
        silhouette::Part::Cap,
        viewing::{Grain, Viewing},
    },
    random::Noise,
    scene::{Shade, Spot},
    shade::Engraver,
};

/// The tone of a dark centre.
const DISC_TONE: f64 = 0.88;
/// How far ink runs in from the wettest rim, as a share of the way to the apex.
const INKY_REACH: f64 = 0.36;
/// The share of its tone that a cap loses toward the rim, where the skin is stretched thin.
const FADING: f64 = 0.08;
/// The share that it loses between stripes, which would be lost on a dark.
const STRIPED_FADING: f64 = 0.3;
/// How much blotches darken and pale a middle tone.
const BLOTCHES: f64 = 0.45;
/// The share of its ink that a dark cap loses at its skyline, which parts it from a cap behind.
const RIM_LIGHT: f64 = 0.42;
/// Wet ink.
const INK_TONE: f64 = 0.97;
/// The number of blotches in the skin, to the height of a grown mushroom.
const BLOTCH_FREQUENCY: f64 = 9.0;
/// The width of the streaks at the rim.
const STREAKS: Grain = Grain {
    usual: 7.0,
    least: 5.0,
};

pub(super) struct Skin {
    tone: f64,
    gloss: f64,
    /// The `t` at which the dark centre ends.
    disc: f64,
    /// The `t` over which it fades. It ends sooner where the skin breaks into scales.
    disc_edge: f64,
    /// The share of the way from the rim to the apex that is black with ink.
    inky_reach: f64,
    /// The share of that way that is striped.
    striped: f64,
    is_rough: bool,
    pattern: Pattern,
    /// The radius of the circle of noise that the streaks are read from.
    streak_frequency: f64,
    noise: Noise,
    viewing: Viewing,
}

impl Skin {
    pub fn of(body: &Body, viewing: Viewing) -> Self {
        let look = &body.look;
        Self {
            tone: look.cap_tone,
            gloss: look.cap_gloss,
            disc: look.cap_disc,
            disc_edge: look.cap_disc * lerp(1.0, 0.7, look.cap_scales.min(1.0)),
            inky_reach: inky_reach(body),
            streak_frequency: body.radius_at(Cap, 1.0) / viewing.size_of(STREAKS),
            striped: stripes::reach(body, viewing),
            is_rough: look.is_rough(),
            pattern: Pattern::of(body, viewing),
            noise: body.rng.fork("skin").noise(),
            viewing: lighting(body, viewing),
        }
    }

    /// The shade of the whole cap. Its strokes are of the species' kind, unless they would cross
    /// its markings in a grid: they run outward with stripes and tufts, and round with zones
    /// and flat scales.
    pub fn shade(self, body: &Body) -> Shade {
        let look = &body.look;
        let lines = Shade::new(fibres());
        let shade = match look.cap_strokes {
            Strokes::Stipple => Shade::new(Engraver::stipple()).along_v(),
            _ if self.striped > 0.0 || look.is_shaggy() => lines.along_v(),
            _ if look.is_zoned() => lines.along_u(),
            Strokes::Radial if !look.is_tiled() => lines.along_v(),
            Strokes::Radial | Strokes::Rings => lines.along(bowing_round(body, self.viewing)),
        };
        shade.tone_by(move |spot: &Spot| self.ink(spot))
    }

    fn ink(&self, spot: &Spot) -> f64 {
        let [u, t] = spot.coordinates;
        let angle = 360.0 * u;
        let streak = self.streak(angle, t);
        let plain = self.tone * (1.0 - self.fading(t));
        // Blotches show most in a middle tone, and not at all in white or black.
        let blotch = self.noise.fbm_3d(spot.at * BLOTCH_FREQUENCY, 2);
        let own = plain + BLOTCHES * blotch * plain * (1.0 - plain);
        let with_disc = lerp(own, DISC_TONE.max(self.tone), self.in_disc(t, streak));

        let flesh = Flesh::matt(self.pattern.tone(with_disc, angle, t));
        let dry = flesh.glossy(self.gloss).rough(self.is_rough);
        let wet = Flesh::matt(INK_TONE).glossy(0.5);
        let [dry, wet] = [dry, wet].map(|flesh| flesh.ink(spot, &self.viewing));
        let on_skyline = smoothstep(0.3, 0.1, self.viewing.facing(spot.normal));
        let rim_light = RIM_LIGHT * on_skyline * smoothstep(0.6, 0.9, self.tone);
        lerp(dry * (1.0 - rim_light), wet, self.in_ink(t, streak))
    }

    /// The share of its tone that the skin has lost at `t`.
    fn fading(&self, t: f64) -> f64 {
        if self.striped == 0.0 {
            return FADING * smoothstep(0.7, 1.0, t);
        }
        STRIPED_FADING * smoothstep(1.0 - 1.3 * self.striped, 1.0, t)
    }

    /// Noise from about -1 to 1, drawn out from the apex toward the rim.
    fn streak(&self, angle: f64, t: f64) -> f64 {
        let round = direction(angle) * self.streak_frequency;
        self.noise.at_3d([round.x, round.y, 2.0 * t])
    }

    /// From 1 in the dark centre to 0 outside it.
    fn in_disc(&self, t: f64, streak: f64) -> f64 {
        if self.disc == 0.0 {
            return 0.0;
        }
        let edge = self.disc * (1.0 + 0.2 * streak);
        smoothstep(edge + self.disc_edge, edge - self.disc_edge, t)
    }

    /// From 1 on a rim that has turned to ink to 0 above it. The ink creeps up in tongues.
    fn in_ink(&self, t: f64, streak: f64) -> f64 {
        if self.inky_reach == 0.0 {
            return 0.0;
        }
        let reach = self.inky_reach * (1.0 + 0.6 * streak);
        smoothstep(1.0 - 1.5 * reach, 1.0 - 0.35 * reach, t)
    }
}

/// The light that shows the form of a cap: from the side on a tall bell, and else from above.
pub(super) fn lighting(body: &Body, viewing: Viewing) -> Viewing {
    let is_tall = body.length(Cap) > 2.2 * body.radius;
    if is_tall {
        viewing.raked()
    } else {
        viewing.lit_from_above()
    }
}

/// The share of the way from the rim to the apex that has turned to ink.
pub(super) fn inky_reach(body: &Body) -> f64 {
    INKY_REACH * body.look.age_ink * smoothstep(0.05, 0.85, body.age)
}
