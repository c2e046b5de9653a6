//! From an SVG file to XML, and from XML to usvg's tree, within limits.

mod edit;
mod element;
mod entities;
mod expansion;
#[cfg(feature = "text")]
mod fonts;
mod numbers;
mod runs;
mod source;
mod tree;
mod unplottable;

pub(super) use edit::{Edit, identify};
pub(super) use element::{ROOT_MARK, Selectable, is_svg, line_number, style_sheets, text_of};
pub(super) use expansion::{check_depth, check_rule_trials};
pub(super) use numbers::{is_length, note_broken_numbers};
pub(super) use source::{with_edits, with_file};
pub(crate) use tree::hush_usvg;
pub(super) use tree::{CSS_DPI, DEFAULT_FONT_SIZE, stretch_images, tree, tree_without_text};
pub(super) use unplottable::note_unplottable;
