//! Commands to a Blot, each waited for.

use std::{
    io,
    time::{Duration, Instant},
};

use super::protocol::{COUNTERS, Listener, Request};
use crate::{
    Error, Result,
    geom::Point,
    machine::{Machine, profile::Servo},
};

/// A move may take this many times as long as the profile says before patience starts to run.
const SLOWEST: f64 = 1.2;

/// A way to reach the firmware.
pub(crate) trait Link {
    fn send(&mut self, bytes: &[u8]) -> io::Result<()>;
    /// What arrives within `wait`, which may be nothing.
    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>>;
    /// Lets time pass while the servo moves.
    fn rest(&mut self, time: Duration);
}

pub(crate) struct Blot<'a> {
    link: &'a mut dyn Link,
    pub(super) machine: &'a Machine,
    servo: &'a Servo,
    counter: u8,
    /// Unknown until this driver has set them: the firmware reports neither.
    head: Option<Point>,
    pen_is_down: Option<bool>,
    has_answered: bool,
}

impl Machine {
    /// The settings for the Blot's firmware, if this machine runs it.
    pub(crate) fn servo(&self) -> Result<&Servo> {
        self.profile.blot.as_ref().ok_or_else(|| {
            let remedy = "write a file for its own software with `inkcap convert`";
            Error::invalid(
                "machine",
                format!(
                    "inkcap drives only a Blot, which {} is not; {remedy}",
                    self.name()
                ),
            )
        })
    }
}

impl<'a> Blot<'a> {
    pub fn new(link: &'a mut dyn Link, machine: &'a Machine) -> Result<Self> {
        let servo = machine.servo()?;
        Ok(Self {
            link,
            machine,
            servo,
            counter: 0,
            head: None,
            pen_is_down: None,
            has_answered: false,
        })
    }

    pub fn motors(&mut self, on: bool) -> Result {
        self.ask(
            if on {
                Request::MotorsOn
            } else {
                Request::MotorsOff
            },
            0.0,
        )
    }

    pub fn set_origin(&mut self) -> Result {
        self.ask(Request::SetOrigin, 0.0)
    }

    /// Moves the pen, unless it is there already, and waits for the servo, which the reply does not.
    pub fn pen(&mut self, down: bool) -> Result {
        if self.pen_is_down.take() != Some(down) {
            let delays = &self.machine.profile.pen;
            let (pulse, delay) = if down {
                (self.servo.servo_down, delays.down_delay)
            } else {
                (self.servo.servo_up, delays.up_delay)
            };
            self.ask(Request::Servo(pulse), 0.0)?;
            self.link.rest(Duration::from_secs_f64(delay));
        }
        self.pen_is_down = Some(down);
        Ok(())
    }

    /// Goes to `to` with the pen up.
    pub fn travel(&mut self, to: Point) -> Result {
        self.pen(false)?;
        self.go(to)
    }

    /// Goes to `to` with the pen as it is.
    pub(super) fn go(&mut self, to: Point) -> Result {
        let seconds = match self.head.take() {
            Some(from) if from == to => None,
            Some(from) => Some(self.move_time(from, to)),
            None => Some(self.longest_move()),
        };
        seconds.map_or(Ok(()), |seconds| self.ask(Request::Go(to), seconds))?;
        self.head = Some(to);
        Ok(())
    }

    fn move_time(&self, from: Point, to: Point) -> f64 {
        self.machine
            .travel_time(from, to)
            .max(self.machine.draw_time(&[from, to]))
    }

    fn longest_move(&self) -> f64 {
        let [width, height] = self.machine.profile.bed;
        self.move_time(Point::ZERO, Point::new(width, height))
    }

    /// Sends a request that takes `seconds`, and waits for the reply with its counter.
    fn ask(&mut self, request: Request, seconds: f64) -> Result {
        let counter = self.counter;
        self.counter = (counter + 1) % COUNTERS;
        // A program that was killed may have left the machine in the middle of any move.
        let backlog = if self.has_answered {
            0.0
        } else {
            self.longest_move()
        };
        let allowed = Duration::from_secs_f64(SLOWEST * (seconds + backlog) + self.servo.patience);
        let lost = |error: io::Error| Error::Plotter {
            reason: format!("the connection to the Blot was lost ({error}); check its USB cable"),
        };
        self.link.send(&request.encode(counter)).map_err(lost)?;

        let (sent, mut listener) = (Instant::now(), Listener::default());
        loop {
            // The last look comes after the time is up, in case it was this computer that paused.
            let left = allowed.saturating_sub(sent.elapsed());
            if listener.hears(&self.link.receive(left).map_err(lost)?, counter) {
                self.has_answered = true;
                return Ok(());
            }
            if left.is_zero() {
                return Err(self.silence(allowed));
            }
        }
    }

    fn silence(&self, waited: Duration) -> Error {
        let remedy = if self.has_answered {
            "check its USB cable and its power"
        } else {
            "check that this port is the Blot's, and that the board has the Blot's firmware"
        };
        Error::Plotter {
            reason: format!(
                "no reply from the Blot in {:.1} s; {remedy}",
                waited.as_secs_f64()
            ),
        }
    }

    /// After a failure, tries to get the pen off the paper, where it would bleed.
    pub(super) fn abandon(&mut self) {
        if self.has_answered {
            let _ = self.pen(false);
        }
    }
}
