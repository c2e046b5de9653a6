//! Making a picture ready to write, with a progress bar if that takes long.

use indicatif::ProgressBar;

use super::console;
use crate::{Result, drawing::Drawing, machine::Machine, optimize::Options, sketch::Rendered};

/// Optimising this many strokes takes long enough to show progress.
const MANY_STROKES: usize = 30_000;

/// Optimises a picture, if there are options for that.
pub(crate) fn optimize(
    raw: Rendered,
    machine: &Machine,
    options: Option<&Options>,
) -> Result<Rendered> {
    let bar = if options.is_some() && raw.drawing.strokes().count() >= MANY_STROKES {
        console::share_bar("optimising")
    } else {
        ProgressBar::hidden()
    };
    raw.optimize(machine, options, &|share| console::add_share(&bar, share))
}

/// As [`optimize`], for a drawing that no sketch made.
pub(crate) fn prepare(
    drawing: Drawing,
    warnings: Vec<String>,
    machine: &Machine,
    options: Option<&Options>,
) -> Result<Rendered> {
    optimize(Rendered::raw(drawing, warnings), machine, options)
}

/// Lets `draw` fill a canvas as a sketch would, and optimises as `setup` says. The picture has no
/// recipe.
#[cfg(any(feature = "models", feature = "photos"))]
pub(crate) fn paint(
    seed: &crate::random::Seed,
    setup: &crate::sketch::Setup,
    draw: impl FnOnce(&mut crate::sketch::Canvas) -> Result,
) -> Result<Rendered> {
    let raw = crate::sketch::paint(seed.clone(), setup, draw)?;
    optimize(raw, &setup.machine, setup.optimizer())
}
