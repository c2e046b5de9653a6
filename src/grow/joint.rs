//! Where a root leaves its parent: its edges flare into the parent's, which opens between them.

use super::{body::Body, crossing::first_crossing};
use crate::geom::{Lines, Point, Polyline};

/// The segments of a flare.
const FLARE_STEPS: usize = 8;
/// A flare takes no more than this share of the child's edge.
const LONGEST_FLARE: f64 = 0.6;
/// Edges that come out of the parent further apart than this, in the child's half-widths, make no
/// joint.
const WIDEST_JOINT: f64 = 12.0;

/// A stretch of the parent's outline, as fractions of its length.
pub(super) struct Opening {
    from: f64,
    to: f64,
}

/// Cuts `child`'s edges back to `outline`, the parent's, and rounds each corner over about
/// `radius`. Gives where the outline must open, or `None` unless both edges come out of it nearby.
pub(super) fn join(child: &mut Body, outline: &Polyline, radius: f64) -> Option<Opening> {
    let base = *child.sections.first()?;
    let right = Exit::find(base.center, &child.right, outline)?;
    let left = Exit::find(base.center, &child.left, outline)?;

    // The outline runs counter-clockwise, so it meets the child's right edge first.
    let width = (left.on_outline - right.on_outline) * outline.length();
    if width <= 0.0 || width > WIDEST_JOINT * base.half_width {
        return None;
    }

    let margin = radius / outline.length();
    let opening = Opening {
        from: (right.on_outline - margin).clamp(0.0, 1.0),
        to: (left.on_outline + margin).clamp(0.0, 1.0),
    };
    child.right = right.flared_from(outline.point_at(opening.from), radius);
    child.left = left.flared_from(outline.point_at(opening.to), radius);
    Some(opening)
}

/// `outline` without its `openings`, which may overlap.
pub(super) fn open(outline: &Polyline, mut openings: Vec<Opening>) -> Lines {
    openings.sort_by(|a, b| a.from.total_cmp(&b.from));
    let mut pieces = Lines::new();
    let mut reached = 0.0;
    for opening in openings {
        if opening.from > reached {
            pieces.push(outline.trim(reached, opening.from));
        }
        reached = opening.to.max(reached);
    }
    if reached < 1.0 {
        pieces.push(outline.trim(reached, 1.0));
    }
    pieces
}

/// Where one edge of a child comes out through its parent's outline.
struct Exit {
    /// The child's edge, led in from the parent's centre line.
    edge: Polyline,
    /// The place as a fraction of `edge`.
    on_edge: f64,
    /// The place as a fraction of the outline.
    on_outline: f64,
}

impl Exit {
    fn find(center: Point, edge: &Polyline, outline: &Polyline) -> Option<Self> {
        // An edge may begin outside its parent. From the centre it is sure to cross the outline.
        let edge = Polyline::new([center].iter().chain(edge.points()));
        let crossing = first_crossing(&edge, outline)?;
        Some(Self {
            edge,
            on_edge: crossing.on_line,
            on_outline: crossing.on_other,
        })
    }

    /// The edge from the exit on, led in by a curve from `start` on the parent's outline.
    fn flared_from(&self, start: Point, radius: f64) -> Polyline {
        let longest = LONGEST_FLARE * (1.0 - self.on_edge);
        let flare_end = self.on_edge + (radius / self.edge.length()).min(longest);
        let corner = self.edge.point_at(self.on_edge);
        let end = self.edge.point_at(flare_end);

        // A quadratic Bézier curve, with the corner that it rounds as its control point.
        let flare = (0..FLARE_STEPS).map(|i| {
            let t = i as f64 / FLARE_STEPS as f64;
            start.lerp(corner, t).lerp(corner.lerp(end, t), t)
        });
        let rest = self.edge.trim(flare_end, 1.0);
        flare.chain(rest.points().iter().copied()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn straight(from: (i32, i32), to: (i32, i32), half_width: f64) -> Body {
        let spine = Polyline::line(from, to).spaced(0.5);
        Body::new(&spine, &vec![half_width; spine.points().len()], 0.3)
    }

    #[test]
    fn a_joint_opens_the_parent_and_flares_into_it() {
        let outline = straight((0, 0), (0, -40), 3.0).outline();
        let mut child = straight((0, -20), (20, -20), 1.0);
        let opening = join(&mut child, &outline, 2.0).unwrap();

        // The child is 2 wide, and each flare takes 2 more of the parent's edge.
        let mut edges = open(&outline, vec![opening]);
        assert!((outline.length() - edges.length() - 6.0).abs() < 1e-9);
        assert!(child.left.points()[0].distance(Point::new(3.0, -17.0)) < 1e-9);
        assert!(child.left.tangent_at(0.0).y < -0.99);

        edges.push(child.outline());
        assert_eq!(edges.merge(1e-6).len(), 1);
    }
}
