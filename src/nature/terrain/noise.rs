//! The noise that the land is made of.

use crate::geom::{Vec2, lerp, smoothstep};

/// The mean of [`value`].
const MEAN_VALUE: f64 = 0.296;

/// One layer of fractal noise.
#[derive(Clone, Copy, Debug)]
pub(super) struct Layer {
    /// Cycles of the first octave along a side of the slab, before any warp.
    pub frequency: f64,
    pub octaves: i64,
    /// Multiplies the frequency from one octave to the next.
    pub lacunarity: f64,
    /// Multiplies the amplitude from one octave to the next.
    pub gain: f64,
}

impl Layer {
    /// Fractal Brownian motion: the sum of the octaves at `p`, on a lattice moved by `offset`.
    ///
    /// Octaves fade to their mean as their frequency, counted from 1, nears `max_frequency`. So
    /// leaving them out takes away fuzz, and moves nothing that this layer warps.
    pub fn fbm(&self, p: Vec2, offset: Vec2, max_frequency: f64) -> f64 {
        let mut sum = 0.0;
        let mut frequency = 1.0;
        let mut amplitude = 0.5;
        for octave in 0..self.octaves {
            // The first octave is the land's shape, and is kept however fine it is.
            let strength = if octave == 0 {
                1.0
            } else {
                smoothstep(max_frequency, 0.5 * max_frequency, frequency)
            };
            // An octave that has faded right out is not worth looking up.
            let faded = if strength > 0.0 {
                lerp(MEAN_VALUE, value(p * frequency + offset), strength)
            } else {
                MEAN_VALUE
            };
            sum += amplitude * faded;
            frequency *= self.lacunarity;
            amplitude *= self.gain;
        }
        sum
    }
}

/// Value noise, squared, which gives flat valleys and sharp peaks.
fn value(p: Vec2) -> f64 {
    let cell = p.floor();
    let x = cell.x as i64;
    let y = cell.y as i64;
    let u = smoothstep(0.0, 1.0, p.x - cell.x);
    let v = smoothstep(0.0, 1.0, p.y - cell.y);
    let below = lerp(lattice(x, y), lattice(x + 1, y), u);
    let above = lerp(lattice(x, y + 1), lattice(x + 1, y + 1), u);
    let blend = lerp(below, above, v);
    blend * blend
}

/// A hash of a point of the lattice, from 0 to 1.
///
/// Integer arithmetic gives the same value on every machine, which a sine would not.
pub(super) fn lattice(x: i64, y: i64) -> f64 {
    // Large odd multipliers carry each bit upward, and the shifts bring the high bits back down.
    const FOR_X: u64 = 0x9e37_79b9_7f4a_7c15;
    const FOR_Y: u64 = 0xc2b2_ae3d_27d4_eb4f;
    const MIXER: u64 = 0xd6e8_feb8_6659_fd93;
    const BITS_KEPT: u32 = 24;

    let mut bits = (x as u64).wrapping_mul(FOR_X) ^ (y as u64).wrapping_mul(FOR_Y);
    bits = (bits ^ (bits >> 32)).wrapping_mul(MIXER);
    bits = (bits ^ (bits >> 32)).wrapping_mul(MIXER);
    let top_bits = bits >> (u64::BITS - BITS_KEPT);
    top_bits as f64 / f64::from(1 << BITS_KEPT)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The mean of `f` over 200 by 200 points of the lattice.
    fn mean(f: fn(i64, i64) -> f64) -> f64 {
        let sum: f64 = (0..40_000).map(|i| f(i % 200, i / 200)).sum();
        sum / 40_000.0
    }

    #[test]
    fn value_noise_is_the_square_of_a_smooth_blend_of_its_lattice() {
        let a = lattice(3, -4);
        let b = lattice(4, -4);
        assert_eq!(value(Vec2::new(3.0, -4.0)), a * a);
        // 3u² - 2u³ at a quarter is 5/32.
        let blend = a + (b - a) * 5.0 / 32.0;
        assert!((value(Vec2::new(3.25, -4.0)) - blend * blend).abs() < 1e-15);
    }

    #[test]
    fn the_lattice_is_even_and_its_neighbours_unrelated() {
        assert!((mean(lattice) - 0.5).abs() < 0.005);
        assert!((mean(|x, y| lattice(x, y) * lattice(x + 1, y)) - 0.25).abs() < 0.005);
        assert!((mean(|x, y| lattice(x, y) * lattice(x, y + 1)) - 0.25).abs() < 0.005);
    }

    #[test]
    fn octaves_start_at_half_and_follow_lacunarity_and_gain() {
        let layer = Layer {
            frequency: 1.0,
            octaves: 2,
            lacunarity: 3.0,
            gain: 0.2,
        };
        let p = Vec2::new(0.3, 0.9);
        let offset = Vec2::new(17.5, 200.25);
        let expected = 0.5 * value(p + offset) + 0.1 * value(p * 3.0 + offset);
        assert!((layer.fbm(p, offset, 100.0) - expected).abs() < 1e-15);

        // An octave that is too fine gives its mean.
        let expected = 0.5 * value(p + offset) + 0.0296;
        assert!((layer.fbm(p, offset, 2.0) - expected).abs() < 1e-15);
    }
}
