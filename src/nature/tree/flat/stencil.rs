//! Laying figures from front to back, so that each stops at those before it.

use super::figure::{Capsule, Figure};
use crate::geom::{Point, Polyline, Rect};

/// The side of a stencil's cells, and the step along a stroke, in pen widths.
const STEP: f64 = 0.5;

/// The part of the paper that is taken.
pub(crate) struct Stencil {
    area: Rect,
    columns: usize,
    /// A bit for each cell.
    taken: Vec<u64>,
}

impl Stencil {
    /// Nothing is taken yet, and nothing outside `area` ever is.
    pub fn new(area: Rect) -> Self {
        let columns = (area.width() / STEP) as usize + 1;
        let rows = (area.height() / STEP) as usize + 1;
        Self {
            area,
            columns,
            taken: vec![0; (columns * rows).div_ceil(64)],
        }
    }

    pub fn take(&mut self, capsule: Capsule) {
        let window = capsule.bounds().intersect(self.area);
        if window.is_zero_area() {
            return;
        }
        let (left, bottom) = self.locate(window.origin());
        let (right, top) = self.locate(Point::new(window.x1, window.y1));
        for row in bottom..=top {
            for column in left..=right {
                let x = self.area.x0 + (column as f64 + 0.5) * STEP;
                let y = self.area.y0 + (row as f64 + 0.5) * STEP;
                let cell = row * self.columns + column;
                if !self.is_set(cell) && capsule.contains(Point::new(x, y)) {
                    self.taken[cell / 64] |= 1 << (cell % 64);
                }
            }
        }
    }

    pub fn is_taken(&self, point: Point) -> bool {
        let (column, row) = self.locate(point);
        self.area.contains(point) && self.is_set(row * self.columns + column)
    }

    /// Adds what shows of `part` to `whole`, and takes its room.
    pub(super) fn lay(&mut self, part: Figure, whole: &mut Figure) {
        /// The parts of one tree may touch, so that it holds together as one dark.
        const SNUG: f64 = 0.5;

        let strokes = showing(&part.strokes, &|point| self.is_taken(point));
        whole.strokes.extend(strokes);
        for &capsule in &part.body {
            self.take(capsule.widened(-SNUG));
        }
        whole.body.extend(part.body);
    }

    fn is_set(&self, cell: usize) -> bool {
        self.taken[cell / 64] >> (cell % 64) & 1 == 1
    }

    fn locate(&self, point: Point) -> (usize, usize) {
        let cells = (point - self.area.origin()) / STEP;
        (cells.x as usize, cells.y as usize)
    }
}

/// The parts of `strokes` that are not hidden. Where one comes out near the place where it went in,
/// the pen stays down, so a zigzag that is cut along its side is still one stroke.
pub(crate) fn showing(strokes: &[Polyline], is_hidden: &dyn Fn(Point) -> bool) -> Vec<Polyline> {
    /// The widest gap that is drawn across, and the shortest stroke that is worth a lift.
    const WIDEST_GAP: f64 = 3.6;
    const SHORTEST: f64 = 3.5;

    let mut joined: Vec<Vec<Point>> = Vec::new();
    for run in strokes.iter().flat_map(|stroke| runs(stroke, is_hidden)) {
        match joined.last_mut() {
            Some(last) if last[last.len() - 1].distance(run[0]) < WIDEST_GAP => last.extend(run),
            _ => joined.push(run),
        }
    }
    let lines = joined.into_iter().map(Polyline::from);
    lines.filter(|line| line.length() > SHORTEST).collect()
}

/// The unbroken stretches of a stroke that are not hidden.
fn runs(stroke: &Polyline, is_hidden: &dyn Fn(Point) -> bool) -> Vec<Vec<Point>> {
    let mut runs = Vec::new();
    let mut run: Vec<Point> = Vec::new();
    for pair in stroke.points().windows(2) {
        let steps = (pair[0].distance(pair[1]) / STEP) as usize + 1;
        // The points before this one stay. A later one is moved on along the segment.
        let mut fixed = run.len().max(1);
        for step in usize::from(!run.is_empty())..=steps {
            let point = pair[0].lerp(pair[1], step as f64 / steps as f64);
            if !is_hidden(point) {
                run.truncate(fixed);
                run.push(point);
            } else if !run.is_empty() {
                runs.push(std::mem::take(&mut run));
                fixed = 1;
            }
        }
    }
    runs.push(run);
    runs.retain(|run| run.len() > 1);
    runs
}
