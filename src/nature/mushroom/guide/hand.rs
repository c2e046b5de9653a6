//! What the extras are drawn with.

use crate::{
    Result,
    drawing::{Font, Text},
    geom::{Lines, Point, Polyline, Vec2},
    shade::{Engraver, lighten},
};

/// The pen, the paper and the lettering. Lengths are millimetres.
#[derive(Clone, Copy)]
pub(in crate::nature::mushroom) struct Hand {
    pub pen_width: f64,
    /// The height of a capital.
    pub letter_size: f64,
    pub darks: f64,
    pub is_negative: bool,
}

impl Hand {
    /// `words`, centred over `at`.
    pub(super) fn label(&self, words: &str, at: Point) -> Lines {
        let text = Text::new(words).font(Font::Italic).size(self.letter_size);
        text.centered().at(at).lines()
    }

    /// Shading that keeps clear of the `outline` round it.
    pub(super) fn shade(
        &self,
        outline: &Polyline,
        engraver: Engraver,
        tone: impl Fn(Point) -> f64 + Sync,
        direction: impl Fn(Point) -> Vec2 + Sync,
    ) -> Result<Lines> {
        let inside = outline.offset(-0.8 * self.pen_width);
        if inside.is_empty() {
            return Ok(inside);
        }
        engraver.shade(
            &inside,
            self.pen_width,
            |p| lighten(tone(p), self.darks),
            direction,
        )
    }
}
