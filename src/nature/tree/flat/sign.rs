//! The sign for a tree that is too small to draw: a point or an arch.

use super::figure::{Capsule, Figure};
use crate::{
    geom::{Point, Polyline},
    nature::tree::{form::Form, kind::Cover},
};

struct Sign {
    /// Across and up, in half widths and in heights.
    points: &'static [(f64, f64)],
    /// The most that it is wide to each side, against its height.
    half_width: f64,
    /// How far below its top its body is still round, in half widths.
    shoulder: f64,
}

const CONIFER: Sign = Sign {
    points: &[(-1.0, 0.1), (0.0, 1.0), (1.0, 0.1)],
    half_width: 0.28,
    shoulder: 2.0,
};

const BROADLEAF: Sign = Sign {
    points: &[
        (-1.0, 0.25),
        (-0.8, 0.7),
        (-0.1, 0.95),
        (0.7, 0.75),
        (1.0, 0.3),
        (0.0, 0.45),
        (0.7, 0.05),
    ],
    half_width: 0.55,
    shoulder: 1.0,
};

pub(super) fn figure(form: &Form, size: f64) -> Figure {
    let sign = match &form.habit.cover {
        Cover::Clumps(leafage) if !leafage.is_needled => &BROADLEAF,
        _ => &CONIFER,
    };
    let half_width = sign.half_width.min(1.5 * form.radius) * size;
    let points = sign.points.iter().map(|&(x, y)| (x * half_width, y * size));
    let bottom = Point::new(0.0, 0.35 * size);
    let top = Point::new(0.0, size - sign.shoulder * half_width);
    Figure {
        strokes: vec![Polyline::new(points)],
        body: vec![Capsule::new(bottom, top, half_width)],
    }
}
