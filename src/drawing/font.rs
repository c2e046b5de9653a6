//! The glyphs of the single-stroke faces.

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};
use vector_text::{HersheyFont, VectorFont, render_text};

use super::accent;
use crate::geom::{Affine, Lines, Point, Polyline, Rect};

/// Both sources draw capitals this many units high.
const CAP_HEIGHT: f64 = 21.0;
/// How far an italic stem leans for each unit of height: that of Hershey's italic.
const SLANT: f64 = 0.29;
/// Leans a glyph about the middle of its small letters.
const SLOPE: Affine = Affine::new([1.0, 0.0, SLANT, 1.0, -0.35 * SLANT, 0.0]);
/// The rest of what [`is_sound`] accepts.
const SOUND: &str =
    "¢£¤¥¦§©«¬®°±·»×÷ÆÐØÞßæðøþĐđĦħıĸĿŀŁłŊŋŒœŦŧЄЅІЈЉЊЋЏђєѕіјљњћџ‐‒–—―’‚”„†‡•‰′″‹›€←↑→−";

/// A typeface made of pen strokes. Each has the Latin alphabets with their accents, Greek and
/// Cyrillic.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Font {
    /// Upright, one stroke to a stem: NewStroke.
    #[default]
    Roman,
    /// Sloped, one stroke to a stem. It stays clear down to about six pen widths high.
    Italic,
    /// Hershey's serif italic, whose thick stems are two strokes side by side, as on an engraved
    /// plate. They read as one stem from about ten to twenty pen widths high.
    Engraved,
}

/// A character's strokes, on a baseline at y = 0 with capitals 1 high.
pub(super) struct Glyph {
    pub lines: Lines,
    pub advance: f64,
}

impl Glyph {
    /// The empty box that stands for a missing character.
    pub fn missing() -> Self {
        Self {
            lines: Polyline::rect(Rect::new(0.15, 0.0, 0.7, 1.0)).into(),
            advance: 0.85,
        }
    }

    fn transform(self, affine: Affine) -> Self {
        Self {
            lines: self.lines.transform(affine),
            advance: self.advance * affine.as_coeffs()[0],
        }
    }
}

impl Font {
    pub(super) fn glyph(self, c: char) -> Option<Glyph> {
        let upright = self.upright(c)?;
        Some(if self == Self::Roman {
            upright
        } else {
            upright.transform(SLOPE)
        })
    }

    /// Accented letters, ligatures and the like are put together from their parts.
    fn upright(self, c: char) -> Option<Glyph> {
        if let Some(glyph) = self.whole(c) {
            return Some(glyph);
        }
        let mut glyph = Glyph {
            lines: Lines::new(),
            advance: 0.0,
        };
        let mut base = None;
        for part in c.nfkd() {
            if is_combining_mark(part) {
                accent::add(&mut glyph, base?, part)?;
            } else {
                let next = self.whole(part)?;
                glyph.lines.extend(next.lines.translate((glyph.advance, 0)));
                glyph.advance += next.advance;
                base = Some(part);
            }
        }
        Some(glyph)
    }

    fn whole(self, c: char) -> Option<Glyph> {
        let turned = |c, drop: f64| {
            let glyph = self.whole(c)?;
            Some(Glyph {
                lines: glyph.lines.rotate(180.0).translate((0, -drop)),
                ..glyph
            })
        };
        let raised = |c| {
            Some(
                self.whole(c)?
                    .transform(Affine::new([0.6, 0.0, 0.0, 0.6, 0.0, 0.5])),
            )
        };
        match c {
            ' '..='~' if self == Self::Engraved && c != '_' => Some(
                read(c, || VectorFont::HersheyFont(HersheyFont::Italicc))?
                    .transform(SLOPE.inverse()),
            ),
            '¡' => turned('!', 0.3),
            '¿' => turned('?', 0.3),
            'Э' => turned('Є', 0.0),
            'э' => turned('є', 0.0),
            '‘' => turned('’', 0.0),
            '“' => turned('”', 0.0),
            '⁰' | '¹' | '²' | '³' | '⁴'..='⁹' | 'ª' | 'º' => raised(c.nfkd().next()?),
            'ʼ' => self.whole('’'),
            _ if is_sound(c) => read(c, || VectorFont::NewstrokeFont(())),
            _ => None,
        }
    }
}

/// Whether vector-text has this NewStroke glyph right. It misplaces those that the font makes by
/// turning or combining others, and panics on a character beyond its table.
fn is_sound(c: char) -> bool {
    let letter = matches!(c, 'Α'..='Ω' | 'α'..='ω' | 'А'..='я') && c.nfd().eq([c]);
    letter || matches!(c, ' '..='~') || SOUND.contains(c)
}

/// vector-text gives only the points of a whole string, with y down. An H after the character
/// shows how far it advances, and where the baseline is.
fn read(c: char, font: impl Fn() -> VectorFont) -> Option<Glyph> {
    let gauge = render_text("H", font());
    let points = render_text(&format!("{c}H"), font());
    let (own, after) = points.split_at(points.len().checked_sub(gauge.len())?);
    let advance = f64::from(after.first()?.x - gauge.first()?.x) / CAP_HEIGHT;
    let baseline = gauge.iter().map(|p| p.y).max()?;
    let place = |p: &vector_text::Point| {
        Point::new(
            f64::from(p.x) / CAP_HEIGHT,
            f64::from(baseline - p.y) / CAP_HEIGHT,
        )
    };
    let strokes = own
        .chunk_by(|_, next| next.pen)
        .filter(|stroke| stroke.len() > 1);
    let lines: Lines = strokes
        .map(|stroke| Polyline::new(stroke.iter().map(place)))
        .collect();
    (advance > 0.0 && (!lines.is_empty() || c.is_whitespace())).then_some(Glyph { lines, advance })
}
