//! A record of where the pen has been, for keeping new strokes out of old ones.

use super::{Lines, Point, Polyline, Rect, Vec2};
use crate::{Error, Result};

/// The largest area, in squares one pen wide: A0 with a 0.2 mm pen.
const MAX_PEN_SQUARES: u64 = 25_000_000;
/// The shortest side of an area, in pen widths.
const MIN_PENS_ACROSS: f64 = 20.0;
/// The side of a cell of the grid, in pen widths.
const CELL_SIZE: f64 = 3.0;
/// Ends a cell's list of marks.
const NO_MARK: u32 = u32::MAX;

/// How far a new stroke keeps from the ink already there. All in pen widths.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Clearance {
    /// From ink that runs the same way.
    pub alongside: f64,
    /// From any ink. Zero lets strokes meet and cross.
    pub across: f64,
    /// Pieces shorter than this are dropped. Dots are kept.
    pub shortest: f64,
}

/// Pieces of ink, at most a pen's width long, in a uniform grid.
pub(crate) struct InkMap {
    pen_width: f64,
    origin: Point,
    cell_size: f64,
    columns: usize,
    rows: usize,
    /// For each cell, row by row, the index of its latest mark. That leads on to the others.
    latest: Vec<u32>,
    marks: Vec<Mark>,
}

struct Cell {
    column: usize,
    row: usize,
}

impl InkMap {
    /// Refuses an area that is too small to draw anything in, or too large to fill.
    pub fn check_area(area: Rect, pen_width: f64) -> Result {
        let width = area.width();
        let height = area.height();
        let shortest_side = MIN_PENS_ACROSS * pen_width;
        let has_room = width >= shortest_side && height >= shortest_side;
        if !has_room {
            let reason = format!(
                "{width:.1} x {height:.1} mm is too little room for a {pen_width} mm pen; \
                 use a larger page, a smaller margin or a finer pen"
            );
            return Err(Error::invalid("pen_width", reason));
        }
        Self::check_size(area, pen_width)
    }

    /// Refuses an area that is too large to fill.
    pub fn check_size(area: Rect, pen_width: f64) -> Result {
        let pen_squares = area.area() / (pen_width * pen_width);
        let what = "square pen widths of page";
        let remedy = "use a smaller page or a wider pen";
        Error::unless_within(pen_squares, MAX_PEN_SQUARES, what, remedy)
    }

    /// A map with no ink. Ink outside `area` is handled too, only more slowly.
    pub fn new(area: Rect, pen_width: f64) -> Self {
        let cell_size = CELL_SIZE * pen_width;
        let columns = (area.width() / cell_size) as usize + 1;
        let rows = (area.height() / cell_size) as usize + 1;
        Self {
            pen_width,
            origin: area.origin(),
            cell_size,
            columns,
            rows,
            latest: vec![NO_MARK; columns * rows],
            marks: Vec::new(),
        }
    }

    /// Records `line` as drawn.
    pub fn add(&mut self, line: &Polyline) {
        for (a, b) in line.subdivided(self.pen_width).segments() {
            let mut mark = Mark::new(a, b);
            let Cell { column, row } = self.cell_of(mark.middle);
            let latest = &mut self.latest[row * self.columns + column];
            mark.previous = *latest;
            *latest = self.marks.len() as u32;
            self.marks.push(mark);
        }
    }

    /// Whether a stroke may pass through `at` in the direction `along`.
    pub fn is_clear(&self, at: Point, along: Vec2, clearance: Clearance) -> bool {
        let probe = Probe {
            at,
            along,
            alongside: clearance.alongside * self.pen_width,
            across: clearance.across * self.pen_width,
        };
        // A mark is filed by its middle, and reaches up to half a pen's width from there.
        let reach = Vec2::splat(probe.alongside.max(probe.across) + 0.5 * self.pen_width);
        let low = self.cell_of(at - reach);
        let high = self.cell_of(at + reach);
        for row in low.row..=high.row {
            for column in low.column..=high.column {
                let mut index = self.latest[row * self.columns + column];
                while let Some(mark) = self.marks.get(index as usize) {
                    if mark.blocks(&probe) {
                        return false;
                    }
                    index = mark.previous;
                }
            }
        }
        true
    }

