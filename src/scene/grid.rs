//! A uniform grid over the page that lists the triangles in each cell.
//!
//! It is built in two passes over the triangles and read without a search, which suits meshes whose
//! triangles are spread over the page. It is slow where very many lie in one cell.

use std::ops::Range;

use glam::DVec2;

use super::{points::corners, view::Projected};

/// Cells for each triangle, and the fewest: a small scene is still asked about many strokes.
const CELLS_PER_TRIANGLE: f64 = 0.4;
const FEWEST_CELLS: f64 = 65_536.0;
/// The lists may hold this many entries for each triangle, and the spare ones besides. The grid is
/// coarsened until they fit, so that long slivers cannot exhaust memory.
const LISTINGS_PER_TRIANGLE: f64 = 12.0;
const SPARE_LISTINGS: f64 = 8.0 * FEWEST_CELLS;
/// Each coarsening keeps this share of the cells along a side.
const COARSENING: f64 = 0.8;
/// Shapes are widened by this share of a cell, so that rounding cannot lose a cell that they touch.
const SLACK: f64 = 1e-4;

pub(super) struct Grid {
    cells: Cells,
    /// Where each cell's list begins in `listed`, and where the last ends.
    starts: Vec<u32>,
    listed: Vec<u32>,
}

impl Grid {
    pub fn new(points: &[Projected], triangles: &[[u32; 3]]) -> Self {
        let cells = Cells::suited_to(points, triangles);
        let cell_count = cells.columns * cells.rows;

        // Count, then sum to where each list ends, then fill each from its end back to its start.
        let mut starts = vec![0_u32; cell_count + 1];
        for triangle in triangles {
            cells.cover(flat_corners(points, triangle), |run| {
                for count in &mut starts[run] {
                    *count += 1;
                }
            });
        }
        for cell in 0..cell_count {
            starts[cell + 1] += starts[cell];
        }
        let mut listed = vec![0; starts[cell_count] as usize];
        for (triangle, number) in triangles.iter().zip(0..) {
            cells.cover(flat_corners(points, triangle), |run| {
                for start in &mut starts[run] {
                    *start -= 1;
                    listed[*start as usize] = number;
                }
            });
        }
        Self {
            cells,
            starts,
            listed,
        }
    }

    /// Visits lists that hold every triangle that may touch the segment, some more than once.
    pub fn near(&self, a: Projected, b: Projected, mut visit: impl FnMut(&[u32])) {
        self.cells.cover([a.truncate(), b.truncate()], |run| {
            // The lists of cells side by side follow each other.
            let start = self.starts[run.start] as usize;
            let end = self.starts[run.end] as usize;
            visit(&self.listed[start..end]);
        });
    }
}

#[inline]
fn flat_corners(points: &[Projected], triangle: &[u32; 3]) -> [DVec2; 3] {
    let [a, b, c] = corners(points, triangle);
    [a.truncate(), b.truncate(), c.truncate()]
}

/// How much of the page some triangles take up, in millimetres.
struct Spread {
    origin: DVec2,
    size: DVec2,
    /// The sum of their areas.
    area: f64,
    /// The sum of their widths and heights.
    girth: f64,
}

impl Spread {
    fn of(points: &[Projected], triangles: &[[u32; 3]]) -> Self {
        let mut low = DVec2::INFINITY;
        let mut high = DVec2::NEG_INFINITY;
        let mut area = 0.0;
        let mut girth = 0.0;
        for triangle in triangles {
            let [a, b, c] = flat_corners(points, triangle);
            let least = a.min(b).min(c);
            let most = a.max(b).max(c);
            low = low.min(least);
            high = high.max(most);
            area += 0.5 * (b - a).perp_dot(c - a).abs();
            girth += (most - least).element_sum();
        }
        if triangles.is_empty() {
            low = DVec2::ZERO;
            high = DVec2::ONE;
        }
        Self {
            origin: low,
            size: high - low,
            area,
            girth,
        }
    }

    /// About how many cells the triangles enter: those inside them, and those along their edges.
    fn listings(&self, cells_per_mm: f64) -> f64 {
        (self.area * cells_per_mm + self.girth) * cells_per_mm
    }
}

/// Square cells, numbered row by row.
#[derive(Clone, Copy)]
struct Cells {
    origin: DVec2,
    per_mm: f64,
    columns: usize,
    rows: usize,
}

impl Cells {
    fn suited_to(points: &[Projected], triangles: &[[u32; 3]]) -> Self {
        let spread = Spread::of(points, triangles);
        let size = spread.size;
        let triangle_count = triangles.len() as f64;
        let wanted = (CELLS_PER_TRIANGLE * triangle_count).max(FEWEST_CELLS);
        let filling_the_area = (wanted / size.element_product()).sqrt();
        let in_one_row = wanted / size.max_element();

        let mut per_mm = filling_the_area.min(in_one_row);
        while spread.listings(per_mm) > LISTINGS_PER_TRIANGLE * triangle_count + SPARE_LISTINGS {
            per_mm *= COARSENING;
        }
        Self {
            origin: spread.origin,
            per_mm,
            columns: (size.x * per_mm) as usize + 1,
            rows: (size.y * per_mm) as usize + 1,
        }
    }

    /// Visits, a row at a time, the cells that a segment or a triangle touches.
    fn cover<const N: usize>(self, mut corners: [DVec2; N], mut visit: impl FnMut(Range<usize>)) {
        let mut low = DVec2::INFINITY;
        let mut high = DVec2::NEG_INFINITY;
        for corner in &mut corners {
            *corner = (*corner - self.origin) * self.per_mm;
            low = low.min(*corner);
            high = high.max(*corner);
        }
        let columns = touched(low.x..high.x, self.columns);
        let rows = touched(low.y..high.y, self.rows);
        // A narrow box holds so few cells that the shape misses that it is taken whole.
        let is_narrow = columns.len() <= 2 || rows.len() <= 2;
        for row in rows {
            let run = if is_narrow {
                columns.clone()
            } else {
                touched(breadth_in_row(&corners, row), self.columns)
            };
            if !run.is_empty() {
                let first = row * self.columns;
                visit(first + run.start..first + run.end);
            }
        }
    }
}

/// Which of `count` columns or rows a stretch touches. It is measured in cells.
#[inline]
fn touched(stretch: Range<f64>, count: usize) -> Range<usize> {
    let first = (stretch.start - SLACK) as usize;
    let end = (stretch.end + SLACK + 1.0) as usize;
    first.min(count)..end.min(count)
}

/// The least and greatest x of a convex shape within one row. It is measured in cells.
fn breadth_in_row(corners: &[DVec2], row: usize) -> Range<f64> {
    let bottom = row as f64 - SLACK;
    let top = row as f64 + 1.0 + SLACK;
    let mut left = f64::INFINITY;
    let mut right = f64::NEG_INFINITY;
    for (a, b) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        let enters_row = a.y.max(b.y) >= bottom && a.y.min(b.y) <= top;
        if !enters_row {
            continue;
        }
        for end in [a, b] {
            // An end outside the row slides along its side to the row's edge.
            let y = end.y.clamp(bottom, top);
            let x = if y == end.y {
                end.x
            } else {
                a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y)
            };
            left = left.min(x);
            right = right.max(x);
        }
    }
    left..right
}
