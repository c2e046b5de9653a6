//! # Space
//!
//! Sharing out the page among points and shapes.

use crate::recipe::{Chapter, chapter};

pub const CHAPTER: Chapter = chapter![];
