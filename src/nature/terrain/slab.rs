//! The slab that the land is cut out as, and its four upright faces.

use super::{
    ground::Ground,
    land::{Land, SQUARE},
    view::View,
};
use crate::{
    Result,
    geom::{Coords, Point, Polyline, Rect, lerp},
    nature::assembly::fractions,
    scene::{DVec3, Mesh, Scene, Style},
};

/// The number of cut faces.
pub(super) const FACES: usize = 4;

/// A terrain on a stage, for standing things on. Its lowest land is at 0.
#[derive(Clone, Debug)]
pub struct Slab {
    land: Land,
    /// The height of the underside, in the land's units.
    base: f64,
    /// The stage's units in one of the land's.
    scale: f64,
}

impl Slab {
    pub(super) fn new(land: Land, base: f64, scale: f64) -> Self {
        Self { land, base, scale }
    }

    /// The slab as seen from above.
    pub fn area(&self) -> Rect {
        SQUARE.scale_from_origin(self.scale)
    }

    /// The point of the land at this place. Beyond the slab it has the height of the nearest edge.
    pub fn at(&self, place: impl Coords) -> DVec3 {
        let Point { x, y } = place.point();
        let on_land = Point::new(x / self.scale, y / self.scale);
        DVec3::new(x, y, self.land.height(on_land) * self.scale)
    }

    /// The height of the underside.
    pub fn base(&self) -> f64 {
        self.base * self.scale
    }

    /// The top of each cut face, from left to right as seen from outside.
    pub fn edges(&self) -> [Vec<DVec3>; 4] {
        let rim: Vec<DVec3> = rim(&self.land)
            .map(|p| self.at(p.to_vec2() * self.scale))
            .collect();
        let cells = self.land.cells();
        // Each corner ends one edge and starts the next.
        std::array::from_fn(|face| rim[face * cells..=(face + 1) * cells].to_vec())
    }
}

/// Adds the four faces in outline, from the height `base` up to the land.
pub(super) fn add_cut_faces(scene: &mut Scene, land: &Land, base: f64, view: &View) -> Result {
    let faces = wall(0.0, steps_round(land), |_| base, |p| land.height(p))?;
    scene.add(faces, Style::outline().heavy(true).pen(view.land_ink()));
    Ok(())
}

/// The number of cell edges on the way round the slab.
pub(super) fn steps_round(land: &Land) -> usize {
    FACES * land.cells()
}

/// The corners of the cells on the way round the slab, ending where they start.
pub(super) fn rim(land: &Land) -> impl Iterator<Item = Point> {
    let outline = outline(0.0);
    fractions(steps_round(land)).map(move |u| outline.point_at(u))
}

/// An upright band round the slab, `inset` from the cut, between two heights.
pub(super) fn wall(
    inset: f64,
    steps_round: usize,
    bottom: impl Fn(Point) -> f64,
    top: impl Fn(Point) -> f64,
) -> Result<Mesh> {
    let outline = outline(inset);
    Mesh::surface(steps_round, 1, |u, v| {
        let p = outline.point_at(u);
        [p.x, p.y, lerp(bottom(p), top(p), v)]
    })
}

/// The edge of the slab as seen from above, moved inward by `inset`.
pub(super) fn outline(inset: f64) -> Polyline {
    Polyline::rect(SQUARE.inset(-inset))
}
