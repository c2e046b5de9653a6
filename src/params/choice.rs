//! Enums as parameters.

use std::fmt::Display;

use serde_json::Value as Json;

use super::{Kind, Value};

/// An enum from `choice!`.
#[doc(hidden)]
pub trait Choice: Copy + PartialEq + Display + 'static {
    /// Each variant, with its name in Rust.
    const ALL: &'static [(Self, &'static str)];
}

impl<T: Choice> Value for T {
    fn kind(&self) -> Kind {
        Kind::Choice(names::<T>())
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        // `fly-agaric`, `Fly_Agaric` and `fly agaric` all name `FlyAgaric`.
        let wanted = text.replace(['-', '_', ' '], "");
        let (choice, _) = T::ALL
            .iter()
            .find(|(_, name)| name.eq_ignore_ascii_case(&wanted))
            .ok_or_else(|| format!("{text:?} is not one of {}", names::<T>().join(", ")))?;
        *self = *choice;
        Ok(())
    }

    fn json(&self) -> Json {
        self.to_string().into()
    }
}

/// The variants as the command line spells them.
fn names<T: Choice>() -> Vec<String> {
    T::ALL.iter().map(|(_, name)| kebab_case(name)).collect()
}

/// `FlyAgaric` as `fly-agaric`.
#[doc(hidden)]
pub fn kebab_case(name: &str) -> String {
    let mut kebab = String::new();
    for letter in name.chars() {
        if letter.is_uppercase() && !kebab.is_empty() {
            kebab.push('-');
        }
        kebab.extend(letter.to_lowercase());
    }
    kebab
}
