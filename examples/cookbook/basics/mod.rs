//! # Basics
//!
//! The turtle, shapes, fills, pens, lettering and a first scene.

mod turtle;

use crate::recipe::{Chapter, chapter};

pub const CHAPTER: Chapter = chapter![turtle];
