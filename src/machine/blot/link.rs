//! The way to the firmware.

use std::{io, time::Duration};

/// A serial port, or the simulator.
pub(crate) trait Link {
    fn send(&mut self, bytes: &[u8]) -> io::Result<()>;

    /// What arrives within `wait`, which may be nothing.
    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>>;

    /// Lets time pass while the servo moves.
    fn rest(&mut self, time: Duration);
}
