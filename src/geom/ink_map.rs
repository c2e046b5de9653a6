//! A record of where the pen has been, for keeping new strokes out of old ones.

use super::{Lines, Point, Polyline, Rect, Vec2};
use crate::{Error, Result};

/// The largest area, in squares one pen wide: A0 with a 0.2 mm pen.
const MAX_PEN_SQUARES: u64 = 25_000_000;
/// The shortest side of an area, in pen widths.
const MIN_PENS_ACROSS: f64 = 20.0;

/// Strokes whose directions have a cosine above this (about 37°) run alongside each other.
const ALONGSIDE: f64 = 0.8;
const NONE: u32 = u32::MAX;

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

/// A short segment of ink, or a dot.
struct Mark {
    middle: Point,
    along: Vec2,
    half_length: f64,
    /// The previous mark in the same cell.
    next: u32,
}

/// Pieces of ink, at most a pen's width long, in a uniform grid.
pub(crate) struct InkMap {
    pen: f64,
    origin: Point,
    cell: f64,
    columns: usize,
    rows: usize,
    heads: Vec<u32>,
    marks: Vec<Mark>,
}

impl InkMap {
    /// Refuses an area that is too small to draw anything in, or too large to fill.
    pub fn check_area(area: Rect, pen: f64) -> Result {
        let (width, height) = (area.width(), area.height());
        if !(width >= MIN_PENS_ACROSS * pen && height >= MIN_PENS_ACROSS * pen) {
            let reason = format!(
                "{width:.1} x {height:.1} mm is too little room for a {pen} mm pen; \
                 use a larger page, a smaller margin or a finer pen"
            );
            return Err(Error::invalid("pen_width", reason));
        }
        let remedy = "use a smaller page or a wider pen";
        Error::unless_within(
            area.area() / (pen * pen),
            MAX_PEN_SQUARES,
            "square pen widths of page",
            remedy,
        )
    }

    /// Ink outside `area` is handled too, only more slowly.
    pub fn new(area: Rect, pen: f64) -> Self {
        let cell = 3.0 * pen;
        let (columns, rows) = (
            (area.width() / cell) as usize + 1,
            (area.height() / cell) as usize + 1,
        );
        Self {
            pen,
            origin: area.origin(),
            cell,
            columns,
            rows,
            heads: vec![NONE; columns * rows],
            marks: Vec::new(),
        }
    }

    fn cell_of(&self, p: Point) -> (usize, usize) {
        let offset = (p - self.origin) / self.cell;
        (
            (offset.x as usize).min(self.columns - 1),
            (offset.y as usize).min(self.rows - 1),
        )
    }

    /// Records `line` as drawn.
    pub fn add(&mut self, line: &Polyline) {
        for (a, b) in line.subdivided(self.pen).segments() {
            let (middle, half_length) = (a.midpoint(b), 0.5 * a.distance(b));
            let along = if a == b {
                Vec2::ZERO
            } else {
                (b - a) / (2.0 * half_length)
            };
            let (column, row) = self.cell_of(middle);
            let next = std::mem::replace(
                &mut self.heads[row * self.columns + column],
                self.marks.len() as u32,
            );
            self.marks.push(Mark {
                middle,
                along,
                half_length,
                next,
            });
        }
    }

    /// Whether a stroke may pass through `at` in the direction `along`.
    pub fn is_clear(&self, at: Point, along: Vec2, clearance: Clearance) -> bool {
        let (alongside, across) = (clearance.alongside * self.pen, clearance.across * self.pen);
        let reach = Vec2::splat(alongside.max(across) + 0.5 * self.pen);
        let (low, high) = (self.cell_of(at - reach), self.cell_of(at + reach));
        for row in low.1..=high.1 {
            for column in low.0..=high.0 {
                let mut next = self.heads[row * self.columns + column];
                while let Some(mark) = self.marks.get(next as usize) {
                    let offset = at - mark.middle;
                    let beside = offset.cross(mark.along).abs();
                    let beyond = (offset.dot(mark.along).abs() - mark.half_length).max(0.0);
                    // A stroke that carries on from the end of a mark is not alongside it. The
                    // allowance for `beyond` covers the outside of a bend between two marks.
                    let runs_along = beside < alongside
                        && beyond <= 0.5 * beside + 1e-9
                        && along.dot(mark.along).abs() > ALONGSIDE;
                    let distance = if mark.half_length == 0.0 {
                        offset.hypot2()
                    } else {
                        beside * beside + beyond * beyond
                    };
                    if runs_along || distance < across * across {
                        return false;
                    }
                    next = mark.next;
                }
            }
        }
        true
    }

    /// The parts of `lines` that keep their `clearance`, each recorded before the next is tried.
    pub fn lay(&mut self, lines: &[Polyline], clearance: Clearance) -> Lines {
        let mut laid = Lines::new();
        for line in lines {
            let fine = line.subdivided(self.pen);
            let mut clear: Vec<bool> = samples(&fine)
                .map(|(at, along)| self.is_clear(at, along, clearance))
                .collect();
            // A line may start or end on another.
            if let ([first, second, .., before_last, last], 0.0) =
                (&mut clear[..], clearance.across)
            {
                (*first, *last) = (*second, *before_last);
            }
            let parts = if clear.contains(&false) {
                let mut clear = clear.into_iter();
                fine.keep_points(|_, _| clear.next() == Some(true))
            } else {
                line.clone().into()
            };
            for part in parts {
                if line.length() == 0.0 || part.length() >= clearance.shortest * self.pen {
                    self.add(&part);
                    laid.push(part);
                }
            }
        }
        laid
    }
}

/// Each point with the line's direction there, which is zero for a dot.
fn samples(line: &Polyline) -> impl Iterator<Item = (Point, Vec2)> {
    let points = line.points();
    points.iter().enumerate().map(move |(i, &at)| {
        let chord = points[(i + 1).min(points.len() - 1)] - points[i.saturating_sub(1)];
        (
            at,
            if chord == Vec2::ZERO {
                chord
            } else {
                chord.normalize()
            },
        )
    })
}
