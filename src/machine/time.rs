//! How long a machine takes.

use super::{description::Machine, profile::Distance};
use crate::{
    drawing::Drawing,
    geom::{Point, Polyline, Vec2},
};

/// Keeps the sine of a corner that is no corner at all just under 1.
const ALMOST_ONE: f64 = 1.0 - 1e-12;

/// What plotting a drawing takes, from the machine's origin and back to it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Stats {
    /// How many times the pen is lowered.
    pub strokes: usize,
    /// Millimetres moved with the pen down.
    pub pen_down: f64,
    /// Millimetres moved with the pen up.
    pub pen_up: f64,
    /// The time, leaving out changes of pen.
    pub seconds: f64,
}

/// One segment of a stroke.
struct Leg {
    /// The length that speeds are measured along.
    length: f64,
    direction: Vec2,
}

impl Machine {
    /// What it takes to plot `drawing` in its present order.
    ///
    /// A machine that accelerates stops at both ends of a stroke, and slows for each corner by
    /// GRBL's rule of junction deviation.
    pub fn stats(&self, drawing: &Drawing) -> Stats {
        let home = self.home(drawing.page());
        self.stats_between(home, drawing.strokes(), home)
    }

    /// What it takes to draw `strokes`, with the head starting at `from` and ending at `to`.
    pub(crate) fn stats_between<'a>(
        &self,
        from: Point,
        strokes: impl IntoIterator<Item = &'a Polyline>,
        to: Point,
    ) -> Stats {
        let mut stats = Stats::default();
        let mut head = from;
        for stroke in strokes {
            let Some([first, last]) = stroke.ends() else {
                continue;
            };
            stats.strokes += 1;
            stats.pen_up += head.distance(first);
            stats.pen_down += stroke.segments().map(|(a, b)| a.distance(b)).sum::<f64>();
            stats.seconds +=
                self.travel_time(head, first) + self.lift_time() + self.draw_time(stroke.points());
            head = last;
        }
        stats.pen_up += head.distance(to);
        stats.seconds += self.travel_time(head, to);
        stats
    }

    /// Seconds to lift the pen and drop it again.
    pub(crate) fn lift_time(&self) -> f64 {
        let pen = &self.profile.pen;
        pen.up_delay + pen.down_delay + self.profile.motion.stroke_overhead
    }

    /// The length that speeds are measured along. It is at least the straight distance.
    #[inline]
    pub(crate) fn effort(&self, from: Point, to: Point) -> f64 {
        match self.profile.motion.distance {
            Distance::Straight => from.distance(to),
            Distance::Sum => (to.x - from.x).abs() + (to.y - from.y).abs(),
        }
    }

    /// Seconds for a move with the pen up.
    #[inline]
    pub(crate) fn travel_time(&self, from: Point, to: Point) -> f64 {
        let length = self.effort(from, to);
        self.ramp(length, self.profile.motion.travel_speed, 0.0, 0.0)
    }

    /// Seconds for a stroke, from rest to rest.
    pub(crate) fn draw_time(&self, points: &[Point]) -> f64 {
        let motion = &self.profile.motion;
        let segments = points.windows(2).filter(|ends| ends[0] != ends[1]);
        if motion.acceleration.is_infinite() {
            let length: f64 = segments.map(|ends| self.effort(ends[0], ends[1])).sum();
            return length / motion.draw_speed;
        }
        let legs: Vec<Leg> = segments
            .map(|ends| Leg {
                length: self.effort(ends[0], ends[1]),
                direction: (ends[1] - ends[0]).normalize(),
            })
            .collect();
        let squares = self.squared_speeds(&legs);
        legs.iter()
            .zip(squares.windows(2))
            .map(|(leg, ends)| {
                let entry = ends[0].sqrt();
                let exit = ends[1].sqrt();
                self.ramp(leg.length, motion.draw_speed, entry, exit)
            })
            .sum()
    }

    /// The square of the speed at each point of a stroke, as GRBL's planner would choose it.
    fn squared_speeds(&self, legs: &[Leg]) -> Vec<f64> {
        let mut squares = vec![0.0];
        for pair in legs.windows(2) {
            squares.push(self.squared_corner_speed(pair[0].direction, pair[1].direction));
        }
        squares.push(0.0);

        // No faster than the head can get from the start, nor than lets it stop by the end.
        let gain_a_millimetre = 2.0 * self.profile.motion.acceleration;
        for (i, leg) in legs.iter().enumerate() {
            squares[i + 1] = squares[i + 1].min(squares[i] + gain_a_millimetre * leg.length);
        }
        for (i, leg) in legs.iter().enumerate().rev() {
            squares[i] = squares[i].min(squares[i + 1] + gain_a_millimetre * leg.length);
        }
        squares
    }

    /// Junction deviation (Sonny Jeon, "Improving Grbl: Cornering Algorithm", 2011): a corner is
    /// taken as fast as an arc that passes `cornering` millimetres inside it.
    fn squared_corner_speed(&self, before: Vec2, after: Vec2) -> f64 {
        let motion = &self.profile.motion;
        // The sine of half the angle inside the corner.
        let sine = (0.5 * (1.0 + before.dot(after)))
            .clamp(0.0, ALMOST_ONE)
            .sqrt();
        let square = motion.acceleration * motion.cornering * sine / (1.0 - sine);
        square.min(motion.draw_speed * motion.draw_speed)
    }

    /// Seconds to cover `length` from speed `entry` to speed `exit`, never faster than `top`.
    #[inline]
    fn ramp(&self, length: f64, top: f64, entry: f64, exit: f64) -> f64 {
        let acceleration = self.profile.motion.acceleration;
        if acceleration.is_infinite() || length == 0.0 {
            return length / top;
        }
        // The head speeds up to a peak, cruises there if there is room, and slows down.
        let ends = 0.5 * (entry * entry + exit * exit);
        let peak = (acceleration * length + ends).sqrt().min(top);
        let cruise = length - (peak * peak - ends) / acceleration;
        (2.0 * peak - entry - exit) / acceleration + cruise.max(0.0) / peak
    }
}
