//! The kinds of plant.

use crate::{geom::Rect, random::Rng};

crate::choice! {
    /// The kind of plant. A seed chooses among the first five.
    #[non_exhaustive]
    pub enum Habit {
        /// One stout root under a rosette of leaves.
        Taproot,
        /// A round root with a long tail.
Turnip,
/// Woody roots that spread from a sawn stump.
        Stump,
        /// A bundle of swollen roots under a fan of blades.
        Tubers,
        /// Several taproots side by side.
        Row,
        /// Trunks that radiate every way from the middle, seen from above.
        Star,
        /// Bare trunks in a row, exactly as their parameters say.
        Plain,
    }
}

impl Habit {
    /// A name in the manner of old botanical plates.
    pub fn latin(self) -> &'static str {
        match self {
            Self::Taproot => "Radix fusiformis",
            Self::Turnip => "Radix napiformis",
            Self::Stump => "Radix ramosa",
            Self::Tubers => "Radix fasciculata",
            Self::Row => "Radices variae",
            Self::Star => "Radix radiata",
            Self::Plain => "Radix",
        }
    }

    /// How many trunks a plant has when that is left to the seed.
    pub(super) fn trunks(self, area: Rect, rng: &mut Rng) -> usize {
        let breadth = (area.width() / area.height()).clamp(0.8, 8.0);
        match self {
            Self::Taproot | Self::Turnip | Self::Plain => 1,
            Self::Stump => rng.int(5, 7),
            Self::Tubers | Self::Star => rng.int(6, 9),
            Self::Row => (breadth * rng.range(2.0, 3.4)).round() as usize,
        }
    }

    /// A habit that suits the number of trunks, if that is given, and the shape of the page.
    pub(super) fn choose(trunks: Option<usize>, area: Rect, rng: &mut Rng) -> Self {
        let breadth = area.width() / area.height();
        let weight = |weight: f64, counts: std::ops::RangeInclusive<usize>| match trunks {
            Some(count) => weight * f64::from(counts.contains(&count)),
            None => weight * f64::from(breadth < 2.2),
        };
        let habits = [
            (
                Self::Taproot,
                weight(if breadth < 1.3 { 2.2 } else { 0.4 }, 1..=1),
            ),
            (
                Self::Turnip,
                weight(if breadth < 1.3 { 1.5 } else { 0.3 }, 1..=1),
            ),
            (Self::Stump, weight(4.0, 4..=12)),
            (Self::Tubers, weight(2.0, 3..=16)),
            (Self::Row, weight(1.6, 2..=5)),
        ];
        rng.weighted(&habits).copied().unwrap_or(Self::Row)
    }
}
