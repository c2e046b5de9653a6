//! The driver against the firmware's arithmetic, and against a firmware that counts exactly.

use std::{cell::RefCell, io, time::Duration};

use super::{driver::Blot, link::Link, protocol::Request, simulator::Simulator};
use crate::{
    geom::Point,
    machine::{
        description::Machine,
        plotter::{Bearings, Plotter},
    },
    random::Rng,
};

/// The promises of the manual, in millimetres.
const ON_TODAYS_FIRMWARE: f64 = 0.05;
const ON_AN_EXACT_FIRMWARE: f64 = 0.2;

/// Two Blots that get the same requests.
#[derive(Default)]
struct Pair {
    simulator: Simulator,
    /// Where a firmware that counts exactly would be: just where it was last sent.
    exact: Point,
}

impl Link for &RefCell<Pair> {
    fn send(&mut self, bytes: &[u8]) -> io::Result<()> {
        let mut pair = self.borrow_mut();
        let message = cobs::decode_vec(&bytes[..bytes.len() - 1]).unwrap();
        if let Some(payload) = message.strip_prefix(b"\x02go\x08") {
            let (words, _) = payload.as_chunks();
            let [x, y] = [words[0], words[1]].map(f32::from_le_bytes);
            pair.exact = Point::new(x.into(), y.into());
        }
        pair.simulator.send(bytes)
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        self.borrow_mut().simulator.receive(wait)
    }

    fn rest(&mut self, _: Duration) {}
}

/// Visits the points, with a new program after every `per_program` of them, as a resume would.
#[track_caller]
fn assert_visits(points: &[Point], per_program: usize) {
    let pair = RefCell::new(Pair::default());
    let machine = Machine::blot();
    let mut bearings = Bearings::HOME;
    for share in points.chunks(per_program) {
        let mut link = &pair;
        let mut blot = Blot::new(&mut link, &machine).unwrap();
        blot.start(bearings).unwrap();
        for &point in share {
            blot.travel(point).unwrap();
            assert_at(&pair.borrow(), point);
        }
        blot.go_home().unwrap();
        assert_at(&pair.borrow(), Point::ZERO);
        bearings = blot.bearings();
    }
    assert_eq!(pair.borrow().simulator.faults(), [] as [String; 0]);
}

#[track_caller]
fn assert_at(pair: &Pair, point: Point) {
    let real = pair.simulator.position();
    assert!(real.distance(point) < ON_TODAYS_FIRMWARE, "{real} {point}");
    let exact = pair.exact;
    assert!(
        exact.distance(point) < ON_AN_EXACT_FIRMWARE,
        "{exact} {point}"
    );
}

/// Rows of 115 mm, 0.25 mm apart and all from left to right, in zigzags of this pitch and height.
fn rows(count: u32, pitch: f64, height: f64) -> Vec<Point> {
    let mut points = Vec::new();
    for row in 0..count {
        let y = 5.0 + 0.25 * f64::from(row);
        for i in 0..=(115.0 / pitch) as u32 {
            let x = 5.0 + pitch * f64::from(i);
            points.push(Point::new(x, y + height * f64::from(i % 2)));
        }
    }
    points
}

/// The firmware's own code, run on a host, ends 5.04 mm out when each row is drawn in five moves
/// and the way back is one.
#[test]
fn the_simulator_drifts_as_the_firmware_does() {
    let mut simulator = Simulator::default();
    for row in rows(460, 115.0, 0.0).chunks(2) {
        for fifth in 0..=5 {
            let target = row[0].lerp(row[1], f64::from(fifth) / 5.0);
            simulator.feed(&Request::Go(target).encode(0));
        }
    }
    simulator.feed(&Request::Go(Point::ZERO).encode(0));
    let error = simulator.position().distance(Point::ZERO);
    assert!((error - 5.04).abs() < 0.02, "{error}");
}

#[test]
fn hatching_and_zigzags_stay_in_place() {
    assert_visits(&rows(460, 115.0, 0.0), usize::MAX);
    assert_visits(&rows(460, 1.0, 1.0), usize::MAX);
}

#[test]
fn moves_of_a_single_step_stay_in_place() {
    assert_visits(&rows(16, 0.0125, 0.0), usize::MAX);
}

#[test]
fn many_resumes_do_not_add_up() {
    assert_visits(&rows(460, 115.0, 0.0), 5);
    assert_visits(&rows(100, 0.33, 0.21), 97);
}

/// A loop makes the same rounding errors each time round, and has no travel to make them good.
#[test]
fn loops_of_any_size_stay_in_place() {
    let mut rng = Rng::new(1);
    for (size, rounds) in [(0.05, 30_000), (0.3, 30_000), (2.0, 8_000), (125.0, 100)] {
        let far_corner = Point::new(125.0, 125.0);
        let corners: Vec<_> = (0..3)
            .map(|_| far_corner - (rng.range(0.0, size), rng.range(0.0, size)))
            .collect();
        assert_visits(&corners.repeat(rounds), usize::MAX);
    }
}
