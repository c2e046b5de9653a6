//! The generator and its distributions.

use rand_xoshiro::{
    SplitMix64, Xoshiro256PlusPlus,
    rand_core::{Rng as _, SeedableRng},
};

use super::{Noise, Seed};
use crate::geom::{Number, lerp};

/// Folds `text` into `key`. This is fixed here because the standard hashers may change.
pub(crate) fn hash(key: u64, text: impl AsRef<[u8]>) -> u64 {
    let mix = |state: u64| SplitMix64::seed_from_u64(state).next_u64();
    text.as_ref()
        .iter()
        .fold(mix(key), |state, &byte| mix(state ^ u64::from(byte)))
}

/// A stream of random numbers: xoshiro256++ (Blackman and Vigna, 2019).
#[derive(Clone, Debug)]
pub struct Rng {
    key: u64,
    state: Xoshiro256PlusPlus,
}

impl Rng {
    /// The stream for a seed, which may be a number or text.
    pub fn new(seed: impl Into<Seed>) -> Self {
        Self::keyed(hash(0, seed.into().as_str()))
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
    pub fn fork(&self, name: impl std::fmt::Display) -> Self {
        Self::keyed(hash(self.key, name.to_string()))
    }

    /// An independent stream that is a new one at each call.
    pub(crate) fn split(&mut self) -> Self {
        Self::keyed(self.state.next_u64())
    }

    /// A number from 0 up to, but not including, 1.
    pub fn unit(&mut self) -> f64 {
        (self.state.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// A number between `low` and `high`, all equally likely.
    pub fn range(&mut self, low: impl Number, high: impl Number) -> f64 {
        let (low, high) = (low.number(), high.number());
        lerp(low, high, self.unit())
    }

    /// A whole number from `low` to `high`, both included, in either order. They may be of any
    /// integer type of up to 64 bits, which makes no difference to the number.
    pub fn int<T: Copy + TryInto<i128> + TryFrom<i128>>(&mut self, low: T, high: T) -> T {
        let [a, b] = [low, high].map(|end| end.try_into().unwrap_or(i128::MAX));
        let count = a.abs_diff(b).min(u64::MAX.into()) + 1;
        let step = (u128::from(self.state.next_u64()) * count) >> 64;
        T::try_from(a.min(b).saturating_add_unsigned(step)).unwrap_or(low)
    }

    /// True with this probability.
    pub fn chance(&mut self, probability: impl Number) -> bool {
        let probability = probability.number();
        self.unit() < probability
    }

    /// 1 or -1.
    pub fn sign(&mut self) -> f64 {
        if self.chance(0.5) { 1.0 } else { -1.0 }
    }

    /// A number from the normal distribution, by the method of Box and Muller (1958).
    pub fn gaussian(&mut self, mean: impl Number, deviation: impl Number) -> f64 {
        let (mean, deviation) = (mean.number(), deviation.number());
        let radius = (-2.0 * libm::log(1.0 - self.unit())).sqrt();
        mean + deviation * radius * libm::cos(std::f64::consts::TAU * self.unit())
    }

    /// One of `items`, or `None` if there are none.
    pub fn choice<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        items.get(self.int(0, items.len().checked_sub(1)?))
    }

    /// One of `items`, each as likely as its weight, or `None` if no weight is above zero.
    pub fn weighted<'a, T>(&mut self, items: &'a [(T, f64)]) -> Option<&'a T> {
        let candidates = || items.iter().filter(|(_, weight)| *weight > 0.0);
        let mut left = self.unit() * candidates().map(|(_, weight)| weight).sum::<f64>();
        let found = candidates().find(|(_, weight)| {
            left -= weight;
            left < 0.0
        });
        found.or(candidates().next_back()).map(|(item, _)| item)
    }

    /// Puts `items` in a random order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for i in (1..items.len()).rev() {
            items.swap(i, self.int(0, i));
        }
    }

    /// A new field of Perlin noise.
    pub fn noise(&mut self) -> Noise {
        Noise::new(self)
    }
}
