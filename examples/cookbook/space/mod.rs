//! # Space
//!
//! Sharing out the page among points and shapes.

mod delaunay;
mod nearest;
mod packing;
mod room;
mod stipple;
mod voronoi;

use crate::recipe::{Chapter, chapter};

pub const CHAPTER: Chapter = chapter![stipple, room, nearest, voronoi, delaunay, packing];
