//! The kinds of land, and the rules by which a seed picks their numbers.

use super::noise::Layer;
use crate::random::Rng;

crate::choice! {
    /// A kind of land: how many layers of noise it has, and at what frequencies.
    #[non_exhaustive]
    pub enum Formation {
        /// One layer.
        Hills,
        /// A broad layer that warps a fine one.
        Folds,
        /// A fine layer that warps a broad one.
        Ranges,
        /// Two layers of middling frequency.
        Waves,
        /// Three layers.
        Crags,
    }
}

impl Formation {
    /// The number of layers of noise.
    pub fn layers(self) -> u32 {
        match self {
            Self::Hills => 1,
            Self::Folds | Self::Ranges | Self::Waves => 2,
            Self::Crags => 3,
        }
    }

    /// A name in the manner of old plates.
    pub fn latin(self) -> &'static str {
        match self {
            Self::Hills => "Colles et valles",
            Self::Folds => "Terra plicata",
            Self::Ranges => "Juga montium",
            Self::Waves => "Terra undosa",
            Self::Crags => "Terra confragosa",
        }
    }

    /// One layer in five pictures, else two or three, unless `layers` says.
    pub(super) fn choose(layers: Option<u32>, rng: &mut Rng) -> Self {
        let weights = [
            (Self::Hills, 3.0),
            (Self::Folds, 2.0),
            (Self::Ranges, 2.0),
            (Self::Waves, 2.0),
            (Self::Crags, 6.0),
        ];
        let allowed = weights.map(|(kind, weight)| {
            (
                kind,
                weight * f64::from(layers.is_none_or(|n| n == kind.layers())),
            )
        });
        rng.weighted(&allowed).copied().unwrap_or_default()
    }

    /// The layers, and the relief in model units.
    pub(super) fn roll(self, rng: &mut Rng) -> (Vec<Layer>, f64) {
        type Range = (f64, f64);
        let mut layer = |frequency: Range,
                         octaves: (i64, i64),
                         lacunarity: Option<Range>,
                         gain: Option<Range>| {
            let frequency = rng.range(frequency.0, frequency.1);
            let (least, most) = lacunarity.unwrap_or(if frequency < 5.0 {
                (4.0, 6.0)
            } else {
                (2.0, 4.0)
            });
            let lacunarity = rng.range(least, most);
            // High lacunarity goes with low gain.
            let (least, most) = gain.unwrap_or(match lacunarity {
                8.0.. => (0.05, 0.1),
                2.0.. => (0.1, 0.2),
                _ => (0.2, 0.5),
            });
            Layer {
                frequency,
                octaves: rng.int(octaves.0, octaves.1),
                lacunarity,
                gain: rng.range(least, most),
            }
        };
        let mut pair = |first: Range, second: Range, octaves: (i64, i64), lacunarity: Range| {
            vec![
                layer(first, (2, 6), Some((4.0, 16.0)), None),
                layer(second, octaves, Some(lacunarity), None),
            ]
        };
        let (layers, (least, most)) = match self {
            Self::Folds => (
                pair((0.5, 2.0), (10.0, 15.0), (2, 6), (1.5, 6.0)),
                (100.0, 350.0),
            ),
            Self::Ranges => (
                pair((2.0, 10.0), (1.0, 7.0), (3, 6), (1.5, 8.0)),
                (100.0, 350.0),
            ),
            Self::Waves => (
                pair((1.0, 4.0), (5.0, 15.0), (3, 7), (2.0, 5.0)),
                (100.0, 350.0),
            ),
            Self::Hills => (
                vec![layer((2.5, 10.0), (3, 8), None, Some((0.15, 0.3)))],
                (150.0, 300.0),
            ),
            Self::Crags => {
                let layers = vec![
                    layer((3.0, 6.0), (3, 5), Some((2.0, 4.0)), Some((0.1, 0.2))),
                    layer((3.0, 7.0), (3, 5), Some((1.0, 3.0)), Some((0.1, 0.4))),
                    layer((2.0, 5.0), (3, 5), Some((2.0, 10.0)), Some((0.1, 0.5))),
                ];
                (layers, (200.0, 350.0))
            }
        };
        (layers, rng.range(least, most))
    }
}
