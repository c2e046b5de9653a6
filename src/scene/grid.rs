//! A uniform grid over the page that lists the triangles in each cell.

use glam::DVec2;

use super::view::Projected;

/// Cells for each triangle, and the fewest: a small scene is still asked about many strokes.
const CELLS_PER_TRIANGLE: f64 = 0.4;
const FEWEST_CELLS: f64 = 65_536.0;
/// The grid is coarsened until triangles are listed at most this many times on average, so that
/// long slivers cannot exhaust memory.
const MOST_LISTINGS: f64 = 12.0;
/// Shapes are widened by this share of a cell, so that rounding cannot lose a cell that they touch.
const SLACK: f64 = 1e-4;

pub(super) struct Grid {
    cells: Cells,
    /// Where each cell's list begins in `listed`, and where the last ends.
    starts: Vec<u32>,
    listed: Vec<u32>,
}

#[derive(Clone, Copy)]
struct Cells {
    origin: DVec2,
    per_mm: f64,
    columns: usize,
    rows: usize,
}

impl Grid {
    pub fn new(points: &[Projected], triangles: &[[u32; 3]]) -> Self {
        let corners = |triangle: &[u32; 3]| {
            let [a, b, c] = super::mesh::corners(points, triangle);
            [a.truncate(), b.truncate(), c.truncate()]
        };
        let (mut low, mut high) = (DVec2::INFINITY, DVec2::NEG_INFINITY);
        let (mut area, mut girth) = (0.0, 0.0);
        for [a, b, c] in triangles.iter().map(corners) {
            let (least, most) = (a.min(b).min(c), a.max(b).max(c));
            (low, high) = (low.min(least), high.max(most));
            area += 0.5 * (b - a).perp_dot(c - a).abs();
            girth += (most - least).element_sum();
        }
        let size = if triangles.is_empty() {
            DVec2::ONE
        } else {
            high - low
        };
        let count = (CELLS_PER_TRIANGLE * triangles.len() as f64).max(FEWEST_CELLS);
        let mut per_mm = (count / size.element_product())
            .sqrt()
            .min(count / size.max_element());
        while (area * per_mm + girth) * per_mm
            > MOST_LISTINGS * triangles.len() as f64 + 8.0 * FEWEST_CELLS
        {
            per_mm *= 0.8;
        }
        let [columns, rows] = (size * per_mm).to_array().map(|side| side as usize + 1);
        let cells = Cells {
            origin: if triangles.is_empty() {
                DVec2::ZERO
            } else {
                low
            },
            per_mm,
            columns,
            rows,
        };

        // Count, then sum to where each list ends, then fill each from its end back to its start.
        let mut starts = vec![0_u32; columns * rows + 1];
        for triangle in triangles {
            cells.cover(corners(triangle), |run| {
                starts[run].iter_mut().for_each(|count| *count += 1)
            });
        }
        for i in 1..starts.len() {
            starts[i] += starts[i - 1];
        }
        let mut listed = vec![0; starts[columns * rows] as usize];
        for (triangle, i) in triangles.iter().zip(0..) {
            cells.cover(corners(triangle), |run| {
                for start in &mut starts[run] {
                    *start -= 1;
                    listed[*start as usize] = i;
                }
            });
        }
        Self {
            cells,
            starts,
            listed,
        }
    }

    /// Visits every triangle that may touch the segment, some of them more than once.
    pub fn near(&self, a: Projected, b: Projected, mut visit: impl FnMut(&[u32])) {
        let listed = |run: std::ops::Range<usize>| {
            &self.listed[self.starts[run.start] as usize..self.starts[run.end] as usize]
        };
        self.cells
            .cover([a.truncate(), b.truncate()], |run| visit(listed(run)));
    }
}

impl Cells {
    /// Visits, a row at a time, the cells that a segment or a triangle touches.
    fn cover<const N: usize>(
        self,
        mut corners: [DVec2; N],
        mut visit: impl FnMut(std::ops::Range<usize>),
    ) {
        corners
            .iter_mut()
            .for_each(|p| *p = (*p - self.origin) * self.per_mm);
        let (low, high) = corners
            .iter()
            .fold((corners[0], corners[0]), |(low, high), &p| {
                (low.min(p), high.max(p))
            });
        let span = |low: f64, high: f64, count: usize| {
            ((low - SLACK) as usize).min(count)..((high + SLACK + 1.0) as usize).min(count)
        };
        let (columns, rows) = (
            span(low.x, high.x, self.columns),
            span(low.y, high.y, self.rows),
        );
        let small = columns.len() <= 2 || rows.len() <= 2;
        for row in rows {
            let mut run = columns.clone();
            if !small {
                let (left, right) = extent(&corners, row as f64 - SLACK, row as f64 + 1.0 + SLACK);
                run = span(left, right, self.columns);
            }
            if !run.is_empty() {
                visit(row * self.columns + run.start..row * self.columns + run.end);
            }
        }
    }
}

/// The least and greatest x of a convex shape between two heights.
fn extent(corners: &[DVec2], bottom: f64, top: f64) -> (f64, f64) {
    let (mut left, mut right) = (f64::INFINITY, f64::NEG_INFINITY);
    for (a, b) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        if a.y.max(b.y) >= bottom && a.y.min(b.y) <= top {
            for end in [a, b] {
                let y = end.y.clamp(bottom, top);
                let x = if y == end.y {
                    end.x
                } else {
                    a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y)
                };
                (left, right) = (left.min(x), right.max(x));
            }
        }
    }
    (left, right)
}
