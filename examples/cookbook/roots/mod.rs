//! # Roots, step by step
//!
//! One root system, with one more step in each picture.

mod branch;
mod ring;
mod shade;
mod thicken;
mod walk;

use crate::recipe::{Chapter, chapter};

pub const CHAPTER: Chapter = chapter![walk, branch, thicken, ring, shade];
