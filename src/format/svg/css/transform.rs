//! CSS transforms, which have units and more functions than SVG's attribute.

use svgtypes::Angle;

use super::length;

/// `value` in the syntax of the attribute, or `None` if that cannot say it.
pub fn plain(value: &str) -> Option<String> {
    if !value.contains('(') {
        return Some(value.into());
    }
    let calls = value.trim().split_terminator(')').map(plain_call);
    Some(calls.collect::<Option<Vec<_>>>()?.join(" "))
}

/// `rotate(0.5turn` as `rotate(180)`.
fn plain_call(call: &str) -> Option<String> {
    let (name, arguments) = call.split_once('(')?;
    let name = name.trim_matches(is_separator).to_ascii_lowercase();
    let words = arguments
        .split(is_separator)
        .filter(|word| !word.is_empty());
    let numbers = words.map(plain_number).collect::<Option<Vec<f64>>>()?;
    Some(match (name.as_str(), &numbers[..]) {
        ("translatex", [x]) => format!("translate({x})"),
        ("translatey", [y]) => format!("translate(0 {y})"),
        ("translate3d", [x, y, _]) => format!("translate({x} {y})"),
        ("scalex", [x]) => format!("scale({x} 1)"),
        ("scaley", [y]) => format!("scale(1 {y})"),
        ("rotatez", [angle]) => format!("rotate({angle})"),
        ("skew" | "skewx", [angle]) => format!("skewX({angle})"),
        ("skewy", [angle]) => format!("skewY({angle})"),
        ("skew", [x, y]) => format!("matrix(1 {} {} 1 0 0)", slope(*y), slope(*x)),
        ("matrix" | "translate" | "scale" | "rotate", _) => {
            let numbers: Vec<_> = numbers.iter().map(f64::to_string).collect();
            format!("{name}({})", numbers.join(" "))
        }
        _ => return None,
    })
}

fn is_separator(c: char) -> bool {
    c == ',' || c.is_whitespace()
}

/// A length in pixels, or an angle in degrees.
fn plain_number(word: &str) -> Option<f64> {
    length::pixels(word).or_else(|| Some(word.parse::<Angle>().ok()?.to_degrees()))
}

fn slope(degrees: f64) -> f64 {
    libm::tan(degrees.to_radians())
}
