//! The piece of country that a block shows.

use super::super::{country::Country, ground::Ground, view::View};
use crate::{
    Result,
    geom::{Point, Rect, lerp},
    nature::assembly::fractions,
    scene::Mesh,
};

/// A rectangle of a country, down to a flat base. Its height is that of the land or its water.
pub struct Piece<'a> {
    pub country: &'a Country,
    pub area: Rect,
    /// The height of the underside.
    pub base: f64,
    /// The cells of its mesh, along x and along y.
    pub cells: [usize; 2],
}

impl Piece<'_> {
    pub fn mesh(&self) -> Result<Mesh> {
        let [columns, rows] = self.cells;
        Mesh::surface(columns, rows, |u, v| self.point_above(self.place(u, v)))
    }

    /// The corners of the mesh's cells along each cut face, from left to right as seen from outside.
    pub fn edges(&self) -> [Vec<Point>; 4] {
        let [columns, rows] = self.cells.map(fractions);
        [
            columns.clone().map(|u| self.place(u, 0.0)).collect(),
            rows.clone().map(|v| self.place(1.0, v)).collect(),
            columns.rev().map(|u| self.place(u, 1.0)).collect(),
            rows.rev().map(|v| self.place(0.0, v)).collect(),
        ]
    }

    /// How many times as large on paper it is as on a small page.
    pub fn enlargement(&self, view: &View) -> f64 {
        /// The side of a block on a small page, in pen widths.
        const SMALL_SIDE: f64 = 280.0;

        self.side() / (SMALL_SIDE * view.pen_width)
    }

    fn place(&self, u: f64, v: f64) -> Point {
        let Rect { x0, y0, x1, y1 } = self.area;
        Point::new(lerp(x0, x1, u), lerp(y0, y1, v))
    }
}

impl Ground for Piece<'_> {
    fn area(&self) -> Rect {
        self.area
    }

    fn top(&self) -> f64 {
        self.country.summit().z
    }

    fn height(&self, p: Point) -> f64 {
        self.country.surface(p)
    }
}

/// The corners of `steps` by `steps` cells that cover `area`.
pub fn samples(area: Rect, steps: usize) -> impl Iterator<Item = Point> {
    fractions(steps).flat_map(move |v| {
        let y = lerp(area.y0, area.y1, v);
        fractions(steps).map(move |u| Point::new(lerp(area.x0, area.x1, u), y))
    })
}
