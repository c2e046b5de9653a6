//! One property's value in terms that usvg reads, and the properties that are not followed.

use std::borrow::Cow;

use roxmltree::Node;

use super::{color, length, transform};
use crate::format::svg::{notes::Notes, xml};

const SHAPES_BY_CSS: &str = "shapes set by CSS";
const COMPUTED_SHAPES: &str = "CSS calc, transform-box and clip shapes";

/// Properties that give a shape's own numbers, or move it, which usvg takes only as attributes.
const GEOMETRY: [&str; 11] = [
    "d",
    "r",
    "cx",
    "cy",
    "rx",
    "ry",
    "x",
    "y",
    "translate",
    "rotate",
    "scale",
];
const MATH_FUNCTIONS: [&str; 4] = ["calc(", "min(", "max(", "clamp("];

/// How a property's value is translated.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Paint,
    Length,
    FontSize,
    /// A keyword, which usvg knows only in small letters.
    Keyword,
    Other,
}

fn kind_of(name: &str) -> Kind {
    match name {
        "stroke" | "fill" | "color" | "stop-color" => Kind::Paint,
        "font-size" => Kind::FontSize,
        "display" | "visibility" | "overflow" | "mix-blend-mode" | "vector-effect" => Kind::Keyword,
        "fill-rule" | "clip-rule" | "stroke-linecap" => Kind::Keyword,
        "text-anchor" | "text-transform" => Kind::Keyword,
        _ if xml::is_length(name) => Kind::Length,
        _ => Kind::Other,
    }
}

/// Whether an attribute of this name and value is worth a closer look.
pub fn may_need_translating(name: &str, value: &str) -> bool {
    kind_of(name) != Kind::Other || value.starts_with("var(")
}

/// What usvg can take for a value that may be in CSS or in an attribute. `None` drops it, so that
/// what was said before counts, as in a browser. `rem` is the root's font size.
pub fn plain_value<'a>(
    name: &str,
    value: &'a str,
    rem: f64,
    notes: &mut Notes,
) -> Option<Cow<'a, str>> {
    let kind = kind_of(name);
    if matches!(kind, Kind::Length | Kind::FontSize) && has_math(value) {
        notes.ignore(COMPUTED_SHAPES);
        return None;
    }
    Some(match kind {
        Kind::Paint => color::plain(value).or_else(|| {
            notes.ignore("colours that are not understood");
            None
        })?,
        Kind::Length => length::plain(value, rem),
        Kind::FontSize => length::plain_font_size(value, rem),
        Kind::Keyword => value.trim().to_ascii_lowercase().into(),
        Kind::Other => value.into(),
    })
}

/// As [`plain_value`], for the wider syntax of CSS.
pub fn plain_css(name: &str, value: &str, rem: f64, notes: &mut Notes) -> Option<String> {
    if has_math(value) && (name.starts_with("transform") || name.ends_with("opacity")) {
        notes.ignore(COMPUTED_SHAPES);
        return None;
    }
    match name {
        "font" => Some(length::plain_font(value, rem)),
        "transform" => Some(plain_transform(&length::plain(value, rem), notes)),
        "transform-origin" => Some(length::plain(value, rem).into()),
        _ => plain_value(name, value, rem, notes).map(Cow::into_owned),
    }
}

fn has_math(value: &str) -> bool {
    value.contains('(') && MATH_FUNCTIONS.iter().any(|call| value.contains(call))
}

fn plain_transform(value: &str, notes: &mut Notes) -> String {
    const UNFOLLOWED: [&str; 6] = ["%", "3d(", "Z(", "rotateX(", "rotateY(", "perspective("];

    if let Some(plain) = transform::plain(value) {
        return plain;
    }
    if UNFOLLOWED.iter().any(|sign| value.contains(sign)) {
        notes.ignore("CSS transforms in percent or in 3D");
        return "none".into();
    }
    // It has a broken number, which is warned of with the others.
    value.into()
}

pub fn note_geometry(name: &str, notes: &mut Notes) {
    if GEOMETRY.contains(&name) {
        notes.ignore(SHAPES_BY_CSS);
    }
}

/// Notes a declaration that changes what a browser shows of `element`, and is not followed.
pub fn note_unfollowed(element: Node, name: &str, value: &str, notes: &mut Notes) {
    if matches!(value, "none" | "auto" | "normal" | "inherit" | "initial") {
        return;
    }
    note_geometry(name, notes);
    let has_box = matches!(element.tag_name().name(), "rect" | "image");
    notes.ignore(match name.trim_start_matches("-webkit-") {
        "width" | "height" if has_box => SHAPES_BY_CSS,
        "offset" | "offset-path" | "zoom" => SHAPES_BY_CSS,
        "transform-box" if value != "view-box" => COMPUTED_SHAPES,
        "clip-path" if !value.starts_with("url(") => COMPUTED_SHAPES,
        "clip" => COMPUTED_SHAPES,
        "animation" | "animation-name" => "animations",
        "filter" if !value.starts_with("url(") => "filters",
        "mask-image" => "masks",
        "text-shadow" => "text shadows",
        _ => return,
    });
}
