//! Lengths that browsers know and usvg does not.

use std::borrow::Cow;

use svgtypes::{Length, LengthUnit};

use crate::format::svg::xml::CSS_DPI;

const MM_PER_INCH: f64 = 25.4;
const CM_PER_INCH: f64 = 2.54;
const POINTS_PER_INCH: f64 = 72.0;
const PICAS_PER_INCH: f64 = 6.0;
/// The unit `Q` is a quarter of a millimetre.
const QUARTERS_PER_MM: f64 = 4.0;

/// In pixels. usvg takes these to be relative to the parent's size.
const NAMED_FONT_SIZES: [(&str, f64); 8] = [
    ("xx-small", 9.0),
    ("x-small", 10.0),
    ("small", 13.0),
    ("medium", 16.0),
    ("large", 18.0),
    ("x-large", 24.0),
    ("xx-large", 32.0),
    ("xxx-large", 48.0),
];

/// An absolute length in pixels.
pub fn pixels(text: &str) -> Option<f64> {
    let Length { number, unit } = text.parse().ok()?;
    let pixels_per_unit = match unit {
        LengthUnit::None | LengthUnit::Px => 1.0,
        LengthUnit::In => CSS_DPI,
        LengthUnit::Cm => CSS_DPI / CM_PER_INCH,
        LengthUnit::Mm => CSS_DPI / MM_PER_INCH,
        LengthUnit::Pt => CSS_DPI / POINTS_PER_INCH,
        LengthUnit::Pc => CSS_DPI / PICAS_PER_INCH,
        _ => return None,
    };
    Some(number * pixels_per_unit)
}

/// `value` with each length in it in a unit that usvg reads. `rem` is the root's font size.
pub fn plain(value: &str, rem: f64) -> Cow<'_, str> {
    let value = value.trim();
    if !value.bytes().any(|byte| byte.is_ascii_alphabetic()) {
        return value.into();
    }
    let mut new = String::new();
    for part in value.split_inclusive(is_separator) {
        let word = part.trim_end_matches(is_separator);
        new.push_str(plain_word(word, rem).as_deref().unwrap_or(word));
        new.push_str(&part[word.len()..]);
    }
    new.into()
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, ',' | '(' | ')' | '/')
}

fn plain_word(word: &str, rem: f64) -> Option<String> {
    let digits = word.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let number: f64 = digits.parse().ok()?;
    Some(match word[digits.len()..].to_ascii_lowercase().as_str() {
        "rem" => format!("{}px", number * rem),
        "q" => format!("{}mm", number / QUARTERS_PER_MM),
        unit => format!("{digits}{unit}"),
    })
}

/// As [`plain`], with sizes such as `large` too.
pub fn plain_font_size(value: &str, rem: f64) -> Cow<'_, str> {
    let named = NAMED_FONT_SIZES
        .iter()
        .find(|(name, _)| value.trim().eq_ignore_ascii_case(name));
    match named {
        Some((_, pixels)) => format!("{pixels}px").into(),
        None => plain(value, rem),
    }
}

/// The `font` shorthand without its line height, at which usvg stops reading.
pub fn plain_font(value: &str, rem: f64) -> String {
    let (before, after) = match value.split_once('/') {
        Some((size, rest)) => {
            let family = rest.trim_start().split_once(char::is_whitespace);
            (size, family.map_or("", |(_, family)| family))
        }
        // The name of a family may look like a length, so what is quoted is left alone.
        None => value.split_at(value.find(['"', '\'']).unwrap_or(value.len())),
    };
    format!("{} {after}", plain(before, rem)).trim_end().into()
}

/// The pixels of a font size, in an element whose parent has the size `inherited`.
pub fn font_pixels(size: &str, inherited: f64) -> Option<f64> {
    const PERCENT: f64 = 0.01;

    let size = plain_font_size(size, inherited);
    let Length { number, unit } = size.parse().ok()?;
    match unit {
        LengthUnit::Em => Some(number * inherited),
        LengthUnit::Percent => Some(number * PERCENT * inherited),
        _ => pixels(&size),
    }
}
