//! What a user can say of a file before it is read.

use std::{fmt, str::FromStr};

use super::crop::Crop;
use crate::drawing::parse_number;

/// The highest and the deepest that a sea may be put, in metres.
const FURTHEST_SEA: f64 = 100_000.0;

/// How a file of heights is to be read.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Reading {
    pub crop: Option<Crop>,
    pub encoding: Option<Encoding>,
    pub sea: Option<Sea>,
}

crate::choice! {
    /// What the pixels of a picture stand for.
    #[derive(serde::Serialize, serde::Deserialize)]
    #[serde(rename_all = "lowercase")]
    pub(crate) enum Encoding {
        /// Each value is a height.
        Metres,
        /// Black is low and white is high.
        Grey,
        /// Red, green and blue are the digits of a height in 256ths of a metre, from -32,768 m.
        Terrarium,
        /// Red, green and blue are the digits of a height in tenths of a metre, from -10,000 m.
        Mapbox,
    }
}

/// Where the sea is.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Sea {
    /// There is none, however low the land lies.
    #[default]
    Absent,
    /// It covers all that is at or under this many metres.
    Level(f64),
}

impl FromStr for Sea {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.trim().eq_ignore_ascii_case("none") {
            return Ok(Self::Absent);
        }
        match parse_number(text) {
            Ok(level) if level.abs() <= FURTHEST_SEA => Ok(Self::Level(level)),
            _ => Err(format!(
                "{text:?} is not auto, none, or a level within {FURTHEST_SEA} metres of zero"
            )),
        }
    }
}

impl fmt::Display for Sea {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Absent => formatter.write_str("none"),
            Self::Level(level) => level.fmt(formatter),
        }
    }
}
