//! The path data of SVG.

use kurbo::{Arc, BezPath, SvgArc};
use svgtypes::{PathParser, PathSegment};

use super::{Lines, Number, Point, Vec2, curve::flatten};
use crate::{Error, Result};

/// The most Bézier curves for one arc. kurbo makes more as the radius grows, and this many for a circle of 1e11.
const MAX_CURVES: usize = 100;
/// The tolerance with which both kurbo and usvg read an arc.
const ARC_TOLERANCE: f64 = 0.1;

impl Lines {
    /// The lines of an SVG path's `d` attribute, within `tolerance`. The numbers are taken as they
    /// stand, so a path drawn with y down comes out upside down.
    ///
    /// # Errors
    /// If `data` is not valid path data, or has much of an arc whose radius is over about 1e11.
    pub fn from_path_data(data: &str, tolerance: impl Number) -> Result<Self> {
        if has_vast_arc(data) {
            return Err(Error::invalid(
                "path data",
                "an arc is too large to work with",
            ));
        }
        let path = BezPath::from_svg(data)
            .map_err(|error| Error::invalid("path data", error.to_string()))?;
        Ok(flatten(path.elements(), tolerance.number()))
    }
}

/// Whether an arc would turn into so many curves that reading it might never end, or would overflow.
pub(crate) fn has_vast_arc(data: &str) -> bool {
    use PathSegment::*;
    let (mut at, mut start) = (Point::ZERO, Point::ZERO);
    let is_vast = |segment: PathSegment| {
        let (from, origin) = (at, if segment.is_abs() { Point::ZERO } else { at });
        at = match segment {
            MoveTo { x, y, .. }
            | LineTo { x, y, .. }
            | CurveTo { x, y, .. }
            | SmoothCurveTo { x, y, .. }
            | Quadratic { x, y, .. }
            | SmoothQuadratic { x, y, .. }
            | EllipticalArc { x, y, .. } => origin + (x, y),
            HorizontalLineTo { x, .. } => Point::new(origin.x + x, at.y),
            VerticalLineTo { y, .. } => Point::new(at.x, origin.y + y),
            ClosePath { .. } => start,
        };
        if matches!(segment, MoveTo { .. }) {
            start = at;
        }
        let EllipticalArc {
            rx,
            ry,
            x_axis_rotation,
            large_arc,
            sweep,
            ..
        } = segment
        else {
            return false;
        };
        let (radii, x_rotation) = (Vec2::new(rx, ry), x_axis_rotation.to_radians());

        Arc::from_svg_arc(&SvgArc {
            from,
            to: at,
            radii,
            x_rotation,
            large_arc,
            sweep,
        })
        .is_some_and(|arc| {
            !arc.sweep_angle.is_finite() || arc.append_iter(ARC_TOLERANCE).nth(MAX_CURVES).is_some()
        })
    };
    data.contains(['A', 'a'])
        && PathParser::from(data)
            .map_while(|segment| segment.ok())
            .any(is_vast)
}
