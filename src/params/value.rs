//! What a type must do to be a parameter.

use serde_json::Value as Json;

#[cfg(feature = "studio")]
use super::Editor;

/// The sort of control that a value needs.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Number,
    Whole,
    Length,
    Switch,
    Text,
    Choice(Vec<String>),
}

/// A single parameter's type.
#[doc(hidden)]
pub trait Value {
    fn kind(&self) -> Kind;

    /// Takes the value that `text` gives. The error is the reason, for a message that names the
    /// flag.
    fn read(&mut self, text: &str) -> Result<(), String>;

    /// As `read`, for text from a recipe or a web page, which may not name a file.
    fn read_inline(&mut self, text: &str) -> Result<(), String> {
        self.read(text)
    }

    /// What the recipe holds. As text, it must read back as the same value.
    fn json(&self) -> Json;

    /// What the range applies to.
    fn number(&self) -> Option<f64> {
        None
    }

    /// Whether `auto` is a value too.
    fn optional(&self) -> bool {
        false
    }

    /// Texts to offer in a menu.
    fn examples(&self) -> Vec<String> {
        Vec::new()
    }

    /// What the studio offers for this value besides its plain control.
    #[cfg(feature = "studio")]
    fn editor(&self) -> Option<&'static Editor> {
        None
    }
}

/// What a flag would be given for a value in a recipe.
pub(crate) fn json_text(json: &Json) -> Option<String> {
    match json {
        Json::String(text) => Some(text.clone()),
        // Rust writes 2.0 as `2`, as a person would, and JSON writes `2.0`.
        Json::Number(number) if number.is_f64() => number.as_f64().map(|number| number.to_string()),
        Json::Number(_) | Json::Bool(_) | Json::Array(_) => Some(json.to_string()),
        Json::Null | Json::Object(_) => None,
    }
}

/// Whether `text` leaves a value to the sketch or the seed.
pub(crate) fn is_auto(text: &str) -> bool {
    text.trim().eq_ignore_ascii_case("auto")
}
