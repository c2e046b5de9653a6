//! Lengths with units, read as people type them.

use std::{fmt, str::FromStr};

use crate::{Error, Result, geom::Number};

/// A unit's size is a ratio, so that whole inches and points come out exact.
struct Unit {
    spellings: &'static [&'static str],
    /// This many millimetres make `count` of the unit.
    millimetres: f64,
    count: f64,
}

const UNITS: [Unit; 6] = [
    Unit {
        spellings: &["", "mm"],
        millimetres: 1.0,
        count: 1.0,
    },
    Unit {
        spellings: &["cm"],
        millimetres: 10.0,
        count: 1.0,
    },
    Unit {
        spellings: &["m"],
        millimetres: 1000.0,
        count: 1.0,
    },
    Unit {
        spellings: &["in", "inch", "inches", "\"", "″"],
        millimetres: 254.0,
        count: 10.0,
    },
    Unit {
        spellings: &["pt"],
        millimetres: 254.0,
        count: 720.0,
    },
    Unit {
        spellings: &["px"],
        millimetres: 254.0,
        count: 960.0,
    },
];

impl Unit {
    fn named(name: &str) -> Option<&'static Self> {
        let name = name.to_ascii_lowercase();
        UNITS.iter().find(|unit| unit.spellings.contains(&&*name))
    }
}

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
///
/// In arithmetic a plain number stands for millimetres, or for a factor. A multiple of a length is
/// a length, and anything divided by a length is an `f64`. A sum or a difference has the type of
/// its left side. To compare a length with a number, use [`to_mm`](Self::to_mm).
///
/// ```
/// use inkcap::prelude::*;
///
/// let gap = Length::mm(4.0);
/// assert_eq!(gap * 0.5 + 1, Length::mm(3.0));
/// assert_eq!(10.0 - 2 * gap, 2.0);
/// assert_eq!(100.0 / gap, 25.0);
/// assert_eq!(-gap * direction(0), Vec2::new(-4.0, 0.0));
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
        let name = if unit.is_empty() { default_unit } else { unit };
        let unit = Unit::named(name)
            .ok_or_else(|| format!("{name:?} is not a unit; use mm, cm, m, in, pt or px"))?;
        let millimetres = parse_number(number)? * unit.millimetres / unit.count;
        if !millimetres.is_finite() {
            return Err(format!("{text:?} is too long"));
        }
        Ok(Self(millimetres))
    }

    /// Whether `text`, a number or a length with a decimal comma, may well have been meant as two
    /// numbers.
    ///
    /// `10,20` may. One decimal place (`10,5`), a zero after the comma (`10,05`) and a plain
    /// fraction (`0,25`) are how people write decimals, and not how they write pairs.
    pub(crate) fn could_be_a_pair(text: &str) -> bool {
        let (number, _) = Self::split(text);
        let Some((whole, decimals)) = digits_round_comma(number.trim()) else {
            return false;
        };
        let is_plain_fraction = whole == "0" && !decimals.ends_with('0');
        decimals.len() >= 2 && !decimals.starts_with('0') && !is_plain_fraction
    }
}

/// Reads a finite number, with a decimal point or a decimal comma.
pub(crate) fn parse_number(text: &str) -> std::result::Result<f64, String> {
    let text = text.trim().replace('−', "-");
    // A comma before three digits may just as well mark the thousands.
    if let Some((whole, rest)) = digits_round_comma(&text)
        && whole.len() <= 3
        && !whole.starts_with('0')
        && rest.len() == 3
    {
        return Err(format!(
            "{text:?} could be {whole}{rest} or {whole}.{rest}; write one of those"
        ));
    }
    match text.replacen(',', ".", 1).parse::<f64>() {
        // Adding zero turns -0 into 0.
        Ok(number) if number.is_finite() => Ok(number + 0.0),
        Ok(_) => Err(format!("{text:?} is not a finite number")),
        Err(_) => Err(format!("{text:?} is not a number")),
    }
}

/// The digits before and after the comma, if `number` is only those and a sign.
fn digits_round_comma(number: &str) -> Option<(&str, &str)> {
    let (before, after) = number.trim_start_matches(['-', '−', '+']).split_once(',')?;
    (is_digits(before) && is_digits(after)).then_some((before, after))
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

impl Number for Length {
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
