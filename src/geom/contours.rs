//! The lines along which a function is constant.
//!
//! The function is sampled on a grid, and taken as linear along each side of a cell (marching
//! squares, the flat form of the marching cubes of Lorensen and Cline, 1987). A crossing is known
//! by the side that it lies on, which links the segments into lines without comparing positions.

use std::mem;

use super::{
    AsLines, Lines, MAX_POINTS, Mask, Number, Point, Polyline, Rect, TOLERANCE, is_tame, lerp,
    lines::bounds,
};
use crate::{Error, Result};

const MAX_LEVELS: u64 = 10_000;
/// Infinite samples are brought down to this, so that their differences are numbers.
const VAST: f64 = 1e300;
/// Stands where no segment leaves a side.
const NO_SIDE: u32 = u32::MAX;

/// The lines within `shape` along which `height` equals each of `levels`: one [`Lines`] a level.
///
/// `height` is sampled at most `step` apart, and features smaller than that may be missed. Each
/// line is whole: a closed loop, or one that runs from edge to edge. The higher ground is on its
/// left. At a saddle, one more sample decides which sides join. Where `height` is NaN, lines end.
///
/// ```
/// use inkcap::{geom::contours, prelude::*};
///
/// let area = Rect::new(-30.0, -30.0, 30.0, 30.0);
/// let rings = contours(&area, 0.5, [10, 20], |p| p.distance(Point::ZERO))?;
/// assert!(rings[0][0].is_closed());
/// assert_eq!(rings[1].length().round(), 126.0);
/// # Ok::<(), inkcap::Error>(())
/// ```
///
/// # Errors
/// If `step` is not above zero, there are over 10,000 levels, or the samples or the lines have
/// more than [`MAX_POINTS`].
#[doc(alias = "isolines", alias = "marching_squares")]
pub fn contours<Kind>(
    shape: &impl AsLines<Kind>,
    step: impl Number,
    levels: impl IntoIterator<Item = impl Number>,
    height: impl Fn(Point) -> f64,
) -> Result<Vec<Lines>> {
    // One more than the limit is enough to refuse a list that never ends.
    let levels = levels.into_iter().take(MAX_LEVELS as usize + 1);
    let levels: Vec<f64> = levels.map(Number::number).collect();
    trace(&shape.as_lines(), step.number(), &levels, &height)
}

fn trace(
    shape: &[Polyline],
    step: f64,
    levels: &[f64],
    height: &dyn Fn(Point) -> f64,
) -> Result<Vec<Lines>> {
    Error::unless_positive("contour step", step)?;
    let remedy = "trace contours at fewer levels";
    Error::unless_within(levels.len() as f64, MAX_LEVELS, "levels", remedy)?;
    if !is_tame(shape) {
        return Ok(vec![Polyline::nan().into(); levels.len()]);
    }
    let Some(bounds) = bounds(shape).filter(|bounds| bounds.area() > 0.0) else {
        return Ok(vec![Lines::new(); levels.len()]);
    };
    let grid = Grid::sample(bounds, step, height)?;
    let mask = Mask::new(shape);
    let mut linker = Linker::new(&grid);
    let mut contours = Vec::new();
    for (&level, segments) in levels.iter().zip(grid.segments(levels)?) {
        let lines = linker.link(&segments, level);
        contours.push(mask.clip(&lines, true).simplify(0.1 * TOLERANCE));
    }
    Ok(contours)
}

/// A piece of a contour within one cell, from one of its sides to another.
///
/// Side `2 i` runs from sample `i` to the right, and side `2 i + 1` runs up from it.
#[derive(Clone, Copy)]
struct Segment {
    from: u32,
    to: u32,
}

/// Samples of a function, row by row from the bottom left.
struct Grid<'a> {
    bounds: Rect,
    columns: usize,
    rows: usize,
    samples: Vec<f64>,
    height: &'a dyn Fn(Point) -> f64,
}

impl<'a> Grid<'a> {
    fn sample(bounds: Rect, step: f64, height: &'a dyn Fn(Point) -> f64) -> Result<Self> {
        let columns = (bounds.width() / step).ceil().max(1.0) + 1.0;
        let rows = (bounds.height() / step).ceil().max(1.0) + 1.0;
        let remedy = "trace contours with a longer step";
        Error::unless_within(columns * rows, MAX_POINTS, "samples", remedy)?;

        let mut grid = Self {
            bounds,
            columns: columns as usize,
            rows: rows as usize,
            samples: Vec::new(),
            height,
        };
        grid.samples = (0..grid.columns * grid.rows)
            .map(|index| height(grid.place_of(index)).clamp(-VAST, VAST))
            .collect();
        Ok(grid)
    }

    fn place_of(&self, index: usize) -> Point {
        let across = (index % self.columns) as f64 / (self.columns - 1) as f64;
        let up = (index / self.columns) as f64 / (self.rows - 1) as f64;
        let Rect { x0, y0, x1, y1 } = self.bounds;
        Point::new(lerp(x0, x1, across), lerp(y0, y1, up))
    }

