//! # Growing
//!
//! Other things that walk, branch and thicken.

mod along_a_field;
mod boundary;
mod colonisation;
mod grain;
mod profiles;
mod roots_and_limbs;
mod toward_a_point;

use crate::recipe::{Chapter, chapter};

pub const CHAPTER: Chapter = chapter![
    toward_a_point,
    along_a_field,
    boundary,
    roots_and_limbs,
    colonisation,
    profiles,
    grain
];
