//! Numbers, lengths, switches, text, pages and pens as parameters, and an `Option` of any.

use serde_json::Value as Json;

#[cfg(feature = "studio")]
use super::Editor;
use super::{Kind, Value, is_auto};
use crate::{
    Error,
    drawing::{Length, Page, Pen, parse_number},
};

const MAX_TEXT_BYTES: usize = 10_000;

impl Value for f64 {
    fn kind(&self) -> Kind {
        Kind::Number
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        *self = parse_number(text)?;
        Ok(())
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
                // `1e3` and `4.0` are whole numbers too.
                let number = parse_number(text)?;
                if number.fract() != 0.0 {
                    return Err(format!("{text:?} is not a whole number"));
                }
                if number < 0.0 && <$whole>::MIN == 0 {
                    return Err(format!("{text} is negative"));
                }
                // The cast stops at the end of the type's range.
                let whole = number as $whole;
                if whole as f64 != number {
                    return Err(format!("{text} is too large"));
                }
                *self = whole;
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
        *self = text.parse().map_err(Error::reason)?;
        Ok(())
    }

    fn json(&self) -> Json {
        self.to_string().into()
    }

    fn number(&self) -> Option<f64> {
        Some(self.to_mm())
    }
}

impl Value for Page {
    fn kind(&self) -> Kind {
        Kind::Text
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        *self = text.parse().map_err(Error::reason)?;
        Ok(())
    }

    fn json(&self) -> Json {
        self.to_string().into()
    }

    fn examples(&self) -> Vec<String> {
        let names = ["blot", "a6", "a5", "a4", "a3", "a2", "letter", "tabloid"];
        names.map(String::from).into()
    }
}

impl Value for Pen {
    fn kind(&self) -> Kind {
        Kind::Text
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        *self = text.parse().map_err(Error::reason)?;
        Ok(())
    }

    fn json(&self) -> Json {
        self.to_text().into()
    }

    fn examples(&self) -> Vec<String> {
        let names = ["black", "red", "green", "blue", "sepia"];
        names.map(String::from).into()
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

/// `None` is `auto`.
impl<T: Value + Default> Value for Option<T> {
    fn kind(&self) -> Kind {
        T::default().kind()
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        if is_auto(text) {
            *self = None;
            return Ok(());
        }
        self.get_or_insert_default().read(text)
    }

    fn read_inline(&mut self, text: &str) -> Result<(), String> {
        if is_auto(text) {
            *self = None;
            return Ok(());
        }
        self.get_or_insert_default().read_inline(text)
    }

    fn json(&self) -> Json {
        match self {
            Some(value) => value.json(),
            None => "auto".into(),
        }
    }

    fn number(&self) -> Option<f64> {
        self.as_ref()?.number()
    }

    fn optional(&self) -> bool {
        true
    }

    fn examples(&self) -> Vec<String> {
        T::default().examples()
    }

    #[cfg(feature = "studio")]
    fn editor(&self) -> Option<&'static Editor> {
        T::default().editor()
    }
}
