//! The strokes of one character.

use crate::geom::{Affine, Lines, Polyline, Rect};

/// The fonts and the accents are drawn on a grid with this many units to a capital's height.
pub(super) const GRID: f64 = 21.0;

/// A character's strokes, on a baseline at y = 0 with capitals 1 high.
#[derive(Default)]
pub(super) struct Glyph {
    pub lines: Lines,
    /// How far along the baseline the next character starts.
    pub advance: f64,
}

impl Glyph {
    /// The empty box that stands for a missing character.
    pub fn missing() -> Self {
        const BOX: Rect = Rect::new(0.15, 0.0, 0.7, 1.0);
        Self {
            lines: Polyline::rect(BOX).into(),
            advance: 0.85,
        }
    }

    /// Applies an affine map. The advance grows or shrinks with the glyph's width.
    pub fn transform(self, affine: Affine) -> Self {
        let [x_scale, ..] = affine.as_coeffs();
        Self {
            lines: self.lines.transform(affine),
            advance: self.advance * x_scale,
        }
    }

    /// Turns the glyph half round where it stands, and lowers it by `drop` capital heights.
    pub fn turned(self, drop: f64) -> Self {
        Self {
            lines: self.lines.rotate(180.0).translate((0.0, -drop)),
            ..self
        }
    }

    /// Makes the glyph a superscript.
    pub fn raised(self) -> Self {
        const SIZE: f64 = 0.6;
        const RISE: f64 = 0.5;
        self.transform(Affine::new([SIZE, 0.0, 0.0, SIZE, 0.0, RISE]))
    }

    /// Writes `next` after this glyph, as a part of it.
    pub fn append(&mut self, next: &Self) {
        self.lines.extend(next.lines.translate((self.advance, 0.0)));
        self.advance += next.advance;
    }
}
