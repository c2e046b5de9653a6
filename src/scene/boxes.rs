//! Small, rounded boxes round triangles on the page. Most triangles near a line are ruled out by these
//! alone, without their corners being fetched from memory.

use glam::DVec2;

use super::view::Projected;

/// Boxes are widened by this, in millimetres: more than a triangle reaches past its edges.
const SLACK: f64 = 1e-4;

/// The part of the page that boxes are measured in, as 65,536 steps each way.
#[derive(Clone, Copy)]
pub(super) struct Ruler {
    origin: DVec2,
    per_mm: DVec2,
}

/// Never smaller than what it holds.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    low: [u16; 2],
    high: [u16; 2],
}

impl Ruler {
    pub fn new((low, high): (DVec2, DVec2)) -> Self {
        Self {
            origin: low,
            per_mm: f64::from(u16::MAX) / (high - low).max(DVec2::splat(SLACK)),
        }
    }

    /// Whatever lies beyond the ruler counts as at its end.
    pub fn measure<const N: usize>(self, points: [Projected; N]) -> Extent {
        let (low, high) = points
            .iter()
            .fold((points[0], points[0]), |(low, high), &p| {
                (low.min(p), high.max(p))
            });
        let steps = |p: DVec2| {
            let p = (p - self.origin) * self.per_mm;
            [p.x as u16, p.y as u16]
        };
        Extent {
            low: steps(low.truncate() - SLACK),
            high: steps(high.truncate() + SLACK),
        }
    }
}

impl Extent {
    pub fn meets(self, other: Self) -> bool {
        (self.low[0] <= other.high[0])
            & (other.low[0] <= self.high[0])
            & (self.low[1] <= other.high[1])
            & (other.low[1] <= self.high[1])
    }
}

/// Which of 64 by 64 blocks of the ruler some boxes touch: a bit for each.
pub(super) struct Footprint([u64; 64]);

impl Footprint {
    pub fn new(boxes: impl Iterator<Item = Extent>) -> Self {
        let mut rows = [0; 64];
        for each in boxes {
            let (range, columns) = Self::blocks(each);
            rows[range].iter_mut().for_each(|row| *row |= columns);
        }
        Self(rows)
    }

    pub fn meets(&self, other: Extent) -> bool {
        let (range, columns) = Self::blocks(other);
        self.0[range].iter().any(|row| row & columns != 0)
    }

    fn blocks(Extent { low, high }: Extent) -> (std::ops::Range<usize>, u64) {
        let [left, bottom, right, top] =
            [low[0], low[1], high[0], high[1]].map(|steps| usize::from(steps >> 10));
        (
            bottom..top + 1,
            (u64::MAX << left) & (u64::MAX >> (63 - right)),
        )
    }
}
