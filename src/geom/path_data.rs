//! The path data of SVG.

use kurbo::{Arc, BezPath, SvgArc};
use svgtypes::{PathParser, PathSegment};

use super::{Lines, Number, Point, Vec2, flatten::flatten};
use crate::{Error, Result};

/// The most Bézier curves for one arc. kurbo makes more as the radius grows, and this many for a
/// circle of radius 1e11.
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
        read(data, tolerance.number())
    }
}

fn read(data: &str, tolerance: f64) -> Result<Lines> {
    if has_vast_arc(data) {
        let reason = "an arc is too large to work with";
        return Err(Error::invalid("path data", reason));
    }
    match BezPath::from_svg(data) {
        Ok(path) => Ok(flatten(path.elements(), tolerance)),
        Err(error) => Err(Error::invalid("path data", error.to_string())),
    }
}

/// Whether an arc would turn into so many curves that reading it might never end, or would
/// overflow. Data after a syntax error is not looked at.
pub(crate) fn has_vast_arc(data: &str) -> bool {
    if !data.contains(['A', 'a']) {
        return false;
    }
    // An arc's size depends on where it starts, so the whole path has to be followed.
    let mut position = Point::ZERO;
    let mut subpath_start = Point::ZERO;
    for segment in PathParser::from(data).map_while(|segment| segment.ok()) {
        let end = end_of(segment, position, subpath_start);
        if to_arc(segment, position, end).is_some_and(is_vast) {
            return true;
        }
        if matches!(segment, PathSegment::MoveTo { .. }) {
            subpath_start = end;
        }
        position = end;
    }
    false
}

/// Where a `segment` that starts at `from` ends.
fn end_of(segment: PathSegment, from: Point, subpath_start: Point) -> Point {
    let origin = if segment.is_abs() { Point::ZERO } else { from };
    match segment {
        PathSegment::MoveTo { x, y, .. }
        | PathSegment::LineTo { x, y, .. }
        | PathSegment::CurveTo { x, y, .. }
        | PathSegment::SmoothCurveTo { x, y, .. }
        | PathSegment::Quadratic { x, y, .. }
        | PathSegment::SmoothQuadratic { x, y, .. }
        | PathSegment::EllipticalArc { x, y, .. } => origin + Vec2::new(x, y),
        PathSegment::HorizontalLineTo { x, .. } => Point::new(origin.x + x, from.y),
        PathSegment::VerticalLineTo { y, .. } => Point::new(from.x, origin.y + y),
        PathSegment::ClosePath { .. } => subpath_start,
    }
}

/// The arc that `segment` draws between two points, or `None` if it draws something else.
fn to_arc(segment: PathSegment, from: Point, to: Point) -> Option<Arc> {
    let PathSegment::EllipticalArc {
        rx,
        ry,
        x_axis_rotation,
        large_arc,
        sweep,
        ..
    } = segment
    else {
        return None;
    };
    Arc::from_svg_arc(&SvgArc {
        from,
        to,
        radii: Vec2::new(rx, ry),
        x_rotation: x_axis_rotation.to_radians(),
        large_arc,
        sweep,
    })
}

fn is_vast(arc: Arc) -> bool {
    if !arc.sweep_angle.is_finite() {
        return true;
    }
    let mut curves = arc.append_iter(ARC_TOLERANCE);
    curves.nth(MAX_CURVES).is_some()
}
