//! Walking: the path of one turtle or one branch.

use super::{
    limits::{check_finite, check_not_negative, check_point, check_steps},
    room::Room,
    senses::Senses,
    walk::{Aim, Meander, Walk},
};
use crate::{
    Result, Turtle,
    geom::{Number, Point, Polyline, direction, heading, lerp},
    random::Rng,
};

/// Steering turns a walk no further than this from its aim, in degrees. Otherwise a crowded one
/// would go round in circles.
const FURTHEST_TURN: f64 = 115.0;
/// The steps that a walk loses for each that it takes pressed against the edge of its room. It soon
/// gives up, and does not trace the edge.
const STEPS_LOST_AT_EDGE: f64 = 4.0;

impl Turtle {
    /// Wanders for `distance`, in the way that `walk` says. See [`Walk`] for an example.
    ///
    /// # Errors
    /// If a number is out of range, or the walk would take over 2 million steps.
    pub fn wander(
        &mut self,
        distance: impl Number,
        walk: &Walk,
        rng: &mut Rng,
    ) -> Result<&mut Self> {
        wander(self, None, distance.number(), walk, rng)?;
        Ok(self)
    }

    /// As [`wander`](Self::wander), but the turtle steers away from the edge of the `room` and from
    /// what is drawn in it, and stops short of them. If the pen is down, later walks feel this one.
    /// See [`Room`] for an example.
    ///
    /// # Errors
    /// As [`wander`](Self::wander).
    pub fn wander_in(
        &mut self,
        room: &mut Room,
        distance: impl Number,
        walk: &Walk,
        rng: &mut Rng,
    ) -> Result<&mut Self> {
        wander(self, Some(room), distance.number(), walk, rng)?;
        Ok(self)
    }
}

fn wander(
    turtle: &mut Turtle,
    room: Option<&mut Room>,
    distance: f64,
    walk: &Walk,
    rng: &mut Rng,
) -> Result {
    let walker = Walker {
        from: turtle.position(),
        heading: turtle.heading(),
        distance,
        half_width: 0.0,
    };
    let path = walker.walk(walk, room.as_deref(), &mut rng.split())?;
    for &point in &path[1..] {
        // The turtle turns the short way, so its heading goes on adding up.
        let ahead = heading(point - turtle.position());
        turtle.set_heading(nearest_turn(ahead, turtle.heading()));
        turtle.go_to(point);
    }
    if let Some(room) = room
        && turtle.is_down()
        && path.len() > 1
    {
        room.record(&Polyline::from(path));
    }
    Ok(())
}

/// A turtle or a bud, about to walk.
pub(super) struct Walker {
    pub from: Point,
    pub heading: f64,
    pub distance: f64,
    pub half_width: f64,
}

impl Walker {
    /// Its path, in equal steps that add up to its distance unless it is stopped.
    pub fn walk(&self, walk: &Walk, room: Option<&Room>, rng: &mut Rng) -> Result<Vec<Point>> {
        walk.check()?;
        check_point("the start of a walk", self.from)?;
        check_finite("the heading at the start of a walk", self.heading)?;
        check_not_negative("the length of a walk", self.distance)?;

        let senses =
            room.map(|room| Senses::usual(room, walk, self.distance, self.half_width, rng));
        let longest_stride = senses.as_ref().map_or(walk.stride, Senses::longest_stride);
        let steps = (self.distance / walk.stride.min(longest_stride)).ceil();
        check_steps(steps)?;

        let course = Course {
            from: self.from,
            heading: self.heading,
            steps: steps as usize,
        };
        let even = walk.clone().stride(self.distance / steps.max(1.0));
        let path = even.path(&course, senses.as_ref(), rng);
        check_point("the end of a walk", path[path.len() - 1])?;
        Ok(path)
    }
}

/// Where a walk begins, and how long it goes on.
pub(crate) struct Course {
    pub from: Point,
    /// The heading that it sets out on.
    pub heading: f64,
    pub steps: usize,
}

