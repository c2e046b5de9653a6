//! The shores and rivers of a block.
//!
//! A river is drawn as on a map: one line at its source, and more lines side by side as it widens.

use super::{
    super::{country::River, ground::Ground, view::View},
    piece::Piece,
};
use crate::{
    Result,
    geom::{Point, contours},
    scene::{DVec3, Line3, Scene},
};

/// The distance between the lines of a river, and the room that each keeps, in pen widths.
const PITCH: f64 = 0.9;
const CLEARANCE: f64 = 0.6;
/// How many times its own width a river is drawn on a small page. It is less on a large one.
const WIDENING: f64 = 2.0;
/// The most lines to each side of the middle one.
const MOST_LINES: i32 = 5;
/// Lines count as this many pen widths nearer the eye, so that their banks do not break them.
const LIFT: f64 = 5.0;
/// A shore of fewer pen widths than this is left out.
const SHORTEST_SHORE: f64 = 12.0;

pub fn add(scene: &mut Scene, piece: &Piece, view: &View) -> Result {
    add_shores(scene, piece, view)?;
    for river in piece.country.rivers() {
        add_river(scene, river, piece, view);
    }
    Ok(())
}

/// About how far `place` is from the bank of a river as it is drawn.
pub fn pen_widths_to_river(place: Point, piece: &Piece, view: &View) -> f64 {
    let widening = widening(piece, view);
    piece.country.distance_to_widened_river(place, widening) / view.pen_width
}

fn widening(piece: &Piece, view: &View) -> f64 {
    knob!("WIDEN", WIDENING) / piece.enlargement(view).sqrt().max(1.0)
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

/// Each line joins those beside it where the river has grown wide enough.
fn add_river(scene: &mut Scene, river: &River, piece: &Piece, view: &View) {
    let pitch = PITCH * view.pen_width;
    let widening = widening(piece, view);
    let sides = sides_on_page(river, piece, view);
    for number in 0..=2 * MOST_LINES {
        // The middle line comes first, and then the others to left and right in turn.
        let offset = f64::from((number + 1) / 2) * if number % 2 == 0 { pitch } else { -pitch };
        let least_width = (f64::from(number) + 0.3) * pitch;
        let mut line = Vec::new();
        for (point, &side) in river.points.iter().zip(&sides) {
            if widening * point.width >= least_width {
                line.push((point.place(), side));
            }
        }
        for run in line.split(|(place, _)| !piece.area.contains(*place)) {
            if run.len() > 3 {
                let points = run.iter().map(|&(p, side)| piece.point_above(p) + side * offset);
                scene.add_line(lying(Line3::new(points), view).pen(view.second_ink()));
            }
        }
    }
}

/// At each point of a river, the unit vector that is square to it on the page.
fn sides_on_page(river: &River, piece: &Piece, view: &View) -> Vec<DVec3> {
    /// The river's way is taken over this many points up and down it.
    const REACH: usize = 2;

    let last = river.points.len() - 1;
    let sides = (0..=last).map(|number| {
        let above = river.points[number.saturating_sub(REACH)].place();
        let below = river.points[last.min(number + REACH)].place();
        let along = piece.point_above(below) - piece.point_above(above);
        along.cross(view.toward_eye()).normalize_or_zero()
    });
    sides.collect()
}

fn lying(line: Line3, view: &View) -> Line3 {
    line.lift(LIFT * view.pen_width).keep_clear(CLEARANCE)
}
