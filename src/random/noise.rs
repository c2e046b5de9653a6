//! Smooth randomness.

use std::array;

use noise::{NoiseFn, Perlin};

use super::Rng;
use crate::geom::{Coords, Coords3, Number};

/// The lattice repeats after this many cells.
const PERIOD: f64 = 256.0;
/// Coordinates from here on are wrapped to one period.
const FAR: f64 = 1e9;
/// An octave past this is finer than a pen on any page.
const MAX_OCTAVES: u32 = 24;

/// A field of Perlin noise (Perlin, 2002), from [`Rng::noise`].
///
/// Values lie in -1 to 1, and change over a distance of about 1. For noise along a line, hold y
/// fixed. The lattice is shifted at random, so whole numbers are not special.
#[derive(Clone, Debug)]
pub struct Noise {
    perlin: Perlin,
    /// How far the lattice is moved along x, y and z.
    shift: [f64; 3],
    lacunarity: f64,
    gain: f64,
}

impl Rng {
    /// A new field of Perlin noise.
    pub fn noise(&mut self) -> Noise {
        let perlin = Perlin::new(self.int(0, u32::MAX));
        let shift = array::from_fn(|_| self.range(0.0, PERIOD));
        Noise {
            perlin,
            shift,
            lacunarity: 2.0,
            gain: 0.5,
        }
    }
}

impl Noise {
    /// Sets how much finer each octave of [`fbm`](Self::fbm) is than the last. The default is 2.
    #[must_use]
    pub fn lacunarity(self, lacunarity: impl Number) -> Self {
        Self {
            lacunarity: lacunarity.number(),
            ..self
        }
    }

    /// Sets how much weaker each octave of [`fbm`](Self::fbm) is than the last. The default is 0.5.
    #[must_use]
    pub fn gain(self, gain: impl Number) -> Self {
        Self {
            gain: gain.number(),
            ..self
        }
    }

    /// The noise at a point in the plane.
    pub fn at(&self, point: impl Coords) -> f64 {
        self.fbm(point, 1)
    }

    /// The noise at a point in space.
    pub fn at_3d(&self, point: impl Coords3) -> f64 {
        self.fbm_3d(point, 1)
    }

    /// Fractional Brownian motion: the weighted mean of 1 to 24 ever finer `octaves` of noise.
    pub fn fbm(&self, point: impl Coords, octaves: u32) -> f64 {
        let point = point.point();
        self.sum_octaves([point.x, point.y], octaves)
    }

    /// As [`fbm`](Self::fbm), at a point in space.
    pub fn fbm_3d(&self, point: impl Coords3, octaves: u32) -> f64 {
        self.sum_octaves(point.point3().to_array(), octaves)
    }

    fn sum_octaves<const N: usize>(&self, point: [f64; N], octaves: u32) -> f64
    where
        Perlin: NoiseFn<f64, N>,
    {
        let mut sum = 0.0;
        let mut total_weight = 0.0;
        let mut frequency = 1.0;
        let mut weight = 1.0;
        for octave in 1..=octaves.clamp(1, MAX_OCTAVES) {
            let on_lattice: [f64; N] = array::from_fn(|axis| {
                // Each octave has a shift of its own, so that their lattices do not line up.
                let shift = self.shift[axis] * f64::from(octave);
                wrapped(point[axis] * frequency + shift)
            });
            if on_lattice.iter().any(|coordinate| coordinate.is_nan()) {
                return f64::NAN;
            }
            sum += weight * self.perlin.get(on_lattice);
            total_weight += weight.abs();
            frequency *= self.lacunarity;
            weight *= self.gain;
        }
        sum / total_weight
    }
}

/// The same place on the lattice, near enough for the noise crate, which panics on a coordinate
/// that does not fit an integer.
#[inline]
fn wrapped(coordinate: f64) -> f64 {
    if coordinate.abs() < FAR {
        coordinate
    } else {
        coordinate % PERIOD
    }
}
