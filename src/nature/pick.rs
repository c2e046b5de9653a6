//! Random picks from the tables that describe a model.

use std::ops::{Range, RangeInclusive};

use crate::{params::Choice, random::Rng};

/// Lets a table give a number as `low..high`, and leave the rest to the seed.
pub(super) trait Pick {
    /// A number in the range, all equally likely.
    fn pick(&self, rng: &mut Rng) -> f64;
}

impl Pick for Range<f64> {
    fn pick(&self, rng: &mut Rng) -> f64 {
        rng.range(self.start, self.end)
    }
}

/// The lowest and highest values that the seed may choose. They may be the same.
pub(super) type Between = RangeInclusive<f64>;

/// A range of one value takes nothing from the stream.
impl Pick for Between {
    fn pick(&self, rng: &mut Rng) -> f64 {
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

/// One variant of an enum, each as likely as its weight.
pub(super) fn pick_variant<C: Choice + Default>(rng: &mut Rng, weight: impl Fn(C) -> f64) -> C {
    let weighted: Vec<(C, f64)> = C::ALL
        .iter()
        .map(|&(variant, _)| (variant, weight(variant)))
        .collect();
    rng.weighted(&weighted).copied().unwrap_or_default()
}
