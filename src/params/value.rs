//! Reading and writing one parameter.

// Public only so that the macros can reach it from other crates.
#![doc(hidden)]

use std::convert::identity;

use serde_json::Value as Json;

use super::kebab_case;
use crate::drawing::{Length, Page, Pen, parse_number};

const MAX_TEXT_BYTES: usize = 10_000;

/// The sort of control that a value needs.
#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Number,
    Whole,
    Length,
    Switch,
    Text,
    Species,
    Choice(Vec<String>),
}

/// A single parameter's type.
pub trait Value {
    fn kind(&self) -> Kind;
    /// The error is the reason, for a message that names the flag.
    fn read(&mut self, text: &str) -> Result<(), String>;
    /// As `read`, for text from a recipe or a web page, which may not name a file.
    fn read_inline(&mut self, text: &str) -> Result<(), String> {
        self.read(text)
    }
    /// Texts to offer in a menu.
    fn examples(&self) -> Vec<String> {
        Vec::new()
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
}

/// What a flag would be given for a value in a recipe.
pub(crate) fn json_text(json: &Json) -> Option<String> {
    match json {
        Json::String(text) => Some(text.clone()),
        Json::Number(number) if number.is_f64() => number.as_f64().map(|number| number.to_string()),
        Json::Number(_) | Json::Bool(_) | Json::Array(_) => Some(json.to_string()),
        _ => None,
    }
}

/// A literal that can be the default of a field of type `T`.
#[diagnostic::on_unimplemented(message = "this cannot be the default of a `{T}`")]
pub trait Literal<T> {
    fn value(self) -> T;
}

macro_rules! literals {
    ($($literal:ty => $field:ty: $convert:expr;)*) => {$(
        impl Literal<$field> for $literal {
            fn value(self) -> $field {
                $convert(self)
            }
        }
    )*};
}

literals! {
    bool => bool: identity;
    u32 => u32: identity;
    i32 => i32: identity;
    usize => usize: identity;
    f64 => f64: identity;
    i32 => f64: f64::from;
    f64 => Length: Length::mm;
    i32 => Length: |mm: i32| Length::mm(mm.into());
    &str => String: String::from;
}

/// An enum from `choice!`.
pub trait Choice: Copy + PartialEq + std::fmt::Display + 'static {
    const ALL: &'static [(Self, &'static str)];
}

impl Value for f64 {
    fn kind(&self) -> Kind {
        Kind::Number
    }
    fn read(&mut self, text: &str) -> Result<(), String> {
        parse_number(text).map(|number| *self = number)
    }
    fn json(&self) -> Json {
        (*self).into()
    }
    fn number(&self) -> Option<f64> {
        Some(*self)
    }
}

macro_rules! whole_numbers {
    ($($whole:ty),*) => {$(
        impl Value for $whole {
            fn kind(&self) -> Kind {
                Kind::Whole
            }
            fn read(&mut self, text: &str) -> Result<(), String> {
                if let Ok(exact) = text.trim().parse() {
                    *self = exact;
                    return Ok(());
                }
                let number = parse_number(text)?;
                if number.fract() != 0.0 {
                    return Err(format!("{text:?} is not a whole number"));
                }
                if number as $whole as f64 != number {
                    let negative = number < 0.0 && <$whole>::MIN == 0;
                    return Err(format!("{text} is {}", if negative { "negative" } else { "too large" }));
                }
                *self = number as $whole;
                Ok(())
            }
            fn json(&self) -> Json {
                (*self).into()
            }
            fn number(&self) -> Option<f64> {
                Some(*self as f64)
            }
        }
    )*};
}

whole_numbers!(u32, i32, usize);

impl Value for Length {
    fn kind(&self) -> Kind {
        Kind::Length
    }
    fn read(&mut self, text: &str) -> Result<(), String> {
        text.parse()
            .map(|length| *self = length)
            .map_err(crate::Error::reason)
    }
    fn json(&self) -> Json {
        self.to_string().into()
    }
    fn number(&self) -> Option<f64> {
        Some(self.to_mm())
    }
}

impl Value for Page {
    fn examples(&self) -> Vec<String> {
        ["blot", "a6", "a5", "a4", "a3", "a2", "letter", "tabloid"]
            .map(Into::into)
            .into()
    }
    fn kind(&self) -> Kind {
        Kind::Text
    }
    fn read(&mut self, text: &str) -> Result<(), String> {
        text.parse()
            .map(|page| *self = page)
            .map_err(crate::Error::reason)
    }
    fn json(&self) -> Json {
        self.to_string().into()
    }
}

impl Value for Pen {
    fn examples(&self) -> Vec<String> {
        ["black", "red", "green", "blue", "sepia"]
            .map(Into::into)
            .into()
    }
    fn kind(&self) -> Kind {
        Kind::Text
    }
    fn read(&mut self, text: &str) -> Result<(), String> {
        text.parse()
            .map(|pen| *self = pen)
            .map_err(crate::Error::reason)
    }
    fn json(&self) -> Json {
        self.to_text().into()
    }
}

impl Value for bool {
    fn kind(&self) -> Kind {
        Kind::Switch
    }
    fn read(&mut self, text: &str) -> Result<(), String> {
        *self = match text.trim().to_lowercase().as_str() {
            "on" | "true" | "yes" | "1" => true,
            "off" | "false" | "no" | "0" => false,
            _ => return Err(format!("{text:?} is neither on nor off")),
        };
        Ok(())
    }
    fn json(&self) -> Json {
        (*self).into()
    }
}

impl Value for String {
    fn kind(&self) -> Kind {
        Kind::Text
    }
    fn read(&mut self, text: &str) -> Result<(), String> {
        if text.len() > MAX_TEXT_BYTES {
            return Err(format!("is longer than {MAX_TEXT_BYTES} bytes"));
        }
        text.clone_into(self);
        Ok(())
    }
    fn json(&self) -> Json {
        self.as_str().into()
    }
}

impl<T: Choice> Value for T {
    fn kind(&self) -> Kind {
        Kind::Choice(T::ALL.iter().map(|(_, name)| kebab_case(name)).collect())
    }
    fn read(&mut self, text: &str) -> Result<(), String> {
        let wanted = text.replace(['-', '_', ' '], "");
        let found = T::ALL
            .iter()
            .find(|(_, name)| name.eq_ignore_ascii_case(&wanted));
        let names = || {
            T::ALL
                .iter()
                .map(|(choice, _)| choice.to_string())
                .collect::<Vec<_>>()
                .join(", ")
        };
        *self = found
            .ok_or_else(|| format!("{text:?} is not one of {}", names()))?
            .0;
        Ok(())
    }
    fn json(&self) -> Json {
        self.to_string().into()
    }
}

impl<T: Value + Default> Value for Option<T> {
    fn kind(&self) -> Kind {
        T::default().kind()
    }
    fn read(&mut self, text: &str) -> Result<(), String> {
        if text.trim().eq_ignore_ascii_case("auto") {
            *self = None;
            return Ok(());
        }
        self.get_or_insert_default().read(text)
    }
    fn read_inline(&mut self, text: &str) -> Result<(), String> {
        if text.trim().eq_ignore_ascii_case("auto") {
            self.read(text)
        } else {
            self.get_or_insert_default().read_inline(text)
        }
    }
    fn examples(&self) -> Vec<String> {
        T::default().examples()
    }
    fn json(&self) -> Json {
        self.as_ref().map_or_else(|| "auto".into(), T::json)
    }
    fn number(&self) -> Option<f64> {
        self.as_ref()?.number()
    }
    fn optional(&self) -> bool {
        true
    }
}
