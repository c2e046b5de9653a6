//! Drawing a line wider than the pen, by going out along one side and back along the other.

use crate::geom::{Point, Polyline, Vec2, smoothstep};

/// How far each pass lies from the middle, in pen widths. Under a half, so that the two overlap.
const OFFSET: f64 = 0.42;
/// A line shorter than this, in pen widths, is left as it is.
const SHORTEST: f64 = 18.0;
/// The passes have a point at least this often, in pen widths.
const STEP: f64 = 2.0;

/// An open line swells from its ends.
struct Swell {
    /// The share of the full offset at the very end.
    at_the_end: f64,
    /// The share that it gains from there on.
    gained: f64,
    /// How far that takes, in pen widths.
    length: f64,
}

const SWELL: Swell = Swell {
    at_the_end: 0.3,
    gained: 0.7,
    length: 8.0,
};

/// One stroke along each side of `line` in turn.
pub(super) fn out_and_back(line: &Polyline, pen_width: f64) -> Polyline {
    let spine = Spine {
        line,
        length: line.length(),
        is_closed: line.is_closed(),
        pen_width,
    };
    if spine.length < SHORTEST * pen_width {
        return line.clone();
    }
    let fine = line.subdivided(STEP * pen_width);
    let out = fine.map_points(|point, t| point + spine.offset(t));
    let back = fine.map_points(|point, t| point - spine.offset(t));
    let returning = back.points().iter().rev();
    out.points().iter().chain(returning).collect()
}

/// The middle of a heavy line. A place on it is a fraction `t` of its length.
struct Spine<'a> {
    line: &'a Polyline,
    length: f64,
    is_closed: bool,
    pen_width: f64,
}

impl Spine<'_> {
    /// The way from the middle to the pass on its left.
    fn offset(&self, t: f64) -> Vec2 {
        // A chord one pen width long gives a direction that turns smoothly at a corner.
        let half_pen = 0.5 * self.pen_width;
        let reach = half_pen / self.length;
        let chord = self.point_at(t + reach) - self.point_at(t - reach);
        let distance = OFFSET * self.pen_width * self.swell(t);
        // At a hairpin the chord shrinks to nothing, and the passes close up with it.
        chord.turn_90() * (distance / chord.length().max(half_pen))
    }

    /// The share of the full offset.
    fn swell(&self, t: f64) -> f64 {
        if self.is_closed {
            return 1.0;
        }
        let from_end = t.min(1.0 - t) * self.length;
        let progress = smoothstep(0.0, SWELL.length * self.pen_width, from_end);
        SWELL.at_the_end + SWELL.gained * progress
    }

    fn point_at(&self, t: f64) -> Point {
        if self.is_closed {
            self.line.point_at(t.rem_euclid(1.0))
        } else {
            self.line.point_at(t)
        }
    }
}
