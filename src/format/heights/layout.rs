//! How many points a file has, and where on the Earth they are.
//!
//! A recipe holds these structs as JSON, so their fields keep their names.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::Reasoned;
use crate::geom::{Point, Rect, Vec2, direction};

/// The most points that are read of one file. A tile of 10,812 by 10,812 from the USGS is within it.
pub(super) const MOST_POINTS: usize = 150_000_000;
/// The most columns, and the most rows.
const LONGEST_SIDE: usize = 1_000_000;

pub(super) const FOOT: f64 = 0.3048;
/// The equatorial radius of WGS 84 in metres, which is also that of Web Mercator's sphere.
pub(super) const EARTH_RADIUS: f64 = 6_378_137.0;
/// The square of the eccentricity of WGS 84.
const ECCENTRICITY_SQUARED: f64 = 0.006_694_379_990_14;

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

/// Where a grid lies as its file stores it, which may be with south or east first.
#[derive(Clone, Copy, Debug)]
pub(super) struct Placement {
    /// The outer corner of the first cell.
    pub corner: Point,
    /// From one column to the next.
    pub across: Vec2,
    /// From one row to the next.
    pub down: Vec2,
    pub units: Option<Units>,
}

/// Which way a file's rows and columns run.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Order {
    pub is_south_first: bool,
    pub is_east_first: bool,
}

/// What a file's coordinates measure.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Units {
    /// Longitude and latitude.
    Degrees,
    /// Web Mercator's metres, which are true only at the equator.
    Mercator,
    /// Lengths on the ground, of this many metres each.
    Length(f64),
}

/// A block of a file's cells, counted from its north-west corner.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Window {
    pub left: usize,
    pub top: usize,
    pub columns: usize,
    pub rows: usize,
}

impl Layout {
    /// The layout of a picture, and the order in which it stores its points.
    pub fn of_picture(
        columns: usize,
        rows: usize,
        placement: Option<Placement>,
    ) -> Reasoned<(Self, Order)> {
        let map = placement.map(|placement| placement.map(columns, rows));
        let map = map.transpose()?;
        let order = placement.map(Placement::order).unwrap_or_default();
        Ok((Self { columns, rows, map }, order))
    }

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

impl Placement {
    fn map(self, columns: usize, rows: usize) -> Reasoned<Map> {
        /// The tangent of the largest turn that is taken for none: about half a degree.
        const SLIGHT_TURN: f64 = 0.01;

        let is_turned = self.across.y.abs() > SLIGHT_TURN * self.across.x.abs()
            || self.down.x.abs() > SLIGHT_TURN * self.down.y.abs();
        if is_turned {
            return Err("its rows do not run east and west; gdalwarp turns it north up".into());
        }
        let far_corner = self.corner + self.across * columns as f64 + self.down * rows as f64;
        let map = Map {
            west: self.corner.x.min(far_corner.x),
            north: self.corner.y.max(far_corner.y),
            cell_width: self.across.x.abs(),
            cell_depth: self.down.y.abs(),
            units: Units::Length(1.0),
        };
        Ok(map.in_units(self.units, rows))
    }

    fn order(self) -> Order {
        Order {
            is_south_first: self.down.y > 0.0,
            is_east_first: self.across.x < 0.0,
        }
    }
}

impl Order {
    /// Where `window` is in the file, counted from its first point.
    pub fn stored(self, mut window: Window, layout: &Layout) -> Window {
        if self.is_south_first {
            window.top = layout.rows - window.row_range().end;
        }
        if self.is_east_first {
            window.left = layout.columns - window.column_range().end;
        }
        window
    }

    /// The number from the north of the row that the file stores as number `row`.
    pub fn row_from_north(self, row: usize, layout: &Layout) -> usize {
        if self.is_south_first {
            return layout.rows - 1 - row;
        }
        row
    }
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

impl Units {
    /// Whether the name or description of a projection is that of Web Mercator.
    pub fn is_web_mercator(description: &str) -> bool {
        let plain = description.to_lowercase().replace(['_', '-'], " ");
        [
            "pseudo mercator",
            "web mercator",
            "mercator auxiliary sphere",
        ]
        .iter()
        .any(|name| plain.contains(name))
    }

    /// The metres on the ground in one unit eastward and one northward, where the northward
    /// coordinate is `north`.
    pub fn metres_at(self, north: f64) -> Vec2 {
        match self {
            Self::Degrees => metres_in_a_degree(north),
            Self::Mercator => Vec2::splat(direction(mercator_latitude(north)).x),
            Self::Length(metres) => Vec2::splat(metres),
        }
    }

    /// The longitude and latitude of `place`.
    fn degrees_of(self, place: Point) -> Option<Point> {
        match self {
            Self::Degrees => Some(place),
            Self::Mercator => {
                let longitude = (place.x / EARTH_RADIUS).to_degrees();
                Some(Point::new(longitude, mercator_latitude(place.y)))
            }
            Self::Length(_) => None,
        }
    }

    /// The coordinates of a longitude and latitude.
    pub fn place_of(self, degrees: Point) -> Option<Point> {
        match self {
            Self::Degrees => Some(degrees),
            Self::Mercator => {
                let east = EARTH_RADIUS * degrees.x.to_radians();
                let north = EARTH_RADIUS * libm::asinh(libm::tan(degrees.y.to_radians()));
                Some(Point::new(east, north))
            }
            Self::Length(_) => None,
        }
    }
}

fn mercator_latitude(north: f64) -> f64 {
    libm::atan(libm::sinh(north / EARTH_RADIUS)).to_degrees()
}

/// The lengths of a degree of longitude and of latitude, from the ellipsoid's radii of curvature.
fn metres_in_a_degree(latitude: f64) -> Vec2 {
    let angle = direction(latitude);
    let squash = 1.0 - ECCENTRICITY_SQUARED * angle.y * angle.y;
    let across_meridian = EARTH_RADIUS / squash.sqrt();
    let along_meridian = across_meridian * (1.0 - ECCENTRICITY_SQUARED) / squash;
    Vec2::new(across_meridian * angle.x, along_meridian) * 1_f64.to_radians()
}

impl Window {
    /// The cells between the edges of `rect`, each of which goes to the nearest edge of a cell.
    pub fn nearest(rect: Rect) -> Self {
        let left = rect.x0.round() as usize;
        let top = rect.y0.round() as usize;
        Self {
            left,
            top,
            columns: (rect.x1.round() as usize).saturating_sub(left),
            rows: (rect.y1.round() as usize).saturating_sub(top),
        }
    }

    /// Its outer edges, with y running south.
    pub fn rect(&self) -> Rect {
        let corner = Point::new(self.left as f64, self.top as f64);
        Rect::from_origin_size(corner, (self.columns as f64, self.rows as f64))
    }

    pub fn column_range(&self) -> Range<usize> {
        self.left..self.left + self.columns
    }

    pub fn row_range(&self) -> Range<usize> {
        self.top..self.top + self.rows
    }

    /// Whether it has enough points to be land.
    pub fn is_a_grid(&self) -> bool {
        self.columns >= 2 && self.rows >= 2
    }
}
