//! The heights of a real place.

use std::{fmt, sync::Arc};

use crate::{
    Error, Result,
    geom::{Coords, Number, Vec2},
};

/// The most heights in a grid.
const MOST_HEIGHTS: u64 = 1 << 26;

/// The largest height or depth, in metres.
const MOST_METRES: f64 = 1e7;

/// A grid of heights in metres, with north at the top.
///
/// [`read_heights`](crate::format::read_heights) makes one from a file. Clones share their numbers.
///
/// ```
/// use inkcap::nature::terrain::Heights;
///
/// // Two rows of three, 30 m apart, with the northern row first.
/// let heights = Heights::new(3, (30, 30), [10, 40, 20, -5, 10, -2])?.with_sea(0);
/// assert_eq!((heights.size().x, heights.size().y), (60.0, 30.0));
/// assert_eq!(heights.highest(), 40.0);
/// assert_eq!(heights.lowest(), 0.0);
/// # Ok::<(), inkcap::Error>(())
/// ```
#[derive(Clone, PartialEq)]
pub struct Heights {
    columns: usize,
    cell: Vec2,
    /// Row by row, from the north-west corner.
    values: Arc<[f64]>,
    sea_level: Option<f64>,
}

impl Heights {
    /// Takes `heights` row by row from the north-west corner, `columns` to a row. `cell` is the
    /// distance in metres from one column to the next, and from one row to the next.
    ///
    /// # Errors
    /// If the heights do not make at least two whole rows of two, or are more than 2²⁶; if one is
    /// NaN or beyond ten million; or if a side of `cell` is not from 1e-6 to ten million.
    pub fn new(
        columns: usize,
        cell: impl Coords,
        heights: impl IntoIterator<Item = impl Number>,
    ) -> Result<Self> {
        let heights = heights.into_iter().take(MOST_HEIGHTS as usize + 1);
        let values = heights.map(Number::number).collect();
        Self::checked(columns, cell.point().to_vec2(), values)
    }

    fn checked(columns: usize, cell: Vec2, values: Vec<f64>) -> Result<Self> {
        let count = values.len();
        Error::unless_within(count as f64, MOST_HEIGHTS, "heights", "use a coarser grid")?;
        if columns < 2 || count / columns < 2 || !count.is_multiple_of(columns) {
            let reason = format!(
                "{count} heights in rows of {columns} do not make a grid; \
                 give whole rows, and at least two rows of two"
            );
            return Err(Error::invalid("heights", reason));
        }
        for side in [cell.x, cell.y] {
            Error::unless_between("cell", side, 1e-6..=MOST_METRES)?;
        }
        for &value in &values {
            Error::unless_between("heights", value, -MOST_METRES..=MOST_METRES)?;
        }
        Ok(Self {
            columns,
            cell,
            values: values.into(),
            sea_level: None,
        })
    }

    /// The same place with a flat sea at `level` metres, to which all that is lower is raised.
    /// A level that is under all the land, or is not a finite number, changes nothing.
    #[must_use]
    pub fn with_sea(self, level: impl Number) -> Self {
        self.flooded(level.number())
    }

    fn flooded(mut self, level: f64) -> Self {
        if level.is_finite() && level >= self.lowest() {
            let level = level.min(MOST_METRES);
            self.values = self.values.iter().map(|value| value.max(level)).collect();
            self.sea_level = Some(level);
        }
        self
    }

    /// The heights in a row, from west to east.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// The rows, from north to south.
    pub fn rows(&self) -> usize {
        self.values.len() / self.columns
    }

    /// The metres between columns, and between rows.
    pub fn cell(&self) -> Vec2 {
        self.cell
    }

    /// The metres from the first column to the last, and from the first row to the last.
    pub fn size(&self) -> Vec2 {
        let width = self.cell.x * (self.columns - 1) as f64;
        let depth = self.cell.y * (self.rows() - 1) as f64;
        Vec2::new(width, depth)
    }

    /// The heights, row by row from the north-west corner.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// The level of the sea, if there is any. No height is lower, and the sea's are equal to it.
    pub fn sea_level(&self) -> Option<f64> {
        self.sea_level
    }

    /// The height of the lowest point.
    pub fn lowest(&self) -> f64 {
        self.values.iter().copied().fold(f64::INFINITY, f64::min)
    }

    /// The height of the highest point.
    pub fn highest(&self) -> f64 {
        self.values.iter().copied().fold(f64::MIN, f64::max)
    }
}

/// The heights themselves are too many to print.
impl fmt::Debug for Heights {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .debug_struct("Heights")
            .field("columns", &self.columns)
            .field("rows", &self.rows())
            .field("cell", &self.cell)
            .field("sea_level", &self.sea_level)
            .finish_non_exhaustive()
    }
}
