//! The single-stroke faces, and how each comes by a character's glyph.

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use super::{accent, font_data::FontData, glyph::Glyph};
use crate::geom::Affine;

/// How far an italic stem leans for each unit of height: that of Hershey's italic.
const SLANT: f64 = 0.29;
/// The height that stays in place when a glyph leans, in capital heights: the middle of the small
/// letters.
const SLANT_PIVOT: f64 = 0.35;
/// Makes an upright glyph italic.
const LEAN: Affine = Affine::new([1.0, 0.0, SLANT, 1.0, -SLANT_PIVOT * SLANT, 0.0]);
/// How far ¡ and ¿ hang below the baseline, in capital heights.
const INVERTED_MARK_DROP: f64 = 0.3;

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

impl Font {
    /// The glyph for `character`, or `None` if the face lacks it.
    pub(super) fn glyph(self, character: char) -> Option<Glyph> {
        // Every glyph is made upright and leaned last, so that its accents lean with it.
        let upright = self
            .whole(character)
            .or_else(|| self.assembled(character))?;
        match self {
            Self::Roman => Some(upright),
            Self::Italic | Self::Engraved => Some(upright.transform(LEAN)),
        }
    }

    /// An upright glyph that is read from a font, or is one such glyph turned or raised.
    fn whole(self, character: char) -> Option<Glyph> {
        if self == Self::Engraved && FontData::HersheyItalic.has(character) {
            let leaning = FontData::HersheyItalic.glyph(character)?;
            return Some(leaning.transform(LEAN.inverse()));
        }
        let glyph = match character {
            '¡' => self.whole('!')?.turned(INVERTED_MARK_DROP),
            '¿' => self.whole('?')?.turned(INVERTED_MARK_DROP),
            'Э' => self.whole('Є')?.turned(0.0),
            'э' => self.whole('є')?.turned(0.0),
            '‘' => self.whole('’')?.turned(0.0),
            '“' => self.whole('”')?.turned(0.0),
            'ʼ' => self.whole('’')?,
            '⁰' | '¹' | '²' | '³' | '⁴'..='⁹' | 'ª' | 'º' => {
                let full_size = character.nfkd().next()?;
                self.whole(full_size)?.raised()
            }
            _ => FontData::NewStroke.glyph(character)?,
        };
        Some(glyph)
    }

    /// An upright glyph put together from parts: an accented letter, a ligature or the like.
    fn assembled(self, character: char) -> Option<Glyph> {
        let mut glyph = Glyph::default();
        let mut last_letter = None;
        for part in character.nfkd() {
            if is_combining_mark(part) {
                glyph = accent::add(glyph, last_letter?, part)?;
            } else {
                glyph.append(&self.whole(part)?);
                last_letter = Some(part);
            }
        }
        Some(glyph)
    }
}
