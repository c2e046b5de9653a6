//! Small, rounded boxes round triangles on the page.
//!
//! Most triangles near a line are ruled out by these alone, without their corners being fetched
//! from memory.

use std::ops::Range;

use glam::DVec2;

use super::{points::bounds, view::Projected};

/// Boxes are widened by this, in millimetres: more than a triangle reaches past its edges.
const SLACK: f64 = 1e-4;

/// The part of the page that boxes are measured in, as 65,536 steps each way.
#[derive(Clone, Copy)]
pub(super) struct Ruler {
    origin: DVec2,
    steps_per_mm: DVec2,
}

impl Ruler {
    /// A ruler that just spans `points`.
    pub fn spanning(points: &[Projected]) -> Self {
        let (low, high) = bounds(points.iter().copied()).unwrap_or_default();
        let size = (high - low).truncate().max(DVec2::splat(SLACK));
        Self {
            origin: low.truncate(),
            steps_per_mm: f64::from(u16::MAX) / size,
        }
    }

    /// The box round `points`. Whatever lies beyond the ruler counts as at its end.
    #[inline]
    pub fn measure<const N: usize>(self, points: [Projected; N]) -> Extent {
        let mut low = points[0].truncate();
        let mut high = low;
        for point in &points[1..] {
            low = low.min(point.truncate());
            high = high.max(point.truncate());
        }
        Extent {
            low: self.steps(low - SLACK),
            high: self.steps(high + SLACK),
        }
    }

    #[inline]
    fn steps(self, point: DVec2) -> [u16; 2] {
        let steps = (point - self.origin) * self.steps_per_mm;
        [steps.x as u16, steps.y as u16]
    }
}

/// A box in a ruler's steps. It is never smaller than what it holds.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    low: [u16; 2],
    high: [u16; 2],
}

impl Extent {
    #[inline]
    pub fn meets(self, other: Self) -> bool {
        // `&` and not `&&`: the processor cannot predict these, and a wrong guess costs more than
        // all four.
        (self.low[0] <= other.high[0])
            & (other.low[0] <= self.high[0])
            & (self.low[1] <= other.high[1])
            & (other.low[1] <= self.high[1])
    }
}

/// A footprint has this many blocks each way, so that a row of them is the bits of one word.
const BLOCKS: usize = u64::BITS as usize;
const STEPS_PER_BLOCK: usize = (1 << u16::BITS) / BLOCKS;

/// Which blocks of the ruler some boxes touch.
pub(super) struct Footprint {
    ruler: Ruler,
    rows: [u64; BLOCKS],
}

impl Footprint {
    pub fn new(ruler: Ruler, boxes: impl Iterator<Item = Extent>) -> Self {
        let mut rows = [0; BLOCKS];
        for extent in boxes {
            let columns = column_bits(extent);
            for row in &mut rows[row_range(extent)] {
                *row |= columns;
            }
        }
        Self { ruler, rows }
    }

    /// True wherever one of the boxes lies, and a little beyond.
    pub fn may_hold(&self, x: f64, y: f64) -> bool {
        let extent = self.ruler.measure([Projected::new(x, y, 0.0)]);
        let columns = column_bits(extent);
        self.rows[row_range(extent)]
            .iter()
            .any(|row| row & columns != 0)
    }
}

fn block(steps: u16) -> usize {
    usize::from(steps) / STEPS_PER_BLOCK
}

fn row_range(extent: Extent) -> Range<usize> {
    block(extent.low[1])..block(extent.high[1]) + 1
}

fn column_bits(extent: Extent) -> u64 {
    let from_the_left = u64::MAX << block(extent.low[0]);
    let to_the_right = u64::MAX >> (BLOCKS - 1 - block(extent.high[0]));
    from_the_left & to_the_right
}
