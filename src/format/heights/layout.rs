//! How many points a file has, and where on the Earth they are.
//!
//! A recipe holds these structs as JSON, so their fields keep their names.

use serde::{Deserialize, Serialize};

use super::{Reasoned, units::Units, window::Window};
use crate::geom::{Point, Vec2};

/// The most points that are read of one file. A tile of 10,812 by 10,812 from the USGS is within it.
pub(super) const MOST_POINTS: usize = 150_000_000;
/// The most columns, and the most rows.
const LONGEST_SIDE: usize = 1_000_000;

/// A file's grid, with north at the top. Each point is in the middle of a cell.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Layout {
    pub columns: usize,
    pub rows: usize,
    pub map: Option<Map>,
}

/// Where a grid lies, in the coordinates of its file.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Map {
    /// The outer edge of the first column.
    pub west: f64,
    /// The outer edge of the first row.
    pub north: f64,
    pub cell_width: f64,
    pub cell_depth: f64,
    pub units: Units,
}

impl Layout {
    /// Refuses a grid that is too small or too long, or that lies nowhere.
    pub fn check(&self) -> Reasoned {
        let Self { columns, rows, map } = *self;
        if columns.min(rows) < 2 {
            return Err(format!(
                "it has {columns} by {rows} points, and land needs at least 2 by 2"
            ));
        }
        if columns.max(rows) > LONGEST_SIDE {
            return Err(too_large(columns, rows));
        }
        map.map_or(Ok(()), |map| map.check(rows))
    }

    pub fn whole(&self) -> Window {
        Window {
            left: 0,
            top: 0,
            columns: self.columns,
            rows: self.rows,
        }
    }

    /// The width and depth in metres of a cell in the middle of `window`, if the file says.
    pub fn cell_in(&self, window: Window) -> Option<Vec2> {
        let map = self.map?;
        let unit = map.units.metres_at(map.place(window.rect().center()).y);
        Some(Vec2::new(map.cell_width * unit.x, map.cell_depth * unit.y))
    }

    /// The longitude and latitude of the middle of `window`, if they can be told.
    pub fn degrees_of(&self, window: Window) -> Option<Point> {
        let map = self.map?;
        map.units.degrees_of(map.place(window.rect().center()))
    }
}

/// The reason why a file of this size is not read.
pub(super) fn too_large(columns: usize, rows: usize) -> String {
    format!(
        "it has {columns} by {rows} points, over the limit of {} million in all and \
         {LONGEST_SIDE} a side; cut a part out of it, with gdal_translate -srcwin for one",
        MOST_POINTS / 1_000_000
    )
}

impl Map {
    fn check(&self, rows: usize) -> Reasoned {
        let unit = match self.units {
            Units::Length(metres) => metres,
            Units::Degrees | Units::Mercator => 1.0,
        };
        let is_sound = [self.cell_width, self.cell_depth, unit]
            .iter()
            .all(|&length| length > 0.0 && length.is_finite());
        if !is_sound || !self.west.is_finite() || !self.north.is_finite() {
            return Err("its cell size is not above zero, or its corner is not a number".into());
        }
        if self.units == Units::Degrees && !self.is_between_the_poles(rows) {
            return Err("it says that it is in degrees, but it reaches past a pole".into());
        }
        Ok(())
    }

    fn is_between_the_poles(&self, rows: usize) -> bool {
        // A point on the pole itself has half its cell beyond it.
        let pole = 90.0 + self.cell_depth;
        let south = self.north - self.cell_depth * rows as f64;
        self.north <= pole && south >= -pole
    }

    /// The same map in the `units` that its file names, or else in those that its numbers suggest.
    pub fn in_units(self, units: Option<Units>, rows: usize) -> Self {
        let units = units.unwrap_or_else(|| self.likely_units(rows));
        Self { units, ..self }
    }

    fn likely_units(&self, rows: usize) -> Units {
        /// No survey of land has cells this small in metres, or this large in degrees.
        const FINEST_METRES: f64 = 0.005;
        const COARSEST_DEGREES: f64 = 0.3;

        let cell = self.cell_width.max(self.cell_depth);
        let is_on_the_globe =
            (-181.0..=360.0).contains(&self.west) && self.is_between_the_poles(rows);
        // A local grid starts at zero, which in degrees is the open ocean.
        let south = self.north - self.cell_depth * rows as f64;
        let starts_at_zero = self.west.abs() <= cell && south.abs().min(self.north.abs()) <= cell;
        let is_fine = cell < FINEST_METRES || (cell < COARSEST_DEGREES && !starts_at_zero);
        if is_on_the_globe && is_fine {
            Units::Degrees
        } else {
            Units::Length(1.0)
        }
    }

    /// The coordinates of a place that is given in cells from the north-west corner.
    pub fn place(&self, cells: Point) -> Point {
        let east = self.west + cells.x * self.cell_width;
        let north = self.north - cells.y * self.cell_depth;
        Point::new(east, north)
    }

    /// The inverse of [`place`](Self::place).
    pub fn cells_to(&self, place: Point) -> Point {
        let across = (place.x - self.west) / self.cell_width;
        let down = (self.north - place.y) / self.cell_depth;
        Point::new(across, down)
    }
}
