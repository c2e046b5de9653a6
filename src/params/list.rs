//! A struct as a list of parameters, which can be set by name.

use super::{Slot, Value};
use crate::{Error, Result};

/// A struct of parameters. [`params!`](crate::params!) implements this.
pub trait Params: Clone + Default {
    /// The struct's name.
    #[doc(hidden)]
    const NAME: &'static str;
    /// The struct's doc comment.
    #[doc(hidden)]
    const DOC: &'static str;

    /// Every parameter, those of nested structs included, in the order declared.
    #[doc(hidden)]
    fn slots(&mut self) -> Vec<Slot<'_>>;

    /// Sets the parameter called `name` from text, as its flag would. A hyphen in the name stands
    /// for an underscore.
    ///
    /// # Errors
    /// If there is no such parameter, or the text cannot be read or is out of range. Nothing
    /// changes.
    fn set(&mut self, name: &str, text: &str) -> Result {
        set_by(self, name, &|value| value.read(text))
    }

    /// Checks every parameter against its range.
    ///
    /// # Errors
    /// For the first one that is outside it.
    fn check(&self) -> Result {
        self.clone().slots().iter().try_for_each(Slot::check)
    }
}

/// Gives a value its new state, or else the reason why not.
type Reader<'a> = &'a dyn Fn(&mut dyn Value) -> std::result::Result<(), String>;

/// As [`Params::set`], for text from a recipe or a web page, which may not name a file.
pub(crate) fn set_inline(params: &mut impl Params, name: &str, text: &str) -> Result {
    set_by(params, name, &|value| value.read_inline(text))
}

/// The names of the parameters, in the order declared.
pub(crate) fn names(params: &impl Params) -> Vec<&'static str> {
    let mut params = params.clone();
    let slots = params.slots();
    slots.iter().map(|slot| slot.declared.name).collect()
}

fn set_by(params: &mut impl Params, name: &str, read: Reader) -> Result {
    // A copy is changed, so that a refusal leaves the parameters as they were.
    let mut changed = params.clone();
    set_slot(changed.slots(), name, read)?;
    *params = changed;
    Ok(())
}

fn set_slot(slots: Vec<Slot>, name: &str, read: Reader) -> Result {
    let name = name.replace('-', "_");
    let slot = slots
        .into_iter()
        .find(|slot| slot.declared.name == name)
        .ok_or_else(|| Error::invalid(&name, "there is no such parameter"))?;
    read(slot.value).map_err(|reason| Error::invalid(&name, reason))?;
    slot.check()
}
