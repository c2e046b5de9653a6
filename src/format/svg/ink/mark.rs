//! Lines for one pen, from one coat of paint.

use crate::{format::svg::paint::Ink, geom::Lines};

pub struct Mark {
    /// That of its coat.
    pub level: usize,
    pub ink: Ink,
    /// In millimetres, if the lines are a stroke's own.
    pub pen_width: Option<f64>,
    pub lines: Lines,
}
