//! What is seen at each place on the page, a pen width apart.

use glam::DVec3;

use super::{
    occluders::Occluders,
    points::{area_normal, corners},
    shell::Shell,
    surface::{Numbering, Surface},
    view::View,
};
use crate::{
    geom::{Point, Rect, Vec2},
    parallel,
};

/// A surface that stands this many pen widths off the plane of its neighbour is in front of it, and
/// not joined to it.
const STEP: f64 = 3.0;

/// What is seen at one place.
#[derive(Clone, Copy)]
pub(super) struct Glimpse {
    pub nearness: f64,
    pub surface: u32,
    /// Among those of its surface.
    pub triangle: u32,
}

impl Glimpse {
    const NOTHING: Self = Self {
        nearness: f64::NEG_INFINITY,
        surface: u32::MAX,
        triangle: 0,
    };
}

/// A place on a surface that is drawn.
pub(super) struct Footing<'a> {
    pub shell: &'a Shell<'a>,
    pub triangle: usize,
    pub at: DVec3,
    /// The share that each corner of the triangle has in it.
    pub weights: DVec3,
    /// The smooth unit normal, on the side that is seen.
    pub normal: DVec3,
}

/// A grid of *cells* over the area, numbered in rows from the bottom left.
pub(super) struct Sight<'a> {
    pub surfaces: &'a [Surface<'a>],
    pub view: &'a View,
    pub pen_width: f64,
    origin: Point,
    pub columns: usize,
    pub rows: usize,
    glimpses: Vec<Glimpse>,
}

impl<'a> Sight<'a> {
    pub fn new(
        surfaces: &'a [Surface<'a>],
        occluders: &Occluders,
        view: &'a View,
        area: Rect,
        pen_width: f64,
    ) -> Self {
        // The cells are centred, and the outermost lie just inside the area.
        let columns = (area.width() / pen_width + 0.5) as usize;
        let rows = (area.height() / pen_width + 0.5) as usize;
        let span = Vec2::new((columns - 1) as f64, (rows - 1) as f64) * pen_width;
        let mut sight = Self {
            surfaces,
            view,
            pen_width,
            origin: area.center() - 0.5 * span,
            columns,
            rows,
            glimpses: Vec::new(),
        };
        let numbering = Numbering::new(surfaces);
        sight.glimpses = parallel::map_indices(columns * rows, |cell| {
            let place = sight.on_page(cell);
            let Some(hit) = occluders.pick(place.x, place.y) else {
                return Glimpse::NOTHING;
            };
            let (surface, triangle) = numbering.split(hit.triangle);
            Glimpse {
                nearness: hit.point.z,
                surface: surface as u32,
                triangle: triangle as u32,
            }
        });
        sight
    }

    pub fn cell_count(&self) -> usize {
        self.glimpses.len()
    }

    #[inline]
    pub fn on_page(&self, cell: usize) -> Point {
        let column = cell % self.columns;
        let row = cell / self.columns;
        self.origin + Vec2::new(column as f64, row as f64) * self.pen_width
    }

    /// The cell that is so many columns and rows from `cell`, if there is one.
    #[inline]
    pub fn beside(&self, cell: usize, columns: isize, rows: isize) -> Option<usize> {
        let column = (cell % self.columns).checked_add_signed(columns)?;
        let row = (cell / self.columns).checked_add_signed(rows)?;
        (column < self.columns && row < self.rows).then_some(row * self.columns + column)
    }

    /// The cells to the left and right, below and above.
    #[inline]
    pub fn neighbours(&self, cell: usize) -> impl Iterator<Item = usize> {
        let steps = [(-1, 0), (1, 0), (0, -1), (0, 1)].into_iter();
        steps.filter_map(move |(columns, rows)| self.beside(cell, columns, rows))
    }

    #[inline]
    pub fn glimpse(&self, cell: usize) -> Glimpse {
        self.glimpses[cell]
    }

    /// The surface that is seen in a cell.
    #[inline]
    pub fn surface(&self, cell: usize) -> Option<&'a Surface<'a>> {
        self.surfaces.get(self.glimpses[cell].surface as usize)
    }

    /// The point that is seen in a cell.
    #[inline]
    pub fn point(&self, cell: usize) -> Option<DVec3> {
        self.surface(cell)?;
        let place = self.on_page(cell);
        let projected = DVec3::new(place.x, place.y, self.glimpses[cell].nearness);
        Some(self.view.unproject(projected))
    }

    /// The place that is seen in a cell, if its surface has a shade.
    pub fn footing(&self, cell: usize) -> Option<Footing<'a>> {
        let surface = self.surface(cell)?;
        let shell = surface.shell.as_ref()?;
        if surface.style.shades.is_empty() {
            return None;
        }
        let at = self.point(cell)?;
        let triangle = self.glimpses[cell].triangle as usize;
        let facet = area_normal(shell.corners(triangle));
        let weights = shell.weights_at(triangle, at);
        let [a, b, c] = corners(&shell.normals, &shell.triangles[triangle]);
        let smooth = a * weights.x + b * weights.y + c * weights.z;
        // The facet says which side is seen. Near an outline, the smooth normal may face away.
        let side = facet.dot(self.view.toward_eye(at)).signum();
        Some(Footing {
            shell,
            triangle,
            at,
            weights,
            normal: smooth.normalize_or(facet.normalize_or(DVec3::Z)) * side,
        })
    }

    /// Whether another part of the same surface stands in front of a cell's, in the cell beside.
    pub fn is_behind_a_fold(&self, cell: usize) -> bool {
        let own = self.glimpses[cell];
        self.neighbours(cell).any(|neighbour| {
            let other = self.glimpses[neighbour];
            other.surface == own.surface
                && other.triangle != own.triangle
                && other.nearness > own.nearness
                && self.stands_off(neighbour, cell) == Some(true)
        })
    }

    /// Whether what is seen in `front` is well clear of the plane of what is seen in `back`.
    fn stands_off(&self, front: usize, back: usize) -> Option<bool> {
        let at = self.point(back)?;
        let offset = self.point(front)? - at;
        let step = self.view.scene_length(STEP * self.pen_width, at);
        if offset.length_squared() < step * step {
            return Some(false);
        }
        let shell = self.surface(back)?.shell.as_ref()?;
        let facet = area_normal(shell.corners(self.glimpses[back].triangle as usize));
        Some(offset.dot(facet.normalize_or_zero()).abs() > step)
    }
}