impl Walk {
    /// The start, and the end of each step. With `senses` the walk steers, and may stop short.
    pub(crate) fn path(
        &self,
        course: &Course,
        senses: Option<&Senses>,
        rng: &mut Rng,
    ) -> Vec<Point> {
        let mut aim = self.aim_at(course.from, course.heading);
        let first_heading = nearest_turn(course.heading, aim);
        let mut turtle = Turtle::at(course.from);
        turtle.up().set_heading(first_heading);
        let mut waves = Waves::new(self.meander, rng);
        let mut path = vec![course.from];
        let mut steps = course.steps as f64;
        let mut has_got_clear = false;

        while (path.len() as f64) <= steps {
            let step = path.len() as f64;
            let here = turtle.position();
            let walked = step * self.stride;
            aim = self.aim_at(here, aim);
            if !aim.is_finite() {
                break;
            }

            let goal = self.goal(aim, first_heading, step / course.steps as f64);
            let freedom = self.freedom(here);
            let target = rng.gaussian(goal, self.spread * freedom);
            turtle.left((target - turtle.heading()) / (self.inertia * freedom).max(1.0));

            if let Some(senses) = senses {
                let steered = turtle.heading() + senses.turn(here, turtle.heading(), self.stride);
                turtle.set_heading(limit_heading(steered, aim, first_heading));
                steps -= STEPS_LOST_AT_EDGE * senses.pressure(here, walked);
            }

            // The meander bends this step alone, and leaves the heading as it was.
            let swerve = waves.advance(self.stride) * freedom;
            turtle.left(swerve).forward(self.stride).right(swerve);
            let arrival = self.arrival(here);
            let next = arrival.unwrap_or(turtle.position());

            let is_stopped = senses.is_some_and(|senses| {
                senses.stops_at_wall(here, next)
                    || senses.stops_at_other(next, walked, &mut has_got_clear)
                    || senses.stops_at_ground(next, walked)
            });
            if is_stopped {
                break;
            }
            path.push(next);
            if arrival.is_some() {
                break;
            }
        }
        path
    }

    /// The heading that the walk is drawn to from `here`. An aim that moves is kept within half a
    /// turn of the `last`, so that it never jumps by a whole one.
    fn aim_at(&self, here: Point, last: f64) -> f64 {
        match &self.aim {
            Aim::Ahead => last,
            Aim::Heading(heading) => *heading,
            Aim::Point(point) if *point == here => f64::NAN,
            Aim::Point(point) => nearest_turn(heading(*point - here), last),
            Aim::Field(field) => nearest_turn(field(here), last),
        }
    }

    /// The mean of the targets at fraction `t` of the walk, which sinks toward the `aim`.
    fn goal(&self, aim: f64, first_heading: f64, t: f64) -> f64 {
        let first_share = libm::pow(1.0 - self.pull.unwrap_or(1.0), 1.0 + 3.0 * t);
        lerp(aim, first_heading, first_share)
    }

    /// The share of its spread and inertia that the walk has `here`. It loses them as it nears a
    /// point that it is drawn to, which it would otherwise circle.
    fn freedom(&self, here: Point) -> f64 {
        let Aim::Point(point) = self.aim else {
            return 1.0;
        };
        let room_to_turn = 3.0 * self.inertia * self.stride;
        (here.distance(point) / room_to_turn).min(1.0)
    }

    /// The point that the walk is drawn to, if that is within a step of `here`.
    fn arrival(&self, here: Point) -> Option<Point> {
        match self.aim {
            Aim::Point(point) if here.distance(point) <= self.stride => Some(point),
            _ => None,
        }
    }
}

/// `heading`, moved by whole turns to within half a turn of `other`.
fn nearest_turn(heading: f64, other: f64) -> f64 {
    other + (heading - other + 180.0).rem_euclid(360.0) - 180.0
}

/// Keeps a heading near the `aim`, or at least no further from it than the first one was.
fn limit_heading(heading: f64, aim: f64, first_heading: f64) -> f64 {
    let lowest = first_heading.min(aim - FURTHEST_TURN);
    let highest = first_heading.max(aim + FURTHEST_TURN);
    heading.clamp(lowest, highest)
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
