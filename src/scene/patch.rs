//! The stretches of the page that each show one unbroken piece of a shaded surface.

use super::sight::Sight;
use crate::parallel;

/// A patch of fewer cells has no room for a stroke.
const FEWEST_CELLS: usize = 6;

pub(super) struct Patch {
    pub surface: usize,
    /// The sight's cells, in order.
    pub cells: Vec<usize>,
    /// The sight's cell at the bottom left corner of the box round them, and the size of that box.
    pub corner: usize,
    pub columns: usize,
    pub rows: usize,
    /// The columns of the whole sight.
    stride: usize,
}

impl Patch {
    /// Every patch of `sight`. The cells just behind a fold belong to none, so that no stroke runs
    /// from one side of it to the other.
    pub fn all(sight: &Sight) -> Vec<Self> {
        let mut is_free = parallel::map_indices(sight.cell_count(), |cell| {
            let shades = sight.surface(cell).map(|surface| &surface.style.shades);
            match shades.and_then(|shades| shades.first()) {
                // Foliage is all folds, and its strokes run on from leaf to leaf.
                Some(shade) => shade.engraver.is_scribble() || !sight.is_behind_a_fold(cell),
                None => false,
            }
        });
        let mut patches = Vec::new();
        for first in 0..is_free.len() {
            if is_free[first] {
                let cells = flood(sight, first, &mut is_free);
                if cells.len() >= FEWEST_CELLS {
                    patches.push(Self::new(sight, cells));
                }
            }
        }
        patches
    }

    fn new(sight: &Sight, mut cells: Vec<usize>) -> Self {
        cells.sort_unstable();
        let stride = sight.columns;
        let columns = cells.iter().map(|cell| cell % stride);
        let left = columns.clone().min().unwrap_or_default();
        let right = columns.max().unwrap_or_default();
        let bottom = cells[0] / stride;
        let top = cells[cells.len() - 1] / stride;
        Self {
            surface: sight.glimpse(cells[0]).surface as usize,
            corner: bottom * stride + left,
            columns: right - left + 1,
            rows: top - bottom + 1,
            stride,
            cells,
        }
    }

    /// The number of one of its cells within its box.
    #[inline]
    pub fn index_of(&self, cell: usize) -> usize {
        let offset = cell - self.corner;
        offset / self.stride * self.columns + offset % self.stride
    }
}

/// Takes the free cells of one surface that are joined to `first`.
fn flood(sight: &Sight, first: usize, is_free: &mut [bool]) -> Vec<usize> {
    let surface = sight.glimpse(first).surface;
    is_free[first] = false;
    let mut cells = vec![first];
    let mut next = 0;
    while let Some(&cell) = cells.get(next) {
        for neighbour in sight.neighbours(cell) {
            if is_free[neighbour] && sight.glimpse(neighbour).surface == surface {
                is_free[neighbour] = false;
                cells.push(neighbour);
            }
        }
        next += 1;
    }
    cells
}
