//! A sketch as a program: its flags and recipe, and then one picture, a batch, a sweep or the
//! studio.

mod batch;
mod command;
mod job;
mod run;
mod seeds;
mod sheet;
mod sweep;
#[cfg(test)]
mod tests;

pub use run::run;

pub(crate) use run::render_args;
