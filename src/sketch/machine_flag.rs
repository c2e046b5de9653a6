//! A machine as a parameter.

use std::path::Path;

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
        if text.contains('\n')
            || !text.contains(['.', '/', '\\'])
                && (Self::named(text).is_ok() || !Path::new(text).is_file())
        {
            return self.read_inline(text);
        }
        read_machine(text)
            .map(|machine| *self = machine)
            .map_err(Error::reason)
    }

    fn read_inline(&mut self, text: &str) -> Result<(), String> {
        let machine = if text.contains('\n') {
            Self::from_toml(text)
        } else {
            Self::named(text)
        };
        machine
            .map(|machine| *self = machine)
            .map_err(Error::reason)
    }

    fn examples(&self) -> Vec<String> {
        Self::names().map(Into::into).collect()
    }

    fn json(&self) -> serde_json::Value {
        let is_built_in = Self::named(self.name()).is_ok_and(|built_in| built_in == *self);
        if is_built_in { self.name() } else { &self.text }.into()
    }
}
