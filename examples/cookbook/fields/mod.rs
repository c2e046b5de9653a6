//! # Fields
//!
//! Lines that follow a function of the page.

mod contours;
mod streamlines;
mod tone;

use crate::recipe::{Chapter, chapter};

pub const CHAPTER: Chapter = chapter![streamlines, tone, contours];
