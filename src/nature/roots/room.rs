//! What a growing root can sense: other roots, stones, and the edge of the bed.

use super::plan::Plan;
use crate::geom::{Point, Polyline, Rect, Vec2, lerp};

/// How far off a root is felt, in pen widths.
pub(super) const SENSE: f64 = 16.0;
/// The side of a cell of the distance field, in pen widths.
const CELL: f64 = 2.0;
/// The radius of the bed's lower corners, as a share of its shorter side.
const CORNER: f64 = 0.22;

/// The distance from each place to the nearest thing that has grown or been laid there.
pub(super) struct Room {
    area: Rect,
    pen: f64,
    columns: usize,
    rows: usize,
    distances: Vec<f32>,
    /// The height of the ground over each column.
    surface: Vec<f64>,
    corner: f64,
}

impl Room {
    pub fn new(plan: &Plan) -> Self {
        let (area, pen) = (plan.area, plan.pen);
        let [columns, rows] =
            [area.width(), area.height()].map(|side| (side / (CELL * pen)) as usize + 2);
        let height = |column: usize| match &plan.ground {
            Some(ground) => ground.height(area.x0 + column as f64 * CELL * pen),
            None => area.y1,
        };
        let distances = vec![(SENSE * pen) as f32; columns * rows];
        let corner = CORNER * plan.bed().size().min_side();
        Self {
            area,
            pen,
            columns,
            rows,
            distances,
            surface: (0..columns).map(height).collect(),
            corner,
        }
    }

    /// A point in cells, kept within the grid.
    fn cell(&self, p: Point) -> Vec2 {
        let cell = (p - self.area.origin()) / (CELL * self.pen);
        Vec2::new(
            cell.x.clamp(0.0, self.columns as f64 - 1.001),
            cell.y.clamp(0.0, self.rows as f64 - 1.001),
        )
    }

    /// Marks a disc as taken.
    pub fn take(&mut self, center: Point, radius: f64) {
        let reach = Vec2::splat(radius + SENSE * self.pen);
        let (low, high) = (self.cell(center - reach), self.cell(center + reach).ceil());
        let (size, offset) = ((CELL * self.pen) as f32, center - self.area.origin());
        for row in low.y as usize..=high.y as usize {
            let dy = row as f32 * size - offset.y as f32;
            let cells = &mut self.distances[row * self.columns..][..=high.x as usize];
            for (column, distance) in cells.iter_mut().enumerate().skip(low.x as usize) {
                let dx = column as f32 * size - offset.x as f32;
                *distance = distance.min((dx * dx + dy * dy).sqrt() - radius as f32);
            }
        }
    }

    /// Marks a root as taken.
    pub fn take_along(&mut self, spine: &Polyline, half_widths: &[f64]) {
        let mut last: Option<Point> = None;
        for (&p, &half) in spine.points().iter().zip(half_widths) {
            if last.is_none_or(|last| last.distance(p) > 0.3 * half + self.pen) {
                self.take(p, half);
                last = Some(p);
            }
        }
    }

    /// The distance to the nearest taken place, up to [`SENSE`]. It is negative inside one.
    pub fn free(&self, p: Point) -> f64 {
        let cell = self.cell(p);
        let along = |row: usize| {
            let pair = &self.distances[row * self.columns + cell.x as usize..];
            lerp(pair[0], pair[1], cell.x.fract())
        };
        lerp(
            along(cell.y as usize),
            along(cell.y as usize + 1),
            cell.y.fract(),
        )
    }

    /// The distance to the edge of the bed, whose lower corners are round. It is negative outside.
    pub fn to_edge(&self, p: Point) -> f64 {
        self.to_walls(p).min(self.below_ground(p))
    }

    /// As [`to_edge`](Self::to_edge), leaving out the ground.
    pub fn to_walls(&self, p: Point) -> f64 {
        let (side, floor) = (
            (p.x - self.area.x0).min(self.area.x1 - p.x),
            p.y - self.area.y0,
        );
        let corner = Vec2::new(self.corner - side, self.corner - floor);
        let walls = if corner.x > 0.0 && corner.y > 0.0 {
            self.corner - corner.length()
        } else {
            side.min(floor)
        };
        walls.min(self.area.y1 - p.y)
    }

    /// How far below the ground a point is.
    pub fn below_ground(&self, p: Point) -> f64 {
        self.surface[self.cell(p).x.round() as usize] - p.y
    }
}
