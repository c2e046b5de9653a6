//! The generator and its distributions.

use std::{f64::consts::TAU, fmt::Display};

use rand_xoshiro::{
    Xoshiro256PlusPlus,
    rand_core::{Rng as _, SeedableRng},
};

use super::{Seed, hash};
use crate::geom::{Number, lerp};

/// A stream of random numbers: xoshiro256++ (Blackman and Vigna, 2019).
#[derive(Clone, Debug)]
pub struct Rng {
    /// What the stream started from. Forks come from this, and not from the state.
    key: u64,
    state: Xoshiro256PlusPlus,
}

impl Rng {
    /// The stream for a seed, which may be a number or text.
    pub fn new(seed: impl Into<Seed>) -> Self {
        let seed: Seed = seed.into();
        Self::keyed(hash(0, seed.as_str()))
    }

    fn keyed(key: u64) -> Self {
        Self {
            key,
            state: Xoshiro256PlusPlus::seed_from_u64(key),
        }
    }

    /// An independent stream. It depends on this stream's seed and on `name`, which may be a
    /// number, but not on what has been drawn so far.
    #[must_use]
    pub fn fork(&self, name: impl Display) -> Self {
        Self::keyed(hash(self.key, name.to_string()))
    }

    /// An independent stream that is a new one at each call.
    pub(crate) fn split(&mut self) -> Self {
        Self::keyed(self.state.next_u64())
    }

    /// A number from 0 up to, but not including, 1.
    pub fn unit(&mut self) -> f64 {
        // As many of the top bits as an `f64` holds exactly.
        const BITS: u32 = f64::MANTISSA_DIGITS;
        let top_bits = self.state.next_u64() >> (u64::BITS - BITS);
        top_bits as f64 / (1_u64 << BITS) as f64
    }

    /// A number between `low` and `high`, all equally likely.
    pub fn range(&mut self, low: impl Number, high: impl Number) -> f64 {
        lerp(low.number(), high.number(), self.unit())
    }

    /// A whole number from `low` to `high`, both included, in either order. They may be of any
    /// integer type of up to 64 bits, which makes no difference to the number.
    pub fn int<T: Copy + TryInto<i128> + TryFrom<i128>>(&mut self, low: T, high: T) -> T {
        let a = low.try_into().unwrap_or(i128::MAX);
        let b = high.try_into().unwrap_or(i128::MAX);
        T::try_from(self.wide_int(a, b)).unwrap_or(low)
    }

    /// [`int`](Self::int), in a type that holds every integer of up to 64 bits.
    #[inline]
    fn wide_int(&mut self, a: i128, b: i128) -> i128 {
        let count = a.abs_diff(b).min(u64::MAX.into()) + 1;
        // The random bits, read as a fraction of 2⁶⁴, pick one of the `count` numbers.
        let bits = u128::from(self.state.next_u64());
        let step = (bits * count) >> u64::BITS;
        a.min(b).saturating_add_unsigned(step)
    }

    /// True with this probability.
    pub fn chance(&mut self, probability: impl Number) -> bool {
        self.unit() < probability.number()
    }

    /// 1 or -1.
    pub fn sign(&mut self) -> f64 {
        if self.chance(0.5) { 1.0 } else { -1.0 }
    }

    /// A number from the normal distribution, by the method of Box and Muller (1958).
    pub fn gaussian(&mut self, mean: impl Number, deviation: impl Number) -> f64 {
        self.box_muller(mean.number(), deviation.number())
    }

    fn box_muller(&mut self, mean: f64, deviation: f64) -> f64 {
        // `unit` may give 0, which has no logarithm.
        let above_zero = 1.0 - self.unit();
        let radius = (-2.0 * libm::log(above_zero)).sqrt();
        let angle = TAU * self.unit();
        mean + deviation * radius * libm::cos(angle)
    }

    /// One of `items`, or `None` if there are none.
    pub fn choice<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        let last = items.len().checked_sub(1)?;
        items.get(self.int(0, last))
    }

    /// One of `items`, each as likely as its weight, or `None` if no weight is above zero.
    pub fn weighted<'a, T>(&mut self, items: &'a [(T, f64)]) -> Option<&'a T> {
        let candidates = items.iter().filter(|(_, weight)| *weight > 0.0);
        let total: f64 = candidates.clone().map(|(_, weight)| weight).sum();
        let mut remaining = self.unit() * total;
        // If rounding leaves something over at the end, the last candidate is the one.
        let mut chosen = None;
        for (item, weight) in candidates {
            chosen = Some(item);
            remaining -= weight;
            if remaining < 0.0 {
                break;
            }
        }
        chosen
    }

    /// Puts `items` in a random order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        // From the back, each place takes one of the items not yet placed (Fisher and Yates).
        for place in (1..items.len()).rev() {
            items.swap(place, self.int(0, place));
        }
    }
}
