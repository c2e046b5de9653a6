//! The Blot as a [`Plotter`]. Its firmware has no queue, so each command is done when it returns.

use super::{connection::Connection, drift::Odometer, link::Link, protocol::Request};
use crate::{
    Result,
    geom::{Point, Vec2},
    machine::{
        description::Machine,
        plotter::{Bearings, Plotter},
        profile::Servo,
    },
};

pub(crate) struct Blot<'a> {
    connection: Connection<'a>,
    machine: &'a Machine,
    servo: &'a Servo,
    head: Head,
    /// Unknown until this driver has moved the pen.
    pen: Option<PenHeight>,
}

/// What is known of the head. The firmware never says where it is.
#[derive(Clone, Copy)]
enum Head {
    /// This driver has not moved it yet, or a move has failed.
    Guessed(Bearings),
    Known(Odometer),
}

#[derive(Clone, Copy, PartialEq)]
enum PenHeight {
    Up,
    Down,
}

impl<'a> Blot<'a> {
    /// Sends nothing yet. It fails if `machine` is not a Blot.
    pub fn new(link: &'a mut dyn Link, machine: &'a Machine) -> Result<Self> {
        let servo = machine.servo()?;
        Ok(Self {
            connection: Connection::new(link, servo.patience, longest_move(machine)),
            machine,
            servo,
            head: Head::Guessed(Bearings::HOME),
            pen: None,
        })
    }

    fn move_pen(&mut self, height: PenHeight) -> Result {
        if self.pen == Some(height) {
            return Ok(());
        }
        let delays = &self.machine.profile.pen;
        let (pulse, delay) = match height {
            PenHeight::Up => (self.servo.servo_up, delays.up_delay),
            PenHeight::Down => (self.servo.servo_down, delays.down_delay),
        };
        self.pen = None;
        self.connection.ask(Request::Servo(pulse), 0.0)?;
        // The reply does not wait for the servo.
        self.connection.rest(delay);
        self.pen = Some(height);
        Ok(())
    }

    /// Makes sure where the head is.
    ///
    /// A move from an unknown place cannot be cut up, and its drift cannot be foreseen. So the
    /// first move is to where the head most likely is already.
    fn find_head(&mut self) -> Result<Odometer> {
        let bearings = match self.head {
            Head::Known(odometer) => return Ok(odometer),
            Head::Guessed(bearings) => bearings,
        };
        // The guess may have come from a damaged file.
        let bed = self.machine.travel_limits();
        let x = bearings.head.x.clamp(bed.x0, bed.x1);
        let y = bearings.head.y.clamp(bed.y0, bed.y1);
        let odometer = Odometer::at(Point::new(x, y), bearings.drift);
        self.go(odometer, longest_move(self.machine))?;
        Ok(odometer)
    }

    /// Sends a request for each reading of a plan that begins at `start`.
    fn follow(&mut self, start: Odometer, plan: Vec<Odometer>) -> Result {
        let mut from = start.position();
        for reading in plan {
            let to = reading.position();
            self.go(reading, move_time(self.machine, from, to))?;
            from = to;
        }
        Ok(())
    }

    fn go(&mut self, reading: Odometer, seconds: f64) -> Result {
        // If there is no reply, the head may or may not have moved.
        self.head = Head::Guessed(bearings_at(reading));
        self.connection.ask(Request::Go(reading.aim()), seconds)?;
        self.head = Head::Known(reading);
        Ok(())
    }
}

impl Plotter for Blot<'_> {
    fn start(&mut self, bearings: Bearings) -> Result {
        self.head = Head::Guessed(bearings);
        self.connection.ask(Request::MotorsOn, 0.0)
    }

    fn release(&mut self) -> Result {
        self.connection.ask(Request::MotorsOff, 0.0)
    }

    fn set_origin(&mut self) -> Result {
        self.connection.ask(Request::SetOrigin, 0.0)?;
        self.head = Head::Known(Odometer::at(Point::ZERO, Vec2::ZERO));
        Ok(())
    }

    fn raise_pen(&mut self) -> Result {
        self.move_pen(PenHeight::Up)
    }

    fn lower_pen(&mut self) -> Result {
        self.move_pen(PenHeight::Down)
    }

    fn travel(&mut self, to: Point) -> Result {
        self.raise_pen()?;
        self.draw(to)
    }

    fn draw(&mut self, to: Point) -> Result {
        let start = self.find_head()?;
        self.follow(start, start.plan(to))
    }

    fn queued(&self) -> usize {
        0
    }

    fn wait(&mut self) -> Result {
        Ok(())
    }

    fn go_home(&mut self) -> Result {
        self.raise_pen()?;
        let start = self.find_head()?;
        self.follow(start, start.plan_last(Point::ZERO))
    }

    fn bearings(&self) -> Bearings {
        match self.head {
            Head::Guessed(bearings) => bearings,
            Head::Known(odometer) => bearings_at(odometer),
        }
    }

    fn abandon(&mut self) {
        if self.connection.has_answered() {
            // There is already an error to report.
            let _ = self.raise_pen();
        }
    }
}

fn bearings_at(odometer: Odometer) -> Bearings {
    Bearings {
        head: odometer.position(),
        drift: odometer.drift(),
    }
}

/// Seconds for a move, with the pen up or down, whichever is slower.
fn move_time(machine: &Machine, from: Point, to: Point) -> f64 {
    let raised = machine.travel_time(from, to);
    let lowered = machine.draw_time(&[from, to]);
    raised.max(lowered)
}

/// Seconds to cross the bed from corner to corner.
fn longest_move(machine: &Machine) -> f64 {
    let [width, height] = machine.profile.bed;
    move_time(machine, Point::ZERO, Point::new(width, height))
}
