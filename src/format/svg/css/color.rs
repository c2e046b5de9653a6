//! Colours that browsers know and usvg does not.

use std::borrow::Cow;

use svgtypes::Paint;

use super::syntax;

/// What usvg can take for the colour or paint `value`, or `None` if it is neither.
pub fn plain(value: &str) -> Option<Cow<'_, str>> {
    if Paint::from_str(value).is_ok() {
        return Some(value.into());
    }
    translate(&value.trim().to_lowercase()).map(Cow::Owned)
}

fn translate(value: &str) -> Option<String> {
    let value = value.split(" icc-color").next()?;
    // Paper is light.
    let value = match value.strip_prefix("light-dark(") {
        Some(both) => both[..syntax::find(both, b",)")?].trim(),
        None => value.trim(),
    };
    let color = match value {
        "currentcolor" => return Some("currentColor".into()),
        "none" => return Some("none".into()),
        "inherit" | "unset" => return Some("inherit".into()),
        "canvastext" => return Some("black".into()),
        "canvas" => return Some("white".into()),
        _ => match value.strip_prefix("color(") {
            Some(arguments) => in_any_space(arguments)?,
            None => csscolorparser::parse(value).ok()?,
        },
    };
    let [red, green, blue, alpha] = color.clamp().to_rgba8();
    Some(format!("#{red:02x}{green:02x}{blue:02x}{alpha:02x}"))
}

/// Reads `display-p3 1 0 0 / 0.5)`. Any colour space is near enough to sRGB to choose a pen by.
fn in_any_space(arguments: &str) -> Option<csscolorparser::Color> {
    let words = arguments.split([' ', '/', ')']);
    let numbers: Vec<f32> = words.filter_map(|word| word.parse().ok()).collect();
    let ([red, green, blue], rest) = numbers.split_first_chunk()?;
    let alpha = rest.first().unwrap_or(&1.0);
    Some(csscolorparser::Color::new(*red, *green, *blue, *alpha))
}
