//! Colours that browsers know and usvg does not.

use svgtypes::Paint;

/// What usvg can take in place of `value`, unless it takes that as it is. `Err` if it is no colour.
pub(super) fn plain(value: &str) -> Option<Result<String, ()>> {
    Paint::from_str(value)
        .is_err()
        .then(|| translate(&value.trim().to_lowercase()).ok_or(()))
}

fn translate(value: &str) -> Option<String> {
    let value = value.split(" icc-color").next()?;
    let value = match value.strip_prefix("light-dark(") {
        Some(both) => &both[..super::css::argument_end(both, true)?],
        None => value,
    };
    let color = match (value.trim(), value.strip_prefix("color(")) {
        ("currentcolor", _) => return Some("currentColor".into()),
        ("none", _) => return Some("none".into()),
        ("canvastext", _) => return Some("black".into()),
        // Whatever its colour space, it is near enough to sRGB to choose a pen by.
        (_, Some(rest)) => {
            let numbers = rest
                .split([' ', '/', ')'])
                .filter_map(|word| word.parse().ok())
                .chain([1.0]);
            let [red, green, blue, alpha] = *numbers.collect::<Vec<f32>>().first_chunk()?;
            csscolorparser::Color::new(red, green, blue, alpha)
        }
        (value, None) => csscolorparser::parse(value).ok()?,
    };
    let [red, green, blue, alpha] = color.clamp().to_rgba8();
    Some(format!("#{red:02x}{green:02x}{blue:02x}{alpha:02x}"))
}
