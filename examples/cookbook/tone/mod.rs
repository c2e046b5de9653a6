//! # True tone
//!
//! Strokes that cover just the share of the paper that you ask for. [Shading](shading.md) has the
//! rest.

mod lights;
mod ramps;
mod surfaces;

use crate::recipe::{Chapter, chapter};

pub const CHAPTER: Chapter = chapter![ramps, lights, surfaces];
