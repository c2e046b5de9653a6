//! Outlines at a distance from a shape or a line, through iOverlay.

use i_overlay::{
    core::fill_rule::FillRule,
    float::simplify::SimplifyShape,
    mesh::float::{
        outline::offset::OutlineOffset,
        style::{LineJoin, OutlineStyle},
        variable_stroke::{StrokeVertex, VariableStrokeStyle, offset::VariableStrokeOffset},
    },
};

use super::{
    Lines, Number, Polyline, TOLERANCE,
    arc::chord_angle,
    boolean::{to_contours, to_rings},
    limits::{is_tame, is_tame_length},
};

/// How many places along a line a width function is asked about, besides its own points.
const WIDTH_SAMPLES: f64 = 256.0;
/// How far a brush's outline may move, in millimetres, to lose the points that the samples add.
const BRUSH_TOLERANCE: f64 = 0.1 * TOLERANCE;
/// The most that one segment of a round corner turns, in radians.
const MAX_CORNER_STEP: f64 = 0.3;

/// Gives `Polyline` and `Lines` the same methods.
macro_rules! impl_offsets {
    ($lines:ty) => {
        impl $lines {
            /// This shape grown by `distance` all round, or shrunk if that is negative.
            /// The corners that open up are rounded.
            pub fn offset(&self, distance: impl Number) -> Lines {
                offset(self.as_ref(), distance.number())
            }

            /// The outline of a round brush drawn along each line, `width(t)` wide at fraction `t`
            /// of that line. The outline never loops, however tight the bend.
            pub fn thicken(&self, mut width: impl FnMut(f64) -> f64) -> Lines {
                thicken(self.as_ref(), &mut width)
            }
        }
    };
}

impl_offsets!(Polyline);
impl_offsets!(Lines);

fn offset(shape: &[Polyline], distance: f64) -> Lines {
    if !is_tame(shape) || !is_tame_length(distance) {
        return Polyline::nan().into();
    }
    // Offsetting needs rings that do not cross, with holes wound against their outlines.
    let untangled = to_contours(shape).simplify_shape(FillRule::EvenOdd);
    let corners = LineJoin::Round(corner_step(distance));
    let style = OutlineStyle::new(distance).line_join(corners);
    to_rings(untangled.outline(&style))
}

fn thicken(lines: &[Polyline], width: &mut dyn FnMut(f64) -> f64) -> Lines {
    if !is_tame(lines) {
        return Polyline::nan().into();
    }
    let paths: Vec<_> = lines.iter().map(|line| brush_path(line, width)).collect();
    let widths = paths.iter().flatten().map(|vertex| vertex.width);
    if !widths.clone().all(is_tame_length) {
        return Polyline::nan().into();
    }
    // One step serves every corner, so it has to suit the largest.
    let widest = widths.reduce(f64::max).unwrap_or(0.0);
    let style = VariableStrokeStyle::new().round_angle(corner_step(0.5 * widest));
    to_rings(paths.variable_stroke(style)).simplify(BRUSH_TOLERANCE)
}

/// Places along `line`, each with the brush's width there.
fn brush_path(line: &Polyline, width: &mut dyn FnMut(f64) -> f64) -> Vec<StrokeVertex<[f64; 2]>> {
    let spacing = (line.length() / WIDTH_SAMPLES).max(TOLERANCE);
    line.subdivided(spacing)
        .fractions()
        .map(|(point, t)| StrokeVertex::new([point.x, point.y], width(t)))
        .collect()
}

/// The angle in radians that each segment of a round corner turns.
fn corner_step(radius: f64) -> f64 {
    chord_angle(radius).min(MAX_CORNER_STEP)
}
