//! Random picks from the tables that describe a model.

use std::ops::Range;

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

/// One variant of an enum, each as likely as its weight.
pub(super) fn pick_variant<C: Choice + Default>(rng: &mut Rng, weight: impl Fn(C) -> f64) -> C {
    let weighted: Vec<(C, f64)> = C::ALL
        .iter()
        .map(|&(variant, _)| (variant, weight(variant)))
        .collect();
    rng.weighted(&weighted).copied().unwrap_or_default()
}
