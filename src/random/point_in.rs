//! A random point in a shape.

use super::Rng;
use crate::{
    Error, Result,
    geom::{AsLines, Lines, Mask, Point, Polyline, Rect, is_tame},
};

/// How many points in a shape's bounds are tried before it counts as thin.
const TRIES: usize = 64;
/// How many level lines are drawn across a thin shape to find it.
const ROWS: u32 = 64;

impl Rng {
    /// A point in a rectangle or any other shape, with all places equally likely.
    ///
    /// Each call looks at the whole outline. For points that keep apart, see
    /// [`poisson_disc`](Self::poisson_disc).
    ///
    /// ```
    /// use inkcap::prelude::*;
    ///
    /// let mut rng = Rng::new(1);
    /// let area = Rect::new(0.0, 0.0, 60.0, 40.0);
    /// assert!(area.contains(rng.point_in(&area)?));
    ///
    /// let disc = Polyline::circle((0, 0), 10);
    /// assert!(disc.contains(rng.point_in(&disc)?));
    /// # Ok::<(), inkcap::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the shape has no area, or a point that is not finite.
    pub fn point_in<Kind>(&mut self, shape: &impl AsLines<Kind>) -> Result<Point> {
        point_in(&shape.as_lines().to_vec().into(), self).ok_or_else(no_inside)
    }
}

fn no_inside() -> Error {
    let reason = "it has no inside to pick a point from; give it an area and finite points";
    Error::invalid("shape", reason)
}

fn point_in(shape: &Lines, rng: &mut Rng) -> Option<Point> {
    let bounds = shape.bounds()?;
    if !is_tame(shape) || bounds.area() == 0.0 {
        return None;
    }
    for _ in 0..TRIES {
        let x = rng.range(bounds.x0, bounds.x1);
        let y = rng.range(bounds.y0, bounds.y1);
        let point = Point::new(x, y);
        if shape.contains(point) {
            return Some(point);
        }
    }
    point_in_thin(shape, bounds, rng)
}

/// A point on the parts of some level lines that lie inside. The longer a part, the likelier it
/// is, which comes near to choosing by area.
fn point_in_thin(shape: &Lines, bounds: Rect, rng: &mut Rng) -> Option<Point> {
    // Rows are spread over the heights that the rings cover, so that far specks are not missed.
    let bands = bands_of(shape);
    let mut rows = Lines::new();
    let shift = rng.unit();
    for row in 0..ROWS {
        let y = bands.point_at((f64::from(row) + shift) / f64::from(ROWS)).y;
        rows.push(Polyline::line((bounds.x0, y), (bounds.x1, y)));
    }
    let chords = Mask::new(shape).clip(&rows, true);
    (chords.length() > 0.0).then(|| chords.point_at(rng.unit()))
}

/// Upright lines that cover each height at which there is a ring, once.
fn bands_of(shape: &[Polyline]) -> Lines {
    let mut boxes: Vec<Rect> = shape.iter().filter_map(Polyline::bounds).collect();
    boxes.sort_unstable_by(|a, b| a.y0.total_cmp(&b.y0));
    let mut bands = Lines::new();
    let mut covered = f64::NEG_INFINITY;
    for Rect { y0, y1, .. } in boxes {
        if y1 > covered {
            bands.push(Polyline::line((0.0, y0.max(covered)), (0.0, y1)));
            covered = y1;
        }
    }
    bands
}
