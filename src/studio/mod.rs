//! `--studio`: a page, served from the sketch's own program, on which to tune it.
//!
//! It knows parameters and pictures, and no particular model. A parameter that needs more than a
//! slider or a menu brings its own [`Editor`](crate::params::Editor).

mod api;
mod assets;
mod command;
mod controls;
mod guard;
mod picture;
mod reply;
mod server;
mod start;

pub(crate) use start::{flags, run};
#[cfg(test)]
pub(crate) use {api::Api, reply::Routes};
