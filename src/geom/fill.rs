//! Filling a shape with lines or dots.

use lyon::{
    algorithms::hatching::{HatchBuilder, HatchSegment, Hatcher, HatchingOptions},
    math::Point as LyonPoint,
    path::{Path, Polygon},
};

use super::{Lines, MAX_POINTS, Number, Point, Polyline, Rect, Vec2, is_tame};
use crate::{Error, Result};

/// The most rows in one fill. lyon works in `f32`, whose row sums are exact well past this.
const MAX_ROWS: u64 = 100_000;
/// Corners are snapped to a grid with this many lines from one row to the next. That keeps every
/// height exact in `f32`, and so the offset to the first row.
const GRID: f64 = 1024.0;
const REMEDY: &str = "fill with a wider spacing";

/// Gives `Polyline` and `Lines` the same methods.
macro_rules! impl_fills {
    ($lines:ty) => {
        impl $lines {
            /// Parallel lines that fill this shape, at `degrees` and `spacing` apart.
            /// Fills of the same angle and spacing line up from one shape to the next.
            ///
            /// # Errors
            /// If `spacing` is not above zero, or the shape is over 100,000 spacings across, or the
            /// fill has more than [`MAX_POINTS`].
            pub fn hatch(&self, degrees: impl Number, spacing: impl Number) -> Result<Lines> {
                hatch(self.as_ref(), degrees.number(), spacing.number())
            }

            /// Dots that fill this shape, each `spacing` from its six neighbours, in rows at
            /// `degrees`.
            ///
            /// # Errors
            /// As [`hatch`](Self::hatch).
            pub fn dots(&self, degrees: impl Number, spacing: impl Number) -> Result<Lines> {
                dots(self.as_ref(), degrees.number(), spacing.number())
            }
        }
    };
}

impl_fills!(Polyline);
impl_fills!(Lines);

fn hatch(shape: &[Polyline], degrees: f64, spacing: f64) -> Result<Lines> {
    Error::unless_positive("hatch spacing", spacing)?;
    if !is_tame(shape) || !degrees.is_finite() {
        return Ok(Polyline::nan().into());
    }
    let rows = Rows::new(shape, degrees, spacing)?;
    let mut lines = Lines::new();
    for Chord { left, right } in rows.chords() {
        // A row that only grazes a corner draws nothing.
        if left != right {
            lines.push(Polyline::line(left, right));
        }
    }
    Ok(rows.to_page(&lines))
}

fn dots(shape: &[Polyline], degrees: f64, spacing: f64) -> Result<Lines> {
    Error::unless_positive("dot spacing", spacing)?;
    if !is_tame(shape) || !degrees.is_finite() {
        return Ok(Polyline::nan().into());
    }
    // The dots are the corners of equilateral triangles, whose height parts the rows.
    let triangle_height = 0.75_f64.sqrt();
    let rows = Rows::new(shape, degrees, spacing * triangle_height)?;
    // Each unit of area holds at most one dot, of two points.
    Error::unless_within(2.0 * rows.bounds.area(), MAX_POINTS, "points", REMEDY)?;

    let stride = 1.0 / triangle_height;
    let mut dots = Lines::new();
    for chord in rows.chords() {
        dots.extend(chord.dots(stride, rows.shift));
    }
    Ok(rows.to_page(&dots))
}

/// A shape in a frame where the rows are level and lie on the whole numbers.
///
/// lyon is given this frame and no angle, so that its `f32` sums are exact and it never calls the
/// platform's trigonometry. Rows are tied to the origin, so neighbouring shapes' fills line up.
struct Rows {
    rings: Lines,
    bounds: Rect,
    /// The whole numbers taken off the coordinates to keep them small for lyon.
    shift: Vec2,
    /// The rows' direction on the page.
    degrees: f64,
    /// The distance between rows on the page, in millimetres.
    pitch: f64,
}

