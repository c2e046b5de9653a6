//! Lettering.

use unicode_normalization::UnicodeNormalization;

use super::{Font, font::Glyph};
use crate::geom::{Coords, Lines, Number, Point};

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

/// Text in a single-stroke face. A newline starts a new line below.
///
/// A character that the face lacks is drawn as a box. [`missing`](Self::missing) lists them, and
/// a sketch's canvas warns of them.
///
/// ```
/// use inkcap::drawing::Text;
///
/// let caption = Text::new("Cèpe de Bordeaux").italic().size(4.0).at((62.5, 8)).centered();
/// assert!(caption.missing().is_empty() && caption.width() < 115.0);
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
        let text = text.as_ref().nfc().map(|c| {
            if c != '\n' && c.is_whitespace() {
                ' '
            } else {
                c
            }
        });
        let text = text.collect::<String>().replace(" \n", "\n");
        Self {
            text,
            font: Font::Roman,
            size: 5.0,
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
        Self {
            position: position.point(),
            ..self
        }
    }

    /// Sets the direction of the baseline, in degrees counter-clockwise from +x.
    pub fn angle(self, degrees: impl Number) -> Self {
        let degrees = degrees.number();
        Self {
            angle: degrees,
            ..self
        }
    }

    /// Makes the text smaller, if need be, so that it is at most `width` millimetres wide.
    pub fn shrink_to(self, width: impl Number) -> Self {
        let width = width.number();
        let size = self.size * (width / self.width()).min(1.0);
        self.size(size)
    }

    fn glyphs(&self, row: &str) -> Vec<Glyph> {
        row.chars()
            .map(|c| self.font.glyph(c).unwrap_or_else(Glyph::missing))
            .collect()
    }

    /// The width of the widest line, in millimetres.
    pub fn width(&self) -> f64 {
        self.size
            * self
                .text
                .lines()
                .map(|row| advance(&self.glyphs(row)))
                .fold(0.0, f64::max)
    }

    /// The characters that the face lacks, each once.
    pub fn missing(&self) -> Vec<char> {
        let used: std::collections::BTreeSet<char> = self.text.chars().collect();
        used.into_iter()
            .filter(|&c| c != '\n' && self.font.glyph(c).is_none())
            .collect()
    }

    /// The strokes.
    pub fn lines(&self) -> Lines {
        let mut lines = Lines::new();
        for (i, row) in self.text.lines().enumerate() {
            let glyphs = self.glyphs(row);
            let mut x = match self.align {
                Align::Left => 0.0,
                Align::Center => -0.5 * advance(&glyphs),
                Align::Right => -advance(&glyphs),
            };
            for glyph in glyphs {
                lines.extend(glyph.lines.translate((x, -LEADING * i as f64)));
                x += glyph.advance;
            }
        }
        let origin = Point::ZERO;
        lines
            .scale_about((self.size, self.size), origin)
            .rotate_about(self.angle, origin)
            .translate(self.position)
    }
}

fn advance(glyphs: &[Glyph]) -> f64 {
    glyphs.iter().map(|glyph| glyph.advance).sum()
}
