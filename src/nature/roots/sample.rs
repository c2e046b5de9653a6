//! Numbers that the seed chooses from a range.

use std::ops::RangeInclusive;

use crate::random::Rng;

/// The lowest and highest values that the seed may choose.
pub(super) type Between = RangeInclusive<f64>;

/// Choosing from a range.
pub(super) trait Sample {
    /// One of the values, all equally likely. A range of one value takes nothing from the stream.
    fn sample(&self, rng: &mut Rng) -> f64;
}

impl Sample for Between {
    fn sample(&self, rng: &mut Rng) -> f64 {
        if self.start() == self.end() {
            return *self.start();
        }
        rng.range(*self.start(), *self.end())
    }
}

/// A number that is up to `most` to either side of zero.
pub(super) fn jitter(most: f64, rng: &mut Rng) -> f64 {
    rng.range(-most, most)
}

/// The `side` (1 or -1) after this one: with this `chance` the other, and otherwise the same again.
pub(super) fn next_side(side: f64, chance: f64, rng: &mut Rng) -> f64 {
    if rng.chance(chance) { -side } else { side }
}
