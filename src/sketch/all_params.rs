//! A sketch's parameters and the settings that every sketch has, as one list of names.

use super::Setup;
use crate::params::{Params, Slot};

/// Everything besides the seed that a picture depends on.
///
/// As [`Params`] it has each name once: the sketch's own parameter hides a setting of the same
/// name. Whatever sets or lists parameters by name goes through this, so a setting that inkcap
/// gains later takes no name from a sketch.
#[derive(Clone, Default)]
pub(crate) struct AllParams<S> {
    pub sketch: S,
    pub setup: Setup,
}

impl<S: Params> Params for AllParams<S> {
    const NAME: &'static str = S::NAME;
    const DOC: &'static str = S::DOC;

    fn slots(&mut self) -> Vec<Slot<'_>> {
        let mut slots = self.sketch.slots();
        for setting in self.setup.slots() {
            let name = setting.declared.name;
            if slots.iter().all(|own| own.declared.name != name) {
                slots.push(setting);
            }
        }
        slots
    }
}
