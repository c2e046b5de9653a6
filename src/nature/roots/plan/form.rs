//! The shapes of trunks.

use crate::geom::{lerp, smoothstep};

/// How a trunk's width differs from the plain taper.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    Plain,
    /// Rounded at the top, like a parsnip.
    Shouldered,
    /// A ball of `radius` millimetres, on a tail.
    Globe {
        radius: f64,
    },
    /// A neck, a swelling that ends at fraction `end` of the length, and a tail.
    Swollen {
        end: f64,
    },
}

impl Form {
    /// The half-width at fraction `t` of the walk, which is `distance` from the top. The plain
    /// taper gives `plain` there, and `base` where the walk begins.
    pub fn half_width(self, plain: f64, base: f64, t: f64, distance: f64) -> f64 {
        match self {
            Self::Plain => plain,
            Self::Shouldered => plain * shoulder(base, distance) * top_heaviness(t),
            Self::Globe { radius } => globe(radius, plain, distance),
            Self::Swollen { end } => tuber(end, plain, base, t),
        }
    }
}

/// The share of its width that a trunk keeps as it rounds off toward the top, along an ellipse.
fn shoulder(base: f64, distance: f64) -> f64 {
    // The height of the shoulder, in half-widths.
    const HEIGHT: f64 = 0.8;
    // At 0 the top is square, and at 1 it is rounded right to the middle.
    const ROUNDNESS: f64 = 0.72;

    let rise = 1.0 - (distance / (HEIGHT * base)).min(1.0);
    (1.0 - ROUNDNESS * rise * rise).sqrt()
}

/// What multiplies the half-width to put the bulk of a root in its upper half.
fn top_heaviness(t: f64) -> f64 {
    const AT_TOP: f64 = 1.12;
    const FROM_HALF_WAY: f64 = 0.72;

    lerp(FROM_HALF_WAY, AT_TOP, smoothstep(0.5, 0.0, t))
}

/// A circle down to the waist, then a bell curve that draws out into the tail.
fn globe(radius: f64, plain: f64, distance: f64) -> f64 {
    // How far the waist is below the top, in radii. Less than 1 leaves a flat top for the leaves.
    const WAIST: f64 = 0.9;
    // How far below the waist the tail has its full width, in radii.
    const TAIL: f64 = 1.5;

    let below = distance / radius - WAIST;
    let ball = if below < 0.0 {
        (1.0 - below * below).sqrt()
    } else {
        libm::exp(-0.5 * below * below * (1.0 + below * below))
    };
    let tail = plain * smoothstep(0.0, TAIL, below);
    lerp(tail, radius, ball)
}

/// A thin core with a swelling on it, which rises and falls by fraction `end` of the length.
fn tuber(end: f64, plain: f64, base: f64, t: f64) -> f64 {
    // The half-width of each, as a share of a plain trunk's.
    const CORE: f64 = 0.3;
    const SWELLING: f64 = 0.9;

    let rise = smoothstep(0.0, 0.55 * end, t);
    let fall = smoothstep(1.15 * end, 0.4 * end, t);
    CORE * plain + SWELLING * base * (rise * fall)
}
