//! Parameters, declared once.
//!
//! [`params!`](crate::params!) makes a struct whose fields each have a doc line, a default and a
//! range. A field's flag, its help, its validation and its entry in the recipe all come from that.
//!
//! ```
//! use inkcap::{choice, drawing::Length, params, params::Params};
//!
//! choice! {
//!     /// What each cell holds.
//!     pub enum Motif { Ring, Cross }
//! }
//!
//! params! {
//!     /// A grid of motifs.
//!     pub struct Grid {
//!         /// Cells along each side.
//!         cells: u32 = 8, 1..=100;
//!         /// Space between cells.
//!         gap: Length = 1.5, 0..=10;
//!         /// What each cell holds.
//!         motif: Option<Motif> = None;
//!     }
//! }
//!
//! let mut grid = Grid::default();
//! grid.set("gap", "0.2cm")?;
//! assert_eq!(grid.gap, Length::mm(2.0));
//! assert!(grid.set("cells", "0").is_err());
//! # Ok::<(), inkcap::Error>(())
//! ```
//!
//! | field type | on the command line |
//! | --- | --- |
//! | `f64` | a number, with a decimal point or comma |
//! | `u32`, `i32`, `usize` | a whole number |
//! | [`Length`](crate::drawing::Length) | a number and a unit; its range is in millimetres |
//! | `bool` | `--flag`, or `--flag off` |
//! | `String` | any text, up to 10,000 bytes |
//! | [`Pen`](crate::drawing::Pen) | `black`, `red`, `green`, `blue`, `sepia`, or `#rrggbb` after an optional name |
//! | an enum from [`choice!`](crate::choice!) | one of its names |
//! | `Option` of any of these | the same, or `auto` for `None`: the sketch or the seed decides |
//! | another `params!` struct | its own flags, under a heading in the help |

mod declare;
mod value;

use std::ops::RangeInclusive;

#[doc(hidden)]
pub use value::{Choice, Kind, Literal, Value};

pub(crate) use value::json_text;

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
    /// If there is no such parameter, or the text cannot be read or is out of range. Nothing changes.
    fn set(&mut self, name: &str, text: &str) -> Result {
        set_by(self, name, |value| value.read(text))
    }

    /// Checks every parameter against its range.
    ///
    /// # Errors
    /// For the first one that is outside it.
    fn check(&self) -> Result {
        self.clone().slots().iter().try_for_each(Slot::check)
    }
}

fn set_by(
    params: &mut impl Params,
    name: &str,
    read: impl FnOnce(&mut dyn Value) -> std::result::Result<(), String>,
) -> Result {
    let name = name.replace('-', "_");
    let mut changed = params.clone();
    let slot = changed
        .slots()
        .into_iter()
        .find(|slot| slot.declared.name == name);
    let slot = slot.ok_or_else(|| Error::invalid(&name, "there is no such parameter"))?;
    read(slot.value).map_err(|reason| Error::invalid(&name, reason))?;
    slot.check()?;
    *params = changed;
    Ok(())
}

/// As [`Params::set`], for text from a recipe or a web page, which may not name a file.
pub(crate) fn set_inline(params: &mut impl Params, name: &str, text: &str) -> Result {
    set_by(params, name, |value| value.read_inline(text))
}

/// The names of the parameters, in the order declared.
pub(crate) fn names(params: &impl Params) -> Vec<&'static str> {
    let mut params = params.clone();
    params
        .slots()
        .iter()
        .map(|slot| slot.declared.name)
        .collect()
}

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

    fn check(&self) -> Result {
        let (Some(number), name) = (self.value.number(), self.declared.name) else {
            return Ok(());
        };
        let unit = if self.value.kind() == Kind::Length {
            " mm"
        } else {
            ""
        };
        match &self.declared.range {
            Some(range) if !range.contains(&number) => {
                let (low, high) = (range.start(), range.end());
                let number = if number.abs() < 1e15 {
                    number.to_string()
                } else {
                    format!("{number:e}")
                };
                Err(Error::invalid(
                    name,
                    format!("must be from {low} to {high}{unit}, not {number}{unit}"),
                ))
            }
            _ if !number.is_finite() => Err(Error::invalid(
                name,
                format!("{number} is not a finite number"),
            )),
            _ => Ok(()),
        }
    }
}

/// A type that a field can have: a single value, or a nested struct.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a parameter",
    note = "use f64, u32, i32, usize, bool, String, Length, a choice! enum, an Option of one, or a params! struct"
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

#[doc(hidden)]
pub fn nest<'a>(params: &'a mut impl Params, declared: Declared, slots: &mut Vec<Slot<'a>>) {
    let group = Some(declared.doc).filter(|doc| !doc.is_empty());
    slots.extend(params.slots().into_iter().map(|slot| Slot {
        group: slot.group.or(group),
        ..slot
    }));
}

/// `FlyAgaric` as `fly-agaric`.
#[doc(hidden)]
pub fn kebab_case(name: &str) -> String {
    let mut kebab = String::new();
    for c in name.chars() {
        if c.is_uppercase() && !kebab.is_empty() {
            kebab.push('-');
        }
        kebab.extend(c.to_lowercase());
    }
    kebab
}
