//! Heights that remember the file they came from, and what can still be changed without it.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use super::{
    Reasoned,
    crop::{Crop, numbers_in},
    grid::Grid,
    layout::Layout,
    reading::{Encoding, Sea},
    window::Window,
};
use crate::{
    Error, Result,
    geom::{Point, Rect, Vec2},
    nature::terrain::Heights,
};

const NEEDS_THE_FILE: &str = "give the file again with --heights";

/// Land that is ready to draw.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Survey {
    pub heights: Heights,
    pub(super) origin: Origin,
}

/// Where heights came from. A recipe holds this as JSON, so its fields keep their names.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Origin {
    /// That of the whole file.
    pub layout: Layout,
    /// The part that was read.
    pub crop: Window,
    /// The part that the heights cover, which lacks any borders of no-data: its left, top, right
    /// and bottom, in the file's cells.
    pub held: [f64; 4],
    pub encoding: Encoding,
}

/// The heights of the lowest and the highest point, in metres.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Span {
    low: f64,
    high: f64,
}

impl Survey {
    pub(super) fn new(heights: Heights, sea_level: Option<f64>, origin: Origin) -> Self {
        let heights = match sea_level {
            Some(level) => heights.with_sea(level),
            None => heights,
        };
        Self { heights, origin }
    }

    /// Whether the file gave the size of its cells.
    pub fn has_scale(&self) -> bool {
        self.origin.layout.map.is_some()
    }

    /// Whether the file gave its heights in some unit, and not as shades of grey.
    pub fn has_metres(&self) -> bool {
        self.origin.encoding != Encoding::Grey
    }

    /// The width of the whole file, in metres.
    pub fn file_width(&self) -> f64 {
        let width = self.heights.cell().x * self.heights.columns() as f64;
        width * self.origin.layout.columns as f64 / self.held().width()
    }

    /// Refuses an encoding that is not the one which the file was read in.
    pub fn check_encoding(&self, asked: Option<Encoding>) -> Result {
        let encoding = self.origin.encoding;
        if asked.is_some_and(|asked| asked != encoding) {
            let reason = format!("the heights were read as {encoding}; {NEEDS_THE_FILE}");
            return Err(Error::invalid("heights_encoding", reason));
        }
        Ok(())
    }

    /// The part inside `crop`. If the file was read with that crop, nothing changes.
    pub fn cropped(self, crop: Crop) -> Result<Self> {
        self.crop(crop)
            .map_err(|reason| Error::invalid("heights_crop", reason))
    }

    fn crop(self, crop: Crop) -> Reasoned<Self> {
        let window = crop.window(&self.origin.layout).map_err(|reason| {
            format!("it does not suit the file that the heights came from: {reason}")
        })?;
        if window == self.origin.crop {
            return Ok(self);
        }
        if !self.origin.crop.rect().contains_rect(window.rect()) {
            return Err(format!(
                "only a part of the file was kept; {NEEDS_THE_FILE}"
            ));
        }

        let grid = self.grid();
        let part = cells_under(window.rect(), &grid, self.held());
        if !part.is_a_grid() {
            return Err(format!("too few heights were kept there; {NEEDS_THE_FILE}"));
        }
        let held = part_of(self.held(), &grid, part);
        let origin = Origin {
            crop: window,
            held: [held.x0, held.y0, held.x1, held.y1],
            ..self.origin
        };
        let heights = Heights::new(part.columns, self.heights.cell(), grid.part(part).values);
        let heights = heights.map_err(Error::reason)?;
        Ok(Self::new(heights, self.heights.sea_level(), origin))
    }

    /// The land with `sea`, which may be higher than the one that it has.
    pub fn flooded(self, sea: Sea) -> Result<Self> {
        let level = match sea {
            Sea::Absent => None,
            Sea::Level(level) => Some(level),
        };
        if level < self.heights.sea_level() {
            let reason = format!("what is under the sea was not kept; {NEEDS_THE_FILE}");
            return Err(Error::invalid("heights_sea", reason));
        }
        Ok(Self::new(self.heights, level, self.origin))
    }

    /// The land stretched so that its heights cover `span`. If the file gave no scale, the land
    /// grows as much in width as in height.
    pub fn spanning(self, span: Span) -> Result<Self> {
        let lowest = self.heights.lowest();
        let relief = self.heights.highest() - lowest;
        let stretch = if relief > 0.0 {
            (span.high - span.low) / relief
        } else {
            1.0
        };
        let widening = if self.has_scale() { 1.0 } else { stretch };

        let old = self.heights.values().iter();
        let values = old.map(|height| span.low + (height - lowest) * stretch);
        let heights = Heights::new(
            self.heights.columns(),
            self.heights.cell() * widening,
            values,
        )
        .map_err(|error| Error::invalid("heights_range", error.to_string()))?;
        let sea_level = self.heights.sea_level().map(|_| span.low);
        Ok(Self::new(heights, sea_level, self.origin))
    }

    /// The land at the scale that makes the whole file `metres` wide.
    pub fn with_file_width(self, metres: f64) -> Result<Self> {
        let cell = self.heights.cell() * (metres / self.file_width());
        let heights = Heights::new(self.heights.columns(), cell, self.grid().values)
            .map_err(|error| Error::invalid("heights_width", error.to_string()))?;
        Ok(Self::new(heights, self.heights.sea_level(), self.origin))
    }

    pub(super) fn grid(&self) -> Grid {
        Grid {
            columns: self.heights.columns(),
            values: self.heights.values().to_vec(),
        }
    }

    fn held(&self) -> Rect {
        let [left, top, right, bottom] = self.origin.held;
        Rect::new(left, top, right, bottom)
    }
}

/// The area of the cells in `window`, if all of `grid` covers `whole`.
pub(super) fn part_of(whole: Rect, grid: &Grid, window: Window) -> Rect {
    let cell = cell_of(whole, grid);
    let Rect { x0, y0, x1, y1 } = window.rect();
    Rect::new(x0 * cell.x, y0 * cell.y, x1 * cell.x, y1 * cell.y) + whole.origin().to_vec2()
}

/// The cells that are under `area`, if all of `grid` covers `whole`.
fn cells_under(area: Rect, grid: &Grid, whole: Rect) -> Window {
    let cell = cell_of(whole, grid);
    let Rect { x0, y0, x1, y1 } = area - whole.origin().to_vec2();
    let in_cells = Rect::new(x0 / cell.x, y0 / cell.y, x1 / cell.x, y1 / cell.y);
    let all = Rect::from_origin_size(Point::ZERO, (grid.columns as f64, grid.rows() as f64));
    Window::nearest(in_cells.intersect(all))
}

fn cell_of(whole: Rect, grid: &Grid) -> Vec2 {
    let width = whole.width() / grid.columns as f64;
    let depth = whole.height() / grid.rows() as f64;
    Vec2::new(width, depth)
}

impl FromStr for Span {
    type Err = String;

    fn from_str(text: &str) -> Reasoned<Self> {
        match numbers_in(text).as_deref() {
            Some(&[low, high]) if low < high => Ok(Self { low, high }),
            _ => Err(format!(
                "{text:?} is not a lower and a higher number of metres, as in 900,3776"
            )),
        }
    }
}

impl fmt::Display for Span {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{},{}", self.low, self.high)
    }
}
