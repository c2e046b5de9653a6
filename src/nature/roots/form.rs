//! The shapes of trunks.

use crate::geom::{lerp, smoothstep};

/// How a trunk's width differs from the plain taper.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    Plain,
    /// Rounded at the top, like a parsnip.
    Shouldered,
    /// A ball of this radius in millimetres, on a tail.
    Globe(f64),
    /// A neck, a swelling that ends at this fraction of the length, and a tail.
    Swollen(f64),
}

impl Form {
    /// The half-width at fraction `t` of the walk, `distance` from the top, of a trunk whose plain half-width there is `plain`.
    pub fn half_width(self, plain: f64, base: f64, t: f64, distance: f64) -> f64 {
        match self {
            Self::Plain => plain,
            Self::Shouldered => {
                let below = 1.0 - (distance / (0.8 * base)).min(1.0);
                plain
                    * (1.0 - 0.72 * below * below).sqrt()
                    * lerp(0.72, 1.12, smoothstep(0.5, 0.0, t))
            }
            Self::Globe(radius) => {
                // A circle down to the waist, then a bell curve that draws out into the tail.
                let below = distance / radius - 0.9;
                let ball = if below < 0.0 {
                    (1.0 - below * below).sqrt()
                } else {
                    libm::exp(-0.5 * below * below * (1.0 + below * below))
                };
                let tail = plain * smoothstep(0.0, 1.5, below);
                tail + (radius - tail) * ball
            }
            Self::Swollen(end) => {
                let swell = smoothstep(0.0, 0.55 * end, t) * smoothstep(1.15 * end, 0.4 * end, t);
                0.3 * plain + 0.9 * base * swell
            }
        }
    }
}