    /// The segments of each level. A cell looks only at the levels that pass through it.
    fn segments(&self, levels: &[f64]) -> Result<Vec<Vec<Segment>>> {
        let mut rising: Vec<usize> = (0..levels.len()).collect();
        rising.retain(|&index| !levels[index].is_nan());
        rising.sort_unstable_by(|&a, &b| levels[a].total_cmp(&levels[b]));

        let mut segments = vec![Vec::new(); levels.len()];
        let mut count = 0;
        for cell in (0..self.samples.len() - self.columns).filter_map(|index| self.cell(index)) {
            let lowest = cell.heights.into_iter().fold(VAST, f64::min);
            let highest = cell.heights.into_iter().fold(-VAST, f64::max);
            let first = rising.partition_point(|&index| levels[index] <= lowest);
            let end = rising.partition_point(|&index| levels[index] <= highest);
            for &index in &rising[first..end] {
                self.cross(&cell, levels[index], &mut segments[index]);
            }
            count += end - first;
            let remedy = "trace contours at fewer levels, or with a longer step";
            Error::unless_within(count as f64, MAX_POINTS, "points", remedy)?;
        }
        Ok(segments)
    }

    /// The cell whose bottom left corner is this sample, if it has four that are numbers.
    fn cell(&self, index: usize) -> Option<Cell> {
        if (index + 1).is_multiple_of(self.columns) {
            return None;
        }
        let above = index + self.columns;
        let corners = [index, index + 1, above + 1, above];
        let heights = corners.map(|corner| self.samples[corner]);
        if heights.iter().any(|height| height.is_nan()) {
            return None;
        }
        Some(Cell {
            corners,
            heights,
            sides: [2 * index, 2 * (index + 1) + 1, 2 * above, 2 * index + 1],
        })
    }

    /// Adds the one or two segments that `level` has in `cell`, with the high ground on the left.
    fn cross(&self, cell: &Cell, level: f64, segments: &mut Vec<Segment>) {
        let is_high = cell.heights.map(|height| height >= level);
        let is_saddle = is_high[0] == is_high[2] && is_high[1] == is_high[3];
        // Going counter-clockwise round the cell, a segment starts where the ground falls. It ends
        // where the ground next rises, unless a low saddle parts two high corners.
        let is_parted = is_saddle && self.height_at_center(cell) < level;
        for start in 0..4 {
            if !is_high[start] || is_high[(start + 1) % 4] {
                continue;
            }
            let mut end = if is_parted { start + 3 } else { start + 1 };
            while !is_high[(end + 1) % 4] {
                end += 1;
            }
            segments.push(Segment {
                from: cell.sides[start] as u32,
                to: cell.sides[end % 4] as u32,
            });
        }
    }

    fn height_at_center(&self, cell: &Cell) -> f64 {
        let bottom_left = self.place_of(cell.corners[0]);
        let top_right = self.place_of(cell.corners[2]);
        (self.height)(bottom_left.midpoint(top_right))
    }

    /// Where `level` crosses a side.
    fn crossing(&self, side: u32, level: f64) -> Point {
        let start = side as usize / 2;
        let runs_right = side.is_multiple_of(2);
        let end = start + if runs_right { 1 } else { self.columns };
        let fraction = (level - self.samples[start]) / (self.samples[end] - self.samples[start]);
        if fraction == 1.0 {
            // Interpolation could miss the sample by a rounding error.
            return self.place_of(end);
        }
        self.place_of(start).lerp(self.place_of(end), fraction)
    }
}

/// A square of the grid. Everything is listed counter-clockwise from its bottom left corner.
struct Cell {
    corners: [usize; 4],
    heights: [f64; 4],
    sides: [usize; 4],
}

/// Joins segments end to end. Its tables have a place for each side, and are left blank after use.
struct Linker<'a> {
    grid: &'a Grid<'a>,
    /// Where the segment that leaves each side goes.
    next: Vec<u32>,
    /// Whether a segment arrives at each side.
    is_entered: Vec<bool>,
}

impl<'a> Linker<'a> {
    fn new(grid: &'a Grid<'a>) -> Self {
        let sides = 2 * grid.samples.len();
        Self {
            grid,
            next: vec![NO_SIDE; sides],
            is_entered: vec![false; sides],
        }
    }

    fn link(&mut self, segments: &[Segment], level: f64) -> Lines {
        for segment in segments {
            self.next[segment.from as usize] = segment.to;
            self.is_entered[segment.to as usize] = true;
        }
        // Open lines are followed from their starts. All that is left after them is loops.
        let mut lines = Lines::new();
        for segment in segments {
            if !self.is_entered[segment.from as usize] {
                lines.extend(self.take_line(segment.from, level));
            }
        }
        for segment in segments {
            lines.extend(self.take_line(segment.from, level));
            self.is_entered[segment.to as usize] = false;
        }
        lines
    }

    /// Uses up the segments that lead on from `side`, and gives their line if it has a length.
    fn take_line(&mut self, mut side: u32, level: f64) -> Option<Polyline> {
        if self.next[side as usize] == NO_SIDE {
            return None;
        }
        let mut points = Vec::new();
        while side != NO_SIDE {
            points.push(self.grid.crossing(side, level));
            side = mem::replace(&mut self.next[side as usize], NO_SIDE);
        }
        // A contour that passes through a sample crosses two sides there.
        points.dedup();
        (points.len() > 1).then(|| points.into())
    }
}
