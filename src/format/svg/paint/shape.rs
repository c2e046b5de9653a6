//! One of usvg's paths as lines on paper.

use kurbo::{BezPath, PathEl, Shape};
use usvg::{
    FillRule, LineCap, Stroke, Transform,
    tiny_skia_path::{self, PathSegment},
};

use crate::geom::{Affine, Lines, Point, Polyline, Rect, TOLERANCE, is_tame};

/// Dashes that repeat within this many millimetres make a solid line with any pen.
const FINEST_DASHES: f64 = 0.02;
/// A path's length is never measured more finely than this, in its own units.
const FINEST_ACCURACY: f64 = 1e-3;

pub fn affine(t: Transform) -> Affine {
    Affine::new([t.sx, t.ky, t.kx, t.sy, t.tx, t.ty].map(f64::from))
}

/// How much `map` enlarges a length, on average.
pub fn enlargement(map: Affine) -> f64 {
    map.determinant().abs().sqrt()
}

/// The path in its own coordinates.
pub fn curves(path: &usvg::Path) -> BezPath {
    let elements = path.data().segments().map(|segment| match segment {
        PathSegment::MoveTo(p) => PathEl::MoveTo(point(p)),
        PathSegment::LineTo(p) => PathEl::LineTo(point(p)),
        PathSegment::QuadTo(a, p) => PathEl::QuadTo(point(a), point(p)),
        PathSegment::CubicTo(a, b, p) => PathEl::CurveTo(point(a), point(b), point(p)),
        PathSegment::Close => PathEl::ClosePath,
    });
    elements.collect()
}

fn point(p: tiny_skia_path::Point) -> Point {
    Point::new(p.x.into(), p.y.into())
}

/// Flattens after mapping, so that the tolerance holds on paper. What overflows is left out.
pub fn flatten(curves: &BezPath, to_paper: Affine) -> Lines {
    let lines = Lines::from_shape(&(to_paper * curves), TOLERANCE);
    if is_tame(&lines) { lines } else { Lines::new() }
}

/// A rectangle on paper that holds the path, unless it overflows.
pub fn bounds(path: &usvg::Path, to_paper: Affine) -> Option<Rect> {
    let own = path.data().bounds();
    let corners = [own.left(), own.top(), own.right(), own.bottom()];
    let [x0, y0, x1, y1] = corners.map(f64::from);
    let outline = Polyline::rect(Rect::new(x0, y0, x1, y1)).transform(to_paper);
    outline.bounds().filter(|_| is_tame(outline.as_ref()))
}

/// The rings of the area that the path fills.
pub fn area(curves: &BezPath, rule: FillRule, to_paper: Affine) -> Lines {
    flatten(curves, to_paper).filled(rule == FillRule::NonZero)
}

/// A path with its stroke, in the space in which the stroke's width and dashes are measured.
pub struct Stroking<'a> {
    pub curves: BezPath,
    pub stroke: &'a Stroke,
    pub to_paper: Affine,
}

impl Stroking<'_> {
    /// The same stroke, measured in the space that `to_paper` maps from.
    pub fn measured_in(self, to_paper: Affine) -> Self {
        Self {
            curves: (to_paper.inverse() * self.to_paper) * self.curves,
            stroke: self.stroke,
            to_paper,
        }
    }

    /// In millimetres.
    pub fn pen_width(&self) -> f64 {
        f64::from(self.stroke.width().get()) * enlargement(self.to_paper)
    }

    /// About how many dashes it has.
    pub fn dash_count(&self) -> f64 {
        let Some(pattern) = self.dash_pattern() else {
            return 0.0;
        };
        let period: f64 = pattern.iter().sum();
        let length = self.curves.perimeter(period.max(FINEST_ACCURACY));
        length / period * (pattern.len() / 2) as f64
    }

    /// Its centre lines. One of no length is a dot if its cap would show.
    pub fn centre_lines(&self) -> Lines {
        let lines = match self.dash_pattern() {
            None => flatten(&self.curves, self.to_paper),
            // The dashes start afresh in each subpath.
            Some(pattern) => self
                .curves
                .elements()
                .chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_)))
                .map(|subpath| self.dashes(subpath, &pattern))
                .collect(),
        };
        let has_caps = self.stroke.linecap() != LineCap::Butt;
        lines
            .into_iter()
            .filter(|line| has_caps || !line.is_dot())
            .collect()
    }

    /// The lengths of its dashes and gaps, unless it shows as a solid line.
    fn dash_pattern(&self) -> Option<Vec<f64>> {
        let lengths = self.stroke.dasharray()?;
        let pattern: Vec<f64> = lengths.iter().copied().map(f64::from).collect();
        let has_gaps = pattern.iter().skip(1).step_by(2).any(|&gap| gap > 0.0);
        let period = pattern.iter().sum::<f64>() * enlargement(self.to_paper);
        (has_gaps && period > FINEST_DASHES).then_some(pattern)
    }

    fn dashes(&self, subpath: &[PathEl], pattern: &[f64]) -> Lines {
        let offset = self.stroke.dashoffset().into();
        let dashed: BezPath = kurbo::dash(subpath.iter().copied(), offset, pattern).collect();
        let mut dashes = Vec::from_iter(flatten(&dashed, self.to_paper));
        // kurbo holds the first dash back until the end, in case the path closes.
        let start = subpath[0].end_point().map(|start| self.to_paper * start);
        if let Some(last) = dashes.last()
            && last.points().first() == start.as_ref()
        {
            dashes.rotate_right(1);
        }
        dashes.into()
    }
}
