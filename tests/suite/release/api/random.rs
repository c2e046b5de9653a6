//! The public items of `inkcap::random`.

use std::{
    fmt::{Debug, Display},
    hash::Hash,
    panic::{RefUnwindSafe, UnwindSafe},
    str::FromStr,
};

use inkcap::{
    Error,
    geom::{Coords, Coords3, Number},
    kurbo::{Point, Rect},
    random::{Noise, Rng, Seed},
};

// Release 0.1.0.

// inkcap::random::Noise

fn _noise_lacunarity(this: Noise, lacunarity: impl Number) -> Noise {
    Noise::lacunarity(this, lacunarity)
}

fn _noise_gain(this: Noise, gain: impl Number) -> Noise {
    Noise::gain(this, gain)
}

fn _noise_at(this: &Noise, point: impl Coords) -> f64 {
    Noise::at(this, point)
}

fn _noise_at_3d(this: &Noise, point: impl Coords3) -> f64 {
    Noise::at_3d(this, point)
}

fn _noise_fbm(this: &Noise, point: impl Coords, octaves: u32) -> f64 {
    Noise::fbm(this, point, octaves)
}

fn _noise_fbm_3d(this: &Noise, point: impl Coords3, octaves: u32) -> f64 {
    Noise::fbm_3d(this, point, octaves)
}

fn _noise_impls()
where
    Noise: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::random::Rng

fn _rng_poisson_disc(
    this: &mut Rng,
    area: Rect,
    spacing: impl Number,
) -> inkcap::Result<Vec<Point>> {
    Rng::poisson_disc(this, area, spacing)
}

fn _rng_new(seed: impl Into<Seed>) -> Rng {
    Rng::new(seed)
}

fn _rng_fork(this: &Rng, name: impl Display) -> Rng {
    Rng::fork(this, name)
}

fn _rng_unit(this: &mut Rng) -> f64 {
    Rng::unit(this)
}

fn _rng_range(this: &mut Rng, low: impl Number, high: impl Number) -> f64 {
    Rng::range(this, low, high)
}

fn _rng_int<T: Copy + TryInto<i128> + TryFrom<i128>>(this: &mut Rng, low: T, high: T) -> T {
    Rng::int::<T>(this, low, high)
}

fn _rng_chance(this: &mut Rng, probability: impl Number) -> bool {
    Rng::chance(this, probability)
}

fn _rng_sign(this: &mut Rng) -> f64 {
    Rng::sign(this)
}

fn _rng_gaussian(this: &mut Rng, mean: impl Number, deviation: impl Number) -> f64 {
    Rng::gaussian(this, mean, deviation)
}

fn _rng_choice<'a, T>(this: &mut Rng, items: &'a [T]) -> Option<&'a T> {
    Rng::choice::<T>(this, items)
}

fn _rng_weighted<'a, T>(this: &mut Rng, items: &'a [(T, f64)]) -> Option<&'a T> {
    Rng::weighted::<T>(this, items)
}

fn _rng_shuffle<T>(this: &mut Rng, items: &mut [T]) {
    Rng::shuffle::<T>(this, items);
}

fn _rng_noise(this: &mut Rng) -> Noise {
    Rng::noise(this)
}

fn _rng_impls()
where
    Rng: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::random::Seed

fn _seed_random() -> Seed {
    Seed::random()
}

fn _seed_as_str(this: &Seed) -> &str {
    Seed::as_str(this)
}

fn _seed_impls()
where
    Seed: Clone
        + Debug
        + Display
        + Eq
        + From<u64>
        + FromStr<Err = Error>
        + Hash
        + PartialEq
        + RefUnwindSafe
        + Send
        + Sync
        + Unpin
        + UnwindSafe,
    for<'a> Seed: From<&'a Seed> + From<&'a str>,
{
}
