//! How long a machine takes.

use super::{Machine, profile::Distance};
use crate::{
    drawing::Drawing,
    geom::{Point, Polyline},
};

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

impl Machine {
    /// What it takes to plot `drawing` in its present order.
    ///
    /// A machine that accelerates stops at both ends of a stroke, and slows for each corner by GRBL's
    /// rule of junction deviation.
    pub fn stats(&self, drawing: &Drawing) -> Stats {
        let home = self.home(drawing.page());
        self.stats_between(home, drawing.strokes(), home)
    }

    pub(crate) fn stats_between<'a>(
        &self,
        from: Point,
        strokes: impl IntoIterator<Item = &'a Polyline>,
        to: Point,
    ) -> Stats {
        let (mut stats, mut head) = (Stats::default(), from);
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
        self.profile.pen.up_delay + self.profile.pen.down_delay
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
        self.ramp(
            self.effort(from, to),
            self.profile.motion.travel_speed,
            0.0,
            0.0,
        )
    }

    /// Seconds for a stroke, from rest to rest.
    pub(crate) fn draw_time(&self, points: &[Point]) -> f64 {
        let motion = &self.profile.motion;
        let legs = points.windows(2).filter(|leg| leg[0] != leg[1]);
        if motion.acceleration.is_infinite() {
            return legs.map(|leg| self.effort(leg[0], leg[1])).sum::<f64>() / motion.draw_speed;
        }
        let legs: Vec<_> = legs
            .map(|leg| (self.effort(leg[0], leg[1]), (leg[1] - leg[0]).normalize()))
            .collect();
        // The square of the speed at each point: what its corner allows, then what can be reached.
        let corners = legs.windows(2).map(|pair| {
            let sine = (0.5 * (1.0 + pair[0].1.dot(pair[1].1)))
                .clamp(0.0, 1.0 - 1e-12)
                .sqrt();
            (motion.acceleration * motion.cornering * sine / (1.0 - sine))
                .min(motion.draw_speed * motion.draw_speed)
        });
        let mut squares: Vec<f64> = [0.0].into_iter().chain(corners).chain([0.0]).collect();
        let gain = |i: usize| 2.0 * motion.acceleration * legs[i].0;
        for i in 0..legs.len() {
            squares[i + 1] = squares[i + 1].min(squares[i] + gain(i));
        }
        for i in (0..legs.len()).rev() {
            squares[i] = squares[i].min(squares[i + 1] + gain(i));
        }
        let time = |i: usize| {
            self.ramp(
                legs[i].0,
                motion.draw_speed,
                squares[i].sqrt(),
                squares[i + 1].sqrt(),
            )
        };
        (0..legs.len()).map(time).sum()
    }

    /// Seconds to cover `length` from speed `entry` to speed `exit`, never faster than `top`.
    #[inline]
    fn ramp(&self, length: f64, top: f64, entry: f64, exit: f64) -> f64 {
        let acceleration = self.profile.motion.acceleration;
        if acceleration.is_infinite() || length == 0.0 {
            return length / top;
        }
        let ends = 0.5 * (entry * entry + exit * exit);
        let peak = (acceleration * length + ends).sqrt().min(top);
        let cruise = length - (peak * peak - ends) / acceleration;
        (2.0 * peak - entry - exit) / acceleration + cruise.max(0.0) / peak
    }
}
