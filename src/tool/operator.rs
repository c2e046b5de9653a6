//! The user at the terminal during a plot: questions, progress, Ctrl-C and the saved place.

use std::{
    io::{self, IsTerminal, Write},
    path::Path,
    process::ExitCode,
    sync::{
        atomic::{AtomicBool, Ordering::Relaxed},
        mpsc::{self, Receiver, RecvTimeoutError},
    },
    time::Duration,
};

use indicatif::ProgressBar;

use crate::{
    Error, Result,
    format::Checkpoint,
    machine::blot::{Course, Operator},
    sketch::{console, summary::duration},
};

/// The exit code that shells give a program stopped by Ctrl-C.
const INTERRUPTED: u8 = 130;
const POLL: Duration = Duration::from_millis(50);

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// The keyboard, read on a thread of its own so that Ctrl-C ends a question too.
pub(super) struct Keyboard(Receiver<String>);

impl Keyboard {
    /// From here on, Ctrl-C and a request to terminate ask for a stop. A second one exits at once.
    pub fn listen() -> Result<Self> {
        let interrupt = || {
            if IS_INTERRUPTED.swap(true, Relaxed) {
                console::remark(
                    "\nThe pen may be down: `inkcap machine home` lifts it. --resume carries on.",
                );
                std::process::exit(INTERRUPTED.into());
            }
        };
        ctrlc::set_handler(interrupt).map_err(Error::custom)?;
        let (sender, lines) = mpsc::sync_channel(64);
        std::thread::spawn(move || {
            io::stdin()
                .lines()
                .map_while(io::Result::ok)
                .try_for_each(|line| sender.send(line))
        });
        Ok(Self(lines))
    }

    /// The exit code of a plot that was not finished.
    pub fn stopped() -> ExitCode {
        ExitCode::from(if Self::is_interrupted() {
            INTERRUPTED
        } else {
            1
        })
    }

    fn is_interrupted() -> bool {
        IS_INTERRUPTED.load(Relaxed)
    }

    /// The answer in small letters, unless the user interrupts or there is nobody to ask.
    pub fn ask(&self, question: &str) -> Option<String> {
        // A key that was knocked during the plot is no answer.
        if io::stdin().is_terminal() {
            self.0.try_iter().for_each(drop);
        }
        let _ = write!(io::stderr(), "{question} ");
        let answer = loop {
            match self.0.recv_timeout(POLL) {
                Err(RecvTimeoutError::Timeout) if !Self::is_interrupted() => {}
                answer => break answer.ok().map(|answer| answer.trim().to_lowercase()),
            }
        };
        if answer.is_none() || !io::stdin().is_terminal() {
            console::remark("");
        }
        answer
    }
}

pub(super) struct Terminal<'a> {
    pub course: &'a Course,
    pub keyboard: Keyboard,
    pub bar: ProgressBar,
    pub pens: Vec<String>,
    pub checkpoint: Checkpoint,
    pub path: &'a Path,
    pub has_failed_to_save: bool,
}

impl Operator for Terminal<'_> {
    fn save(&mut self, place: usize) {
        self.checkpoint.done = place;
        // An older place is still safe to resume from, so a full disk does not spoil the plot.
        if let Err(error) = self.checkpoint.write(self.path)
            && !std::mem::replace(&mut self.has_failed_to_save, true)
        {
            self.bar
                .suspend(|| console::warn(&[format!("{error}; a resume would draw more again")]));
        }
    }

    fn progress(&mut self, place: usize) {
        let (done, whole) = (
            self.course.clock(place),
            self.course.clock(self.course.end()),
        );
        self.bar
            .set_message(format!("{} left", duration(whole - done)));
        self.bar
            .set_position((done / whole * self.bar.length().unwrap_or(0) as f64) as u64);
    }

    fn wants_to_stop(&self) -> bool {
        Keyboard::is_interrupted()
    }

    fn change_pen(&mut self, layer: usize) -> bool {
        let question = format!(
            "Put in the pen for {}, without moving the head, and press Enter (q stops):",
            self.pens[layer]
        );
        self.bar
            .suspend(|| self.keyboard.ask(&question))
            .is_some_and(|answer| !answer.starts_with(['q', 'n']))
    }
}

/// Lets a rehearsal run straight through.
pub(super) struct Nobody;

impl Operator for Nobody {
    fn save(&mut self, _: usize) {}
    fn progress(&mut self, _: usize) {}
    fn wants_to_stop(&self) -> bool {
        false
    }
    fn change_pen(&mut self, _: usize) -> bool {
        true
    }
}