impl Rows {
    fn new(shape: &[Polyline], degrees: f64, pitch: f64) -> Result<Self> {
        let with_area = shape.iter().filter(|ring| ring.points().len() > 2);
        let rings = Lines::from_iter(with_area.cloned())
            .rotate_about(-degrees, Point::ZERO)
            .scale_about((1.0 / pitch, 1.0 / pitch), Point::ZERO);
        let bounds = rings.bounds().unwrap_or_default();
        Error::unless_within(bounds.size().max_side(), MAX_ROWS, "rows", REMEDY)?;

        // An edge makes a point at each row that it crosses.
        let edges = rings.iter().flat_map(Polyline::segments);
        let crossings = edges.map(|(a, b)| (a.y - b.y).abs()).sum();
        Error::unless_within(crossings, MAX_POINTS, "points", REMEDY)?;

        Ok(Self {
            rings,
            bounds,
            shift: bounds.origin().floor().to_vec2(),
            degrees,
            pitch,
        })
    }

    /// The parts of the rows that lie inside the shape, from the lowest row up, less the shift.
    fn chords(&self) -> Vec<Chord> {
        let mut path = Path::builder();
        let mut lowest = f32::INFINITY;
        for ring in &self.rings {
            let points = self.snapped(ring);
            if points.len() > 2 {
                lowest = points.iter().map(|point| point.y).fold(lowest, f32::min);
                path.add_polygon(Polygon {
                    points: &points,
                    closed: true,
                });
            }
        }
        // lyon panics on a path without edges.
        if !lowest.is_finite() {
            return Vec::new();
        }
        let mut sweep = Sweep {
            first_row: lowest.floor() + 1.0 - lowest,
            chords: Vec::new(),
        };
        let options = HatchingOptions::DEFAULT.with_tangents(false);
        Hatcher::new().hatch_path(&path.build(), &options, &mut sweep);
        sweep.chords
    }

    /// The corners of `ring` as lyon is given them: shifted, on the grid, and without repeats.
    fn snapped(&self, ring: &Polyline) -> Vec<LyonPoint> {
        let shifted = ring.points().iter().map(|&point| point - self.shift);
        let mut points: Vec<_> = shifted
            .map(|point| LyonPoint::new(snap(point.x), snap(point.y)))
            .collect();
        points.dedup();
        points
    }

    /// Takes lines made from the [`chords`](Self::chords) back to the page.
    fn to_page(&self, lines: &Lines) -> Lines {
        lines
            .translate(self.shift)
            .scale_about((self.pitch, self.pitch), Point::ZERO)
            .rotate_about(self.degrees, Point::ZERO)
    }
}

fn snap(coordinate: f64) -> f32 {
    ((coordinate * GRID).round() / GRID) as f32
}

/// A part of a row, from where it enters the shape to where it leaves.
struct Chord {
    left: Point,
    right: Point,
}

impl Chord {
    /// Dots along the chord, `stride` apart. They are counted from the origin as it was before the
    /// `shift`, and every other row is half a stride on.
    fn dots(&self, stride: f64, shift: Vec2) -> impl Iterator<Item = Polyline> {
        let y = self.left.y;
        let row = (y + shift.y).round();
        let stagger = 0.5 * row.rem_euclid(2.0);
        let first = ((self.left.x + shift.x) / stride - stagger).ceil() as i64;
        let end = ((self.right.x + shift.x) / stride - stagger).ceil() as i64;
        (first..end).map(move |column| {
            let x = (column as f64 + stagger) * stride - shift.x;
            Polyline::dot((x, y))
        })
    }
}

/// Tells lyon's hatcher where the rows lie, and keeps what it finds.
struct Sweep {
    /// How far the first row lies above the shape's lowest point.
    first_row: f32,
    chords: Vec<Chord>,
}

impl HatchBuilder for Sweep {
    fn add_segment(&mut self, segment: &HatchSegment) {
        self.chords.push(Chord {
            left: from_lyon(segment.a.position),
            right: from_lyon(segment.b.position),
        });
    }

    fn next_offset(&mut self, row: u32) -> f32 {
        if row == 0 { self.first_row } else { 1.0 }
    }
}

fn from_lyon(point: LyonPoint) -> Point {
    Point::new(f64::from(point.x), f64::from(point.y))
}
