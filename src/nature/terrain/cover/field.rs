//! The hedged fields of farmed land.

use super::grain::Grain;
use crate::geom::Point;

/// The side of a field, in metres.
const SIDE: f64 = 260.0;

/// A place in a field.
pub(super) struct Field {
    /// How dark the crop is, from 0 to 1.
    pub crop: f64,
    /// Which way its furrows slant, from -1 to 1.
    pub furrows: f64,
    /// The distance to the field's edge, in metres.
    pub to_hedge: f64,
}

impl Field {
    /// Fields lie like bricks in a wall, in courses that wander.
    pub fn at(place: Point, grain: Grain) -> Self {
        let wander = grain.patches(place, 5.0 * SIDE, 1);
        let up = (0.8 * place.y + 0.6 * place.x) / SIDE + 1.2 * wander;
        let course = up.floor();
        let along = (0.8 * place.x - 0.6 * place.y) / SIDE + grain.roll(course as i64, -1) - wander;
        let number = along.floor();
        let off_middle = (up - course - 0.5).abs().max((along - number - 0.5).abs());
        Self {
            crop: grain.roll(number as i64, course as i64),
            furrows: 2.0 * grain.other(1).roll(number as i64, course as i64) - 1.0,
            to_hedge: (0.5 - off_middle) * SIDE,
        }
    }
}
