//! A Blot without the hardware. It follows the firmware's source, faults included.

use std::{io, time::Duration};

use super::{link::Link, protocol::reply};
use crate::{
    geom::{Lines, Point, Polyline, Rect},
    machine::{description::Machine, profile::Servo},
};

const STEPS_PER_MM: f64 = 80.0;
const STEP_SECONDS: f64 = 0.0005;
/// A motor stops once the firmware believes it to be within this many millimetres of its target.
const NEAR_ENOUGH: f64 = 0.01;
/// A move to this many millimetres beyond the bed is reported and not made. The firmware might
/// never end it.
const FAR_BEYOND: f64 = 500.0;
/// The size of the firmware's buffer for one request, with its closing zero.
const BUFFER: usize = 100;
/// The pulses of the Blot's editor, for a machine that gives none.
const EDITOR_UP: u32 = 1000;
const EDITOR_DOWN: u32 = 1700;

/// A Blot that takes the firmware's requests byte for byte, and records what it draws.
///
/// Its motors move in whole steps on a clock of their own, so a plot is over at once. It counts
/// them in single precision, as the firmware does, and so it drifts as a real one would. It stands
/// at its origin with the pen down and the motors on, which is the worst way to find a real one.
///
/// ```
/// use inkcap::machine::Simulator;
///
/// let mut blot = Simulator::default();
/// let go_to_10_and_20_5 = [5, 2, b'g', b'o', 8, 1, 3, 0x20, 0x41, 1, 4, 0xa4, 0x41, 2, 0];
/// assert_eq!(blot.feed(&go_to_10_and_20_5), b"\x03ack\0\x02\n");
/// assert_eq!((blot.position().y, blot.seconds()), (20.5, 1.22));
/// ```
#[derive(Clone, Debug)]
pub struct Simulator {
    bed: Rect,
    /// The pulse widths at which the pen is clear of the paper, and on it.
    up_pulse: u32,
    down_pulse: u32,
    /// The bytes of a request that has not ended yet.
    request: Vec<u8>,
    unread_replies: Vec<u8>,
    /// The first follows x + y, and the second y - x.
    motors: [Motor; 2],
    motors_on: bool,
    pen_is_down: bool,
    strokes: Vec<Vec<Point>>,
    seconds: f64,
    faults: Vec<String>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Motor {
    /// Millimetres from the origin, by the firmware's sums.
    believed: f32,
    /// The steps that it has really turned.
    steps: i64,
}

impl Motor {
    /// Does the firmware's sums for a move, and gives the steps that it sends to the motor.
    fn count_to(&mut self, target: f32) -> i64 {
        let distance = target - self.believed;
        let direction = if distance >= 0.0 { 1 } else { -1 };
        let mut covered = 0.0_f32;
        let mut steps = 0;
        while f64::from((distance - covered).abs()) > NEAR_ENOUGH {
            covered = (f64::from(covered) + direction as f64 / STEPS_PER_MM) as f32;
            steps += direction;
        }
        self.believed += covered;
        steps
    }
}

impl Default for Simulator {
    fn default() -> Self {
        Self::new(&Machine::blot())
    }
}

impl Simulator {
    /// A Blot with the bed and the servo positions of `machine`.
    pub fn new(machine: &Machine) -> Self {
        let servo = machine.profile.blot.as_ref();
        let up_pulse = servo.map_or(EDITOR_UP, |servo| servo.servo_up);
        let down_pulse = servo.map_or(EDITOR_DOWN, |servo| servo.servo_down);
        Self {
            bed: machine.travel_limits(),
            up_pulse: Servo::clamped(up_pulse),
            down_pulse: Servo::clamped(down_pulse),
            request: Vec::new(),
            unread_replies: Vec::new(),
            motors: [Motor::default(); 2],
            motors_on: true,
            pen_is_down: true,
            strokes: Vec::new(),
            seconds: 0.0,
            faults: Vec::new(),
        }
    }

    /// Takes bytes from the computer, carries out the requests that they complete, and gives the
    /// replies.
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<u8> {
        let mut replies = Vec::new();
        for &byte in bytes {
            if byte == 0 {
                let frame = std::mem::take(&mut self.request);
                if let Some(counter) = self.take_frame(&frame) {
                    replies.extend(reply(counter));
                }
            } else {
                self.request.push(byte);
            }
        }
        replies
    }

    /// The strokes drawn so far, in millimetres from where the head stood at first.
    pub fn ink(&self) -> Lines {
        self.strokes
            .iter()
            .map(|points| match points[..] {
                [dot] => Polyline::dot(dot),
                _ => points.clone().into(),
            })
            .collect()
    }

