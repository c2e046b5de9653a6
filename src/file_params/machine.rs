//! A machine as a parameter.

use std::path::Path;

use serde_json::Value as Json;

use crate::{
    Error,
    format::read_machine,
    machine::Machine,
    params::{Kind, Value},
};

/// A flag gives a name or a file. A recipe holds the name, or the whole text of the profile.
impl Value for Machine {
    fn kind(&self) -> Kind {
        Kind::Text
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        if is_profile(text) || !names_a_file(text) {
            return self.read_inline(text);
        }
        *self = read_machine(text).map_err(Error::reason)?;
        Ok(())
    }

    fn read_inline(&mut self, text: &str) -> Result<(), String> {
        let machine = if is_profile(text) {
            Self::from_toml(text)
        } else {
            Self::named(text)
        };
        *self = machine.map_err(Error::reason)?;
        Ok(())
    }

    fn json(&self) -> Json {
        match Self::named(self.name()) {
            Ok(built_in) if built_in == *self => self.name().into(),
            _ => (*self.text).into(),
        }
    }

    fn examples(&self) -> Vec<String> {
        Self::names().map(Into::into).collect()
    }
}

/// Whether `text` is a whole profile, which has several lines.
fn is_profile(text: &str) -> bool {
    text.contains('\n')
}

/// A bare word is a file only if one exists and no built-in machine has that name.
fn names_a_file(text: &str) -> bool {
    text.contains(['.', '/', '\\']) || (Machine::named(text).is_err() && Path::new(text).is_file())
}
