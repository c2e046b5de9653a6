//! How each field of a `params!` struct adds to its list of parameters.

use super::{Declared, Params, Slot, Value};

/// A type that a field can have: a single value, or a nested struct.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a parameter",
    note = "use f64, u32, i32, usize, bool, String, Length, a choice! enum, an Option of one, \
            or a params! struct"
)]
pub trait Field {
    fn add_slots<'a>(&'a mut self, declared: Declared, slots: &mut Vec<Slot<'a>>);
}

impl<T: Value> Field for T {
    fn add_slots<'a>(&'a mut self, declared: Declared, slots: &mut Vec<Slot<'a>>) {
        slots.push(Slot {
            declared,
            group: None,
            value: self,
        });
    }
}

/// Adds the parameters of a nested struct, grouped under the doc line of the field that holds it.
#[doc(hidden)]
pub fn nest<'a>(params: &'a mut impl Params, declared: Declared, slots: &mut Vec<Slot<'a>>) {
    let group = Some(declared.doc).filter(|doc| !doc.is_empty());
    for mut slot in params.slots() {
        slot.group = slot.group.or(group);
        slots.push(slot);
    }
}
