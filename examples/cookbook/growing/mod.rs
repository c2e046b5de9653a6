//! # Growing
//!
//! Other things that walk, branch and thicken.

use crate::recipe::{Chapter, chapter};

pub const CHAPTER: Chapter = chapter![];
