//! The parameters of a vista.

use super::{border::Border, lens::Station, standpoint::Given};
use crate::{
    Error, Result,
    geom::{Point, Rect, heading},
};

crate::params! {
    /// Where the eye stands in a vista, and how the picture ends.
    #[non_exhaustive]
    pub struct Outlook {
        /// Where the eye stands, as EAST,NORTH in shares of the land from its south-west corner.
        standpoint: Option<String> = None;
        /// The way that the eye looks, in degrees clockwise from north.
        bearing: Option<f64> = None, -360..=360;
        /// The angle that a square vista spans, in degrees.
        lens: Option<f64> = None, 10..=90;
        /// A ruled frame round a vista, or a ragged edge that fades.
        border: Option<Border> = None;
    }
}

impl Outlook {
    /// The parameters that ask for this `station` again, on a country that covers `area`.
    pub(super) fn of(station: &Station, area: Rect, border: Border) -> Self {
        let east = rounded(station.eye.x / area.x1);
        let north = rounded(station.eye.y / area.y1);
        Self {
            standpoint: Some(format!("{east},{north}")),
            bearing: Some(rounded(
                rounded(90.0 - heading(station.forward)).rem_euclid(360.0),
            )),
            lens: Some(station.angle),
            border: Some(border),
        }
    }

    /// What is fixed, on a country that covers `area`.
    pub(super) fn given(&self, area: Rect) -> Result<Given> {
        let shares = self.standpoint.as_deref().map(read_shares).transpose()?;
        Ok(Given {
            place: shares.map(|shares| Point::new(shares.x * area.x1, shares.y * area.y1)),
            heading: self.bearing.map(|bearing| 90.0 - bearing),
            lens: self.lens,
        })
    }
}

/// Without the last digits, which are only the errors of arithmetic.
fn rounded(number: f64) -> f64 {
    (1e6 * number).round() / 1e6
}

fn read_shares(text: &str) -> Result<Point> {
    let numbers: Vec<Option<f64>> = text
        .split(',')
        .map(|part| part.trim().parse().ok())
        .collect();
    let [Some(east), Some(north)] = numbers[..] else {
        let reason = format!("'{text}' is not EAST,NORTH; give two shares, such as 0.5,0.1");
        return Err(Error::invalid("standpoint", reason));
    };
    if ![east, north]
        .iter()
        .all(|share| (0.0..=1.0).contains(share))
    {
        let reason = format!("{text} is off the land; give shares of its sides, from 0 to 1");
        return Err(Error::invalid("standpoint", reason));
    }
    Ok(Point::new(east, north))
}
