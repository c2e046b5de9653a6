//! From a map's coordinates to metres on the ground.

use serde::{Deserialize, Serialize};

use crate::geom::{Point, Vec2, direction};

pub(super) const FOOT: f64 = 0.3048;
/// The equatorial radius of WGS 84 in metres, which is also that of Web Mercator's sphere.
pub(super) const EARTH_RADIUS: f64 = 6_378_137.0;
/// The square of the eccentricity of WGS 84.
const ECCENTRICITY_SQUARED: f64 = 0.006_694_379_990_14;

/// What a file's coordinates measure. A recipe holds this as JSON, so the names are kept.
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
    pub fn degrees_of(self, place: Point) -> Option<Point> {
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
