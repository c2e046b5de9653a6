//! Lettering.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

use super::{Font, glyph::Glyph};
use crate::geom::{Coords, Lines, Number, Point};

/// The height of a capital letter, in millimetres, unless another is set.
const DEFAULT_SIZE: f64 = 5.0;
/// The distance between baselines, in capital heights.
const LEADING: f64 = 1.75;

/// Which part of each line of text lies at the text's position.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Align {
    /// Its start.
    #[default]
    Left,
    /// Its middle.
    Center,
    /// Its end.
    Right,
}

impl Align {
    /// Where a row of this `width` starts, measured from the text's position.
    fn start_of_row(self, width: f64) -> f64 {
        match self {
            Self::Left => 0.0,
            Self::Center => -0.5 * width,
            Self::Right => -width,
        }
    }
}

/// Text in a single-stroke face. A newline starts a new line below.
///
/// A character that the face lacks is drawn as a box. [`missing`](Self::missing) lists them, and
/// a sketch's canvas warns of them.
///
/// ```
/// use inkcap::drawing::Text;
///
/// let caption = Text::new("Cèpe de Bordeaux")
///     .italic()
///     .size(4.0)
///     .at((62.5, 8))
///     .centered();
/// assert!(caption.missing().is_empty());
/// assert!(caption.width() < 115.0);
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Text {
    text: String,
    font: Font,
    size: f64,
    align: Align,
    position: Point,
    angle: f64,
}

impl Text {
    /// Upright text, 5 mm high, that starts at the origin.
    pub fn new(text: impl AsRef<str>) -> Self {
        Self {
            text: normalized(text.as_ref()),
            font: Font::Roman,
            size: DEFAULT_SIZE,
            align: Align::Left,
            position: Point::ZERO,
            angle: 0.0,
        }
    }

    /// Sets the face.
    pub fn font(self, font: Font) -> Self {
        Self { font, ..self }
    }

    /// Short for `font(Font::Italic)`.
    pub fn italic(self) -> Self {
        self.font(Font::Italic)
    }

    /// Sets the height of a capital letter, in millimetres.
    pub fn size(self, size: impl Number) -> Self {
        let size = size.number();
        Self { size, ..self }
    }

    /// Sets the alignment.
    pub fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Short for `align(Align::Center)`.
    pub fn centered(self) -> Self {
        self.align(Align::Center)
    }

    /// Sets the position, which lies on the first line's baseline.
    pub fn at(self, position: impl Coords) -> Self {
        let position = position.point();
        Self { position, ..self }
    }

    /// Sets the direction of the baseline, in degrees counter-clockwise from +x.
    pub fn angle(self, degrees: impl Number) -> Self {
        let angle = degrees.number();
        Self { angle, ..self }
    }

    /// Makes the text smaller, if need be, so that it is at most `width` millimetres wide.
    pub fn shrink_to(self, width: impl Number) -> Self {
        let scale = (width.number() / self.width()).min(1.0);
        let size = self.size * scale;
        Self { size, ..self }
    }

    /// The width of the widest line, in millimetres.
    pub fn width(&self) -> f64 {
        let widths = self.text.lines().map(|row| row_width(&self.glyphs(row)));
        self.size * widths.fold(0.0, f64::max)
    }

    /// The characters that the face lacks, each once.
    pub fn missing(&self) -> Vec<char> {
        let used: BTreeSet<char> = self.text.chars().collect();
        used.into_iter()
            .filter(|&c| c != '\n' && self.font.glyph(c).is_none())
            .collect()
    }

    /// The strokes.
    pub fn lines(&self) -> Lines {
        self.typeset()
            .scale_about((self.size, self.size), Point::ZERO)
            .rotate_about(self.angle, Point::ZERO)
            .translate(self.position)
    }

    /// The strokes, level and at the origin, with capitals 1 high.
    fn typeset(&self) -> Lines {
        let mut lines = Lines::new();
        for (index, row) in self.text.lines().enumerate() {
            let glyphs = self.glyphs(row);
            let baseline = -LEADING * index as f64;
            let mut x = self.align.start_of_row(row_width(&glyphs));
            for glyph in glyphs {
                lines.extend(glyph.lines.translate((x, baseline)));
                x += glyph.advance;
            }
        }
        lines
    }

    fn glyphs(&self, row: &str) -> Vec<Glyph> {
        row.chars()
            .map(|c| self.font.glyph(c).unwrap_or_else(Glyph::missing))
            .collect()
    }
}

/// The width of a row of `glyphs`, in capital heights.
fn row_width(glyphs: &[Glyph]) -> f64 {
    glyphs.iter().map(|glyph| glyph.advance).sum()
}

/// `text` with each accent joined to its letter, and a plain space for every other kind.
fn normalized(text: &str) -> String {
    let plain: String = text.nfc().map(plain_space).collect();
    // The carriage return of a Windows line ending is a space by now.
    plain.replace(" \n", "\n")
}

fn plain_space(character: char) -> char {
    if character.is_whitespace() && character != '\n' {
        ' '
    } else {
        character
    }
}
