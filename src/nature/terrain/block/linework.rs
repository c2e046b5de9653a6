//! The top of a block in one of the line styles, with its shores, rivers and ripples.

use super::{
    super::{
        country::{River, RiverPoint},
        ground::Ground,
        manner::{Manner, Top},
        view::View,
        water::{self, Sounding},
    },
    piece::Piece,
};
use crate::{
    Result,
    geom::{Point, Polyline, Vec2, contours},
    nature::assembly::LIFT,
    random::Rng,
    scene::{Line3, Scene},
};

/// The room that a shore or a bank keeps from earlier lines, in pen widths.
const CLEARANCE: f64 = 0.9;

/// A river narrower than this many pen widths is left out, and one wider than this has two banks.
const NARROWEST: f64 = 0.35;
const TWO_BANKS: f64 = 2.2;

pub fn add(scene: &mut Scene, piece: &Piece, style: Manner, view: &View, rng: &Rng) -> Result {
    // The water comes first, so that the other lines keep clear of it.
    add_shores(scene, piece, view)?;
    for river in piece.country.rivers() {
        add_river(scene, river, piece, view);
    }

    let country = piece.country;
    let top = Top {
        land: piece,
        mesh: piece.mesh()?,
        bottom: country.lowest(),
        is_flooded: &|p| country.water_level(p).is_some() || country.river_distance(p) < 0.0,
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

fn add_shores(scene: &mut Scene, piece: &Piece, view: &View) -> Result {
    let country = piece.country;
    let step = view.pen_width.max(0.25 * country.cell());
    let wet = contours(&piece.area, step, [0.5], |p| {
        f64::from(country.water_level(p).is_some())
    })?;
    for shore in wet.iter().flat_map(|lines| lines.iter()) {
        let smooth = shore.simplify(0.6 * step).smooth(4.0 * step).spaced(step);
        scene.add_line(draped(smooth.points(), piece, view).pen(view.land_ink()));
    }
    Ok(())
}

/// One line where a river is narrow, and one along each bank where it is wide.
fn add_river(scene: &mut Scene, river: &River, piece: &Piece, view: &View) {
    for side in [1.0, -1.0] {
        let least = if side > 0.0 { NARROWEST } else { TWO_BANKS };
        let bank: Vec<Point> = river
            .points
            .windows(2)
            .filter(|pair| pair[0].width >= least * view.pen_width)
            .map(|pair| bank_beside(&pair[0], &pair[1], side))
            .collect();
        for run in bank.split(|&p| !piece.area.contains(p)) {
            if run.len() > 1 {
                scene.add_line(draped(run, piece, view).pen(view.second_ink()));
            }
        }
    }
}

/// The place on the left bank (`side` 1) or the right (-1) beside `to`.
fn bank_beside(from: &RiverPoint, to: &RiverPoint, side: f64) -> Point {
    let along = (to.at - from.at).truncate().normalize_or_zero();
    Point::new(to.at.x, to.at.y) + Vec2::new(-along.y, along.x) * (0.5 * side * to.width)
}

fn draped(places: &[Point], piece: &Piece, view: &View) -> Line3 {
    Line3::new(places.iter().map(|&p| piece.point_above(p)))
        .lift(LIFT * view.pen_width)
        .keep_clear(CLEARANCE)
}
