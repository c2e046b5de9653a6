//! Putting accents on letters.

use super::font::Glyph;
use crate::geom::{Affine, Lines, Polyline};

/// Marks are drawn on a grid with this many units to a capital's height.
const GRID: f64 = 21.0;
/// Above this, a stroke of i or j is its dot.
const X_HEIGHT: f64 = 15.0 / GRID;

/// The point of a letter's bounds that a mark's origin is put on.
#[derive(PartialEq)]
enum Place {
    Above,
    Below,
    TopRight,
}

/// The path data, y up, of a combining `mark` as it is written on `base`.
fn shape(base: char, mark: char) -> Option<(&'static str, Place)> {
    use Place::{Above, Below, TopRight};
    const COMMA: &str = "M1 -3Q1.5 -6 -1 -7";
    Some(match (mark, base) {
        // Czech, Slovak and Latvian change the mark's form on some letters.
        ('\u{30c}', 'd' | 'l' | 't') => ("M4 1Q4.5 -3 2.5 -5", TopRight),
        ('\u{30c}', 'L') => ("M-2 1Q-1.5 -3 -3.5 -5", TopRight),
        ('\u{327}', 'g') => ("M-1 3Q-1.5 6 1 7", Above),
        ('\u{327}', 'G' | 'K' | 'k' | 'L' | 'l' | 'N' | 'n' | 'R' | 'r') => (COMMA, Below),
        ('\u{300}', _) => ("M-2 7L2 3", Above), // grave
        ('\u{301}', _) => ("M-1 3L3 7", Above), // acute
        ('\u{302}', _) => ("M-3.5 3L0 7L3.5 3", Above), // circumflex
        ('\u{303}', _) => ("M-4.5 4Q-2.5 7.5 0 5T4.5 6", Above), // tilde
        ('\u{304}', _) => ("M-4 4.5H4", Above), // macron
        ('\u{306}', _) => ("M-3.5 7Q0 0.5 3.5 7", Above), // breve
        ('\u{307}', _) => ("M0 4L1 5L0 6L-1 5Z", Above), // dot
        ('\u{308}', _) => ("M-3 4L-2 5L-3 6L-4 5ZM3 4L4 5L3 6L2 5Z", Above), // diaeresis
        ('\u{309}', _) => ("M-2 7.5C3 9.5 3 5 0 5V3", Above), // hook
        ('\u{30a}', _) => ("M0 3C3 3 3 7.5 0 7.5S-3 3 0 3", Above), // ring
        ('\u{30b}', _) => ("M-3 3L-0.5 7M1.5 3L4 7", Above), // double acute
        ('\u{30c}', _) => ("M-3.5 7L0 3L3.5 7", Above), // caron
        ('\u{31b}', _) => ("M-1 -3Q4 -3 3 1", TopRight), // horn
        ('\u{323}', _) => ("M0 -3L1 -4L0 -5L-1 -4Z", Below), // dot below
        ('\u{326}', _) => (COMMA, Below),
        ('\u{327}', _) => ("M0.5 0L0 -2.5C4 -3 3 -7.5 -1.5 -6", Below), // cedilla
        ('\u{328}', _) => ("M4 0C0 -3 2 -7.5 6 -5", Below),             // ogonek
        ('\u{331}', _) => ("M-4 -4H4", Below),                          // macron below
        _ => return None,
    })
}

/// Adds `mark` to the upright glyph of the letter `base`. `None` if the mark is unknown.
pub(super) fn add(glyph: &mut Glyph, base: char, mark: char) -> Option<()> {
    let (data, place) = shape(base, mark)?;
    if place == Place::Above && "ijіј".contains(base) {
        let is_stem = |line: &&Polyline| line.points().iter().any(|p| p.y <= X_HEIGHT);
        glyph.lines = glyph.lines.iter().filter(is_stem).cloned().collect();
    }
    let bounds = glyph.lines.bounds()?;
    let anchor = match place {
        Place::Above => (bounds.center().x, bounds.y1),
        Place::Below => (bounds.center().x, bounds.y0.min(0.0)),
        Place::TopRight => (bounds.x1, bounds.y1),
    };
    let to_letter = Affine::translate(anchor) * Affine::scale(1.0 / GRID);
    let mark = Lines::from_path_data(data, 0.1).ok()?.transform(to_letter);
    glyph.advance = glyph.advance.max(mark.bounds()?.x1);
    glyph.lines.extend(mark);
    Some(())
}
