//! One short move of the pen.

use crate::geom::{Point, Vec2};

/// An arc of a parabola, in pen widths.
#[derive(Clone, Copy)]
pub(super) struct Flick {
    pub from: Point,
    control: Point,
    pub to: Point,
}

impl Flick {
    /// One whose middle lies to the left by `bow` times its length.
    pub fn bowed(from: Point, step: Vec2, bow: f64) -> Self {
        Self {
            from,
            control: from + step * 0.5 + step.turn_90() * (2.0 * bow),
            to: from + step,
        }
    }

    /// One that steps `aside` first, so that it runs beside the last and not over it.
    pub fn hairpin(from: Point, step: Vec2, aside: Vec2) -> Self {
        Self {
            from,
            control: from + aside * 1.35,
            to: from + aside + step,
        }
    }

    pub fn step(&self) -> Vec2 {
        self.to - self.from
    }

    /// Points along it about a pen width apart, without the first.
    pub fn points(self) -> impl Iterator<Item = Point> {
        let steps = (self.step().length() + 1.0).max(2.0) as usize;
        (1..=steps).map(move |step| self.at(step as f64 / steps as f64))
    }

    #[inline]
    fn at(&self, t: f64) -> Point {
        let early = self.from.lerp(self.control, t);
        let late = self.control.lerp(self.to, t);
        early.lerp(late, t)
    }
}
