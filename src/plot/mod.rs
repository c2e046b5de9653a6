//! A plot in progress: its place, its pauses and its checkpoint. There is no terminal in it, and
//! no particular plotter.

mod job;
mod operator;
mod rehearsal;
mod route;
#[cfg(test)]
mod tests;

pub(crate) use job::Plot;
pub(crate) use operator::{Operator, Progress};
pub(crate) use rehearsal::rehearse;
