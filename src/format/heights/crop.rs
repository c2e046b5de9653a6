//! The part of a file that is wanted.

use std::{fmt, str::FromStr};

use super::{
    Reasoned,
    layout::{Layout, Map},
    units::Units,
    window::Window,
};
use crate::geom::{Point, Rect, Vec2};

const FORMS: &str = "write WEST,SOUTH,EAST,NORTH in shares of the file or in its coordinates, as \
                     in 0.2,0.5,0.6,1; or LATITUDE,LONGITUDE,SIDE as in 45.976,7.659,12km";

/// A part of a file of heights.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Crop {
    /// Edges in shares of the file from its south-west corner if all are from 0 to 1, and
    /// otherwise in its coordinates.
    Edges(Rect),
    /// A square on the ground.
    Around {
        /// The longitude and latitude of its middle.
        middle: Point,
        kilometres: f64,
    },
}

impl Default for Crop {
    fn default() -> Self {
        Self::Edges(WHOLE)
    }
}

/// All of a file, in shares.
const WHOLE: Rect = Rect::new(0.0, 0.0, 1.0, 1.0);

impl Crop {
    /// The cells of a file that are inside the crop.
    pub(super) fn window(&self, layout: &Layout) -> Reasoned<Window> {
        let wanted = self.in_cells(layout)?;
        let inside = wanted.intersect(layout.whole().rect());
        if inside.is_zero_area() || !wanted.is_finite() {
            return Err(format!(
                "--heights-crop {self} is outside it{}",
                extent(layout)
            ));
        }
        let window = Window::nearest(inside);
        if !window.is_a_grid() {
            return Err(format!(
                "--heights-crop {self} leaves {} by {} of its points, and land needs 2 by 2",
                window.columns, window.rows
            ));
        }
        Ok(window)
    }

    /// A warning, if the crop reaches more than a cell past the edge of the file.
    pub(super) fn overhang(&self, layout: &Layout) -> Option<String> {
        let wanted = self.in_cells(layout).ok()?;
        let is_inside = layout.whole().rect().inset(1.0).contains_rect(wanted);
        (!is_inside).then(|| format!("--heights-crop is cut short at its edge{}", extent(layout)))
    }

    /// The edges, in cells from the file's north-west corner.
    fn in_cells(&self, layout: &Layout) -> Reasoned<Rect> {
        if let Self::Edges(shares) = *self
            && WHOLE.contains_rect(shares)
        {
            let size = layout.whole().rect().size();
            return Ok(Rect::new(
                shares.x0 * size.width,
                (1.0 - shares.y1) * size.height,
                shares.x1 * size.width,
                (1.0 - shares.y0) * size.height,
            ));
        }
        let map = layout
            .map
            .ok_or("it does not say where it lies, so give --heights-crop in shares from 0 to 1")?;
        let edges = match *self {
            Self::Edges(edges) => edges,
            Self::Around { middle, kilometres } => {
                square(middle, kilometres, &map).ok_or_else(|| {
                    let extent = extent(layout);
                    format!("it is not in degrees, so give --heights-crop as four edges{extent}")
                })?
            }
        };
        let north_west = map.cells_to(Point::new(edges.x0, edges.y1));
        let south_east = map.cells_to(Point::new(edges.x1, edges.y0));
        Ok(Rect::from_points(north_west, south_east))
    }
}

/// A square round a longitude and latitude, in the coordinates of `map`.
fn square(mut middle: Point, kilometres: f64, map: &Map) -> Option<Rect> {
    // Some files count longitude from 0 to 360.
    if map.units == Units::Degrees && map.west >= 180.0 && middle.x < 0.0 {
        middle.x += 360.0;
    }
    let place = map.units.place_of(middle)?;
    let unit = map.units.metres_at(place.y);
    let metres = kilometres * 1000.0;
    let size = Vec2::new(metres / unit.x, metres / unit.y);
    Some(Rect::from_center_size(place, size.to_size()))
}

/// The end of a message, which gives the edges of the file.
fn extent(layout: &Layout) -> String {
    let Some(map) = layout.map else {
        return String::new();
    };
    let whole = layout.whole().rect();
    let corner = map.place(Point::new(whole.x1, whole.y1));
    let decimals = if map.units == Units::Degrees { 4 } else { 0 };
    let edges = [map.west, corner.y, corner.x, map.north].map(|edge| format!("{edge:.decimals$}"));
    format!("; its west, south, east and north are {}", edges.join(","))
}

impl FromStr for Crop {
    type Err = String;

    fn from_str(text: &str) -> Reasoned<Self> {
        let lower = text.trim().to_lowercase();
        let without_unit = lower.strip_suffix("km");
        let numbers = numbers_in(without_unit.unwrap_or(&lower));
        match (numbers.as_deref(), without_unit) {
            (Some(&[west, south, east, north]), None) => {
                if west >= east || south >= north {
                    return Err(format!("{text:?} holds nothing; {FORMS}"));
                }
                Ok(Self::Edges(Rect::new(west, south, east, north)))
            }
            (Some(&[latitude, longitude, kilometres]), Some(_)) => {
                if latitude.abs() >= 90.0 || longitude.abs() > 360.0 || kilometres <= 0.0 {
                    return Err(format!("{text:?} is no place on the Earth; {FORMS}"));
                }
                let middle = Point::new(longitude, latitude);
                Ok(Self::Around { middle, kilometres })
            }
            _ => Err(format!("{text:?} is not a crop; {FORMS}")),
        }
    }
}

/// The finite numbers that commas or spaces part, if `text` has nothing else.
pub(super) fn numbers_in(text: &str) -> Option<Vec<f64>> {
    text.split([',', ' '])
        .filter(|word| !word.is_empty())
        .map(|word| word.parse().ok().filter(|number: &f64| number.is_finite()))
        .collect()
}

impl fmt::Display for Crop {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Edges(Rect { x0, y0, x1, y1 }) => write!(formatter, "{x0},{y0},{x1},{y1}"),
            Self::Around { middle, kilometres } => {
                write!(formatter, "{},{},{kilometres}km", middle.y, middle.x)
            }
        }
    }
}
