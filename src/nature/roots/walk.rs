//! The path of one root.

use super::room::{Room, SENSE};
use crate::{
    Turtle,
    geom::{Point, direction, lerp, smoothstep},
    random::Rng,
};

/// How far to each side of its heading a root feels ahead, in degrees.
const FEELER: f64 = 40.0;
/// Steering turns a root no further than this from its goal, or a crowded one would go round in circles.
const FURTHEST: f64 = 115.0;

/// A walk that is pulled toward a heading. Lengths are millimetres.
#[derive(Clone, Copy)]
pub(super) struct Walk {
    pub from: Point,
    pub heading: f64,
    pub down: f64,
    pub steps: usize,
    pub stride: f64,
    pub spread: f64,
    pub inertia: f64,
    pub gravity: f64,
    /// How far the course snakes to each side of the heading, in degrees, and over what distance.
    pub meander: (f64, f64),
}

/// What turns a root aside, and what stops it.
pub(super) struct Senses<'a> {
    pub room: &'a Room,
    pub pen: f64,
    pub avoid: f64,
    /// How far ahead the edge of the bed is felt.
    pub edge: f64,
    /// Once it has walked this far, the root stops at others. Until then it passes behind them.
    pub bold_for: f64,
    /// How near it then comes to them.
    pub gap: f64,
    /// How near it comes to the edge of the page.
    pub border: f64,
}

impl Walk {
    /// Before each step, the turtle turns part of the way to a target drawn from a normal
    /// distribution. The difference is taken on the number line, not round the circle: with so
    /// wide a spread, turning the short way round would lose the pull altogether.
    pub fn path(&self, senses: Option<&Senses>, rng: &mut Rng) -> Vec<Point> {
        let first = self.down + (self.heading - self.down + 180.0).rem_euclid(360.0) - 180.0;
        let mut turtle = Turtle::at(self.from);
        turtle.up().set_heading(first);
        let mut path = vec![self.from];
        let (mut steps, mut clear) = (self.steps as f64, false);
        let (waves, mut phase) = (
            &mut rng.fork("meander"),
            rng.fork("phase").range(0.0, 360.0),
        );
        let (mut amplitude, mut pace) = (0.6 * self.meander.0, 1.0);
        while (path.len() as f64) <= steps {
            let t = path.len() as f64 / self.steps as f64;
            let goal = lerp(
                self.down,
                first,
                libm::pow(1.0 - self.gravity, 1.0 + 3.0 * t),
            );
            turtle.left((rng.gaussian(goal, self.spread) - turtle.heading()) / self.inertia);
            if let Some(senses) = senses {
                let (turn, pressure) =
                    senses.steer(turtle.position(), turtle.heading(), self.stride);
                turtle.set_heading((turtle.heading() + turn).clamp(
                    first.min(self.down - FURTHEST),
                    first.max(self.down + FURTHEST),
                ));
                // A root that is pressed against the edge soon gives up, and does not trace it.
                steps -= 4.0 * pressure;
            }
            // Each half wave has its own height and length.
            let next = phase + pace * 360.0 * self.stride / self.meander.1;
            if (next / 180.0).floor() > (phase / 180.0).floor() {
                (amplitude, pace) = (
                    self.meander.0 * waves.range(0.3, 1.3),
                    waves.range(0.6, 1.6),
                );
            }
            phase = next;
            let swerve = amplitude * direction(phase).y;
            let at = turtle
                .left(swerve)
                .forward(self.stride)
                .right(swerve)
                .position();
            if senses.is_some_and(|senses| {
                senses.blocked(
                    path[path.len() - 1],
                    at,
                    &mut clear,
                    path.len() as f64 * self.stride,
                )
            }) {
                break;
            }
            path.push(at);
        }
        path
    }
}

impl Senses<'_> {
    /// The turn for one step, and how hard the edge presses, from 0 to 1.
    fn steer(&self, at: Point, heading: f64, stride: f64) -> (f64, f64) {
        let (left, right) = (direction(heading + FEELER), direction(heading - FEELER));
        let reach = 0.5 * SENSE * self.pen;
        let roomier =
            (self.room.free(at + left * reach) - self.room.free(at + right * reach)) / reach;
        let mut turn = self.avoid * roomier * (0.5 * stride / reach).min(0.25).to_degrees();
        let edge = self.edge;

        let (to_left, to_right) = (
            self.room.to_edge(at + left * edge),
            self.room.to_edge(at + right * edge),
        );
        let pressure = smoothstep(0.5 * edge, -0.3 * edge, to_left.min(to_right));
        turn +=
            (to_left - to_right).signum() * pressure * (2.6 * stride / edge).min(0.6).to_degrees();
        (turn, smoothstep(edge, 0.2 * edge, self.room.to_walls(at)))
    }

    /// `clear` records that the root has got away from the parent that it began by touching.
    fn blocked(&self, from: Point, at: Point, clear: &mut bool, walked: f64) -> bool {
        if self.room.to_walls(at) < self.border.max(self.pen)
            && self.room.to_walls(at) < self.room.to_walls(from)
        {
            return true;
        }
        let roomy = self.room.free(at) > self.gap;
        *clear |= roomy && walked >= self.bold_for;
        let crowded = !roomy && (*clear || walked > self.bold_for + 2.5 * self.gap);
        crowded || (walked >= self.bold_for && self.room.below_ground(at) < 2.0 * self.pen)
    }
}

#[cfg(test)]
mod tests {
    use crate::{
        geom::{Polyline, Rect, heading},
        nature::roots::{RootSystem, branch, plan, room::Room},
        random::Rng,
    };

    fn mean_and_deviation(values: &[f64]) -> (f64, f64) {
        let mean = values.iter().sum::<f64>() / values.len() as f64;
        (
            mean,
            (values.iter().map(|v| (v - mean) * (v - mean)).sum::<f64>() / values.len() as f64)
                .sqrt(),
        )
    }

    /// The figures are those of the guide's own program, over 2,000 trunks.
    #[test]
    fn classic_trunks_have_the_statistics_of_the_guide() {
        let system = RootSystem::classic();
        let (mut turns, mut headings, mut spans) = (Vec::new(), Vec::new(), Vec::new());
        for seed in 0..2000 {
            let rng = Rng::new(seed);
            let plan = plan::plan(&system, &[], Rect::new(0.0, 0.0, 100.0, 100.0), 3.0, &rng);
            let path = branch::Bud::trunk(0, &plan, &rng)
                .path(&plan, &Room::new(&plan))
                .unwrap();
            assert_eq!(path.len(), 186);
            // Measured from straight down, so that no heading wraps.
            let own: Vec<f64> = path
                .windows(2)
                .map(|p| heading((p[1] - p[0]).turn_90()) - 90.0)
                .collect();
            turns.extend(own.windows(2).map(|pair| pair[1] - pair[0]));
            headings.extend(own);
            spans.push(path[0].distance(path[185]) / Polyline::from(path).length());
        }
        let [turn, heading, span] =
            [turns, headings, spans].map(|values| mean_and_deviation(&values));
        let within_5_percent = |value: f64, goal: f64| (value / goal - 1.0).abs() < 0.05;
        assert!(
            turn.0.abs() < 0.05 && within_5_percent(turn.1, 6.51),
            "turn {turn:?}"
        );
        assert!(
            (heading.0 + 86.6).abs() < 4.0 && within_5_percent(heading.1, 19.9),
            "heading {heading:?}"
        );
        assert!(
            within_5_percent(span.0, 0.952) && within_5_percent(span.1, 0.020),
            "span {span:?}"
        );
    }
}
