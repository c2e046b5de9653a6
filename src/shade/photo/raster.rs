//! A number for each cell of a grid, and the filters that pictures need.

use crate::geom::Point;

/// A blur wider than this many cells is done on a smaller copy.
const WIDEST_DIRECT_BLUR: f64 = 4.0;

/// How many cells or pixels a grid has.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Size {
    pub columns: usize,
    pub rows: usize,
}

/// A grid of at least one cell. A place on it is measured in cells from the corner of the first,
/// so that cell's middle is at (0.5, 0.5).
#[derive(Clone)]
pub(crate) struct Raster {
    size: Size,
    values: Vec<f32>,
}

/// The weights by which neighbouring cells of a row make one new cell.
struct Taps {
    first: usize,
    weights: Vec<f32>,
}

impl Size {
    pub fn count(self) -> usize {
        self.columns * self.rows
    }

    #[cfg(feature = "photos")]
    pub fn transposed(self) -> Self {
        Self {
            columns: self.rows,
            rows: self.columns,
        }
    }

    /// The nearest size that has at least one cell.
    pub fn rounded(columns: f64, rows: f64) -> Self {
        Self {
            columns: columns.round().max(1.0) as usize,
            rows: rows.round().max(1.0) as usize,
        }
    }

    pub fn scaled(self, factor: f64) -> Self {
        Self::rounded(self.columns as f64 * factor, self.rows as f64 * factor)
    }

    /// The side of a square of as many cells.
    pub fn mean_side(self) -> f64 {
        (self.count() as f64).sqrt()
    }
}

impl Raster {
    pub fn from_fn(size: Size, value: impl Fn(usize, usize) -> f32) -> Self {
        let mut values = Vec::with_capacity(size.count());
        for row in 0..size.rows {
            values.extend((0..size.columns).map(|column| value(column, row)));
        }
        Self { size, values }
    }

    pub fn size(&self) -> Size {
        self.size
    }

    pub fn values(&self) -> &[f32] {
        &self.values
    }

    pub fn get(&self, column: usize, row: usize) -> f32 {
        self.values[row * self.size.columns + column]
    }

    /// The value at a place, blended from the four cells round it. The rim's values go on outside.
    pub fn at(&self, place: Point) -> f64 {
        let last_column = self.size.columns - 1;
        let last_row = self.size.rows - 1;
        let x = (place.x - 0.5).clamp(0.0, last_column as f64);
        let y = (place.y - 0.5).clamp(0.0, last_row as f64);
        let left = x as usize;
        let right = last_column.min(left + 1);
        let lower = y as usize;
        let upper = last_row.min(lower + 1);

        let across = x - left as f64;
        let below = blend(self.get(left, lower), self.get(right, lower), across);
        let above = blend(self.get(left, upper), self.get(right, upper), across);
        blend(below, above, y - lower as f64).into()
    }

    pub fn map(&self, change: impl Fn(f32) -> f32) -> Self {
        Self {
            size: self.size,
            values: self.values.iter().map(|&value| change(value)).collect(),
        }
    }

    /// Combines each cell with the same cell of a raster of the same size.
    pub fn zip(&self, other: &Self, combine: impl Fn(f32, f32) -> f32) -> Self {
        let pairs = self.values.iter().zip(&other.values);
        Self {
            size: self.size,
            values: pairs.map(|(&own, &other)| combine(own, other)).collect(),
        }
    }

    /// The same picture in another number of cells. Each new cell is a mean of the old ones under
    /// it, so fine patterns turn grey and leave no moiré.
    pub fn resized(&self, size: Size) -> Self {
        let across = Taps::for_resizing(self.size.columns, size.columns);
        let up = Taps::for_resizing(self.size.rows, size.rows);
        self.filter_rows(&across).filter_columns(&up)
    }

    /// A Gaussian blur, whose standard deviation is `radius` cells.
    pub fn blurred(&self, radius: f64) -> Self {
        if radius > WIDEST_DIRECT_BLUR {
            let small_radius = 0.75 * WIDEST_DIRECT_BLUR;
            let small = self.resized(self.size.scaled(small_radius / radius));
            return small.blurred(small_radius).resized(self.size);
        }
        let across = Taps::for_blurring(self.size.columns, radius);
        let up = Taps::for_blurring(self.size.rows, radius);
        self.filter_rows(&across).filter_columns(&up)
    }

    fn filter_rows(&self, filter: &[Taps]) -> Self {
        let size = Size {
            columns: filter.len(),
            ..self.size
        };
        Self::from_fn(size, |column, row| {
            let Taps { first, weights } = &filter[column];
            let pairs = self.row(row)[*first..].iter().zip(weights);
            pairs.map(|(value, weight)| value * weight).sum()
        })
    }

    fn filter_columns(&self, filter: &[Taps]) -> Self {
        let size = Size {
            rows: filter.len(),
            ..self.size
        };
        let mut values = vec![0.0; size.count()];
        for (sums, taps) in values.chunks_exact_mut(size.columns).zip(filter) {
            for (row, weight) in (taps.first..).zip(&taps.weights) {
                for (sum, value) in sums.iter_mut().zip(self.row(row)) {
                    *sum += value * weight;
                }
            }
        }
        Self { size, values }
    }

    fn row(&self, row: usize) -> &[f32] {
        &self.values[row * self.size.columns..][..self.size.columns]
    }
}

impl Taps {
    /// A triangular filter, as wide as a new cell or an old one, whichever is wider.
    fn for_resizing(old: usize, new: usize) -> Vec<Self> {
        let step = old as f64 / new as f64;
        let reach = step.max(1.0);
        let middles = (0..new).map(|cell| (cell as f64 + 0.5) * step);
        middles
            .map(|middle| Self::around(middle, reach, old, &|offset| 1.0 - offset.abs() / reach))
            .collect()
    }

    fn for_blurring(cells: usize, radius: f64) -> Vec<Self> {
        let middles = (0..cells).map(|cell| cell as f64 + 0.5);
        middles
            .map(|middle| Self::around(middle, 3.0 * radius, cells, &|x| bell(x / radius)))
            .collect()
    }

    /// The cells within `reach` of `middle`, of the `cells` that there are. The weights add up to 1.
    fn around(middle: f64, reach: f64, cells: usize, weight: &dyn Fn(f64) -> f64) -> Self {
        let first = (middle - reach).round().max(0.0) as usize;
        let end = cells.min((middle + reach).round() as usize);
        let offsets = (first..end).map(|cell| cell as f64 + 0.5 - middle);
        let weights: Vec<f64> = offsets.map(weight).collect();
        let total: f64 = weights.iter().sum();
        Self {
            first,
            weights: weights.iter().map(|each| (each / total) as f32).collect(),
        }
    }
}

fn blend(from: f32, to: f32, share: f64) -> f32 {
    from + (to - from) * share as f32
}

fn bell(deviations: f64) -> f64 {
    libm::exp(-0.5 * deviations * deviations)
}
