//! Requests to the firmware, each waited for.

use std::{
    io,
    time::{Duration, Instant},
};

use super::{
    link::Link,
    protocol::{COUNTERS, Listener, Request},
};
use crate::{Error, Result};

/// A move may take this many times as long as the profile says before patience starts to run.
const SLOWEST: f64 = 1.2;
/// How long the first request goes unanswered before it is sent again. Each wait doubles the last.
const FIRST_REPEAT: Duration = Duration::from_millis(250);

pub(super) struct Connection<'a> {
    link: &'a mut dyn Link,
    /// Seconds to wait for a reply, beyond what its move needs.
    patience: f64,
    /// Seconds for the longest move that the bed allows.
    longest_move: f64,
    counter: u8,
    has_answered: bool,
}

impl<'a> Connection<'a> {
    pub fn new(link: &'a mut dyn Link, patience: f64, longest_move: f64) -> Self {
        Self {
            link,
            patience,
            longest_move,
            counter: 0,
            has_answered: false,
        }
    }

    /// Whether there has been any sign that a Blot is there.
    pub fn has_answered(&self) -> bool {
        self.has_answered
    }

    /// Sends a request that takes `seconds`, and waits for the reply with its counter.
    pub fn ask(&mut self, request: Request, seconds: f64) -> Result {
        let counter = self.counter;
        self.counter = (counter + 1) % COUNTERS;
        let frame = request.encode(counter);
        if self.has_answered {
            self.ask_once(&frame, counter, seconds)
        } else {
            self.ask_first(&frame, counter, seconds)
        }
    }

    pub fn rest(&mut self, seconds: f64) {
        self.link.rest(Duration::from_secs_f64(seconds));
    }

    /// A Blot that falls silent may have been reset, and lost its origin, so nothing is repeated.
    fn ask_once(&mut self, frame: &[u8], counter: u8, seconds: f64) -> Result {
        let allowed = self.time_allowed(seconds);
        self.link.send(frame).map_err(lost)?;
        if self.hears(&mut Listener::default(), counter, allowed)? {
            return Ok(());
        }
        Err(silence(allowed, "check its USB cable and its power"))
    }

    /// Stray bytes in the firmware's buffer, such as a modem probe's `AT\r`, spoil the request that
    /// follows them, and are gone after it. So the first request is repeated until it is answered.
    /// Every request can be carried out twice without harm.
    fn ask_first(&mut self, frame: &[u8], counter: u8, seconds: f64) -> Result {
        // A program that was killed may have left the machine in the middle of any move.
        let allowed = self.time_allowed(seconds + self.longest_move);
        let mut listener = Listener::default();
        let mut left = allowed;
        let mut wait = FIRST_REPEAT;
        loop {
            self.link.send(frame).map_err(lost)?;
            if self.hears(&mut listener, counter, wait.min(left))? {
                self.has_answered = true;
                return Ok(());
            }
            if wait >= left {
                let remedy = "check that this port is the Blot's, \
                              and that the board has the Blot's firmware";
                return Err(silence(allowed, remedy));
            }
            left -= wait;
            wait *= 2;
        }
    }

    /// Whether the reply with this counter comes within `wait`.
    fn hears(&mut self, listener: &mut Listener, counter: u8, wait: Duration) -> Result<bool> {
        let start = Instant::now();
        loop {
            // The last look comes after the time is up, in case it was this computer that paused.
            let left = wait.saturating_sub(start.elapsed());
            let bytes = self.link.receive(left).map_err(lost)?;
            if listener.hears(&bytes, counter) {
                return Ok(true);
            }
            if left.is_zero() {
                return Ok(false);
            }
        }
    }

    fn time_allowed(&self, seconds: f64) -> Duration {
        Duration::from_secs_f64(SLOWEST * seconds + self.patience)
    }
}

fn lost(error: io::Error) -> Error {
    let reason = format!("the connection to the Blot was lost ({error}); check its USB cable");
    Error::Plotter { reason }
}

fn silence(waited: Duration, remedy: &str) -> Error {
    let seconds = waited.as_secs_f64();
    let reason = format!("no reply from the Blot in {seconds:.1} s; {remedy}");
    Error::Plotter { reason }
}
