//! What CSS says of the root: the page's size and colour, and the length of a `rem`.

use roxmltree::Node;
use svgtypes::FontShorthand;

use super::{
    color, length,
    syntax::{self, Declaration},
};
use crate::{
    drawing::Color,
    format::svg::{
        notes::Notes,
        xml::{DEFAULT_FONT_SIZE, Edit},
    },
};

/// The root's font size in pixels, which is the length of a `rem`.
pub fn font_size(root: Node, declared: &[Declaration]) -> f64 {
    let in_css = declared.iter().rev().find_map(declared_font_size);
    in_css
        .or_else(|| length::font_pixels(root.attribute("font-size")?, DEFAULT_FONT_SIZE))
        .unwrap_or(DEFAULT_FONT_SIZE)
}

fn declared_font_size(declaration: &Declaration) -> Option<f64> {
    match declaration.name.as_str() {
        "font-size" => length::font_pixels(&declaration.value, DEFAULT_FONT_SIZE),
        "font" => {
            let font = length::plain_font(&declaration.value, DEFAULT_FONT_SIZE);
            let size = FontShorthand::from_str(&font).ok()?.font_size;
            length::font_pixels(size, DEFAULT_FONT_SIZE)
        }
        _ => None,
    }
}

/// Edits that put the size that CSS gives the root into its attributes, where usvg looks for it.
/// A size that depends on the window, such as `100%`, leaves the attribute to count.
pub fn size_edits(root: Node, declared: &[Declaration]) -> Vec<Edit> {
    let mut edits = Vec::new();
    for [side, other_side] in [["width", "height"], ["height", "width"]] {
        let Some(value) = syntax::value_of(declared, side) else {
            continue;
        };
        let follows_other_side =
            value == "auto" && syntax::value_of(declared, other_side).is_some_and(is_fixed);
        if is_fixed(value) || follows_other_side {
            edits.push(Edit::set_attribute(root, side, value));
        }
    }
    edits
}

fn is_fixed(size: &str) -> bool {
    let in_ems = size.strip_suffix("em").and_then(length::pixels);
    length::pixels(size).or(in_ems).is_some()
}

pub fn is_background(name: &str) -> bool {
    matches!(name, "background" | "background-color" | "background-image")
}

/// The colour of the root's background, if it has an opaque one.
pub fn background(root: Node, declared: &[Declaration], notes: &mut Notes) -> Option<Color> {
    let mut color = root.attribute("background-color").and_then(parse_color);
    for Declaration { name, value, .. } in declared {
        if is_background(name) && (value.contains("url(") || value.contains("gradient(")) {
            notes.ignore("CSS background images");
        }
        match name.as_str() {
            "background-color" => color = parse_color(value).or(color),
            // The shorthand clears the colour if it names none.
            "background" => color = color_in_shorthand(value),
            _ => {}
        }
    }
    let color = color.filter(|color| color.alpha == u8::MAX)?;
    Some(Color::rgb(color.red, color.green, color.blue))
}

/// The colour is one of the words of the last layer, in any place.
fn color_in_shorthand(value: &str) -> Option<svgtypes::Color> {
    let last_layer = syntax::split(value, b',').last()?;
    let spaced = last_layer.replace(char::is_whitespace, " ");
    syntax::split(&spaced, b' ')
        // The parser of newer colours would take a position such as `100` for one without its #.
        .filter(|word| !word.starts_with(|c: char| c.is_ascii_digit()))
        .find_map(parse_color)
}

fn parse_color(text: &str) -> Option<svgtypes::Color> {
    color::plain(text)?.parse().ok()
}
