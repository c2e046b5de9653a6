//! Smooth randomness.

use noise::{NoiseFn, Perlin};

use super::Rng;
use crate::geom::{Coords, Coords3, Number};

/// The lattice repeats after this many cells.
const PERIOD: f64 = 256.0;
/// An octave past this is finer than a pen on any page.
const MAX_OCTAVES: u32 = 24;

/// A field of Perlin noise (Perlin, 2002), from [`Rng::noise`].
///
/// Values lie in -1 to 1, and change over a distance of about 1. For noise along a line, hold y
/// fixed. The lattice is shifted at random, so whole numbers are not special.
#[derive(Clone, Debug)]
pub struct Noise {
    perlin: Perlin,
    shift: [f64; 3],
    lacunarity: f64,
    gain: f64,
}

impl Noise {
    pub(super) fn new(rng: &mut Rng) -> Self {
        let perlin = Perlin::new(rng.int(0, u32::MAX));
        Self {
            perlin,
            shift: [(); 3].map(|()| rng.range(0.0, PERIOD)),
            lacunarity: 2.0,
            gain: 0.5,
        }
    }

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
        self.octaves([point.x, point.y], octaves)
    }

    /// As [`fbm`](Self::fbm), at a point in space.
    pub fn fbm_3d(&self, point: impl Coords3, octaves: u32) -> f64 {
        self.octaves(point.point3().to_array(), octaves)
    }

    fn octaves<const N: usize>(&self, point: [f64; N], octaves: u32) -> f64
    where
        Perlin: NoiseFn<f64, N>,
    {
        let (mut sum, mut weights, mut frequency, mut weight) = (0.0, 0.0, 1.0, 1.0);
        for octave in 1..=octaves.clamp(1, MAX_OCTAVES) {
            // The noise crate panics on a coordinate that does not fit an integer, so wrap it.
            let at: [f64; N] = std::array::from_fn(|i| {
                let x = point[i] * frequency + self.shift[i] * f64::from(octave);
                if x.abs() < 1e9 { x } else { x % PERIOD }
            });
            if at.iter().any(|x| x.is_nan()) {
                return f64::NAN;
            }
            sum += weight * self.perlin.get(at);
            weights += weight.abs();
            frequency *= self.lacunarity;
            weight *= self.gain;
        }
        sum / weights
    }
}
