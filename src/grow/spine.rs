//! From the path of a walk to a centre line that is fit to be thickened.

use crate::geom::{Point, Polyline, Vec2};

/// The distance between the points of a spine, in pen widths.
pub(crate) const SPACING: f64 = 1.5;

/// A line through `points`, with its own points evenly spaced.
pub(crate) fn through<'a>(points: impl IntoIterator<Item = &'a Point>, pen_width: f64) -> Polyline {
    Polyline::new(points).spaced(SPACING * pen_width)
}

/// Averages each point with its neighbours, over a reach that grows with the half-width: a stout
/// root cannot follow every small turn of its walk. The ends stay.
pub(crate) fn smooth(spine: &Polyline, half_widths: &[f64], pen_width: f64) -> Polyline {
    // The reach of a root with no width, in points.
    const LEAST_REACH: f64 = 1.8;
    // What a root's width adds to that, in half-widths.
    const WIDTH_REACH: f64 = 1.6;

    let points = spine.points();
    let spacing = SPACING * pen_width;
    (0..points.len())
        .map(|i| {
            let reach = LEAST_REACH + WIDTH_REACH * half_widths[i] / spacing;
            let to_nearer_end = i.min(points.len() - 1 - i);
            mean_near(points, i, reach.min(1.0 + to_nearer_end as f64))
        })
        .collect()
}

/// The mean of the points round number `i`, with weights that fall to nothing `reach` points away.
fn mean_near(points: &[Point], i: usize, reach: f64) -> Vec2 {
    let mut sum = points[i].to_vec2();
    let mut total_weight = 1.0;
    for k in 1..reach.ceil() as usize {
        let weight = 1.0 - k as f64 / reach;
        sum += (points[i - k].to_vec2() + points[i + k].to_vec2()) * weight;
        total_weight += 2.0 * weight;
    }
    sum / total_weight
}
