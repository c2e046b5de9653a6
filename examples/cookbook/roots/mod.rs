//! # Roots, step by step
//!
//! One root system, with one more step in each picture.

use crate::recipe::{Chapter, chapter};

pub const CHAPTER: Chapter = chapter![];
