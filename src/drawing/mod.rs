//! The page, the pens, and what is drawn with them.
//!
//! A [`Drawing`] is the one thing that passes from a sketch to the optimiser and on to a file.
//!
//! ```
//! use inkcap::drawing::{Drawing, Page, Pen, Text};
//! use inkcap::geom::Polyline;
//!
//! let sun = Polyline::circle((62.5, 70), 40.0);
//! let title = Text::new("Sol").italic().at((62.5, 15)).centered();
//!
//! let mut drawing = Drawing::new(Page::BLOT);
//! drawing.add(&Pen::BLACK, &sun);
//! drawing.add(&Pen::RED, &title.lines());
//! assert_eq!(drawing.layers().len(), 2);
//! ```

mod accent;
mod caption;
mod font;
mod font_data;
mod glyph;
mod layers;
mod length;
mod length_arithmetic;
mod oklch;
mod page;
mod palette;
mod pen;
mod recipe;
mod stack_pens;
mod text;

pub use font::Font;
pub use layers::{Drawing, Layer};
pub use length::Length;
pub use page::Page;
pub use palette::Palette;
pub use pen::{Color, Pen};
pub use recipe::Recipe;
pub use text::{Align, Text};

pub(crate) use length::parse_number;
pub(crate) use pen::LayerCodes;
#[cfg(feature = "serial")]
pub(crate) use recipe::from_versioned_json;
pub(crate) use recipe::{Framing, Stored};
