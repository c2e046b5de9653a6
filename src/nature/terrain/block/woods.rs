//! The trees of a block. They are far larger than life, so as to be seen.

use super::{
    super::{ground::Ground, view::View},
    light::Light,
    piece::Piece,
    waters,
};
use crate::{
    Result,
    geom::Point,
    nature::tree::{Planting, Wood},
    random::Rng,
};

/// A tree's height on a small page, in pen widths. It grows with the root of the page's size.
const HEIGHT: f64 = 9.8;
/// A tree that would have to be higher than this many metres would dwarf the land.
const TALLEST: f64 = 360.0;
/// The distance between trees, in their own heights.
const SPACING: f64 = 0.43;
/// The most that are drawn on a small page.
const MOST: f64 = 950.0;
/// The share of its tone that a tree loses in the sun.
const SUNLIT: f64 = 0.12;

/// Trees wherever the land `is_wooded`, and along hedges.
pub fn plant(
    piece: &Piece,
    light: &Light,
    is_wooded: &dyn Fn(Point) -> bool,
    view: &View,
    darks: f64,
    rng: &Rng,
) -> Result<Wood> {
    let cover = light.cover;
    let rng = &mut rng.fork("trees");
    let mut wood = Wood::new(view.land_ink(), view.sun);
    wood.darks(darks).negative(view.is_negative());

    let height = height(piece, view);
    let room = piece.area.inset(-0.3 * height);
    if room.width() <= 0.0 || room.height() <= 0.0 {
        return Ok(wood);
    }
    // A small tree cannot thin its own ink, so an open wood has fewer.
    let opening = 1.0 + 0.6 * wood.openness();
    let mut places = rng.poisson_disc(room, SPACING * opening * height)?;
    rng.shuffle(&mut places);
    let most = MOST * piece.enlargement(view).max(1.0);
    let sites = places
        .iter()
        .map(|&place| cover.ground.site(place, view.pen_width));
    let wooded = sites.filter(|site| {
        let is_hedged = !site.is_flooded && cover.is_hedged(site, 0.1 * height);
        is_wooded(site.place()) || (is_hedged && has_room(site.place(), piece, view))
    });
    for site in wooded.take(most as usize) {
        let mut kind = cover.tree_kind(&site, rng.unit());
        if is_wooded(site.place()) {
            kind = kind.in_a_wood();
        }
        // A low crown must still be large enough to have a shape.
        let stature = kind.stature().sqrt();
        let planting = Planting {
            kind,
            foot: piece.point_above(site.place()),
            height: height * stature * rng.range(0.8, 1.25),
            pen_width: view.pen_width,
            toward_eye: view.toward_eye(),
            haze: SUNLIT * (1.0 - light.shade(&site)),
        };
        wood.plant(&planting, rng)?;
    }
    Ok(wood)
}

/// Whether the block is small enough for single trees. On a wider one, a wood is only a tone.
pub fn has_trees(piece: &Piece, view: &View) -> bool {
    let on_small_page = HEIGHT * view.pen_width * piece.enlargement(view);
    on_small_page <= TALLEST
}

/// Whether a tree at `place` would neither stand in a river nor hide one.
pub fn has_room(place: Point, piece: &Piece, view: &View) -> bool {
    /// In pen widths.
    const CLEARANCE: f64 = 3.0;

    let behind = place + view.right().turn_90() * (0.8 * height(piece, view));
    waters::pen_widths_to_river(place, piece, view) > CLEARANCE
        && waters::pen_widths_to_river(behind, piece, view) > CLEARANCE
}

/// The usual height of a tree, in metres.
fn height(piece: &Piece, view: &View) -> f64 {
    HEIGHT * view.pen_width * piece.enlargement(view).sqrt().max(0.7)
}
