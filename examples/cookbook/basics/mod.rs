//! # Basics
//!
//! The turtle, shapes, fills, pens, lettering and a first scene.

mod booleans;
mod clipping;
mod fills;
mod noise;
mod poisson;
mod scene;
mod stack;
mod text;
mod thicken;
mod turtle;

use crate::recipe::{Chapter, chapter};

pub const CHAPTER: Chapter = chapter![
    turtle, noise, fills, booleans, thicken, clipping, stack, text, poisson, scene
];
