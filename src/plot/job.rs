//! Taking a plotter along a route, and keeping the place.

use std::path::{Path, PathBuf};

use super::{
    operator::{Operator, Progress},
    route::{Route, Step},
};
use crate::{
    Error, Result,
    drawing::Drawing,
    format::{Checkpoint, Source},
    geom::Point,
    machine::{Machine, Plotter},
};

/// The most drawing, in seconds, that a killed process leaves unrecorded, beyond what the plotter
/// has queued.
const LONGEST_UNSAVED: f64 = 1.0;

/// A drawing on its way to the paper.
pub(crate) struct Plot {
    route: Route,
    /// How many steps the plotter has been given. It may still be working on the last few.
    sent: usize,
    /// The place that was last recorded, and what is known of the head.
    checkpoint: Checkpoint,
    /// Where the checkpoint is kept, if it is.
    checkpoint_path: Option<PathBuf>,
    has_failed_to_save: bool,
}

impl Plot {
    /// A plot that has not begun. It fails if any ink is beyond the bed.
    pub fn new(drawing: &Drawing, machine: &Machine, source: Source) -> Result<Self> {
        let route = Route::new(drawing, machine)?;
        let checkpoint = Checkpoint::new(source, route.fingerprint());
        Ok(Self {
            route,
            sent: 0,
            checkpoint,
            checkpoint_path: None,
            has_failed_to_save: false,
        })
    }

    /// Takes up the place that is saved at `path`, if it is of this very plot.
    pub fn resume(&mut self, path: &Path) -> Result {
        if !path.exists() {
            let reason = "no place is saved, so there is nothing to resume; leave out --resume";
            return Err(Error::file(path, reason));
        }
        let saved = Checkpoint::read(path)?;
        if let Some(mismatch) = self.mismatch(&saved) {
            let reason = format!("{mismatch}, or start again without --resume");
            return Err(Error::file(path, reason));
        }
        self.sent = saved.done;
        self.checkpoint = saved;
        Ok(())
    }

    /// Why `saved` is not a place of this plot, and what to do about it.
    fn mismatch(&self, saved: &Checkpoint) -> Option<String> {
        if saved.file != self.checkpoint.file {
            let reason =
                "the drawing's file has changed since this place was saved; put the old one back";
            Some(reason.into())
        } else if saved.route != self.checkpoint.route {
            let flags = match saved.flags.as_str() {
                "" => "no placing flags".into(),
                flags => flags.replace(char::is_control, " "),
            };
            Some(format!(
                "the placement has changed since this place was saved; \
                 use the same machine and flags ({flags})"
            ))
        } else if saved.done > self.route.end() {
            Some("the saved place is past the end of the plot; put it right".into())
        } else {
            None
        }
    }

    /// Has [`run`](Self::run) keep the place at `path`, until the plot is finished.
    pub fn keep_place_at(&mut self, path: &Path) {
        self.checkpoint_path = Some(path.into());
    }

    /// How much is known to be drawn.
    pub fn progress(&self) -> Progress {
        self.route.progress(self.checkpoint.done)
    }

    /// The index of the layer that is drawn next, unless everything is drawn.
    pub fn next_layer(&self) -> Option<usize> {
        let step = self.route.step(self.checkpoint.done)?;
        Some(step.layer)
    }

    pub fn is_finished(&self) -> bool {
        self.checkpoint.done == self.route.end()
    }

    /// Plots until the end, or until the operator stops it, and goes home. However that turns out,
    /// the place is left at the first step that is not known to be drawn.
    pub fn run(&mut self, plotter: &mut dyn Plotter, operator: &mut dyn Operator) -> Result {
        let outcome = self.draw_and_go_home(plotter, operator);
        self.record(plotter);
        self.checkpoint.set_bearings(plotter.bearings());
        self.sent = self.checkpoint.done;
        if outcome.is_ok() && self.is_finished() {
            self.remove_checkpoint();
        } else {
            self.write_checkpoint(operator);
        }
        if outcome.is_err() {
            plotter.abandon();
        }
        outcome
    }

    fn draw_and_go_home(
        &mut self,
        plotter: &mut dyn Plotter,
        operator: &mut dyn Operator,
    ) -> Result {
        self.write_checkpoint(operator);
        plotter.start(self.checkpoint.bearings())?;
        self.draw(plotter, operator)?;
        plotter.raise_pen()?;
        self.save(plotter, Point::ZERO, operator);
        plotter.go_home()
    }

    fn draw(&mut self, plotter: &mut dyn Plotter, operator: &mut dyn Operator) -> Result {
        let mut previous: Option<Step> = None;
        while let Some(step) = self.route.step(self.sent) {
            // A plot that is resumed may begin in the middle of a stroke.
            let needs_travel = step.starts_stroke || previous.is_none();
            let needs_pen = previous.is_some_and(|previous| previous.layer != step.layer);
            if needs_travel {
                plotter.raise_pen()?;
            }
            if needs_pen {
                plotter.wait()?;
            }
            if previous.is_none() || needs_pen || self.is_time_to_save(plotter) {
                self.save(plotter, step.from, operator);
            }
            if operator.wants_to_stop() || (needs_pen && !operator.change_pen(step.layer)) {
                break;
            }
            if needs_travel {
                plotter.travel(step.from)?;
                if operator.wants_to_stop() {
                    break;
                }
                plotter.lower_pen()?;
            }
            plotter.draw(step.to)?;
            self.sent += 1;
            operator.show(self.route.progress(self.drawn(plotter)));
            previous = Some(step);
        }
        Ok(())
    }

    /// How many steps are on the paper.
    fn drawn(&self, plotter: &dyn Plotter) -> usize {
        self.sent - plotter.queued()
    }

    /// Whether one more step would leave too much unrecorded.
    fn is_time_to_save(&self, plotter: &dyn Plotter) -> bool {
        let drawn = self.drawn(plotter);
        let saved = self.checkpoint.done;
        drawn > saved && self.route.clock(drawn + 1) - self.route.clock(saved) > LONGEST_UNSAVED
    }

    fn record(&mut self, plotter: &dyn Plotter) {
        self.checkpoint.done = self.drawn(plotter);
    }

    /// Saves the place as the head sets off for `next`.
    fn save(&mut self, plotter: &dyn Plotter, next: Point, operator: &mut dyn Operator) {
        self.record(plotter);
        // This is read only if the process is killed, with the head somewhere on its way.
        let mut bearings = plotter.bearings();
        bearings.head = bearings.head.midpoint(next);
        self.checkpoint.set_bearings(bearings);
        self.write_checkpoint(operator);
    }

    /// An older place is still safe to resume from, so a full disk does not spoil the plot.
    fn write_checkpoint(&mut self, operator: &mut dyn Operator) {
        let Some(path) = &self.checkpoint_path else {
            return;
        };
        if let Err(error) = self.checkpoint.write(path)
            && !self.has_failed_to_save
        {
            self.has_failed_to_save = true;
            operator.warn(format!("{error}; a resume would draw more again"));
        }
    }

    fn remove_checkpoint(&self) {
        if let Some(path) = &self.checkpoint_path {
            // It is not there if it could not be written, which the operator was told.
            let _ = std::fs::remove_file(path);
        }
    }
}
