//! The subcommands that talk to a plotter.

pub(super) mod by_hand;
mod connect;
mod first_check;
mod keyboard;
pub(super) mod plot;
mod terminal;
