//! A sketch's `main`.

use std::process::ExitCode;

use clap::{ArgMatches, Command};

use super::{
    Sketch, batch, command, console, file_names::SEED_MARK, flags, job::Job, outputs::Outputs,
    sweep,
};
use crate::{Result, cli::program, random::Seed};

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

pub(super) fn execute<S: Sketch>(matches: &ArgMatches) -> Result<ExitCode> {
    let job = Job::<S>::new(matches)?;
    console::warn(&job.warnings);
    if matches.get_flag("studio") {
        #[cfg(feature = "studio")]
        return super::studio::run(job, matches);
        #[cfg(not(feature = "studio"))]
        return Err(crate::Error::invalid(
            "studio",
            "this program was built without inkcap's `studio` feature",
        ));
    }
    let stem = format!("{}-{SEED_MARK}", Seed::from(S::name().as_str()).file_name());
    let outputs = Outputs::for_setup(&stem, &job.params.setup, &job.seed, matches)?;
    match ["seeds", "sweep"].map(|name| flags::given(matches, name)) {
        [Some(range), _] => batch::run_seeds(&job, range, &outputs),
        [_, Some(text)] => sweep::run(&job.params, &job.seed, text, &outputs, matches),
        _ => outputs.deliver(job.render()?, &job.seed),
    }
}
