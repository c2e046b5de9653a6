//! What a walk can sense: the places already taken, and the edge of the room.

use std::fmt;

use super::{boundary::Boundary, limits::check_shape};
use crate::{
    Result,
    drawing::Pen,
    geom::{AsLines, Coords, InkMap, Lines, Number, Point, Polyline, Rect, Vec2, is_tame, lerp},
};

/// How far off a taken place is felt, in pen widths.
const SENSE_RANGE: f64 = 16.0;
/// The side of a cell of the distance field, in pen widths.
const CELL_SIZE: f64 = 2.0;
/// The radius of the bed's lower corners, as a share of its shorter side.
const CORNER_RADIUS: f64 = 0.22;

/// A place to grow in: a boundary, and a record of what is drawn inside it.
///
/// [`Turtle::wander_in`](crate::Turtle::wander_in) and [`Tree::grow_in`](super::Tree::grow_in)
/// steer away from both, stop short of both, and add to the record. A line does not feel itself.
///
/// What is drawn is felt from 16 pen widths away, to within about one. The distances are kept on a
/// grid, so a step costs the same in any crowd.
///
/// ```
/// use inkcap::{grow::{Room, Walk}, prelude::*};
///
/// let dish = Polyline::circle((0, 0), 25);
/// let mut room = Room::inside(&dish, 0.3)?;
/// room.record(&Polyline::line((10, -25), (10, 25)));
///
/// let mut turtle = Turtle::new();
/// turtle.wander_in(&mut room, 200, &Walk::toward(0), &mut Rng::new(1))?;
/// assert!(dish.contains(turtle.position()) && turtle.position().x < 10.0);
/// # Ok::<(), inkcap::Error>(())
/// ```
pub struct Room {
    area: Rect,
    pen_width: f64,
    columns: usize,
    rows: usize,
    /// Row by row, from the bottom.
    distances: Vec<f32>,
    /// The height of the ground over each column.
    ground: Vec<f64>,
    corner_radius: f64,
    /// The edge, if it is not that of the area.
    boundary: Option<Boundary>,
    obstacles: Vec<Boundary>,
}

impl Room {
    /// An empty rectangular room, whose detail suits a pen `pen_width` mm wide.
    ///
    /// # Errors
    /// If the area is under 20 pen widths across, or over 25 million square pen widths.
    pub fn new(area: Rect, pen_width: impl Number) -> Result<Self> {
        Self::open(area.abs(), pen_width.number())
    }

    /// An empty room of any shape, which may have holes.
    ///
    /// # Errors
    /// As [`new`](Self::new), for the shape's bounds, or if it encloses nothing.
    pub fn inside<Kind>(shape: &impl AsLines<Kind>, pen_width: impl Number) -> Result<Self> {
        Self::shaped(&shape.as_lines(), pen_width.number())
    }

    /// Takes `shape` out of the room. Nothing grows into it, however stout.
    ///
    /// # Errors
    /// If it encloses nothing, or has a point that is not finite.
    pub fn keep_out<Kind>(&mut self, shape: &impl AsLines<Kind>) -> Result {
        self.add_obstacle(&shape.as_lines())
    }

    /// Records `lines` as drawn, for walks to steer from. A stout branch may still cross them, as
    /// it may cross other branches. A line that is not finite is ignored.
    pub fn record<Kind>(&mut self, lines: &impl AsLines<Kind>) {
        self.take_lines(&lines.as_lines());
    }

    /// The distance from `point` to the edge or to what is drawn, whichever is nearer, up to 16 pen
    /// widths. It is negative outside the room, and inside a branch.
    pub fn clearance(&self, point: impl Coords) -> f64 {
        self.clearance_at(point.point())
    }

    fn clearance_at(&self, point: Point) -> f64 {
        if !is_tame(&[Polyline::dot(point)]) {
            return f64::NEG_INFINITY;
        }
        self.to_taken(point).min(self.to_walls(point))
    }

    /// A room with square corners and no ground.
    fn open(area: Rect, pen_width: f64) -> Result<Self> {
        Pen::check_width(pen_width)?;
        InkMap::check_area(area, pen_width)?;
        let no_bed = Rect::ZERO;
        Ok(Self::under_ground(area, no_bed, pen_width, &|_| {
            f64::INFINITY
        }))
    }

    fn shaped(shape: &[Polyline], pen_width: f64) -> Result<Self> {
        check_shape("room shape", shape)?;
        let bounds = Lines::from(shape.to_vec()).bounds().unwrap_or_default();
        let mut room = Self::open(bounds, pen_width)?;
        room.boundary = Some(Boundary::new(shape));
        Ok(room)
    }

    fn add_obstacle(&mut self, shape: &[Polyline]) -> Result {
        check_shape("obstacle", shape)?;
        self.obstacles.push(Boundary::new(shape));
        Ok(())
    }

    fn take_lines(&mut self, lines: &[Polyline]) {
        // Only what is near the room can be felt, and a line may be of any length.
        let range = self.sense_range();
        let near = Polyline::rect(self.area.inflate(range, range));
        for line in lines.iter().filter(|line| is_tame(line.as_ref())) {
            if let Some(&first) = line.points().first() {
                self.take_disc(first, 0.0);
            }
            for part in line.cut(&near) {
                for &point in part.spaced(self.pen_width).points() {
                    self.take_disc(point, 0.0);
                }
            }
        }
    }

    /// An empty room. `bed` is the part of `area` under the ground, and `ground_height` gives the
    /// ground's exact height at any x.
    pub(crate) fn under_ground(
        area: Rect,
        bed: Rect,
        pen_width: f64,
        ground_height: &dyn Fn(f64) -> f64,
    ) -> Self {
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
            boundary: None,
            obstacles: Vec::new(),
        }
    }

    /// The width of the pen that the room's detail suits.
    pub(crate) fn pen_width(&self) -> f64 {
        self.pen_width
    }

    /// The shorter side of the area.
    pub(super) fn size(&self) -> f64 {
        self.area.size().min_side()
    }

    /// How far off a taken place is felt.
    pub(crate) fn sense_range(&self) -> f64 {
        SENSE_RANGE * self.pen_width
    }

    /// Marks a disc as taken.
    pub(crate) fn take_disc(&mut self, center: Point, radius: f64) {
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
    pub(crate) fn take_along(&mut self, spine: &Polyline, half_widths: &[f64]) {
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
    pub(crate) fn to_taken(&self, p: Point) -> f64 {
        let cell = self.cell(p);
        let below = self.distance_in_row(cell.y as usize, cell.x);
        let above = self.distance_in_row(cell.y as usize + 1, cell.x);
        lerp(below, above, cell.y.fract())
    }

    /// The distance to the edge of the bed, whose lower corners are round. It is negative outside.
    pub(crate) fn to_edge(&self, p: Point) -> f64 {
        self.to_walls(p).min(self.below_ground(p))
    }

    /// As [`to_edge`](Self::to_edge), with the top of the area in place of the ground.
    pub(crate) fn to_walls(&self, p: Point) -> f64 {
        let mut nearest = self.to_outer_walls(p);
        for obstacle in &self.obstacles {
            nearest = nearest.min(-obstacle.distance(p));
        }
        nearest
    }

    fn to_outer_walls(&self, p: Point) -> f64 {
        if let Some(boundary) = &self.boundary {
            return boundary.distance(p);
        }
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
    pub(crate) fn below_ground(&self, p: Point) -> f64 {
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

impl fmt::Debug for Room {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Room within {:?}", self.area)
    }
}
