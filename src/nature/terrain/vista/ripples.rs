//! The surface of open water: bare paper with a few ripples, and the land mirrored where it is calm.

use super::lens::Lens;
use crate::{
    geom::{Point, Vec2, smoothstep},
    nature::terrain::cover::Grain,
};

/// The length and the height of a ripple, in pen widths.
const RIPPLE: Vec2 = Vec2::new(22.0, 2.2);
/// The tone of water that mirrors black land, and of ripples under the open sky.
const MIRRORED_BLACK: f64 = 0.78;
const RIPPLE_TONE: f64 = 0.24;
/// Far water mirrors the land wherever the wind is under this.
const CALM: f64 = 0.33;

/// The water at one point of the page.
pub(super) struct Ripple {
    /// Each is from -1 to 1.
    tilt: f64,
    wind: f64,
    /// In sides of the picture.
    below_horizon: f64,
}

impl Ripple {
    pub fn at(on_page: Point, lens: &Lens, grain: Grain) -> Self {
        let in_pen_widths = on_page.to_vec2() / lens.pen_width;
        let below_horizon = ((lens.horizon - on_page.y) / lens.unit).max(0.0);
        // Gusts lie in level streaks, which crowd toward the horizon.
        let gust = Vec2::new(2.5 * on_page.x / lens.unit, 50.0 * below_horizon.sqrt());
        Self {
            tilt: grain.at(in_pen_widths.x / RIPPLE.x, in_pen_widths.y / RIPPLE.y),
            wind: grain.other(1).clouds(gust.x, gust.y, 3),
            below_horizon,
        }
    }

    /// From 1 for a mirror to 0 for a bright streak. The nearer the water, the more it is broken.
    pub fn calmness(&self) -> f64 {
        let broken = self.wind + 0.5 * self.tilt * smoothstep(0.05, 0.3, self.below_horizon);
        let calm = CALM - 1.1 * self.below_horizon.min(0.33);
        smoothstep(calm + 0.1, calm - 0.05, broken)
    }

    /// How steeply a ray climbs away, if it came down at the slope `fall`.
    pub fn climb(&self, fall: f64) -> f64 {
        fall * (1.0 + 0.1 * self.tilt)
    }

    /// How far the image is moved to the side, in sides of the picture.
    pub fn shift(&self) -> f64 {
        0.04 * self.tilt * self.below_horizon
    }

    /// Its tone if it mirrors land of the tone `image`, or else the sky.
    pub fn tone(&self, image: Option<f64>) -> f64 {
        let still = match image {
            Some(tone) => MIRRORED_BLACK * (1.3 * tone - 0.08).clamp(0.0, 1.0),
            None => RIPPLE_TONE * smoothstep(-0.1, 0.3, 0.6 * self.tilt - self.wind),
        };
        still * self.calmness()
    }
}
