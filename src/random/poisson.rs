//! Scattered points that keep their distance.

use super::Rng;
use crate::{
    Error, Result,
    geom::{MAX_POINTS, Number, Point, Rect, direction},
};

/// How many places round a point are tried before it counts as surrounded.
const TRIES: usize = 20;
const EMPTY: u32 = u32::MAX;

impl Rng {
    /// Random points that fill `area`, no two closer than `spacing` (Bridson, 2007).
    ///
    /// # Errors
    /// If `spacing` is not above zero, or so small that its grid would pass [`MAX_POINTS`].
    pub fn poisson_disc(&mut self, area: Rect, spacing: impl Number) -> Result<Vec<Point>> {
        let spacing = spacing.number();
        Error::unless_positive("Poisson-disc spacing", spacing)?;
        let area = area.abs();
        // A cell's diagonal is the spacing, so it holds one point at most.
        let cell = spacing / std::f64::consts::SQRT_2;
        let (columns, rows) = (
            (area.width() / cell).floor() + 1.0,
            (area.height() / cell).floor() + 1.0,
        );
        Error::unless_within(
            columns * rows,
            MAX_POINTS,
            "points",
            "scatter with a wider spacing",
        )?;
        let (columns, rows) = (columns as usize, rows as usize);
        let cell_of = |p: Point| {
            (
                ((p.x - area.x0) / cell) as usize,
                ((p.y - area.y0) / cell) as usize,
            )
        };

        let mut grid = vec![EMPTY; columns * rows];
        let (mut points, mut active) = (Vec::<Point>::new(), Vec::new());
        let mut next = Some(Point::new(
            self.range(area.x0, area.x1),
            self.range(area.y0, area.y1),
        ));
        loop {
            if let Some(point) = next {
                let (column, row) = cell_of(point);
                grid[row.min(rows - 1) * columns + column.min(columns - 1)] = points.len() as u32;
                points.push(point);
                active.push(point);
            }
            if active.is_empty() {
                return Ok(points);
            }
            let has_room = |p: &Point| {
                let (column, row) = cell_of(*p);
                let near = column.saturating_sub(2)..columns.min(column + 3);
                let mut neighbours = (row.saturating_sub(2)..rows.min(row + 3))
                    .flat_map(|row| &grid[row * columns..][near.clone()])
                    .filter_map(|&i| points.get(i as usize));
                neighbours.all(|other| other.distance_squared(*p) >= spacing * spacing)
            };
            let pick = self.int(0, active.len() - 1);
            next = (0..TRIES)
                .map(|_| {
                    active[pick]
                        + direction(self.range(0.0, 360.0)) * spacing * self.range(1.0, 4.0).sqrt()
                })
                .filter(|&p| area.contains(p))
                .find(has_room);
            if next.is_none() {
                active.swap_remove(pick);
            }
        }
    }
}
