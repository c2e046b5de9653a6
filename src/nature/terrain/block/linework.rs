//! The top of a block in one of the line styles, with its shores, rivers and ripples.

use super::{
    super::{
        manner::{Manner, Top},
        view::View,
        water::{self, Sounding},
    },
    piece::Piece,
    waters,
};
use crate::{
    Result,
    geom::{Point, Polyline},
    random::Rng,
    scene::Scene,
};

pub fn add(scene: &mut Scene, piece: &Piece, style: Manner, view: &View, rng: &Rng) -> Result {
    // The water comes first, so that the other lines keep clear of it.
    waters::add(scene, piece, view, rng)?;

    let country = piece.country;
    let top = Top {
        land: piece,
        mesh: piece.mesh()?,
        bottom: country.lowest(),
        is_flooded: &|p| {
            country.water_level(p).is_some() || waters::pen_widths_to_river(p, piece, view) < 1.0
        },
    };
    style.add_top(scene, top, view, &rng.fork("strokes"))?;

    let outline = Polyline::rect(piece.area);
    let tone = style.traits().water_tone;
    let glints = rng.fork("ripples").noise();
    water::add_ripples(
        scene,
        &outline,
        &|p| sound(piece, p, view),
        tone,
        view,
        &glints,
    )
}

fn sound(piece: &Piece, p: Point, view: &View) -> Sounding {
    let country = piece.country;
    let rise = country.summit().z - piece.base;
    let is_flooded = country.water_level(p).is_some();
    Sounding {
        // The mesh is the water's surface here, and the ripples must lie above it.
        level: country.surface(p) + 0.1 * view.pen_width,
        depth: if is_flooded {
            country.depth(p) / rise
        } else {
            -1.0
        },
    }
}
