//! Voronoi cells.
//!
//! A cell starts as a box round the shape, and each of its point's neighbours in the Delaunay
//! triangulation cuts away what is nearer to it (Sutherland and Hodgman, 1974). That needs no
//! circumcentres, which fly off to infinity for points that are nearly in line. The time for one
//! cell grows with the square of its number of sides.

use super::{
    AsLines, Coords, Delaunay, Lines, Mask, Point, Polyline, Rect, SpatialIndex, is_tame,
    lines::bounds,
};
use crate::Result;

/// An edge shorter than this, in millimetres, is where four or more cells meet at a point.
const ROUNDING: f64 = 1e-9;

/// A shape shared out among points: each has the cell that is nearer to it than to any other
/// (Voronoi, 1908).
///
/// ```
/// use inkcap::geom::{Rect, Voronoi};
///
/// let area = Rect::new(0.0, 0.0, 60.0, 40.0);
/// let halves = Voronoi::new([(10, 20), (50, 20)], &area)?;
/// assert!(halves.cells()[0].contains((29, 5)));
/// assert!(halves.cells()[1].contains((31, 5)));
/// assert_eq!(halves.edges().length().round(), 40.0);
/// # Ok::<(), inkcap::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Voronoi {
    /// Its lines are all closed.
    shape: Lines,
    /// For each point, the corners of its cell within a box round the shape.
    cells: Vec<Vec<Corner>>,
}

/// A corner of a convex cell.
#[derive(Clone, Copy, Debug)]
struct Corner {
    point: Point,
    /// The index of the cell across the side that starts here. A side of the box has none.
    neighbour: Option<usize>,
}

impl Voronoi {
    /// The cells of `points` within `shape`. The points may lie outside it.
    ///
    /// # Errors
    /// If a point is not finite, or there are more than 1,000,000.
    pub fn new<Kind>(
        points: impl IntoIterator<Item = impl Coords>,
        shape: &impl AsLines<Kind>,
    ) -> Result<Self> {
        Ok(Self::dual_of(&Delaunay::new(points)?, &shape.as_lines()))
    }

    /// The closed outline of each point's cell, in the order of the points.
    ///
    /// The shape may cut a cell into pieces. A cell is empty if it misses the shape, or if its
    /// point repeats an earlier one. Neighbours share a side, so to draw the walls between them,
    /// use [`edges`](Self::edges).
    pub fn cells(&self) -> Vec<Lines> {
        if !is_tame(&self.shape) {
            return vec![Polyline::nan().into(); self.cells.len()];
        }
        let mask = Mask::new(&self.shape);
        let mut outline = SpatialIndex::new();
        outline.add_lines(&self.shape);

        let mut cells = Vec::with_capacity(self.cells.len());
        for corners in &self.cells {
            let cell = Polyline::new(corners.iter().map(|corner| corner.point)).close();
            cells.push(self.part_inside(cell, &mask, &outline));
        }
        cells
    }

    /// Each wall between two cells once, without the shape's own outline.
    pub fn edges(&self) -> Lines {
        let mut walls = Lines::new();
        for (index, corners) in self.cells.iter().enumerate() {
            for (start, end) in sides(corners) {
                // Of the two cells at a wall, the earlier draws it.
                let is_ours = start.neighbour.is_some_and(|other| index < other);
                if is_ours && start.point.distance(end.point) > ROUNDING {
                    walls.push(Polyline::line(start.point, end.point));
                }
            }
        }
        walls.cut(&self.shape)
    }

    fn dual_of(net: &Delaunay, shape: &[Polyline]) -> Self {
        let mut cells = vec![Vec::new(); net.points.len()];
        if let Some(bounds) = bounds(shape) {
            // The margin keeps the box's sides off the shape's.
            let frame = corners_of(bounds.inflate(1.0, 1.0));
            for &index in &net.distinct {
                cells[index] = frame.to_vec();
            }
        }
        for &[a, b] in &net.edges {
            cells[a] = nearer_part(&cells[a], net.points[a], net.points[b], b);
            cells[b] = nearer_part(&cells[b], net.points[b], net.points[a], a);
        }
        Self {
            shape: shape.iter().map(Polyline::close).collect(),
            cells,
        }
    }

    fn part_inside(&self, cell: Polyline, mask: &Mask, outline: &SpatialIndex) -> Lines {
        let Some(bounds) = cell.bounds() else {
            return Lines::new();
        };
        // Most cells are far from the outline, and so wholly on one side of it.
        let center = bounds.center();
        if !outline.has_room(center, center.distance(bounds.origin())) {
            cell.intersection(&self.shape)
        } else if mask.contains(center) {
            cell.into()
        } else {
            Lines::new()
        }
    }
}

fn corners_of(rect: Rect) -> [Corner; 4] {
    let Rect { x0, y0, x1, y1 } = rect;
    [(x0, y0), (x1, y0), (x1, y1), (x0, y1)].map(|place| Corner {
        point: place.point(),
        neighbour: None,
    })
}

/// Each corner with the next, all the way round.
fn sides(corners: &[Corner]) -> impl Iterator<Item = (&Corner, &Corner)> {
    corners.iter().zip(corners.iter().cycle().skip(1))
}

/// The part of a cell that is nearer to `own` than to `other`, whose index is `other_index`.
fn nearer_part(corners: &[Corner], own: Point, other: Point, other_index: usize) -> Vec<Corner> {
    let middle = own.midpoint(other);
    let outward = other - own;
    let mut kept = Vec::with_capacity(corners.len() + 1);
    for (start, end) in sides(corners) {
        let start_beyond = (start.point - middle).dot(outward);
        let end_beyond = (end.point - middle).dot(outward);
        let starts_inside = start_beyond <= 0.0;
        if starts_inside {
            kept.push(*start);
        }
        if starts_inside != (end_beyond <= 0.0) {
            let fraction = start_beyond / (start_beyond - end_beyond);
            // On the way out the new wall begins, and on the way back the old side goes on.
            let neighbour = if starts_inside {
                Some(other_index)
            } else {
                start.neighbour
            };
            kept.push(Corner {
                point: start.point.lerp(end.point, fraction),
                neighbour,
            });
        }
    }
    kept
}
