//! Blending one number into another.

use super::Number;

/// The value a fraction `t` of the way from `a` to `b`. `t` may lie outside 0 to 1.
pub fn lerp(a: impl Number, b: impl Number, t: impl Number) -> f64 {
    let (a, b, t) = (a.number(), b.number(), t.number());
    a + (b - a) * t
}

/// Rises smoothly from 0 where `x` is `from` to 1 where it is `to`, and is level beyond both.
///
/// `from` may be the greater, which gives a falling step.
pub fn smoothstep(from: impl Number, to: impl Number, x: impl Number) -> f64 {
    let (from, to, x) = (from.number(), to.number(), x.number());
    if from == to {
        return f64::from(x >= to);
    }
    let t = ((x - from) / (to - from)).clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

/// A cubic Bézier easing curve, as in CSS, with ends at any height.
///
/// ```
/// use inkcap::geom::Easing;
///
/// let swell = Easing::bezier(0.0, (0.2, 2.0), (0.6, 1.0), 0.0);
/// assert!(swell.at(0.3) > 1.0 && swell.at(1.0) == 0.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Easing {
    x: [f64; 4],
    y: [f64; 4],
}

impl Easing {
    /// Starts slowly: CSS's `ease-in`.
    pub const IN: Self = Self::unit(0.42, 1.0);
    /// Ends slowly: CSS's `ease-out`.
    pub const OUT: Self = Self::unit(0.0, 0.58);
    /// Starts and ends slowly: CSS's `ease-in-out`.
    pub const IN_OUT: Self = Self::unit(0.42, 0.58);

    const fn unit(x1: f64, x2: f64) -> Self {
        Self {
            x: [0.0, x1, x2, 1.0],
            y: [0.0, 0.0, 1.0, 1.0],
        }
    }

    /// The curve from (0, `start`) to (1, `end`) with two control points, whose x is kept in 0 to 1.
    pub fn bezier(
        start: impl Number,
        first: impl super::Coords,
        second: impl super::Coords,
        end: impl Number,
    ) -> Self {
        let (start, end) = (start.number(), end.number());
        let (a, b) = (first.point(), second.point());
        Self {
            x: [0.0, a.x.clamp(0.0, 1.0), b.x.clamp(0.0, 1.0), 1.0],
            y: [start, a.y, b.y, end],
        }
    }

    /// The curve's height at `x`, which is kept in 0 to 1.
    pub fn at(&self, x: impl Number) -> f64 {
        let x = x.number();
        if !(x > 0.0 && x < 1.0) {
            return cubic(self.y, x.clamp(0.0, 1.0));
        }
        // x never falls along the curve, so bisection cannot fail where Newton's method would.
        let (mut low, mut high) = (0.0, 1.0);
        for _ in 0..48 {
            let middle = 0.5 * (low + high);
            if cubic(self.x, middle) < x {
                low = middle;
            } else {
                high = middle;
            }
        }
        cubic(self.y, 0.5 * (low + high))
    }
}

fn cubic([a, b, c, d]: [f64; 4], t: f64) -> f64 {
    let s = 1.0 - t;
    s * s * (a * s + 3.0 * b * t) + t * t * (3.0 * c * s + d * t)
}
