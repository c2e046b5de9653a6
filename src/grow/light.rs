//! Which side of a thing is dark.

use super::body::Body;
use crate::geom::{Lines, Point, Polyline, Vec2, lerp, smoothstep};

/// The usual way to the light, across the page: the upper left.
pub(crate) const LIGHT: Vec2 = Vec2::new(-0.8, 0.6);

/// The edge of a body that faces away from the light.
#[derive(Clone, Copy)]
pub(super) struct DarkSide {
    /// 1 for the left edge, and -1 for the right.
    pub side: f64,
    /// How squarely it faces away, from 0 to 1.
    pub strength: f64,
}

impl DarkSide {
    /// The dark side at a distance from the base. The body's general course decides, so that the
    /// shade does not hop from side to side at every bend.
    pub fn of(body: &Body, distance: f64, light: Vec2) -> Self {
        // How far the course is followed each way, as a share of the body's length.
        const COURSE_REACH: f64 = 0.35;
        // Leaning the light toward the zenith keeps the shade under roots that run along its rays.
        const TOWARD_ZENITH: Vec2 = Vec2::new(0.0, 0.5);

        let reach = COURSE_REACH * body.length();
        let behind = body.section_at(distance - reach).center;
        let ahead = body.section_at(distance + reach).center;
        let course = ahead - behind;
        let light = (light + TOWARD_ZENITH).normalize();
        let light_on_left = course.turn_90().dot(light) / course.length().max(f64::MIN_POSITIVE);
        Self {
            side: -light_on_left.signum(),
            strength: light_on_left.abs(),
        }
    }

    /// The dark side at each section.
    pub fn of_each_section(body: &Body, light: Vec2) -> Vec<Self> {
        let distances = (0..body.sections.len()).map(|i| body.distance_to(i));
        distances
            .map(|distance| Self::of(body, distance, light))
            .collect()
    }
}

/// A point of an outline, and the way into the shape from it.
struct EdgePoint {
    at: Point,
    inward: Vec2,
}

/// A second line just inside an outline where that faces away from the light, to make it heavier.
/// `inside` says whether a point is in the shape, which the outline goes round counter-clockwise.
pub(crate) fn heavy_edge(
    outline: &Polyline,
    light: Vec2,
    pen_width: f64,
    inside: impl Fn(Point) -> bool,
) -> Lines {
    // How squarely an edge must face away from the light, from 0 to 1.
    const LEAST_DARKNESS: f64 = 0.15;
    // A shape thinner than this, in pen widths, would be filled by a second line.
    const THINNEST: f64 = 3.0;
    // A run of fewer points than this would be a blot.
    const FEWEST_POINTS: usize = 6;

    edge_points(outline, pen_width)
        .split(|point| {
            let is_dark = point.inward.dot(light) > LEAST_DARKNESS;
            !(is_dark && inside(point.at + point.inward * (THINNEST * pen_width)))
        })
        .filter(|run| run.len() >= FEWEST_POINTS)
        .map(|run| swelling_line(run, pen_width))
        .collect()
}

/// Evenly spaced points round an outline.
fn edge_points(outline: &Polyline, pen_width: f64) -> Vec<EdgePoint> {
    let outline = outline.spaced(1.5 * pen_width);
    // The direction is taken from two points behind to two ahead, which evens out small kinks.
    let reach = 3.0 * pen_width / outline.length();
    let points = outline.fractions().map(|(at, t)| {
        let chord = outline.point_at(t + reach) - outline.point_at(t - reach);
        let inward = chord.normalize().turn_90();
        EdgePoint { at, inward }
    });
    points.collect()
}

/// A line that swells out of a `run` of the outline, and sinks back into it.
fn swelling_line(run: &[EdgePoint], pen_width: f64) -> Polyline {
    // How far the line lies inside the outline, in pen widths.
    const INSET_AT_ENDS: f64 = 0.2;
    const FULL_INSET: f64 = 0.82;
    // The points that it takes to swell.
    const SWELL_POINTS: f64 = 3.0;

    let last = run.len() - 1;
    let points = run.iter().enumerate().map(|(i, point)| {
        let to_nearer_end = i.min(last - i);
        let swell = smoothstep(0.0, SWELL_POINTS, to_nearer_end);
        let inset = lerp(INSET_AT_ENDS, FULL_INSET, swell) * pen_width;
        point.at + point.inward * inset
    });
    points.collect()
}
