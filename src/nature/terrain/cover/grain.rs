//! Quick noises for what is finer than the country's grid. They are looked up at every pen width.

use crate::{
    geom::{Point, Vec2, lerp, smoothstep},
    nature::terrain::noise::lattice,
    random::Rng,
};

/// A family of noises. Lengths are in wavelengths.
#[derive(Clone, Copy)]
pub(in crate::nature::terrain) struct Grain {
    /// Picks the part of the lattice that is used.
    key: i64,
}

/// A height and the way that it rises.
#[derive(Clone, Copy, Default)]
pub(super) struct Ripple {
    pub height: f64,
    pub gradient: Vec2,
}

impl Grain {
    pub fn new(rng: &mut Rng) -> Self {
        Self {
            key: rng.int(0, 1 << 40),
        }
    }

    /// Another family, unrelated to this one.
    pub fn other(self, number: i64) -> Self {
        Self {
            key: self.key + (number << 24),
        }
    }

    /// A fixed number from 0 to 1 for a cell of the lattice.
    #[inline]
    pub fn roll(self, column: i64, row: i64) -> f64 {
        lattice(column + self.key, row)
    }

    /// Value noise, from -1 to 1.
    #[inline]
    pub fn at(self, x: f64, y: f64) -> f64 {
        let (column, u) = split(x);
        let (row, v) = split(y);
        let u = ease(u);
        let below = lerp(self.roll(column, row), self.roll(column + 1, row), u);
        let above = lerp(
            self.roll(column, row + 1),
            self.roll(column + 1, row + 1),
            u,
        );
        2.0 * lerp(below, above, ease(v)) - 1.0
    }

    /// The weighted mean of ever finer `octaves`, each turned so that no lattice shows.
    #[inline]
    pub fn clouds(self, mut x: f64, mut y: f64, octaves: u32) -> f64 {
        let mut sum = 0.0;
        let mut total = 0.0;
        let mut weight = 1.0;
        for _ in 0..octaves {
            sum += weight * self.at(x, y);
            total += weight;
            weight *= 0.55;
            let turned_x = 1.7 * x + 1.2 * y;
            y = 1.7 * y - 1.2 * x;
            x = turned_x;
        }
        sum / total
    }

    /// As [`clouds`](Self::clouds), at a place, for patches about `size` across.
    pub fn patches(self, place: Point, size: f64, octaves: u32) -> f64 {
        self.clouds(place.x / size, place.y / size, octaves)
    }

    /// The random numbers of the cell that holds a place, in a mosaic of irregular cells (Worley,
    /// 1996).
    pub fn shard(self, x: f64, y: f64) -> [f64; 2] {
        let (column, u) = split(x);
        let (row, v) = split(y);
        let mut least = f64::MAX;
        let mut nearest = 0.0;
        for right in 0..2 {
            for up in 0..2 {
                let roll = self.roll(column + right, row + up);
                let across = u - right as f64 - 0.8 * (roll - 0.5);
                let along = v - up as f64 - 0.8 * (second_roll(roll) - 0.5);
                let distance = across * across + along * along;
                if distance < least {
                    least = distance;
                    nearest = roll;
                }
            }
        }
        [split(61.0 * nearest).1, split(997.0 * nearest).1]
    }

    /// Sharp ribs and gullies, from 1 to -1, that run square to the unit vector `across`.
    ///
    /// It is a Gabor noise (Lagae and others, 2009) with a zigzag in place of the sine. The gradient
    /// is that of the zigzags alone, which keeps each facet flat.
    #[inline]
    pub(super) fn ribs(self, place: Vec2, across: Vec2) -> Ripple {
        let (column, u) = split(place.x);
        let (row, v) = split(place.y);
        let mut height = 0.0;
        let mut rise = 0.0;
        for (right, weight_x) in [(0, 1.0 - ease(u)), (1, ease(u))] {
            for (up, weight_y) in [(0, 1.0 - ease(v)), (1, ease(v))] {
                let roll = self.roll(column + right, row + up);
                let jitter = Vec2::new(roll - 0.5, second_roll(roll) - 0.5);
                let from_center = Vec2::new(u - right as f64, v - up as f64) - jitter;
                let phase = split(from_center.dot(across) + 0.5).1 - 0.5;
                let weight = weight_x * weight_y;
                height += weight * (1.0 - 4.0 * phase.abs());
                rise -= weight * 4.0 * phase.signum();
            }
        }
        Ripple {
            height,
            gradient: across * rise,
        }
    }
}

/// Another number from 0 to 1, made of the low digits of `roll`.
#[inline]
fn second_roll(roll: f64) -> f64 {
    split(4096.0 * roll).1
}

/// The whole number at or below `x`, and what is left over.
#[inline]
fn split(x: f64) -> (i64, f64) {
    // A cast is much quicker than `floor`, which is a call on most targets.
    let toward_zero = x as i64;
    let whole = toward_zero - i64::from(x < toward_zero as f64);
    (whole, x - whole as f64)
}

#[inline]
fn ease(t: f64) -> f64 {
    smoothstep(0.0, 1.0, t)
}
