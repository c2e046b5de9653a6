//! Lengths with units, read as people type them.

use std::{fmt, str::FromStr};

use crate::{Error, Result};

/// Each unit's spellings, and its size in millimetres as a ratio.
const UNITS: [(&[&str], f64, f64); 6] = [
    (&["", "mm"], 1.0, 1.0),
    (&["cm"], 10.0, 1.0),
    (&["m"], 1000.0, 1.0),
    (&["in", "inch", "inches", "\"", "″"], 254.0, 10.0),
    (&["pt"], 254.0, 720.0),
    (&["px"], 254.0, 960.0),
];

/// A length on paper.
///
/// As text it is a number and a unit: `mm` (the default), `cm`, `m`, `in`, `pt` or `px` (96 to the
/// inch), in any letter case. A decimal comma is accepted.
///
/// ```
/// use inkcap::drawing::Length;
///
/// assert_eq!("0.5IN".parse::<Length>()?, Length::mm(12.7));
/// assert_eq!("0,3 mm".parse::<Length>()?.to_mm(), 0.3);
/// # Ok::<(), inkcap::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Length(f64);

impl Length {
    /// So many millimetres.
    pub const fn mm(millimetres: f64) -> Self {
        Self(millimetres)
    }

    /// The length in millimetres.
    pub const fn to_mm(self) -> f64 {
        self.0
    }

    /// Splits text into its number and its unit.
    pub(super) fn split(text: &str) -> (&str, &str) {
        let text = text.trim();
        let number = text.trim_end_matches(|c: char| c.is_alphabetic() || "\"″%".contains(c));
        (number, &text[number.len()..])
    }

    /// Reads a length that is in `default_unit` unless it names its own.
    pub(super) fn read(text: &str, default_unit: &str) -> std::result::Result<Self, String> {
        let (number, unit) = Self::split(text);
        if number.is_empty() {
            return Err(format!(
                "{text:?} is not a length; write one like 10mm, 1cm or 0.5in"
            ));
        }
        let unit = if unit.is_empty() { default_unit } else { unit };
        let known = UNITS
            .iter()
            .find(|(names, ..)| names.iter().any(|name| name.eq_ignore_ascii_case(unit)));
        let (_, times, over) =
            known.ok_or_else(|| format!("{unit:?} is not a unit; use mm, cm, m, in, pt or px"))?;
        let millimetres = parse_number(number)? * times / over;
        if millimetres.is_finite() {
            Ok(Self(millimetres))
        } else {
            Err(format!("{text:?} is too long"))
        }
    }
}

/// Reads a finite number, with a decimal point or a decimal comma.
pub(crate) fn parse_number(text: &str) -> std::result::Result<f64, String> {
    let text = text.trim().replace('−', "-");
    if let Some((whole, rest)) = text.trim_start_matches(['-', '+']).split_once(',')
        && (1..=3).contains(&whole.len())
        && !whole.starts_with('0')
        && rest.len() == 3
        && whole
            .bytes()
            .chain(rest.bytes())
            .all(|b| b.is_ascii_digit())
    {
        return Err(format!(
            "{text:?} could be {whole}{rest} or {whole}.{rest}; write one of those"
        ));
    }
    match text.replacen(',', ".", 1).parse::<f64>() {
        Ok(number) if number.is_finite() => Ok(number + 0.0),
        Ok(_) => Err(format!("{text:?} is not a finite number")),
        Err(_) => Err(format!("{text:?} is not a number")),
    }
}

impl crate::geom::Number for Length {
    fn number(self) -> f64 {
        self.0
    }
}

impl FromStr for Length {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::read(text, "mm").map_err(|reason| Error::invalid("length", reason))
    }
}

impl fmt::Display for Length {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}mm", self.0)
    }
}
