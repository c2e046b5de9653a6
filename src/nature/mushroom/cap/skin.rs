//! The colour of a cap from apex to rim: a dark centre, streaks, a paler edge, and ink.

use crate::{
    geom::{direction, lerp, smoothstep},
    nature::mushroom::{
        body::Body,
        flesh::{Flesh, fibres},
        forms::Zones,
        look::Strokes,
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
const INKY_REACH: f64 = 0.42;
/// The share of its tone that a cap loses toward the rim, where the skin is stretched thin.
const FADING: f64 = 0.3;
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
    /// The `t` over which it fades. It ends sharply where the skin breaks into scales.
    disc_edge: f64,
    /// The share of the way from the rim to the apex that is black with ink.
    inky_reach: f64,
    /// The radius of the circle of noise that the streaks are read from.
    streak_frequency: f64,
    zones: Option<Zones>,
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
            disc_edge: look.cap_disc * lerp(1.0, 0.2, look.cap_scales.min(1.0)),
            inky_reach: inky_reach(body),
            streak_frequency: body.radius_at(Cap, 1.0) / viewing.size_of(STREAKS),
            zones: Zones::of(body, body.length(Cap), viewing.pen_width),
            noise: body.rng.fork("skin").noise(),
            viewing,
        }
    }

    /// The shade of the whole cap, in the strokes of its species.
    pub fn shade(self, body: &Body) -> Shade {
        let shade = match body.look.cap_strokes {
            _ if body.look.cap_zones > 0.5 => Shade::new(fibres()).along_u(),
            Strokes::Radial => Shade::new(fibres()).along_v(),
            Strokes::Rings => Shade::new(fibres()).along_u(),
            Strokes::Stipple => Shade::new(Engraver::stipple()).along_v(),
        };
        shade.tone_by(move |spot: &Spot| self.ink(spot))
    }

    fn ink(&self, spot: &Spot) -> f64 {
        let [u, t] = spot.coordinates;
        let streak = self.streak(360.0 * u, t);
        let fading = FADING * smoothstep(0.6, 1.0, t);
        let own = self.tone * (1.0 - fading);
        let with_disc = lerp(own, DISC_TONE.max(self.tone), self.in_disc(t, streak));
        let local = match &self.zones {
            Some(zones) => zones.tone(with_disc, 360.0 * u, t),
            None => with_disc,
        };
        let flesh = Flesh::matt(local).glossy(self.gloss * (1.0 + 0.3 * streak).min(1.0));
        lerp(flesh.ink(spot, &self.viewing), 1.0, self.in_ink(t, streak))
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
        let reach = self.inky_reach * (1.0 + 0.4 * streak);
        smoothstep(1.0 - 1.25 * reach, 1.0 - 0.5 * reach, t)
    }
}

/// The share of the way from the rim to the apex that has turned to ink.
pub(super) fn inky_reach(body: &Body) -> f64 {
    INKY_REACH * body.look.age_ink * smoothstep(0.05, 0.85, body.age)
}
