//! A finished picture, and what optimising did for it.

use super::Setup;
use crate::{
    Result,
    drawing::Drawing,
    machine::{Machine, Stats},
    optimize::{Options, optimize_watched, order, retrace},
};

/// A drawing with no more points and millimetres of ink than this is optimised again in about the
/// time that its preview takes.
const CHEAP_TO_OPTIMIZE: f64 = 80_000.0;

/// What [`render`](fn@super::render) gives.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rendered {
    /// The picture, with its recipe.
    pub drawing: Drawing,
    /// What the user should be told.
    pub warnings: Vec<String>,
    optimized: Option<Optimized>,
}

/// How a picture was optimised, and what it took to plot before.
#[derive(Clone, Debug)]
struct Optimized {
    options: Options,
    before: Stats,
}

impl Rendered {
    /// A picture with its strokes as they were drawn.
    pub(crate) fn raw(drawing: Drawing, warnings: Vec<String>) -> Self {
        Self {
            drawing,
            warnings,
            optimized: None,
        }
    }

    /// Optimises the picture, if there are options for that. `advance` is told each share of the
    /// work as it is done.
    pub(crate) fn optimize(
        mut self,
        machine: &Machine,
        options: Option<&Options>,
        advance: &(dyn Fn(f64) + Sync),
    ) -> Result<Self> {
        if let Some(options) = options {
            self.optimized = Some(Optimized {
                options: options.clone(),
                before: machine.stats(&self.drawing),
            });
            self.drawing = optimize_watched(&self.drawing, machine, options, advance)?;
        }
        Ok(self)
    }

    /// Optimises the picture as `setup` says, with nobody watching.
    pub(crate) fn optimize_for(self, setup: &Setup) -> Result<Self> {
        self.optimize(&setup.machine, setup.optimizer(), &|_| {})
    }

    /// What the plot took before it was optimised, if it was.
    pub(crate) fn before(&self) -> Option<Stats> {
        self.optimized.as_ref().map(|optimized| optimized.before)
    }

    /// The seconds that `--retrace` would give, if it is off and that is cheap to know.
    pub(crate) fn retraced(&self, machine: &Machine) -> Option<f64> {
        let options = &self.optimized.as_ref()?.options;
        if options.retrace || size(&self.drawing) > CHEAP_TO_OPTIMIZE {
            return None;
        }
        let retraced = retrace(&self.drawing, machine, options).ok()?;
        let ordered = order(&retraced, machine, options).ok()?;
        Some(machine.stats(&ordered).seconds)
    }
}

/// Its points and its millimetres of ink together, which the optimiser's time grows with.
fn size(drawing: &Drawing) -> f64 {
    drawing
        .strokes()
        .map(|line| line.points().len() as f64 + line.length())
        .sum()
}
