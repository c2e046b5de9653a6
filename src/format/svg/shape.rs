//! One of usvg's paths as lines on paper.

use kurbo::{BezPath, PathEl, Shape};
use usvg::{FillRule, LineCap, Stroke, Transform, tiny_skia_path::PathSegment};

use crate::geom::{Affine, Lines, Point, Polyline, TOLERANCE, is_tame};

/// Dashes that repeat within this many millimetres make a solid line with any pen.
const FINEST_DASHES: f64 = 0.02;

pub(super) fn affine(t: Transform) -> Affine {
    Affine::new([t.sx, t.ky, t.kx, t.sy, t.tx, t.ty].map(f64::from))
}

/// How much `map` enlarges a length, on average.
pub(super) fn enlargement(map: Affine) -> f64 {
    map.determinant().abs().sqrt()
}

/// The path in its own coordinates.
pub(super) fn curves(path: &usvg::Path) -> BezPath {
    let point = |p: usvg::tiny_skia_path::Point| Point::new(p.x.into(), p.y.into());
    let elements = path.data().segments().map(|segment| match segment {
        PathSegment::MoveTo(p) => PathEl::MoveTo(point(p)),
        PathSegment::LineTo(p) => PathEl::LineTo(point(p)),
        PathSegment::QuadTo(a, p) => PathEl::QuadTo(point(a), point(p)),
        PathSegment::CubicTo(a, b, p) => PathEl::CurveTo(point(a), point(b), point(p)),
        PathSegment::Close => PathEl::ClosePath,
    });
    elements.collect()
}

/// Flattens after mapping, so that the tolerance holds on paper. What overflows is left out.
pub(super) fn flatten(curves: &BezPath, to_paper: Affine) -> Lines {
    Some(Lines::from_shape(&(to_paper * curves), TOLERANCE))
        .filter(|lines| is_tame(lines))
        .unwrap_or_default()
}

/// The rings of the area that the path fills.
pub(super) fn area(curves: &BezPath, rule: FillRule, to_paper: Affine) -> Lines {
    flatten(curves, to_paper).filled(rule == FillRule::NonZero)
}

/// The stroke's dashes and gaps, unless it shows as a solid line.
fn pattern(stroke: &Stroke, to_paper: Affine) -> Option<Vec<f64>> {
    let pattern: Vec<f64> = stroke
        .dasharray()?
        .iter()
        .map(|&length| length.into())
        .collect();
    let has_gaps = pattern.iter().skip(1).step_by(2).any(|&gap| gap > 0.0);
    (has_gaps && pattern.iter().sum::<f64>() * enlargement(to_paper) > FINEST_DASHES)
        .then_some(pattern)
}

/// About how many dashes the stroke has.
pub(super) fn dash_count(curves: &BezPath, stroke: &Stroke, to_paper: Affine) -> f64 {
    pattern(stroke, to_paper).map_or(0.0, |pattern| {
        let period: f64 = pattern.iter().sum();
        curves.perimeter(period.max(1e-3)) / period * (pattern.len() / 2) as f64
    })
}

/// The centre lines of the stroke. One of no length is a dot if its cap would show.
pub(super) fn centre_lines(curves: &BezPath, stroke: &Stroke, to_paper: Affine) -> Lines {
    let lines = match pattern(stroke, to_paper) {
        None => flatten(curves, to_paper),
        Some(pattern) => {
            let subpaths = curves
                .elements()
                .chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_)));
            subpaths
                .map(|subpath| dashes(subpath, stroke.dashoffset().into(), &pattern, to_paper))
                .collect()
        }
    };
    let shows = |line: &Polyline| stroke.linecap() != LineCap::Butt || !line.is_dot();
    lines.into_iter().filter(shows).collect()
}

fn dashes(subpath: &[PathEl], offset: f64, pattern: &[f64], to_paper: Affine) -> Lines {
    let dashed: BezPath = kurbo::dash(subpath.iter().copied(), offset, pattern).collect();
    let mut dashes: Vec<_> = flatten(&dashed, to_paper).into_iter().collect();
    // kurbo holds the first dash back until the end, in case the path closes.
    let start = subpath[0].end_point().map(|start| to_paper * start);
    if dashes
        .last()
        .is_some_and(|last| last.points().first() == start.as_ref())
    {
        dashes.rotate_right(1);
    }
    dashes.into()
}
