//! Evening out: each line moves toward the middle of its neighbours.
//!
//! So the lines close up where one ends and part where one begins, as an engraver's do, and the
//! lines of a dark come to lie side by side.

use super::{
    family::Family,
    ruling::{Owner, Probe, Ruling},
};
use crate::{
    geom::{Point, Vec2},
    parallel,
};

/// The share of the way to the middle that a line moves in a round.
const PULL: f64 = 0.7;
/// A line further off than this many lines wanted is no neighbour.
const REACH: f64 = 2.0;
/// The pull is found at every so many points.
const STRIDE: usize = 3;
/// A point moves by the mean pull within this many points of it, so that lines bend gently.
const STIFFNESS: usize = 8;

/// One round of evening out.
pub(super) fn even(
    lines: &[Vec<Point>],
    family: &Family,
    earlier: &[[Point; 2]],
) -> Vec<Vec<Point>> {
    let mut ruling = Ruling::new(family, earlier);
    ruling.add_lines(lines);
    parallel::map_indices(lines.len(), |number| {
        let line = &lines[number];
        let owner = Owner::Line(number as u32);
        let pulls: Vec<f64> = (0..line.len())
            .step_by(STRIDE)
            .map(|index| pull(&ruling, owner, line[index], leftward(line, index)))
            .collect();
        let moved = (0..line.len()).map(|index| {
            let shift = PULL * mean_near(&pulls, index);
            let to = line[index] + leftward(line, index) * shift;
            if family.holds(to) { to } else { line[index] }
        });
        moved.collect()
    })
}

/// The unit vector square to a line at one of its points.
pub(super) fn leftward(line: &[Point], index: usize) -> Vec2 {
    let before = line[index.saturating_sub(1)];
    let after = line[(index + 1).min(line.len() - 1)];
    let unit = (after - before).normalize().turn_90();
    if unit.is_finite() { unit } else { Vec2::ZERO }
}

/// How many pen widths to the left the middle between a line's neighbours is, if it has two.
fn pull(ruling: &Ruling, owner: Owner, from: Point, leftward: Vec2) -> f64 {
    let probe = Probe {
        from,
        toward: leftward,
        reach: REACH,
        ignoring: Some(owner),
    };
    let left = ruling.gap(probe);
    let right = ruling.gap(Probe {
        toward: -leftward,
        ..probe
    });
    let lines = left.lines + right.lines;
    if !left.ends_in_ink() || !right.ends_in_ink() || lines <= 0.0 {
        return 0.0;
    }
    0.5 * (left.distance + right.distance) * (left.lines - right.lines) / lines
}

/// The mean of the `pulls` round the point of this index, the nearer counting for more.
fn mean_near(pulls: &[f64], index: usize) -> f64 {
    let first = index.saturating_sub(STIFFNESS).div_ceil(STRIDE);
    let last = ((index + STIFFNESS) / STRIDE).min(pulls.len() - 1);
    let mut sum = 0.0;
    let mut weights = 0.0;
    for (number, pull) in (first..).zip(&pulls[first..=last]) {
        let weight = (STIFFNESS + 1 - index.abs_diff(number * STRIDE)) as f64;
        sum += weight * pull;
        weights += weight;
    }
    sum / weights
}
