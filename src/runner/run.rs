//! A sketch's `main`.

use std::process::ExitCode;

use clap::{ArgMatches, Command};

use super::{command, job::Job, seeds, sweep};
use crate::{
    Error, Result,
    cli::{self, console, file_names, flags, outputs::Outputs, program},
    sketch::{Rendered, Sketch},
};

/// Runs a sketch as a program: call it from `main` and return what it gives.
///
/// The exit code is 0 on success, 2 for a wrong call and 1 for any other failure. Results go to
/// standard output; progress, warnings and errors go to standard error.
pub fn run<S: Sketch>() -> ExitCode {
    match command::checked::<S>() {
        Ok(command) => program::main(command, execute::<S>),
        Err(error) => program::fail(&error, &Command::default()),
    }
}

/// Draws what a sketch would with these flags, which must fix the seed. It prints nothing.
pub(crate) fn render_args<S: Sketch>(args: &[&str]) -> Result<Rendered> {
    let matches = command::checked::<S>()?
        .no_binary_name(true)
        .try_get_matches_from(args)
        .map_err(Error::custom)?;
    if !matches.contains_id("seed") && !matches.contains_id("from") {
        return Err(Error::invalid(
            "seed",
            "is needed, or the picture changes with each run",
        ));
    }
    let job = Job::<S>::new(&matches)?;
    job.render_raw()?.optimize_for(&job.params.setup)
}

pub(super) fn execute<S: Sketch>(matches: &ArgMatches) -> Result<ExitCode> {
    let job = Job::<S>::new(matches)?;
    console::warn(&job.warnings);
    if matches.get_flag("studio") {
        return open_studio(job, matches);
    }

    let setup = &job.params.setup;
    let stem = file_names::default_stem(&S::name());
    let outputs = Outputs::for_setup(&stem, setup, &job.seed, matches)?;
    if let Some(range) = flags::given(matches, "seeds") {
        return seeds::run(&job.params, range, &outputs);
    }
    if let Some(text) = flags::given(matches, "sweep") {
        return sweep::run(&job.params, &job.seed, text, &outputs, matches);
    }
    let rendered = cli::optimize(job.render_raw()?, &setup.machine, setup.optimizer())?;
    outputs.deliver(rendered, &job.seed)
}

#[cfg(feature = "studio")]
fn open_studio<S: Sketch>(job: Job<S>, matches: &ArgMatches) -> Result<ExitCode> {
    let editors = crate::file_params::STANDING_EDITORS;
    crate::studio::run(job.params, job.seed, editors, matches)
}

#[cfg(not(feature = "studio"))]
fn open_studio<S: Sketch>(_: Job<S>, _: &ArgMatches) -> Result<ExitCode> {
    Err(Error::invalid(
        "studio",
        "this program was built without inkcap's `studio` feature",
    ))
}
