//! What the user is told about a file that was read.

use std::collections::BTreeSet;

#[derive(Default)]
pub(super) struct Notes {
    warnings: Vec<String>,
    /// The kinds of content that were passed over. They share one warning.
    ignored: BTreeSet<&'static str>,
}

impl Notes {
    pub fn warn(&mut self, warning: impl Into<String>) {
        self.warnings.push(warning.into());
    }

    /// Notes a kind of content that is passed over, such as "images".
    pub fn ignore(&mut self, kind: &'static str) {
        self.ignored.insert(kind);
    }

    /// Adds the one warning that names everything that has been passed over.
    pub fn sum_up_ignored(&mut self) {
        if self.ignored.is_empty() {
            return;
        }
        let kinds = Vec::from_iter(std::mem::take(&mut self.ignored)).join(", ");
        self.warn(format!("these cannot be plotted, and are ignored: {kinds}"));
    }

    pub fn into_warnings(self) -> Vec<String> {
        self.warnings
    }
}
