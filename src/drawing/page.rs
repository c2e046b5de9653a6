//! Sheets of paper.

use std::{fmt, ops::RangeInclusive, str::FromStr};

use super::Length;
use crate::{
    Error, Result,
    geom::{Affine, Number, Rect},
};

/// The shortest and longest side of a page, in millimetres.
const SIDES: RangeInclusive<f64> = 1.0..=10_000.0;

/// The pages that can be asked for by name.
const NAMED: [(&str, Page); 11] = [
    ("blot", Page::BLOT),
    ("a0", Page::sized(841.0, 1189.0)),
    ("a1", Page::sized(594.0, 841.0)),
    ("a2", Page::sized(420.0, 594.0)),
    ("a3", Page::A3),
    ("a4", Page::A4),
    ("a5", Page::A5),
    ("a6", Page::A6),
    ("letter", Page::LETTER),
    ("legal", Page::sized(215.9, 355.6)),
    ("tabloid", Page::sized(279.4, 431.8)),
];

/// The size of the paper. Its bottom left corner is the origin.
///
/// As text it is `blot`, `a0` to `a6`, `letter`, `legal`, `tabloid`, or a width and a height such
/// as `200x150mm` or `9x12in`. Named pages are upright.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Page {
    width: f64,
    height: f64,
}

impl Page {
    /// The Blot's work area, 125 x 125 mm.
    pub const BLOT: Self = Self::sized(125.0, 125.0);
    /// 297 x 420 mm.
    pub const A3: Self = Self::sized(297.0, 420.0);
    /// 210 x 297 mm.
    pub const A4: Self = Self::sized(210.0, 297.0);
    /// 148 x 210 mm.
    pub const A5: Self = Self::sized(148.0, 210.0);
    /// 105 x 148 mm.
    pub const A6: Self = Self::sized(105.0, 148.0);
    /// 8.5 x 11 inches.
    pub const LETTER: Self = Self::sized(215.9, 279.4);

    const fn sized(width: f64, height: f64) -> Self {
        Self { width, height }
    }

    /// A page of any size in millimetres, rounded to the thousandth that files hold.
    ///
    /// # Errors
    /// If a side is under 1 mm or over 10 m.
    pub fn new(width: impl Number, height: impl Number) -> Result<Self> {
        Self::checked(width.number(), height.number())
    }

    fn checked(width: f64, height: f64) -> Result<Self> {
        if !SIDES.contains(&width) || !SIDES.contains(&height) {
            let reason = format!("each side must be from 1 mm to 10 m, not {width} x {height} mm");
            return Err(Error::invalid("page", reason));
        }
        Ok(Self::sized(to_thousandth(width), to_thousandth(height)))
    }

    /// The width in millimetres.
    pub fn width(self) -> f64 {
        self.width
    }

    /// The height in millimetres.
    pub fn height(self) -> f64 {
        self.height
    }

    /// The page with its longer side across.
    #[must_use]
    pub fn landscape(self) -> Self {
        let longer = self.width.max(self.height);
        let shorter = self.width.min(self.height);
        Self::sized(longer, shorter)
    }

    /// The page turned a quarter counter-clockwise, and the map that turns its ink with it.
    pub(crate) fn turned(self) -> (Self, Affine) {
        let page = Self::sized(self.height, self.width);
        // (x, y) goes to (height - y, x).
        let turn = Affine::new([0.0, 1.0, -1.0, 0.0, self.height, 0.0]);
        (page, turn)
    }

    /// The whole page.
    pub fn rect(self) -> Rect {
        Rect::new(0.0, 0.0, self.width, self.height)
    }

    /// The part inside a margin, in millimetres.
    ///
    /// # Errors
    /// If the margin is negative, or leaves less than a millimetre.
    pub fn inside(self, margin: impl Number) -> Result<Rect> {
        self.inside_margin(margin.number())
    }

    fn inside_margin(self, margin: f64) -> Result<Rect> {
        let shorter_side = self.width.min(self.height);
        let widest = 0.5 * (shorter_side - SIDES.start());
        if (0.0..=widest).contains(&margin) {
            return Ok(self.rect().inset(-margin));
        }
        let fault = if margin > widest {
            "leaves no room"
        } else {
            "cannot be used"
        };
        let reason = format!(
            "{margin} mm {fault} on a {self} page; give 0 to {widest} mm, \
             or a larger page (inches need their unit, as in 9x12in)"
        );
        Err(Error::invalid("margin", reason))
    }
}

fn to_thousandth(length: f64) -> f64 {
    (length * 1000.0).round() / 1000.0
}

impl Default for Page {
    fn default() -> Self {
        Self::BLOT
    }
}

impl FromStr for Page {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let lower = text.trim().to_lowercase();
        if let Some((_, page)) = NAMED.iter().find(|(name, _)| *name == lower) {
            return Ok(*page);
        }
        let Some((width, height)) = split_sides(&lower) else {
            let reason = format!(
                "{text:?} is not a page; use blot, a0 to a6, letter, legal, tabloid, \
                 or a size like 200x150mm or 9x12in"
            );
            return Err(Error::invalid("page", reason));
        };
        Self::new(read_side(width, height)?, read_side(height, width)?)
    }
}

/// The text before and after the cross in a size such as `200x150mm`.
fn split_sides(size: &str) -> Option<(&str, &str)> {
    for (index, cross) in size.match_indices(['x', '×', '*']) {
        let before = &size[..index];
        let after = &size[index + cross.len()..];
        // The x of "px" does not part the two sides.
        if !before.ends_with('p') {
            return Some((before, after));
        }
    }
    None
}

/// Reads one `side` of a size. Without a unit of its own, it has that of the `other`.
fn read_side(side: &str, other: &str) -> Result<Length> {
    let (_, other_unit) = Length::split(other);
    Length::read(side, other_unit).map_err(|reason| Error::invalid("page", reason))
}

impl fmt::Display for Page {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}mm", self.width, self.height)
    }
}
