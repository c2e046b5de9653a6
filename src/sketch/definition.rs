//! What a sketch is.

use super::Canvas;
use crate::{
    Result,
    drawing::Recipe,
    params::{Params, kebab_case},
};

/// A picture that depends on parameters and a seed, and on nothing else.
pub trait Sketch: Params + Send + Sync + 'static {
    /// Draws the picture. Take all randomness from [`Canvas::rng`].
    ///
    /// # Errors
    /// Whatever the sketch cannot go on from. The runner prints the message, and writes no file.
    fn draw(&self, canvas: &mut Canvas) -> Result;

    /// Named sets of parameters, for `--preset`. Other flags override a preset's values.
    fn presets() -> Vec<(&'static str, Self)> {
        Vec::new()
    }

    /// Keeps the subject of `recipe`, where its seed and parameters alone might now give another:
    /// it comes from another version of inkcap, or is being drawn for another page or pen.
    ///
    /// `--from` calls this after it has set the recipe's parameters, and before it applies any
    /// flag. [`Recipe::restore`] pins a choice that the seed made.
    fn recall(&mut self, _recipe: &Recipe) {}

    /// The name in file names and recipes. By default `MossGarden` is `moss-garden`.
    fn name() -> String {
        kebab_case(Self::NAME)
    }
}
