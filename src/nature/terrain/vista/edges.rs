//! The few outlines of a vista: the skyline, the ridges before other land, and the shores.

use super::cell::{Cell, Survey};
use crate::{
    Result,
    geom::{Lines, Point, Polyline, contours, without_stairs},
};

/// Land is behind a ridge if it is this many times as far off.
const LEAP: f64 = 1.07;
/// Shorter outlines are left out. This is in cells.
const SHORTEST: f64 = 12.0;

/// A ridge that is being followed from left to right.
struct Ridge {
    points: Vec<Point>,
    /// The depth of its last point.
    depth: f64,
}

/// The top of land that has sky or much farther land behind it.
struct Crest {
    at: Point,
    depth: f64,
}

/// The lines along which land stands before the sky or farther land.
pub(super) fn ridges(survey: &Survey) -> Lines {
    let mut done: Vec<Ridge> = Vec::new();
    let mut open: Vec<Ridge> = Vec::new();
    for column in 0..survey.columns.len() {
        let mut carried_on = Vec::new();
        for crest in crests(survey, column) {
            let mut points = match nearest(&open, &crest, survey.step) {
                Some(index) => open.swap_remove(index).points,
                None => Vec::new(),
            };
            points.push(crest.at);
            carried_on.push(Ridge {
                points,
                depth: crest.depth,
            });
        }
        done.append(&mut open);
        open = carried_on;
    }
    done.append(&mut open);
    let lines = done.iter().map(|ridge| without_stairs(&ridge.points));
    let long = lines.filter(|line| line.length() > SHORTEST * survey.step);
    long.collect()
}

fn crests(survey: &Survey, column: usize) -> Vec<Crest> {
    let cells = &survey.columns[column];
    let rows = (1..cells.len() - 1).filter(|&row| is_crest(&cells[row - 1..=row + 1]));
    rows.map(|row| Crest {
        at: survey.center_of(column, row),
        depth: cells[row].depth,
    })
    .collect()
}

/// Whether the middle of three cells is a crest. A plain recedes fast too, but does so evenly.
fn is_crest(cells: &[Cell]) -> bool {
    let step_below = cells[1].depth / cells[0].depth;
    let step_above = cells[2].depth / cells[1].depth;
    let meets_sky = !cells[1].is_sky() && cells[2].is_sky();
    meets_sky || (!cells[1].is_water() && step_above > LEAP * step_below * step_below)
}

/// Which of the `open` ridges leads to `crest`, if any does.
fn nearest(open: &[Ridge], crest: &Crest, step: f64) -> Option<usize> {
    let mut best = None;
    let mut least = 1.0;
    for (index, ridge) in open.iter().enumerate() {
        let climb = (ridge.points[ridge.points.len() - 1].y - crest.at.y).abs() / step;
        let leap = (ridge.depth / crest.depth).max(crest.depth / ridge.depth) - 1.0;
        let miss = climb / 9.0 + 2.0 * leap.min(0.4);
        if miss < least {
            best = Some(index);
            least = miss;
        }
    }
    best
}

/// The edges of the water.
pub(super) fn shores(survey: &Survey) -> Result<Lines> {
    round(survey, &|point| survey.at(point).is_water())
}

/// The lines round the parts of the page that are `inside`.
pub(super) fn round(survey: &Survey, inside: &(dyn Fn(Point) -> bool + Sync)) -> Result<Lines> {
    let edges = contours(&survey.area, survey.step, [0.5], |point| {
        f64::from(inside(point))
    })?;
    let lines = edges
        .iter()
        .flatten()
        .map(|line| without_stairs(line.points()));
    let long = lines.filter(|line| line.length() > SHORTEST * survey.step);
    Ok(long.collect())
}

/// The longer runs of the points of `lines` that are `wanted`.
pub(super) fn parts(lines: &Lines, wanted: &dyn Fn(Point) -> bool) -> Lines {
    let mut kept = Lines::new();
    for line in lines.iter() {
        let runs = line.points().split(|&point| !wanted(point));
        let long = runs.filter(|run| run.len() as f64 > 0.5 * SHORTEST);
        kept.extend(long.map(|run| Polyline::new(run.iter().copied())));
    }
    kept
}
