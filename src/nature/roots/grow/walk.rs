//! Walking: the path of one root.

use super::senses::Senses;
use crate::{
    Turtle,
    geom::{Point, direction, lerp},
    random::Rng,
};

/// Steering turns a root no further than this from `down`, in degrees. Otherwise a crowded one
/// would go round in circles.
const FURTHEST_TURN: f64 = 115.0;
/// The steps that a root loses for each that it takes pressed against the edge of the page. It soon
/// gives up, and does not trace the edge.
const STEPS_LOST_AT_EDGE: f64 = 4.0;

/// A random walk that is pulled toward a heading.
///
/// Before each step, the turtle turns part of the way to a target drawn from a normal distribution.
/// The difference is taken on the number line, not round the circle: with so wide a spread, turning
/// the short way round would lose the pull altogether.
#[derive(Clone, Copy)]
pub(crate) struct Walk {
    pub from: Point,
    /// The heading that it sets out on.
    pub heading: f64,
    /// The heading that it is drawn to.
    pub down: f64,
    pub steps: usize,
    /// The length of a step.
    pub stride: f64,
    /// The deviation of the random target.
    pub spread: f64,
    /// Each step turns one part in this many of the way to its target.
    pub inertia: f64,
    /// How soon `down` takes over from the first heading: at 0 never, and at 1 at once.
    pub gravity: f64,
    pub meander: Meander,
}

/// How a walk snakes from side to side of its heading.
#[derive(Clone, Copy)]
pub(crate) struct Meander {
    /// How far it swings to each side, in degrees.
    pub swing: f64,
    /// The distance of a swing to both sides and back.
    pub wavelength: f64,
}

impl Walk {
    /// The start, and the end of each step. With `senses` the walk steers, and may stop short.
    pub fn path(&self, senses: Option<&Senses>, rng: &mut Rng) -> Vec<Point> {
        let first_heading = self.first_heading();
        let mut turtle = Turtle::at(self.from);
        turtle.up().set_heading(first_heading);
        let mut waves = Waves::new(self.meander, rng);
        let mut path = vec![self.from];
        let mut steps = self.steps as f64;
        let mut has_got_clear = false;

        while (path.len() as f64) <= steps {
            let step = path.len() as f64;
            let here = turtle.position();

            let goal = self.goal(first_heading, step / self.steps as f64);
            let target = rng.gaussian(goal, self.spread);
            turtle.left((target - turtle.heading()) / self.inertia);

            if let Some(senses) = senses {
                let steered = turtle.heading() + senses.turn(here, turtle.heading(), self.stride);
                turtle.set_heading(self.limit_heading(steered, first_heading));
                steps -= STEPS_LOST_AT_EDGE * senses.pressure(here);
            }

            // The meander bends this step alone, and leaves the heading as it was.
            let swerve = waves.advance(self.stride);
            turtle.left(swerve).forward(self.stride).right(swerve);
            let next = turtle.position();

            if let Some(senses) = senses {
                let walked = step * self.stride;
                if senses.stops_at_wall(here, next)
                    || senses.stops_at_other(next, walked, &mut has_got_clear)
                    || senses.stops_at_ground(next, walked)
                {
                    break;
                }
            }
            path.push(next);
        }
        path
    }

    /// The first heading, moved by whole turns to within half a turn of `down`.
    fn first_heading(&self) -> f64 {
        self.down + (self.heading - self.down + 180.0).rem_euclid(360.0) - 180.0
    }

    /// The mean of the targets at fraction `t` of the walk, which sinks toward `down`.
    fn goal(&self, first_heading: f64, t: f64) -> f64 {
        let first_share = libm::pow(1.0 - self.gravity, 1.0 + 3.0 * t);
        lerp(self.down, first_heading, first_share)
    }

    /// Keeps a heading near `down`, or at least no further from it than the first one was.
    fn limit_heading(&self, heading: f64, first_heading: f64) -> f64 {
        let lowest = first_heading.min(self.down - FURTHEST_TURN);
        let highest = first_heading.max(self.down + FURTHEST_TURN);
        heading.clamp(lowest, highest)
    }
}

/// A meander in progress: a sine wave, each half of which has its own height and length.
struct Waves {
    meander: Meander,
    rng: Rng,
    /// In degrees.
    phase: f64,
    /// The swing of this half wave.
    swing: f64,
    /// How quickly this half wave passes. At 1 it takes half the wavelength.
    pace: f64,
}

impl Waves {
    fn new(meander: Meander, rng: &Rng) -> Self {
        Self {
            meander,
            rng: rng.fork("meander"),
            phase: rng.fork("phase").range(0.0, 360.0),
            swing: 0.6 * meander.swing,
            pace: 1.0,
        }
    }

    /// Moves on by `distance`, and gives the swerve to the left there, in degrees.
    fn advance(&mut self, distance: f64) -> f64 {
        let phase = self.phase + self.pace * 360.0 * distance / self.meander.wavelength;
        let begins_half_wave = (phase / 180.0).floor() > (self.phase / 180.0).floor();
        if begins_half_wave {
            self.swing = self.meander.swing * self.rng.range(0.3, 1.3);
            self.pace = self.rng.range(0.6, 1.6);
        }
        self.phase = phase;
        self.swing * direction(phase).y
    }
}