    /// Where the head really is, in the same coordinates.
    pub fn position(&self) -> Point {
        let [first, second] = self.motors.map(|motor| motor.steps);
        let x = (first - second) as f64 / (2.0 * STEPS_PER_MM);
        let y = (first + second) as f64 / (2.0 * STEPS_PER_MM);
        Point::new(x, y)
    }

    /// Whether the pen is on the paper.
    pub fn pen_is_down(&self) -> bool {
        self.pen_is_down
    }

    /// How long the motors have run. The firmware does not wait for the servo.
    pub fn seconds(&self) -> f64 {
        self.seconds
    }

    /// What would have harmed or confused a real Blot: moves beyond the bed, and malformed
    /// requests.
    pub fn faults(&self) -> &[String] {
        &self.faults
    }

    /// Carries out a request, and gives the counter to reply with. An unknown one gets no reply.
    fn take_frame(&mut self, frame: &[u8]) -> Option<u8> {
        let decoded = cobs::decode_vec(frame).unwrap_or_default();
        let message = Message::parse(&decoded).filter(|_| frame.len() < BUFFER);
        let Some(message) = message else {
            // The firmware would read or write beyond its buffers.
            let fault = format!("a request of {} bytes is malformed", frame.len());
            self.faults.push(fault);
            return None;
        };
        let (words, _) = message.payload.as_chunks();
        match (message.name, words) {
            (b"go", &[x, y]) => self.go(f32::from_le_bytes(x), f32::from_le_bytes(y)),
            (b"servo", &[pulse]) => self.move_servo(u32::from_le_bytes(pulse)),
            (b"motorsOn", _) => self.motors_on = true,
            (b"motorsOff", _) => self.motors_on = false,
            (b"setOrigin", _) => self.set_origin(),
            _ => return None,
        }
        Some(message.counter)
    }

    fn set_origin(&mut self) {
        for motor in &mut self.motors {
            motor.believed = 0.0;
        }
    }

    fn move_servo(&mut self, pulse: u32) {
        let pulse = Servo::clamped(pulse);
        let is_down = pulse.abs_diff(self.down_pulse) < pulse.abs_diff(self.up_pulse);
        if is_down && !self.pen_is_down {
            self.strokes.push(vec![self.position()]);
        }
        self.pen_is_down = is_down;
    }

    fn go(&mut self, x: f32, y: f32) {
        let from = self.position();
        let target = Point::new(x.into(), y.into());
        let is_absurd = !self.bed.inset(FAR_BEYOND).contains(target);
        if !is_absurd {
            self.turn_motors([x + y, y - x]);
        }
        if !self.motors_on {
            return;
        }
        let to = self.position();
        if is_absurd || !self.bed.inset(1.0 / STEPS_PER_MM).contains(to) {
            let fault = format!("the move to ({x}, {y}) goes beyond the bed");
            self.faults.push(fault);
        }
        if self.pen_is_down {
            match self.strokes.last_mut() {
                Some(stroke) => stroke.push(to),
                None => self.strokes.push(vec![from, to]),
            }
        }
    }

    /// The firmware counts its steps even while the motors are off.
    fn turn_motors(&mut self, targets: [f32; 2]) {
        let mut most_steps = 0;
        for (motor, target) in self.motors.iter_mut().zip(targets) {
            let steps = motor.count_to(target);
            most_steps = most_steps.max(steps.abs());
            if self.motors_on {
                motor.steps += steps;
            }
        }
        self.seconds += most_steps as f64 * STEP_SECONDS;
    }
}

/// A request, out of its COBS.
struct Message<'a> {
    name: &'a [u8],
    payload: &'a [u8],
    counter: u8,
}

impl<'a> Message<'a> {
    fn parse(bytes: &'a [u8]) -> Option<Self> {
        let (name, rest) = split_counted(bytes)?;
        let (payload, rest) = split_counted(rest)?;
        let counter = *rest.first()?;
        Some(Self {
            name,
            payload,
            counter,
        })
    }
}

/// The bytes that the first byte counts, and those after them.
fn split_counted(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    let (&length, rest) = bytes.split_first()?;
    rest.split_at_checked(length.into())
}

impl Link for Simulator {
    fn send(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.unread_replies = self.feed(bytes);
        Ok(())
    }

    fn receive(&mut self, _: Duration) -> io::Result<Vec<u8>> {
        Ok(std::mem::take(&mut self.unread_replies))
    }

    fn rest(&mut self, time: Duration) {
        self.seconds += time.as_secs_f64();
    }
}
