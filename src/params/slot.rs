//! One parameter: its declaration, and its value.

use std::ops::RangeInclusive;

use super::{Kind, Value};
use crate::{Error, Result};

/// A message writes a number of this size or more with an exponent.
const LONGEST_IN_FULL: f64 = 1e15;

/// What the declaration of a field says.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Declared {
    pub name: &'static str,
    pub doc: &'static str,
    pub range: Option<RangeInclusive<f64>>,
}

/// One parameter of one struct.
#[doc(hidden)]
pub struct Slot<'a> {
    pub(crate) declared: Declared,
    /// The doc line of the innermost field that nests it.
    pub(crate) group: Option<&'static str>,
    pub(crate) value: &'a mut dyn Value,
}

impl Slot<'_> {
    /// The heading that it is listed under: its group, or else `otherwise`.
    pub(crate) fn heading(&self, otherwise: &'static str) -> &'static str {
        self.group.unwrap_or(otherwise).trim_end_matches('.')
    }

    /// Refuses a number that is out of range or not finite.
    pub(super) fn check(&self) -> Result {
        let Some(number) = self.value.number() else {
            return Ok(());
        };
        let reason = match &self.declared.range {
            Some(range) if !range.contains(&number) => self.out_of_range(number, range),
            _ if !number.is_finite() => format!("{number} is not a finite number"),
            _ => return Ok(()),
        };
        Err(Error::invalid(self.declared.name, reason))
    }

    fn out_of_range(&self, number: f64, range: &RangeInclusive<f64>) -> String {
        let unit = match self.value.kind() {
            Kind::Length => " mm",
            _ => "",
        };
        let number = if number.abs() < LONGEST_IN_FULL {
            number.to_string()
        } else {
            format!("{number:e}")
        };
        let low = range.start();
        let high = range.end();
        format!("must be from {low} to {high}{unit}, not {number}{unit}")
    }
}
