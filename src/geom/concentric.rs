//! Filling a shape with ever smaller outlines of itself.

use super::{Lines, MAX_POINTS, Number, Polyline, TOLERANCE, is_tame, lines::bounds};
use crate::{Error, Result};

/// The most rings from a shape's edge to its middle.
const MAX_RINGS: u64 = 2_000;
/// So many rings are offset from one outline, and then the last of them takes its place. Long
/// offsets of a detailed outline are slow, and offsets of offsets gather errors.
const RINGS_PER_OUTLINE: u32 = 8;
const REMEDY: &str = "fill with a wider spacing";

impl Polyline {
    /// Closed lines that fill this shape, each `spacing` inside the last, from the outside in.
    /// The shape's own outline is not among them.
    ///
    /// ```
    /// use inkcap::geom::{Polyline, Rect};
    ///
    /// let square = Polyline::rect(Rect::new(0.0, 0.0, 21.0, 21.0));
    /// assert_eq!(square.concentric(2)?.len(), 5);
    /// # Ok::<(), inkcap::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `spacing` is not above zero, the shape is over 4,000 spacings both wide and high, or the
    /// fill has more than [`MAX_POINTS`].
    pub fn concentric(&self, spacing: impl Number) -> Result<Lines> {
        concentric(self.as_ref(), spacing.number())
    }
}

impl Lines {
    /// As [`Polyline::concentric`], for the shape that the lines make together.
    ///
    /// # Errors
    /// As [`Polyline::concentric`].
    pub fn concentric(&self, spacing: impl Number) -> Result<Self> {
        concentric(self, spacing.number())
    }
}

fn concentric(shape: &[Polyline], spacing: f64) -> Result<Lines> {
    Error::unless_positive("concentric spacing", spacing)?;
    if !is_tame(shape) {
        return Ok(Polyline::nan().into());
    }
    let deepest = 0.5 * bounds(shape).unwrap_or_default().size().min_side();
    let most_rings = (deepest / spacing).floor();
    Error::unless_within(most_rings, MAX_RINGS, "rings", REMEDY)?;

    let mut fill = Lines::new();
    let mut points = 0;
    let mut outline = Lines::from(shape.to_vec());
    for number in 0..most_rings as u32 {
        let place = number % RINGS_PER_OUTLINE + 1;
        let rings = inset(&outline, f64::from(place) * spacing);
        if rings.is_empty() {
            break;
        }
        points += rings.iter().map(|ring| ring.points().len()).sum::<usize>();
        Error::unless_within(points as f64, MAX_POINTS, "points", REMEDY)?;
        if place == RINGS_PER_OUTLINE {
            outline = rings.clone();
        }
        fill.extend(rings);
    }
    Ok(fill)
}

/// The rings at `depth` inside `outline`, without the specks that are left where it runs out.
fn inset(outline: &Lines, depth: f64) -> Lines {
    let rings = outline.offset(-depth).simplify(0.2 * TOLERANCE);
    let rings = rings.into_iter();
    rings
        .filter(|ring| ring.length() > 10.0 * TOLERANCE)
        .collect()
}
