//! The user at the terminal, as the operator of a plot.

use indicatif::ProgressBar;

use super::keyboard::Keyboard;
use crate::{
    cli::{console, summary::duration},
    plot::{Operator, Progress},
};

/// Its progress bar is cleared when it is dropped.
pub(super) struct Terminal<'a> {
    keyboard: &'a Keyboard,
    /// What to call each layer.
    layer_names: &'a [String],
    bar: ProgressBar,
}

impl<'a> Terminal<'a> {
    pub fn new(keyboard: &'a Keyboard, layer_names: &'a [String]) -> Self {
        Self {
            keyboard,
            layer_names,
            bar: console::share_bar("{msg}"),
        }
    }
}

impl Operator for Terminal<'_> {
    fn show(&mut self, progress: Progress) {
        let left = duration(progress.seconds_left());
        self.bar.set_message(format!("{left} left"));
        let length = self.bar.length().unwrap_or(0) as f64;
        self.bar.set_position((progress.share() * length) as u64);
    }

    fn warn(&mut self, warning: String) {
        self.bar.suspend(|| console::warn(&[warning]));
    }

    fn wants_to_stop(&self) -> bool {
        self.keyboard.is_interrupted()
    }

    fn change_pen(&mut self, layer: usize) -> bool {
        let question = format!(
            "Put in the pen for {}, without moving the head, and press Enter (q stops):",
            self.layer_names[layer]
        );
        let answer = self.bar.suspend(|| self.keyboard.ask(&question));
        answer.is_some_and(|answer| !answer.starts_with(['q', 'n']))
    }
}
