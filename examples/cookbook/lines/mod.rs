//! # Lines
//!
//! Ways to make a line, and to change one.

use crate::recipe::{Chapter, chapter};

pub const CHAPTER: Chapter = chapter![];
