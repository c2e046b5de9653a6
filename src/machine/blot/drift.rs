//! Keeping the firmware's idea of where the head is close to the truth.
//!
//! The firmware adds 1/80 mm to a single-precision sum for each step of a move, and then adds that
//! sum to its position. Both additions round, and the errors do not cancel, so the firmware comes
//! to believe that the head is where it is not. That difference is the *drift*.
//!
//! The errors depend only on how many steps a move has and where it starts, so they can be
//! foreseen, and they have either sign. An [`Odometer`] does the firmware's sums beside it, and
//! cuts each move into the number of pieces that leaves the least drift. It also aims off by any
//! drift that remains. Aiming off alone would do on today's firmware, but would lead astray one
//! that counts exactly, and any program that comes after this one.

use std::sync::LazyLock;

use crate::geom::{Point, Vec2};

const STEPS_PER_MM: f64 = 80.0;
/// The most steps in one request: 64 mm. Beyond that, the sum goes wrong four times as quickly.
const LONGEST_PIECE: i64 = 5120;
/// Drift under this many millimetres is left alone. The firmware stops on the right step as long
/// as the aim is within 0.0025 mm of where it believes that step to be.
const HARMLESS_DRIFT: f64 = 0.001;
/// What a request must take off the square of the harmful drift, in mm², to be worth its time.
/// The square makes a smaller gain worth having as the drift grows.
const WORTH_A_REQUEST: f64 = 2e-9;
/// How many more pieces than it needs a move may be cut into.
const MOST_EXTRA_PIECES: i64 = 16;
/// A move of so few steps cannot be cut in enough ways. Once the drift has reached
/// [`STUBBORN_DRIFT`] it may be left out instead, and the next move makes up for it.
const TINY_MOVE: i64 = 2;
const STUBBORN_DRIFT: f64 = 0.005;

/// What the firmware's sum is after each number of steps.
static SUMS: LazyLock<Vec<f32>> = LazyLock::new(|| {
    let mut sum = 0.0;
    let mut sums = vec![sum];
    for _ in 0..LONGEST_PIECE {
        sum = (f64::from(sum) + 1.0 / STEPS_PER_MM) as f32;
        sums.push(sum);
    }
    sums
});

/// One of the two motors.
#[derive(Clone, Copy, Debug)]
struct Motor {
    /// Where it really is, in steps from the origin.
    steps: i64,
    /// Where the firmware believes it is, in millimetres.
    believed: f32,
}

impl Motor {
    fn at(millimetres: f64, drift: f64) -> Self {
        let steps = nearest_step(millimetres);
        Self {
            steps,
            believed: (steps as f64 / STEPS_PER_MM + drift) as f32,
        }
    }

    /// The motor after one request, of at most [`LONGEST_PIECE`] steps.
    fn moved_to(self, steps: i64) -> Self {
        let count = steps - self.steps;
        let sum = SUMS[count.unsigned_abs() as usize];
        Self {
            steps,
            believed: self.believed + sum.copysign(count as f32),
        }
    }

    fn millimetres(self) -> f64 {
        self.steps as f64 / STEPS_PER_MM
    }

    fn drift(self) -> f64 {
        f64::from(self.believed) - self.millimetres()
    }

    /// What to ask for, so that the motor comes to this step.
    fn aim(self) -> f64 {
        let drift = self.drift();
        self.millimetres() + drift - drift.clamp(-HARMLESS_DRIFT, HARMLESS_DRIFT)
    }
}

fn nearest_step(millimetres: f64) -> i64 {
    (millimetres * STEPS_PER_MM).round() as i64
}

/// How far each motor turns to move the head by `offset`.
fn to_motors(offset: Vec2) -> [f64; 2] {
    [offset.x + offset.y, offset.y - offset.x]
}

fn from_motors([first, second]: [f64; 2]) -> Vec2 {
    Vec2::new(first - second, first + second) / 2.0
}

/// Where the head is, and where the firmware believes it is.
#[derive(Clone, Copy, Debug)]
pub(super) struct Odometer([Motor; 2]);

impl Odometer {
    /// A head at `point`, which the firmware believes to be `drift` away from there.
    pub fn at(point: Point, drift: Vec2) -> Self {
        let places = to_motors(point.to_vec2());
        let drifts = to_motors(drift);
        Self([0, 1].map(|i| Motor::at(places[i], drifts[i])))
    }

    /// Where the head really is.
    pub fn position(self) -> Point {
        from_motors(self.0.map(Motor::millimetres)).to_point()
    }

    /// From there to where the firmware believes it is.
    pub fn drift(self) -> Vec2 {
        from_motors(self.0.map(Motor::drift))
    }

    /// The point to ask for, so that the head comes to where this odometer has it.
    pub fn aim(self) -> Point {
        from_motors(self.0.map(Motor::aim)).to_point()
    }

    /// The readings after each request of a straight move to `to`. There are none if the head is
    /// there already.
    pub fn plan(self, to: Point) -> Vec<Self> {
        self.plan_within(to, HARMLESS_DRIFT)
    }

    /// As [`plan`](Self::plan), and with as little drift left as can be. It is for a program's last
    /// move, because the next program has no way to learn of the drift.
    pub fn plan_last(self, to: Point) -> Vec<Self> {
        self.plan_within(to, 0.0)
    }

    fn plan_within(self, to: Point, harmless_drift: f64) -> Vec<Self> {
        let target = to_motors(to.to_vec2()).map(nearest_step);
        let steps = self.steps_from(target);
        let fewest = if steps <= TINY_MOVE && self.drift().length() > STUBBORN_DRIFT {
            0
        } else {
            (steps + LONGEST_PIECE - 1) / LONGEST_PIECE
        };
        let most = steps.min(fewest + MOST_EXTRA_PIECES);

        let mut best_count = fewest;
        let mut best_cost = f64::INFINITY;
        for count in fewest..=most {
            let end = self.pieces(target, count).last().unwrap_or(self);
            let harm = (end.drift().length() - harmless_drift).max(0.0);
            let cost = harm * harm + WORTH_A_REQUEST * count as f64;
            if cost < best_cost {
                best_count = count;
                best_cost = cost;
            }
            if harm == 0.0 {
                break;
            }
        }
        self.pieces(target, best_count).collect()
    }

    /// How far the motor that has further to go is from `target`.
    fn steps_from(self, target: [i64; 2]) -> i64 {
        let [first, second] = self.0;
        let first_gap = (target[0] - first.steps).abs();
        let second_gap = (target[1] - second.steps).abs();
        first_gap.max(second_gap)
    }

    /// The readings along a move to `target` in `count` equal pieces.
    fn pieces(self, target: [i64; 2], count: i64) -> impl Iterator<Item = Self> {
        let start = self.0;
        let mut motors = start;
        (1..=count).map(move |piece| {
            for (i, motor) in motors.iter_mut().enumerate() {
                let whole_way = (target[i] - start[i].steps) as f64;
                let so_far = (whole_way * piece as f64 / count as f64).round() as i64;
                *motor = motor.moved_to(start[i].steps + so_far);
            }
            Self(motors)
        })
    }
}
