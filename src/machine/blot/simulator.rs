//! A Blot without the hardware.

use std::{io, time::Duration};

use super::{Link, protocol::reply};
use crate::{
    geom::{Lines, Point, Polyline, Rect},
    machine::Machine,
};

const STEPS_PER_MM: f64 = 80.0;
const STEP_SECONDS: f64 = 0.0005;
/// The size of the firmware's buffer for one request.
const BUFFER: usize = 100;

/// A Blot that takes the firmware's requests byte for byte, and records what it draws.
///
/// Its motors move in whole steps on a clock of their own, so a plot is over at once. It stands at
/// its origin with the pen down and the motors on, which is the worst way to find a real one.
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
    /// The pulse widths of the raised and the lowered pen.
    pulses: [u32; 2],
    request: Vec<u8>,
    unread: Vec<u8>,
    /// Steps of the two motors from the origin, as the firmware counts them.
    counted: [f64; 2],
    position: Point,
    motors_on: bool,
    pen_is_down: bool,
    strokes: Vec<Vec<Point>>,
    seconds: f64,
    faults: Vec<String>,
}

impl Default for Simulator {
    fn default() -> Self {
        Self::new(&Machine::blot())
    }
}

impl Simulator {
    /// A Blot with the bed and the servo positions of `machine`.
    pub fn new(machine: &Machine) -> Self {
        let pulses = machine
            .servo()
            .map_or([1000, 1700], |servo| [servo.servo_up, servo.servo_down]);
        Self {
            bed: machine.travel_limits(),
            pulses,
            request: Vec::new(),
            unread: Vec::new(),
            counted: [0.0; 2],
            position: Point::ZERO,
            motors_on: true,
            pen_is_down: true,
            strokes: Vec::new(),
            seconds: 0.0,
            faults: Vec::new(),
        }
    }

    /// Takes bytes from the computer, carries out the requests that they complete, and gives the replies.
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<u8> {
        let mut replies = Vec::new();
        for &byte in bytes {
            if byte != 0 {
                self.request.push(byte);
                continue;
            }
            let frame = std::mem::take(&mut self.request);
            let message = cobs::decode_vec(&frame)
                .ok()
                .filter(|_| frame.len() < BUFFER);
            match message.as_deref().and_then(split) {
                Some((name, payload, counter)) if self.obey(name, payload) => {
                    replies.extend(reply(counter))
                }
                Some(_) => {}
                None => self
                    .faults
                    .push(format!("a request of {} bytes is malformed", frame.len())),
            }
        }
        replies
    }

    /// The strokes drawn so far, in millimetres from where the head stood at first.
    pub fn ink(&self) -> Lines {
        let stroke = |points: &Vec<Point>| match points[..] {
            [dot] => Polyline::dot(dot),
            _ => points.clone().into(),
        };
        self.strokes.iter().map(stroke).collect()
    }

    /// Where the head is, in the same coordinates.
    pub fn position(&self) -> Point {
        self.position
    }

    /// Whether the pen is on the paper.
    pub fn pen_is_down(&self) -> bool {
        self.pen_is_down
    }

    /// How long the motors have run. The firmware does not wait for the servo.
    pub fn seconds(&self) -> f64 {
        self.seconds
    }

    /// What would have harmed or confused a real Blot: moves beyond the bed, and malformed requests.
    pub fn faults(&self) -> &[String] {
        &self.faults
    }

    /// Says whether the command is known.
    fn obey(&mut self, name: &[u8], payload: &[u8]) -> bool {
        match (name, payload.as_chunks().0) {
            (b"go", &[x, y]) => self.go(f32::from_le_bytes(x).into(), f32::from_le_bytes(y).into()),
            (b"servo", &[pulse]) => {
                let [to_up, to_down] = self
                    .pulses
                    .map(|known| known.abs_diff(u32::from_le_bytes(pulse)));
                if !std::mem::replace(&mut self.pen_is_down, to_down < to_up) && self.pen_is_down {
                    self.strokes.push(vec![self.position]);
                }
            }
            (b"motorsOn" | b"motorsOff", _) => self.motors_on = name == b"motorsOn",
            (b"setOrigin", _) => self.counted = [0.0; 2],
            _ => return false,
        }
        true
    }

    fn go(&mut self, x: f64, y: f64) {
        let target = [x + y, y - x].map(|mm| (mm * STEPS_PER_MM).round());
        let [a, b] = [0, 1].map(|motor| target[motor] - self.counted[motor]);
        self.counted = target;
        self.seconds += a.abs().max(b.abs()) * STEP_SECONDS;
        if !self.motors_on {
            return;
        }
        let from = self.position;
        // Halves of whole steps are exact, so the head does not drift.
        let moved = |mm: f64, steps: f64| {
            ((2.0 * STEPS_PER_MM * mm).round() + steps) / (2.0 * STEPS_PER_MM)
        };
        self.position = Point::new(moved(from.x, a - b), moved(from.y, a + b));
        if !self.bed.inset(1.0 / STEPS_PER_MM).contains(self.position) {
            self.faults
                .push(format!("the move to ({x}, {y}) goes beyond the bed"));
        }
        match self.strokes.last_mut() {
            _ if !self.pen_is_down => {}
            Some(stroke) => stroke.push(self.position),
            None => self.strokes.push(vec![from, self.position]),
        }
    }
}

/// The name, payload and counter of a decoded request.
fn split(message: &[u8]) -> Option<(&[u8], &[u8], u8)> {
    fn counted(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
        let (&length, rest) = bytes.split_first()?;
        rest.split_at_checked(length.into())
    }
    let (name, rest) = counted(message)?;
    let (payload, rest) = counted(rest)?;
    Some((name, payload, *rest.first()?))
}

impl Link for Simulator {
    fn send(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.unread = self.feed(bytes);
        Ok(())
    }

    fn receive(&mut self, _: Duration) -> io::Result<Vec<u8>> {
        Ok(std::mem::take(&mut self.unread))
    }

    fn rest(&mut self, time: Duration) {
        self.seconds += time.as_secs_f64();
    }
}
