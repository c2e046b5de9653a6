//! Filling a shape with lines or dots.

use lyon::{
    algorithms::hatching::{HatchBuilder, HatchSegment, Hatcher, HatchingOptions},
    math::point,
    path::Path,
};

use super::{Lines, MAX_POINTS, Number, Point, Polyline, Rect, Vec2, lines::is_tame};
use crate::{Error, Result};

/// The most rows in one fill. lyon works in `f32`, whose row sums are exact well past this.
const MAX_ROWS: u64 = 100_000;

/// A shape in a frame where the rows are level and lie on the whole numbers.
///
/// lyon is given this frame and no angle, so that its `f32` sums are exact and it never calls the
/// platform's trigonometry. Rows are tied to the origin, so neighbouring shapes' fills line up.
struct Rows {
    path: Path,
    bounds: Rect,
    /// The whole numbers taken off the coordinates to keep them small.
    shift: Vec2,
    angle: f64,
    pitch: f64,
    /// How far the first row lies above the lowest point.
    first_row: f32,
    /// How far apart dots lie along a row.
    stride: f64,
    found: Lines,
}

impl Rows {
    fn new(shape: &[Polyline], angle: f64, pitch: f64) -> Result<Self> {
        let shape: Lines = shape
            .iter()
            .filter(|ring| ring.points().len() > 2)
            .cloned()
            .collect();
        let level = shape
            .rotate_about(-angle, (0, 0))
            .scale_about((1.0 / pitch, 1.0 / pitch), (0, 0));
        let bounds = level.bounds().unwrap_or_default();
        let remedy = "fill with a wider spacing";
        Error::unless_within(bounds.size().max_side(), MAX_ROWS, "rows", remedy)?;
        let rise = |(a, b): (Point, Point)| (a.y - b.y).abs();
        Error::unless_within(
            level.iter().flat_map(Polyline::segments).map(rise).sum(),
            MAX_POINTS,
            "points",
            remedy,
        )?;

        let shift = bounds.origin().floor().to_vec2();
        let mut builder = Path::builder();
        let mut lowest = f32::INFINITY;
        for ring in &level {
            // A grid of 1/1024 keeps every height, and so the offset to the first row, exact.
            let snap = |v: f64| ((v * 1024.0).round() / 1024.0) as f32;
            let mut points: Vec<_> = ring
                .points()
                .iter()
                .map(|&p| point(snap(p.x - shift.x), snap(p.y - shift.y)))
                .collect();
            points.dedup();
            if points.len() > 2 {
                lowest = points.iter().fold(lowest, |lowest, p| lowest.min(p.y));
                builder.add_polygon(lyon::path::Polygon {
                    points: &points,
                    closed: true,
                });
            }
        }
        let first_row = lowest.floor() + 1.0 - lowest;
        Ok(Self {
            path: builder.build(),
            bounds,
            shift,
            angle,
            pitch,
            first_row,
            stride: 1.0,
            found: Lines::new(),
        })
    }

    /// Runs lyon's `sweep` over the shape, and turns what it found back to the page.
    fn fill(mut self, sweep: impl FnOnce(&Path, &mut Self)) -> Lines {
        // lyon panics on a path without edges.
        if self.first_row.is_finite() {
            sweep(&std::mem::take(&mut self.path), &mut self);
        }
        let scale = (self.pitch, self.pitch);
        self.found
            .translate(self.shift)
            .scale_about(scale, (0, 0))
            .rotate_about(self.angle, (0, 0))
    }
}

impl HatchBuilder for Rows {
    fn add_segment(&mut self, segment: &HatchSegment) {
        let (a, b) = (segment.a.position, segment.b.position);
        if a != b {
            self.found.push(Polyline::line((a.x, a.y), (b.x, b.y)));
        }
    }

    fn next_offset(&mut self, row: u32) -> f32 {
        if row == 0 { self.first_row } else { 1.0 }
    }
}

/// Lays dots along the rows, with every other row half a stride on.
struct Dots<'a>(&'a mut Rows);

impl HatchBuilder for Dots<'_> {
    fn add_segment(&mut self, segment: &HatchSegment) {
        let Rows {
            shift,
            stride,
            found,
            ..
        } = &mut *self.0;
        let y = f64::from(segment.a.position.y);
        let stagger = 0.5 * (y + shift.y).round().rem_euclid(2.0);
        let column = |x: f32| ((f64::from(x) + shift.x) / *stride - stagger).ceil() as i64;
        let columns = column(segment.a.position.x)..column(segment.b.position.x);
        found.extend(columns.map(|i| Polyline::dot(((i as f64 + stagger) * *stride - shift.x, y))));
    }

    fn next_offset(&mut self, row: u32) -> f32 {
        self.0.next_offset(row)
    }
}

fn sweep(path: &Path, builder: &mut dyn HatchBuilder) {
    Hatcher::new().hatch_path(
        path,
        &HatchingOptions::DEFAULT.with_tangents(false),
        builder,
    );
}

fn hatch(shape: &[Polyline], degrees: f64, spacing: f64) -> Result<Lines> {
    Error::unless_positive("hatch spacing", spacing)?;
    if !is_tame(shape) || !degrees.is_finite() {
        return Ok(Polyline::nan().into());
    }
    Ok(Rows::new(shape, degrees, spacing)?.fill(|path, rows| sweep(path, rows)))
}

fn dots(shape: &[Polyline], degrees: f64, spacing: f64) -> Result<Lines> {
    Error::unless_positive("dot spacing", spacing)?;
    if !is_tame(shape) || !degrees.is_finite() {
        return Ok(Polyline::nan().into());
    }
    let row_share = 0.75_f64.sqrt();
    let rows = Rows {
        stride: 1.0 / row_share,
        ..Rows::new(shape, degrees, spacing * row_share)?
    };
    Error::unless_within(
        2.0 * rows.bounds.area(),
        MAX_POINTS,
        "points",
        "fill with a wider spacing",
    )?;
    Ok(rows.fill(|path, rows| sweep(path, &mut Dots(rows))))
}

macro_rules! filling {
    ($($lines:ty),*) => {$(
        impl $lines {
            /// Parallel lines that fill this shape, at `degrees` and `spacing` apart.
            /// Fills of the same angle and spacing line up from one shape to the next.
            ///
            /// # Errors
            /// If `spacing` is not above zero, or the shape is over 100,000 spacings across, or the
            /// fill has more than [`MAX_POINTS`].
            pub fn hatch(&self, degrees: impl Number, spacing: impl Number) -> Result<Lines> {
                let (degrees, spacing) = (degrees.number(), spacing.number());
                hatch(self.as_ref(), degrees, spacing)
            }

            /// Dots that fill this shape, each `spacing` from its six neighbours, in rows at `degrees`.
            ///
            /// # Errors
            /// As [`hatch`](Self::hatch).
            pub fn dots(&self, degrees: impl Number, spacing: impl Number) -> Result<Lines> {
                let (degrees, spacing) = (degrees.number(), spacing.number());
                dots(self.as_ref(), degrees, spacing)
            }
        }
    )*};
}

filling!(Polyline, Lines);
