//! Whoever watches over a plot.

/// How far a plot has got, by the machine's time model.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Progress {
    pub seconds_done: f64,
    pub seconds_in_all: f64,
}

impl Progress {
    /// From 0 to 1.
    pub fn share(self) -> f64 {
        if self.seconds_in_all > 0.0 {
            self.seconds_done / self.seconds_in_all
        } else {
            0.0
        }
    }

    pub fn percent(self) -> u32 {
        (100.0 * self.share()) as u32
    }

    pub fn seconds_left(self) -> f64 {
        self.seconds_in_all - self.seconds_done
    }
}

pub(crate) trait Operator {
    fn show(&mut self, progress: Progress);

    /// Something has gone wrong, and the plot goes on.
    fn warn(&mut self, warning: String);

    /// Asked before each step.
    fn wants_to_stop(&self) -> bool;

    /// Waits for the pen of the layer with this index, and says whether it came. The head is still,
    /// with the pen up.
    fn change_pen(&mut self, layer: usize) -> bool;
}
