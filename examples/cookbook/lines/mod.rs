//! # Lines
//!
//! Ways to make a line, and to change one.

mod concentric;
mod dashes;
mod l_system;
mod plant;
mod push;
mod smooth;
mod waver;

use crate::recipe::{Chapter, chapter};

pub const CHAPTER: Chapter = chapter![push, dashes, smooth, waver, concentric, l_system, plant];