    /// The parts of `lines` that keep their `clearance`, each recorded before the next is tried.
    pub fn lay(&mut self, lines: &[Polyline], clearance: Clearance) -> Lines {
        let shortest = clearance.shortest * self.pen_width;
        let mut laid = Lines::new();
        for line in lines {
            for part in self.clear_parts(line, clearance) {
                let is_dot = line.length() == 0.0;
                if is_dot || part.length() >= shortest {
                    self.add(&part);
                    laid.push(part);
                }
            }
        }
        laid
    }

    /// The parts of `line` that keep their `clearance`, tried at points a pen's width apart.
    fn clear_parts(&self, line: &Polyline, clearance: Clearance) -> Lines {
        let fine = line.subdivided(self.pen_width);
        let points = fine.points();
        let mut clear: Vec<bool> = (0..points.len())
            .map(|i| self.is_clear(points[i], direction_at(points, i), clearance))
            .collect();

        // Where strokes may meet, a line may start or end on another.
        if clearance.across == 0.0
            && let [first, second, .., second_last, last] = &mut clear[..]
        {
            *first = *second;
            *last = *second_last;
        }
        if clear.contains(&false) {
            fine.kept_runs(&clear)
        } else {
            // A line that is clear throughout does without the added points.
            line.clone().into()
        }
    }

    /// The cell that holds `point`, or the nearest if it is outside the grid.
    fn cell_of(&self, point: Point) -> Cell {
        let offset = (point - self.origin) / self.cell_size;
        Cell {
            column: (offset.x as usize).min(self.columns - 1),
            row: (offset.y as usize).min(self.rows - 1),
        }
    }
}

/// The unit vector along a line at one of its `points`, or zero for a dot.
fn direction_at(points: &[Point], index: usize) -> Vec2 {
    let before = points[index.saturating_sub(1)];
    let after = points[(index + 1).min(points.len() - 1)];
    let chord = after - before;
    if chord == Vec2::ZERO {
        return chord;
    }
    chord.normalize()
}

/// A place on a new stroke, with its [`Clearance`] in millimetres.
struct Probe {
    at: Point,
    along: Vec2,
    alongside: f64,
    across: f64,
}

/// A short segment of ink, or a dot.
struct Mark {
    middle: Point,
    /// The unit vector along it, or zero for a dot.
    along: Vec2,
    half_length: f64,
    /// The index of the previous mark in the same cell.
    previous: u32,
}

impl Mark {
    /// Strokes whose directions have a cosine above this (about 37°) run alongside each other.
    const SAME_WAY: f64 = 0.8;
    /// A distance that is no more than a rounding error, in millimetres.
    const ROUNDING: f64 = 1e-9;

    fn new(a: Point, b: Point) -> Self {
        let half_length = 0.5 * a.distance(b);
        let along = if a == b {
            Vec2::ZERO
        } else {
            (b - a) / (2.0 * half_length)
        };
        Self {
            middle: a.midpoint(b),
            along,
            half_length,
            previous: NO_MARK,
        }
    }

    /// Whether the new stroke would come too near this mark.
    #[inline]
    fn blocks(&self, probe: &Probe) -> bool {
        // How far the probe is to one side of the mark, and how far past its end.
        let offset = probe.at - self.middle;
        let beside = offset.cross(self.along).abs();
        let beyond = (offset.dot(self.along).abs() - self.half_length).max(0.0);

        // A stroke that carries on from the end of a mark is not alongside it. The allowance for
        // `beyond` covers the outside of a bend between two marks.
        let runs_alongside = beside < probe.alongside
            && beyond <= 0.5 * beside + Self::ROUNDING
            && probe.along.dot(self.along).abs() > Self::SAME_WAY;
        let distance_squared = if self.half_length == 0.0 {
            offset.hypot2()
        } else {
            beside * beside + beyond * beyond
        };
        runs_alongside || distance_squared < probe.across * probe.across
    }
}
