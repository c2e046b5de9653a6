//! Driving a Blot over its serial port. All of this is tested against the simulator alone.

mod connection;
mod drift;
mod driver;
mod link;
mod port;
mod protocol;
mod simulator;
#[cfg(test)]
mod tests;

pub use simulator::Simulator;

pub(crate) use driver::Blot;
pub(crate) use port::{Port, find_blot, list_ports};
