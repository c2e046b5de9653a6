//! Reading glyphs from the fonts that vector-text holds.

use unicode_normalization::UnicodeNormalization;
use vector_text::{HersheyFont, Point as FontPoint, VectorFont, render_text};

use super::glyph::{GRID, Glyph};
use crate::geom::{Lines, Point, Polyline};

/// What vector-text has right of NewStroke, besides ASCII and the plain Greek and Russian letters.
const SOUND_IN_NEWSTROKE: &str =
    "¢£¤¥¦§©«¬®°±·»×÷ÆÐØÞßæðøþĐđĦħıĸĿŀŁłŊŋŒœŦŧЄЅІЈЉЊЋЏђєѕіјљњћџ‐‒–—―’‚”„†‡•‰′″‹›€←↑→−";

/// One of vector-text's fonts.
#[derive(Clone, Copy)]
pub(super) enum FontData {
    NewStroke,
    HersheyItalic,
}

impl FontData {
    /// Whether vector-text has this glyph right. It misplaces those that NewStroke makes by turning
    /// or combining others, and panics on a character beyond its table.
    pub fn has(self, character: char) -> bool {
        let is_ascii = matches!(character, ' '..='~');
        match self {
            Self::NewStroke => {
                is_ascii || is_plain_letter(character) || SOUND_IN_NEWSTROKE.contains(character)
            }
            Self::HersheyItalic => is_ascii && character != '_',
        }
    }

    /// The glyph for `character`, if the font [has](Self::has) it.
    pub fn glyph(self, character: char) -> Option<Glyph> {
        if !self.has(character) {
            return None;
        }
        // vector-text gives only the points of a whole string. An H after the character shows how
        // far it advances, and where the baseline is.
        let lone_h = self.render("H");
        let both = self.render(&format!("{character}H"));
        let own_count = both.len().checked_sub(lone_h.len())?;
        let (own, following_h) = both.split_at(own_count);
        let advance = f64::from(following_h.first()?.x - lone_h.first()?.x) / GRID;
        let baseline = lone_h.iter().map(|point| point.y).max()?;

        let lines = strokes(own, baseline);
        let is_drawn = !lines.is_empty() || character.is_whitespace();
        (advance > 0.0 && is_drawn).then_some(Glyph { lines, advance })
    }

    /// The points of `text`, in grid units with y down.
    fn render(self, text: &str) -> Vec<FontPoint> {
        let font = match self {
            Self::NewStroke => VectorFont::NewstrokeFont(()),
            Self::HersheyItalic => VectorFont::HersheyFont(HersheyFont::Italicc),
        };
        render_text(text, font)
    }
}

/// Whether `character` is a Greek or Russian letter without an accent.
fn is_plain_letter(character: char) -> bool {
    let is_letter = matches!(character, 'Α'..='Ω' | 'α'..='ω' | 'А'..='я');
    is_letter && character.nfd().eq([character])
}

/// The strokes through `points`, in capital heights and with y up from `baseline`.
fn strokes(points: &[FontPoint], baseline: i16) -> Lines {
    let mut lines = Lines::new();
    // A point's `pen` says whether the pen is down on the way to it.
    for stroke in points.chunk_by(|_, next| next.pen) {
        if stroke.len() > 1 {
            let points = stroke.iter().map(|point| from_grid(point, baseline));
            lines.push(Polyline::new(points));
        }
    }
    lines
}

fn from_grid(point: &FontPoint, baseline: i16) -> Point {
    let x = f64::from(point.x) / GRID;
    let y = f64::from(baseline - point.y) / GRID;
    Point::new(x, y)
}
