//! The bytes on the wire.

use crate::geom::Point;

/// The counter runs from 0 up to this and wraps, as the editor's does.
pub(super) const COUNTERS: u8 = 9;
const REPLY_LENGTH: usize = 7;

#[derive(Clone, Copy, Debug)]
pub(super) enum Request {
    Go(Point),
    /// A pulse width in microseconds.
    Servo(u32),
    MotorsOn,
    MotorsOff,
    SetOrigin,
}

impl Request {
    /// `[name length][name][payload length][payload][counter]` in COBS, then a zero.
    pub fn encode(self, counter: u8) -> Vec<u8> {
        let name = self.name();
        let payload = self.payload();
        let message = [
            &[name.len() as u8],
            name.as_bytes(),
            &[payload.len() as u8],
            &payload,
            &[counter],
        ];
        let mut frame = cobs::encode_vec(&message.concat());
        frame.push(0);
        frame
    }

    fn name(self) -> &'static str {
        match self {
            Self::Go(_) => "go",
            Self::Servo(_) => "servo",
            Self::MotorsOn => "motorsOn",
            Self::MotorsOff => "motorsOff",
            Self::SetOrigin => "setOrigin",
        }
    }

    fn payload(self) -> Vec<u8> {
        match self {
            Self::Go(to) => [coordinate(to.x), coordinate(to.y)].concat(),
            Self::Servo(pulse) => pulse.to_le_bytes().into(),
            Self::MotorsOn | Self::MotorsOff | Self::SetOrigin => Vec::new(),
        }
    }
}

fn coordinate(millimetres: f64) -> [u8; 4] {
    // Adding zero turns -0 into 0.
    (millimetres as f32 + 0.0).to_le_bytes()
}

/// What the firmware sends when a command has finished. It is not in COBS.
pub(super) fn reply(counter: u8) -> [u8; REPLY_LENGTH] {
    [3, b'a', b'c', b'k', 0, counter, b'\n']
}

/// The last few bytes heard. A reply is found in them however it was split, and whatever came
/// before it.
#[derive(Default)]
pub(super) struct Listener([u8; REPLY_LENGTH]);

impl Listener {
    pub fn hears(&mut self, bytes: &[u8], counter: u8) -> bool {
        bytes.iter().any(|&byte| {
            self.0.rotate_left(1);
            self.0[REPLY_LENGTH - 1] = byte;
            self.0 == reply(counter)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Recorded from the client of the Blot editor.
    #[test]
    fn requests_are_the_recorded_frames() {
        let recorded = [
            (Request::MotorsOn, "0a 08 6d 6f 74 6f 72 73 4f 6e 01 01 00"),
            (
                Request::Servo(1000),
                "0a 05 73 65 72 76 6f 04 e8 03 01 02 01 00",
            ),
            (
                Request::Go(Point::new(10.0, 20.5)),
                "05 02 67 6f 08 01 03 20 41 01 04 a4 41 02 00",
            ),
            (
                Request::Servo(1700),
                "0a 05 73 65 72 76 6f 04 a4 06 01 02 03 00",
            ),
            (
                Request::Go(Point::new(125.0, 125.0)),
                "05 02 67 6f 08 01 03 fa 42 01 04 fa 42 04 00",
            ),
            (
                Request::Go(Point::new(0.0, -0.0)),
                "05 02 67 6f 08 01 01 01 01 01 01 01 02 05 00",
            ),
            (
                Request::SetOrigin,
                "0b 09 73 65 74 4f 72 69 67 69 6e 02 06 00",
            ),
            (
                Request::MotorsOff,
                "0b 09 6d 6f 74 6f 72 73 4f 66 66 02 07 00",
            ),
        ];
        for (counter, (request, bytes)) in (0..).zip(recorded) {
            let ours: Vec<_> = request
                .encode(counter)
                .iter()
                .map(|byte| format!("{byte:02x}"))
                .collect();
            assert_eq!(ours.join(" "), bytes);
        }
    }

    #[test]
    fn a_reply_is_found_at_every_split_and_only_with_its_counter() {
        let stream = [b"\x03ac\0\n".as_slice(), &reply(3), b"\x03", &reply(4)].concat();
        for split in 0..stream.len() {
            let mut listener = Listener::default();
            assert!(!listener.hears(&stream[..split], 4) && listener.hears(&stream[split..], 4));
        }
        assert!(!Listener::default().hears(&stream, 5));
    }

    /// `INKCAP_FUZZ` multiplies the number of cases.
    #[test]
    fn fuzzed_replies_are_heard_when_a_plain_search_finds_them() {
        let mut rng = crate::random::Rng::new(1);
        let times = std::env::var("INKCAP_FUZZ").map_or(1, |n| n.parse().unwrap());
        for _ in 0..100_000_u64 * times {
            let mut stream = Vec::new();
            for _ in 0..4 {
                let whole = reply(rng.int(0, 1) as u8);
                let start = rng.int(-6, 3).max(0) as usize;
                let end = rng.int(3, 12).min(7) as usize;
                stream.extend(&whole[start..end]);
            }
            let mut listener = Listener::default();
            let heard = stream
                .chunks(rng.int(1, 9))
                .any(|bytes| listener.hears(bytes, 1));
            assert_eq!(heard, stream.windows(7).any(|window| window == reply(1)));
        }
    }
}
