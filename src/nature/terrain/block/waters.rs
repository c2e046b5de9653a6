//! The shores and rivers of a block.
//!
//! A river is drawn as on a map: one line at its source, which parts into two banks as it widens.

use std::ops::Range;

use super::{
    super::{country::River, ground::Ground, view::View},
    piece::Piece,
};
use crate::{
    Result,
    geom::{Point, contours},
    random::{Noise, Rng},
    scene::{DVec3, Line3, Scene},
};

/// The room that a line keeps from earlier ones, in pen widths.
const CLEARANCE: f64 = 0.6;
/// How many times its own width a river is drawn on a small page. It is less on a large one.
const WIDENING: f64 = 2.1;
/// A river of this many pen widths has room to be ruled like a lake.
const RULED_FROM: f64 = 6.5;
/// Lines count as this many pen widths nearer the eye, so that their banks do not break them.
const LIFT: f64 = 5.0;
/// A shore of fewer pen widths than this is left out.
const SHORTEST_SHORE: f64 = 12.0;

/// One of the lines along a river.
struct Strand {
    /// From -1 on one bank to 1 on the other.
    across: f64,
    /// The widths of the river at which it is drawn, in pen widths.
    widths: Range<f64>,
}

const STRANDS: [Strand; 3] = [
    Strand {
        across: 1.0,
        widths: 0.35..f64::MAX,
    },
    Strand {
        across: -1.0,
        widths: 0.8..f64::MAX,
    },
    Strand {
        across: 0.0,
        widths: 2.0..RULED_FROM,
    },
];

pub fn add(scene: &mut Scene, piece: &Piece, view: &View, rng: &Rng) -> Result {
    add_shores(scene, piece, view)?;
    let wobble = rng.fork("banks").noise();
    for river in piece.country.rivers() {
        add_river(scene, river, piece, view, &wobble);
    }
    Ok(())
}

/// About how far `place` is from the bank of a river as it is drawn.
pub fn pen_widths_to_river(place: Point, piece: &Piece, view: &View) -> f64 {
    let widening = widening(piece, view);
    piece.country.distance_to_widened_river(place, widening) / view.pen_width
}

fn widening(piece: &Piece, view: &View) -> f64 {
    WIDENING / piece.enlargement(view).sqrt().sqrt().max(1.0)
}

fn add_shores(scene: &mut Scene, piece: &Piece, view: &View) -> Result {
    let country = piece.country;
    let step = view.pen_width.max(0.25 * country.cell());
    let wet = contours(&piece.area, step, [0.5], |p| {
        f64::from(country.water_level(p).is_some())
    })?;
    for shore in wet.iter().flatten() {
        if shore.length() > SHORTEST_SHORE * view.pen_width {
            let smooth = shore.simplify(0.6 * step).smooth(4.0 * step).spaced(step);
            let points = smooth.points().iter().map(|&p| piece.point_above(p));
            scene.add_line(lying(Line3::new(points), view).pen(view.land_ink()));
        }
    }
    Ok(())
}

fn add_river(scene: &mut Scene, river: &River, piece: &Piece, view: &View, wobble: &Noise) {
    /// A shorter run of points would be a crumb.
    const FEWEST_POINTS: usize = 4;
    /// How far a bank strays, as a share of its distance from the middle, and over how many cells.
    const STRAY: f64 = 0.6;
    const STRAY_LENGTH: f64 = 6.0;

    let widening = widening(piece, view);
    for strand in &STRANDS {
        let mut line = Vec::new();
        for (number, point) in river.points.iter().enumerate() {
            let width = widening * point.width;
            if strand.widths.contains(&(width / view.pen_width)) {
                let along = number as f64 / STRAY_LENGTH;
                let across =
                    strand.across * (1.0 + STRAY * wobble.at((along, 9.0 * strand.across)));
                let offset = river.way_at(number, 2).turn_90() * (0.5 * width * across);
                line.push(piece.point_above(point.place()) + DVec3::new(offset.x, offset.y, 0.0));
            }
        }
        for run in line.split(|at| !piece.area.contains(Point::new(at.x, at.y))) {
            if run.len() >= FEWEST_POINTS {
                let line = Line3::new(run.iter().copied());
                scene.add_line(lying(line, view).pen(view.second_ink()));
            }
        }
    }
}

fn lying(line: Line3, view: &View) -> Line3 {
    line.lift(LIFT * view.pen_width).keep_clear(CLEARANCE)
}
