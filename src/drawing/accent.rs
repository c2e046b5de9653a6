//! Putting accents on letters.

use super::glyph::{GRID, Glyph};
use crate::geom::{Affine, Lines, Polyline, Rect, Vec2};

/// The height of a small letter, in capital heights. Above it, a stroke of i or j is its dot.
const X_HEIGHT: f64 = 15.0 / GRID;
/// The letters that lose their dot to an accent above: i and j, Latin and Cyrillic.
const DOTTED_LETTERS: &str = "ijіј";
/// How far an accent's strokes may stray from its curves, in grid units.
const CURVE_TOLERANCE: f64 = 0.1;

/// The upright `glyph` of `letter`, with a combining `mark` on it. `None` if the mark is unknown.
pub(super) fn add(mut glyph: Glyph, letter: char, mark: char) -> Option<Glyph> {
    let accent = Accent::local_form(mark, letter).or_else(|| Accent::usual_form(mark))?;
    if accent.place == Place::Above && DOTTED_LETTERS.contains(letter) {
        glyph.lines = glyph.lines.into_iter().filter(is_stem).collect();
    }
    let anchor = accent.place.on(glyph.lines.bounds()?);
    let to_letter = Affine::translate(anchor) * Affine::scale(1.0 / GRID);
    let on_grid = Lines::from_path_data(accent.path, CURVE_TOLERANCE).ok()?;
    let strokes = on_grid.transform(to_letter);

    // An accent that sticks out to the right makes the letter wider.
    glyph.advance = glyph.advance.max(strokes.bounds()?.x1);
    glyph.lines.extend(strokes);
    Some(glyph)
}

fn is_stem(stroke: &Polyline) -> bool {
    stroke.points().iter().any(|point| point.y <= X_HEIGHT)
}

/// Where on a letter an accent's origin is put.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Above,
    Below,
    TopRight,
}

impl Place {
    /// This place on a letter with these `bounds`.
    fn on(self, bounds: Rect) -> Vec2 {
        let middle = bounds.center().x;
        match self {
            Self::Above => Vec2::new(middle, bounds.y1),
            // On the baseline, or under a tail that hangs below it.
            Self::Below => Vec2::new(middle, bounds.y0.min(0.0)),
            Self::TopRight => Vec2::new(bounds.x1, bounds.y1),
        }
    }
}

/// Unicode's combining marks.
mod mark {
    pub const GRAVE: char = '\u{300}';
    pub const ACUTE: char = '\u{301}';
    pub const CIRCUMFLEX: char = '\u{302}';
    pub const TILDE: char = '\u{303}';
    pub const MACRON: char = '\u{304}';
    pub const BREVE: char = '\u{306}';
    pub const DOT: char = '\u{307}';
    pub const DIAERESIS: char = '\u{308}';
    pub const HOOK: char = '\u{309}';
    pub const RING: char = '\u{30a}';
    pub const DOUBLE_ACUTE: char = '\u{30b}';
    pub const CARON: char = '\u{30c}';
    pub const HORN: char = '\u{31b}';
    pub const DOT_BELOW: char = '\u{323}';
    pub const COMMA_BELOW: char = '\u{326}';
    pub const CEDILLA: char = '\u{327}';
    pub const OGONEK: char = '\u{328}';
    pub const MACRON_BELOW: char = '\u{331}';
}

/// How a mark is drawn.
struct Accent {
    place: Place,
    /// SVG path data, in grid units with y up.
    path: &'static str,
}

impl Accent {
    fn usual_form(mark: char) -> Option<Self> {
        let accent = match mark {
            mark::GRAVE => Self::above("M-2 7L2 3"),
            mark::ACUTE => Self::above("M-1 3L3 7"),
            mark::CIRCUMFLEX => Self::above("M-3.5 3L0 7L3.5 3"),
            mark::TILDE => Self::above("M-4.5 4Q-2.5 7.5 0 5T4.5 6"),
            mark::MACRON => Self::above("M-4 4.5H4"),
            mark::BREVE => Self::above("M-3.5 7Q0 0.5 3.5 7"),
            mark::DOT => Self::above("M0 4L1 5L0 6L-1 5Z"),
            mark::DIAERESIS => Self::above("M-3 4L-2 5L-3 6L-4 5ZM3 4L4 5L3 6L2 5Z"),
            mark::HOOK => Self::above("M-2 7.5C3 9.5 3 5 0 5V3"),
            mark::RING => Self::above("M0 3C3 3 3 7.5 0 7.5S-3 3 0 3"),
            mark::DOUBLE_ACUTE => Self::above("M-3 3L-0.5 7M1.5 3L4 7"),
            mark::CARON => Self::above("M-3.5 7L0 3L3.5 7"),
            mark::HORN => Self::top_right("M-1 -3Q4 -3 3 1"),
            mark::DOT_BELOW => Self::below("M0 -3L1 -4L0 -5L-1 -4Z"),
            mark::COMMA_BELOW => Self::below("M1 -3Q1.5 -6 -1 -7"),
            mark::CEDILLA => Self::below("M0.5 0L0 -2.5C4 -3 3 -7.5 -1.5 -6"),
            mark::OGONEK => Self::below("M4 0C0 -3 2 -7.5 6 -5"),
            mark::MACRON_BELOW => Self::below("M-4 -4H4"),
            _ => return None,
        };
        Some(accent)
    }

    /// The form that a language gives `mark` on this `letter`, if it is not the usual one.
    fn local_form(mark: char, letter: char) -> Option<Self> {
        match (mark, letter) {
            // Czech and Slovak write the caron of a tall letter as an apostrophe.
            (mark::CARON, 'd' | 'l' | 't') => Some(Self::top_right("M4 1Q4.5 -3 2.5 -5")),
            (mark::CARON, 'L') => Some(Self::top_right("M-2 1Q-1.5 -3 -3.5 -5")),
            // Latvian writes the cedilla as a comma, which goes above a g to clear its tail.
            (mark::CEDILLA, 'g') => Some(Self::above("M-1 3Q-1.5 6 1 7")),
            (mark::CEDILLA, 'G' | 'K' | 'k' | 'L' | 'l' | 'N' | 'n' | 'R' | 'r') => {
                Self::usual_form(mark::COMMA_BELOW)
            }
            _ => None,
        }
    }

    fn above(path: &'static str) -> Self {
        let place = Place::Above;
        Self { place, path }
    }

    fn below(path: &'static str) -> Self {
        let place = Place::Below;
        Self { place, path }
    }

    fn top_right(path: &'static str) -> Self {
        let place = Place::TopRight;
        Self { place, path }
    }
}
