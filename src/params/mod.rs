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

mod choice;
mod declare;
#[cfg(feature = "studio")]
mod editor;
mod field;
mod list;
mod literal;
mod slips;
mod slot;
mod value;
mod value_types;

pub use list::Params;

// These are public only so that the macros can reach them from other crates.
#[doc(hidden)]
pub use {
    choice::{Choice, kebab_case},
    field::{Field, nest},
    literal::Literal,
    slot::{Declared, Slot},
    value::{Kind, Value},
};

#[cfg(feature = "studio")]
pub(crate) use editor::{Asset, Editor, read_request};
pub(crate) use list::{names, set_inline};
pub(crate) use value::{is_auto, json_text};
