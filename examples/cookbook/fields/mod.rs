//! # Fields
//!
//! Lines that follow a function of the page.

use crate::recipe::{Chapter, chapter};

pub const CHAPTER: Chapter = chapter![];
