//! Turning kurbo's curves into polylines.

use std::mem;

use kurbo::{PathEl, Shape};

use super::{Lines, Number, Point, Polyline, Rect, is_tame};

/// A distance that is no more than a rounding error, in millimetres.
const ROUNDING: f64 = 1e-9;
/// The finest tolerance, as a share of a curve's size.
const FINEST_SHARE: f64 = 1e-8;

impl Lines {
    /// The outline of any [`kurbo`] shape, within `tolerance`.
    ///
    /// kurbo takes its arcs from the platform's trigonometry, so their last bits may differ between
    /// systems. [`Polyline::circle`] does not.
    ///
    /// ```
    /// use inkcap::{geom::Lines, kurbo::RoundedRect};
    ///
    /// let card = RoundedRect::new(0.0, 0.0, 40.0, 25.0, 4.0);
    /// let outline = Lines::from_shape(&card, 0.01);
    /// assert!(outline[0].is_closed());
    /// ```
    pub fn from_shape(shape: &impl Shape, tolerance: impl Number) -> Self {
        let bounds = shape.bounding_box();
        if !bounds.is_finite() {
            return Polyline::nan().into();
        }
        // Half of the tolerance for arcs to Béziers, and half for Béziers to segments.
        let tolerance = 0.5 * workable_tolerance(tolerance.number(), bounds);
        let elements: Vec<PathEl> = shape.path_elements(tolerance).collect();
        flatten(&elements, tolerance)
    }
}

/// A tolerance that cannot ask for endless points on a curve with these `bounds`.
pub(super) fn workable_tolerance(tolerance: f64, bounds: Rect) -> f64 {
    let size = bounds.size().max_side();
    tolerance.max(size * FINEST_SHARE).max(ROUNDING)
}

/// A line for each subpath that has a segment, within `tolerance`.
pub(super) fn flatten(elements: &[PathEl], tolerance: f64) -> Lines {
    let controls = control_polygon(elements);
    if !is_tame(controls.as_ref()) {
        return Polyline::nan().into();
    }
    let tolerance = workable_tolerance(tolerance, controls.bounds().unwrap_or_default());

    let mut subpaths = Subpaths::default();
    kurbo::flatten(elements.iter().copied(), tolerance, |element| {
        subpaths.add(element);
    });
    subpaths.finish()
}

/// Every point that the path names. Its curves stay within their bounds.
fn control_polygon(elements: &[PathEl]) -> Polyline {
    let mut points = Vec::new();
    for &element in elements {
        match element {
            PathEl::MoveTo(to) | PathEl::LineTo(to) => points.push(to),
            PathEl::QuadTo(control, to) => points.extend([control, to]),
            PathEl::CurveTo(first, second, to) => points.extend([first, second, to]),
            PathEl::ClosePath => {}
        }
    }
    points.into()
}

/// Gathers the elements of a flattened path into lines.
#[derive(Default)]
struct Subpaths {
    finished: Lines,
    current: Vec<Point>,
}

impl Subpaths {
    fn add(&mut self, element: PathEl) {
        match element {
            PathEl::MoveTo(point) => {
                self.end_current();
                self.current.push(point);
            }
            PathEl::LineTo(point) => self.current.push(point),
            // A flattened path has no curves, so this is `ClosePath`.
            _ => self.close_current(),
        }
    }

    fn close_current(&mut self) {
        let Some(&start) = self.current.first() else {
            return;
        };
        self.current.push(start);
        self.end_current();
        // What follows without a move goes on from the same start.
        self.current.push(start);
    }

    fn end_current(&mut self) {
        let points = mem::take(&mut self.current);
        if points.len() > 1 {
            self.finished.push(sealed(points));
        }
    }

    fn finish(mut self) -> Lines {
        self.end_current();
        self.finished
    }
}

/// Closes a line that comes back to within rounding of its start, exactly and only once.
fn sealed(mut points: Vec<Point>) -> Polyline {
    let start = points[0];
    let ends_at_start = points[1..]
        .iter()
        .rev()
        .take_while(|point| point.distance(start) < ROUNDING)
        .count();
    if ends_at_start > 0 {
        points.truncate(points.len() - ends_at_start);
        points.push(start);
    }
    points.into()
}
