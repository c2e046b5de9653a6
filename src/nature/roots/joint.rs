//! Where a root leaves its parent: its edges flare into the parent's, which opens between them.

use super::body::Body;
use crate::geom::{Lines, Polyline, Rect, crossing, lerp};

/// The segments of a flare.
const FLARE_STEPS: usize = 8;

/// A stretch of the parent's outline, as fractions of its length.
pub(super) type Opening = (f64, f64);

/// Cuts `child`'s edges back to `outline`, the parent's, and rounds each corner over about `radius`.
/// Returns where the outline must open, or `None` if the edges do not both come out of it nearby.
pub(super) fn join(child: &mut Body, outline: &Polyline, radius: f64) -> Option<Opening> {
    let base = child.sections.first()?;
    let exit = |edge: &Polyline| {
        let edge = Polyline::new([base.center].iter().chain(edge.points()));
        first_crossing(&edge, outline).map(|(own, theirs)| (edge, own, theirs))
    };
    let (right, left) = (exit(&child.right)?, exit(&child.left)?);
    // The outline runs counter-clockwise, so it meets the child's right edge first.
    let gap = (left.2 - right.2) * outline.length();
    if gap <= 0.0 || gap > 12.0 * base.half {
        return None;
    }
    let flare = |(edge, own, theirs): (Polyline, f64, f64), side: f64| {
        let on_parent = (theirs + side * radius / outline.length()).clamp(0.0, 1.0);
        let on_child = own + (radius / edge.length()).min(0.6 * (1.0 - own));
        let (from, corner, to) = (
            outline.point_at(on_parent),
            edge.point_at(own),
            edge.point_at(on_child),
        );
        let curve = (0..FLARE_STEPS).map(|i| {
            let t = i as f64 / FLARE_STEPS as f64;
            from.lerp(corner, t).lerp(corner.lerp(to, t), t)
        });
        (
            curve
                .chain(edge.trim(on_child, 1.0).points().iter().copied())
                .collect(),
            on_parent,
        )
    };
    let (from, to);
    ((child.right, from), (child.left, to)) = (flare(right, -1.0), flare(left, 1.0));
    Some((from, to))
}

/// `outline` without its `openings`, which may overlap.
pub(super) fn open(outline: &Polyline, openings: &mut [Opening]) -> Lines {
    openings.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (mut pieces, mut reached) = (Lines::new(), 0.0);
    for &(from, to) in openings.iter().chain(&[(1.0, 1.0)]) {
        if from > reached {
            pieces.push(outline.trim(reached, from));
        }
        reached = to.max(reached);
    }
    pieces
}

/// Where `line` first crosses `other`, as a fraction of the length of each.
pub(super) fn first_crossing(line: &Polyline, other: &Polyline) -> Option<(f64, f64)> {
    let fraction = |line: &Polyline, i: usize, t: f64| {
        lerp(line.distances()[i], line.distances()[i + 1], t) / line.length()
    };
    line.segments().enumerate().find_map(|(i, (a, b))| {
        let reach = Rect::from_points(a, b);
        let near = other
            .segments()
            .enumerate()
            .filter(|&(_, (c, d))| reach.overlaps(Rect::from_points(c, d)));
        let hits = near.filter_map(|(j, (c, d))| crossing(a, b, c, d).map(|(t, u)| (t, j, u)));
        let (t, j, u) = hits.min_by(|x, y| x.0.total_cmp(&y.0))?;
        Some((fraction(line, i, t), fraction(other, j, u)))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geom::Point;

    fn straight(from: (i32, i32), to: (i32, i32), half: f64) -> Body {
        let spine = Polyline::line(from, to).spaced(0.5);
        Body::new(&spine, &vec![half; spine.points().len()], 0.3)
    }

    #[test]
    fn a_joint_opens_the_parent_and_flares_into_it() {
        let outline = straight((0, 0), (0, -40), 3.0).outline();
        let mut child = straight((0, -20), (20, -20), 1.0);
        let opening = join(&mut child, &outline, 2.0).unwrap();

        // The child is 2 wide, and each flare takes 2 more of the parent's edge.
        let mut edges = open(&outline, &mut [opening]);
        assert!((outline.length() - edges.length() - 6.0).abs() < 1e-9);
        assert!(child.left.points()[0].distance(Point::new(3.0, -17.0)) < 1e-9);
        assert!(child.left.tangent_at(0.0).y < -0.99);
        edges.push(child.outline());
        assert_eq!(edges.merge(1e-6).len(), 1);
    }
}
