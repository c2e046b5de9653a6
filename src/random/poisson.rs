//! Scattered points that keep their distance.

use std::{f64::consts::SQRT_2, ops::Range};

use super::Rng;
use crate::{
    Error, Result,
    geom::{MAX_POINTS, Number, Point, Rect, direction},
};

/// How many places round a point are tried before it counts as surrounded.
const TRIES: usize = 20;
/// A cell that holds no point.
const EMPTY: u32 = u32::MAX;

impl Rng {
    /// Random points that fill `area`, no two closer than `spacing` (Bridson, 2007).
    ///
    /// # Errors
    /// If `spacing` is not above zero, or so small that its grid would pass [`MAX_POINTS`].
    pub fn poisson_disc(&mut self, area: Rect, spacing: impl Number) -> Result<Vec<Point>> {
        poisson_disc(area.abs(), spacing.number(), self)
    }
}

/// Spreads out from one point: each new point lies near an old one, until all are surrounded.
fn poisson_disc(area: Rect, spacing: f64, rng: &mut Rng) -> Result<Vec<Point>> {
    let mut scatter = Scatter::new(area, spacing)?;
    let x = rng.range(area.x0, area.x1);
    let y = rng.range(area.y0, area.y1);
    let first = Point::new(x, y);
    scatter.add(first);

    // The points that may still have room beside them.
    let mut active = vec![first];
    while !active.is_empty() {
        let pick = rng.int(0, active.len() - 1);
        if let Some(point) = scatter.find_room_near(active[pick], rng) {
            scatter.add(point);
            active.push(point);
        } else {
            active.swap_remove(pick);
        }
    }
    Ok(scatter.points)
}

/// The points so far, in a grid for finding their neighbours.
struct Scatter {
    area: Rect,
    spacing: f64,
    cell_size: f64,
    columns: usize,
    rows: usize,
    /// For each cell, row by row, the index of its point.
    cells: Vec<u32>,
    points: Vec<Point>,
}

impl Scatter {
    fn new(area: Rect, spacing: f64) -> Result<Self> {
        Error::unless_positive("Poisson-disc spacing", spacing)?;
        // A cell's diagonal is the spacing, so it holds one point at most.
        let cell_size = spacing / SQRT_2;
        let columns = (area.width() / cell_size).floor() + 1.0;
        let rows = (area.height() / cell_size).floor() + 1.0;
        let remedy = "scatter with a wider spacing";
        Error::unless_within(columns * rows, MAX_POINTS, "points", remedy)?;

        let columns = columns as usize;
        let rows = rows as usize;
        Ok(Self {
            area,
            spacing,
            cell_size,
            columns,
            rows,
            cells: vec![EMPTY; columns * rows],
            points: Vec::new(),
        })
    }

    fn add(&mut self, point: Point) {
        let column = self.column_of(point).min(self.columns - 1);
        let row = self.row_of(point).min(self.rows - 1);
        self.cells[row * self.columns + column] = self.points.len() as u32;
        self.points.push(point);
    }

    /// A free place from one to two spacings away from `center`, if a few tries find one.
    fn find_room_near(&self, center: Point, rng: &mut Rng) -> Option<Point> {
        for _ in 0..TRIES {
            let way = direction(rng.range(0.0, 360.0));
            // Drawing the square of the distance spreads the tries evenly over the ring.
            let spacings = rng.range(1.0, 4.0).sqrt();
            let place = center + way * self.spacing * spacings;
            if self.area.contains(place) && self.has_room_at(place) {
                return Some(place);
            }
        }
        None
    }

    /// Whether every point is at least the spacing away from `place`.
    fn has_room_at(&self, place: Point) -> bool {
        let columns = cells_around(self.column_of(place), self.columns);
        let rows = cells_around(self.row_of(place), self.rows);
        rows.flat_map(|row| &self.cells[row * self.columns..][columns.clone()])
            .filter_map(|&index| self.points.get(index as usize))
            .all(|point| point.distance_squared(place) >= self.spacing * self.spacing)
    }

    fn column_of(&self, point: Point) -> usize {
        ((point.x - self.area.x0) / self.cell_size) as usize
    }

    fn row_of(&self, point: Point) -> usize {
        ((point.y - self.area.y0) / self.cell_size) as usize
    }
}

/// The cells, in a row or column of `count`, that may hold a point within the spacing of `cell`.
fn cells_around(cell: usize, count: usize) -> Range<usize> {
    // The spacing is √2 cells.
    const REACH: usize = 2;
    cell.saturating_sub(REACH)..count.min(cell + REACH + 1)
}
