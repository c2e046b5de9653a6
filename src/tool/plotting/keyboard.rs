//! Questions and Ctrl-C, while a plotter is connected.

use std::{
    io::{self, IsTerminal, Write},
    process::ExitCode,
    sync::{
        atomic::{AtomicBool, Ordering::Relaxed},
        mpsc::{self, Receiver, RecvTimeoutError},
    },
    time::Duration,
};

use crate::{Error, Result, cli::console};

/// The exit code that shells give a program stopped by Ctrl-C.
const INTERRUPTED: u8 = 130;
/// How often a question looks up to see whether Ctrl-C was pressed.
const POLL: Duration = Duration::from_millis(50);
/// How many lines are read before they are asked for.
const LINES_AHEAD: usize = 64;

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// The keyboard, read on a thread of its own so that Ctrl-C ends a question too.
pub(super) struct Keyboard {
    lines: Receiver<String>,
}

impl Keyboard {
    /// From here on, Ctrl-C and a request to terminate ask for a stop. A second one says `farewell`
    /// and exits at once.
    pub fn listen(farewell: &'static str) -> Result<Self> {
        ctrlc::set_handler(move || interrupt(farewell)).map_err(Error::custom)?;
        let (sender, lines) = mpsc::sync_channel(LINES_AHEAD);
        std::thread::spawn(move || {
            for line in io::stdin().lines().map_while(io::Result::ok) {
                if sender.send(line).is_err() {
                    break;
                }
            }
        });
        Ok(Self { lines })
    }

    pub fn is_interrupted(&self) -> bool {
        IS_INTERRUPTED.load(Relaxed)
    }

    /// The exit code for work that the user did not see through.
    pub fn unfinished(&self) -> ExitCode {
        if self.is_interrupted() {
            ExitCode::from(INTERRUPTED)
        } else {
            ExitCode::FAILURE
        }
    }

    /// The answer in small letters, unless the user interrupts or there is nobody to ask.
    pub fn ask(&self, question: &str) -> Option<String> {
        let is_typed = io::stdin().is_terminal();
        if is_typed {
            // A key that was knocked during the plot is no answer.
            self.lines.try_iter().for_each(drop);
        }
        let _ = write!(io::stderr(), "{question} ");
        let answer = self.next_line();
        if answer.is_none() || !is_typed {
            // No Enter was echoed to end the question's line.
            console::remark("");
        }
        Some(answer?.trim().to_lowercase())
    }

    fn next_line(&self) -> Option<String> {
        loop {
            match self.lines.recv_timeout(POLL) {
                Ok(line) => return Some(line),
                Err(RecvTimeoutError::Timeout) if !self.is_interrupted() => {}
                Err(_) => return None,
            }
        }
    }
}

fn interrupt(farewell: &str) {
    let is_second = IS_INTERRUPTED.swap(true, Relaxed);
    if is_second {
        console::remark(&format!("\n{farewell}"));
        std::process::exit(INTERRUPTED.into());
    }
}
