//! What a growing root can sense: the places already taken, and the edge of the bed.

use crate::geom::{Point, Polyline, Rect, Vec2, lerp};

/// How far off a taken place is felt, in pen widths.
const SENSE_RANGE: f64 = 16.0;
/// The side of a cell of the distance field, in pen widths.
const CELL_SIZE: f64 = 2.0;
/// The radius of the bed's lower corners, as a share of its shorter side.
const CORNER_RADIUS: f64 = 0.22;

/// The distance from each place to the nearest thing that has grown or been laid there.
///
/// The distances are kept on a grid and go no higher than [`sense_range`](Self::sense_range), so
/// taking a place touches only the cells near it, and a query costs the same in any crowd.
pub(crate) struct Room {
    area: Rect,
    pen_width: f64,
    columns: usize,
    rows: usize,
    /// Row by row, from the bottom.
    distances: Vec<f32>,
    /// The height of the ground over each column.
    ground: Vec<f64>,
    corner_radius: f64,
}

impl Room {
    /// An empty room. `bed` is the part of `area` under the ground, and `ground_height` gives the
    /// ground's exact height at any x.
    pub fn new(area: Rect, bed: Rect, pen_width: f64, ground_height: impl Fn(f64) -> f64) -> Self {
        let cell_size = CELL_SIZE * pen_width;
        let columns = (area.width() / cell_size) as usize + 2;
        let rows = (area.height() / cell_size) as usize + 2;
        let ground = (0..columns)
            .map(|column| ground_height(area.x0 + column as f64 * CELL_SIZE * pen_width))
            .collect();
        Self {
            area,
            pen_width,
            columns,
            rows,
            distances: vec![(SENSE_RANGE * pen_width) as f32; columns * rows],
            ground,
            corner_radius: CORNER_RADIUS * bed.size().min_side(),
        }
    }

    /// The width of the pen that the room's detail suits.
    pub fn pen_width(&self) -> f64 {
        self.pen_width
    }

    /// How far off a taken place is felt.
    pub fn sense_range(&self) -> f64 {
        SENSE_RANGE * self.pen_width
    }

    /// Marks a disc as taken.
    pub fn take_disc(&mut self, center: Point, radius: f64) {
        let reach = Vec2::splat(radius + self.sense_range());
        let low = self.cell(center - reach);
        let high = self.cell(center + reach).ceil();
        let cell_size = (CELL_SIZE * self.pen_width) as f32;
        let offset = center - self.area.origin();
        for row in low.y as usize..=high.y as usize {
            let dy = row as f32 * cell_size - offset.y as f32;
            let cells = &mut self.distances[row * self.columns..][..=high.x as usize];
            for (column, distance) in cells.iter_mut().enumerate().skip(low.x as usize) {
                let dx = column as f32 * cell_size - offset.x as f32;
                let to_disc = (dx * dx + dy * dy).sqrt() - radius as f32;
                *distance = distance.min(to_disc);
            }
        }
    }

    /// Marks a root as taken, by a chain of overlapping discs.
    pub fn take_along(&mut self, spine: &Polyline, half_widths: &[f64]) {
        let mut last_center: Option<Point> = None;
        for (&center, &half_width) in spine.points().iter().zip(half_widths) {
            // Discs any closer than this would add work and hardly change the outline.
            let spacing = 0.3 * half_width + self.pen_width;
            if last_center.is_none_or(|last| last.distance(center) > spacing) {
                self.take_disc(center, half_width);
                last_center = Some(center);
            }
        }
    }

    /// The distance to the nearest taken place, up to the sense range. It is negative inside one.
    pub fn to_taken(&self, p: Point) -> f64 {
        let cell = self.cell(p);
        let below = self.distance_in_row(cell.y as usize, cell.x);
        let above = self.distance_in_row(cell.y as usize + 1, cell.x);
        lerp(below, above, cell.y.fract())
    }

    /// The distance to the edge of the bed, whose lower corners are round. It is negative outside.
    pub fn to_edge(&self, p: Point) -> f64 {
        self.to_walls(p).min(self.below_ground(p))
    }

    /// As [`to_edge`](Self::to_edge), with the top of the area in place of the ground.
    pub fn to_walls(&self, p: Point) -> f64 {
        let to_side = (p.x - self.area.x0).min(self.area.x1 - p.x);
        let to_floor = p.y - self.area.y0;
        let to_top = self.area.y1 - p.y;
        // From the centre of the nearer corner's arc, outward.
        let outward = Vec2::new(self.corner_radius - to_side, self.corner_radius - to_floor);
        let to_side_or_floor = if outward.x > 0.0 && outward.y > 0.0 {
            self.corner_radius - outward.length()
        } else {
            to_side.min(to_floor)
        };
        to_side_or_floor.min(to_top)
    }

    /// How far below the ground a point is.
    pub fn below_ground(&self, p: Point) -> f64 {
        let column = self.cell(p).x.round() as usize;
        self.ground[column] - p.y
    }

    /// A point in cells, kept within the grid.
    fn cell(&self, p: Point) -> Vec2 {
        // A little short of the last row and column, so that there is always a next one to blend.
        const SHORT_OF_END: f64 = 1.001;

        let cell = (p - self.area.origin()) / (CELL_SIZE * self.pen_width);
        Vec2::new(
            cell.x.clamp(0.0, self.columns as f64 - SHORT_OF_END),
            cell.y.clamp(0.0, self.rows as f64 - SHORT_OF_END),
        )
    }

    /// The distance at a `column` that need not be whole.
    fn distance_in_row(&self, row: usize, column: f64) -> f64 {
        let pair = &self.distances[row * self.columns + column as usize..];
        lerp(pair[0], pair[1], column.fract())
    }
}
