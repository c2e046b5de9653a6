//! The noise that the land is made of.

use crate::geom::{Vec2, lerp, smoothstep};

/// One layer of fractal noise.
#[derive(Clone, Copy, Debug)]
pub(super) struct Layer {
    pub frequency: f64,
    pub octaves: i64,
    pub lacunarity: f64,
    pub gain: f64,
}

/// From 0 to 1. Integer arithmetic gives the same value on every machine, which a sine would not.
pub(super) fn lattice(x: i64, y: i64) -> f64 {
    let mut bits = (x as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        ^ (y as u64).wrapping_mul(0xc2b2_ae3d_27d4_eb4f);
    bits = (bits ^ bits >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93);
    bits = (bits ^ bits >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93);
    (bits >> 40) as f64 / f64::from(1 << 24)
}

/// Value noise, squared, which gives flat valleys and sharp peaks.
fn value(p: Vec2) -> f64 {
    let cell = p.floor();
    let (x, y) = (cell.x as i64, cell.y as i64);
    let (u, v) = (
        smoothstep(0.0, 1.0, p.x - cell.x),
        smoothstep(0.0, 1.0, p.y - cell.y),
    );
    let row = |y: i64| lerp(lattice(x, y), lattice(x + 1, y), u);
    let blend = lerp(row(y), row(y + 1), v);
    blend * blend
}

impl Layer {
    /// The sum of octaves at `p`, on a lattice moved by `offset`.
    ///
    /// Octaves fade to their mean as their frequency, counted from 1, nears `finest`. So leaving them
    /// out takes away fuzz, and moves nothing that this layer warps.
    pub fn fbm(&self, p: Vec2, offset: Vec2, finest: f64) -> f64 {
        /// The mean of [`value`].
        const MEAN: f64 = 0.296;
        let (mut sum, mut frequency, mut amplitude) = (0.0, 1.0, 0.5);
        for octave in 0..self.octaves {
            let kept = if octave == 0 {
                1.0
            } else {
                smoothstep(finest, 0.5 * finest, frequency)
            };
            sum += amplitude
                * if kept > 0.0 {
                    lerp(MEAN, value(p * frequency + offset), kept)
                } else {
                    MEAN
                };
            frequency *= self.lacunarity;
            amplitude *= self.gain;
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn value_noise_is_the_square_of_a_smooth_blend_of_its_lattice() {
        let (a, b) = (lattice(3, -4), lattice(4, -4));
        assert_eq!(value(Vec2::new(3.0, -4.0)), a * a);
        // 3u² - 2u³ at a quarter is 5/32.
        let blend = a + (b - a) * 5.0 / 32.0;
        assert!((value(Vec2::new(3.25, -4.0)) - blend * blend).abs() < 1e-15);
    }

    #[test]
    fn the_lattice_is_even_and_its_neighbours_unrelated() {
        let mean = |f: fn(i64, i64) -> f64| {
            (0..40_000).map(|i| f(i % 200, i / 200)).sum::<f64>() / 40_000.0
        };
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
        let (p, offset) = (Vec2::new(0.3, 0.9), Vec2::new(17.5, 200.25));
        let expected = 0.5 * value(p + offset) + 0.1 * value(p * 3.0 + offset);
        assert!((layer.fbm(p, offset, 100.0) - expected).abs() < 1e-15);
        assert!((layer.fbm(p, offset, 2.0) - 0.5 * value(p + offset) - 0.0296).abs() < 1e-15);
    }
}
