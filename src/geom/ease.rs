//! Blending one number into another.

use super::{Coords, Number, Point};

/// The value a fraction `t` of the way from `a` to `b`. `t` may lie outside 0 to 1.
#[inline]
pub fn lerp(a: impl Number, b: impl Number, t: impl Number) -> f64 {
    let a = a.number();
    a + (b.number() - a) * t.number()
}

/// Rises smoothly from 0 where `x` is `from` to 1 where it is `to`, and is level beyond both.
///
/// `from` may be the greater, which gives a falling step.
#[inline]
pub fn smoothstep(from: impl Number, to: impl Number, x: impl Number) -> f64 {
    let from = from.number();
    let to = to.number();
    let x = x.number();
    if from == to {
        // With no room to rise in, it is a sharp step.
        return if x >= to { 1.0 } else { 0.0 };
    }
    let t = ((x - from) / (to - from)).clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

/// How often [`Easing::at`] halves its search, which leaves an error near that of rounding.
const BISECTIONS: usize = 48;

/// A cubic Bézier easing curve, as in CSS, with ends at any height.
///
/// ```
/// use inkcap::geom::Easing;
///
/// // Up from 0, and down to 0 again.
/// let swell = Easing::bezier(0.0, (0.2, 2.0), (0.6, 1.0), 0.0);
/// assert!(swell.at(0.3) > 1.0);
/// assert_eq!(swell.at(1.0), 0.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Easing {
    /// The x of each of the curve's four points.
    x: [f64; 4],
    /// Their heights.
    y: [f64; 4],
}

impl Easing {
    /// Starts slowly: CSS's `ease-in`.
    pub const IN: Self = Self::rising(0.42, 1.0);
    /// Ends slowly: CSS's `ease-out`.
    pub const OUT: Self = Self::rising(0.0, 0.58);
    /// Starts and ends slowly: CSS's `ease-in-out`.
    pub const IN_OUT: Self = Self::rising(0.42, 0.58);

    /// The curve from 0 to 1 whose control points are level with its ends, at these x.
    const fn rising(first_x: f64, second_x: f64) -> Self {
        let first = Point::new(first_x, 0.0);
        let second = Point::new(second_x, 1.0);
        Self::new(0.0, first, second, 1.0)
    }

    /// The curve from (0, `start`) to (1, `end`) with two control points, whose x is kept in
    /// 0 to 1.
    pub fn bezier(
        start: impl Number,
        first: impl Coords,
        second: impl Coords,
        end: impl Number,
    ) -> Self {
        Self::new(start.number(), first.point(), second.point(), end.number())
    }

    const fn new(start: f64, first: Point, second: Point, end: f64) -> Self {
        Self {
            x: [0.0, first.x.clamp(0.0, 1.0), second.x.clamp(0.0, 1.0), 1.0],
            y: [start, first.y, second.y, end],
        }
    }

    /// The curve's height at `x`, which is kept in 0 to 1.
    pub fn at(&self, x: impl Number) -> f64 {
        cubic(self.y, self.parameter_at(x.number()))
    }

    /// The Bézier parameter, from 0 to 1, at which the curve reaches `x`.
    fn parameter_at(&self, x: f64) -> f64 {
        let is_between_ends = x > 0.0 && x < 1.0;
        if !is_between_ends {
            return x.clamp(0.0, 1.0);
        }
        // x never falls along the curve, so bisection cannot fail where Newton's method would.
        let mut low = 0.0;
        let mut high = 1.0;
        for _ in 0..BISECTIONS {
            let middle = 0.5 * (low + high);
            if cubic(self.x, middle) < x {
                low = middle;
            } else {
                high = middle;
            }
        }
        0.5 * (low + high)
    }
}

/// One coordinate of a cubic Bézier curve at the parameter `t`, given that of its four points.
fn cubic([a, b, c, d]: [f64; 4], t: f64) -> f64 {
    let s = 1.0 - t;
    s * s * (a * s + 3.0 * b * t) + t * t * (3.0 * c * s + d * t)
}
