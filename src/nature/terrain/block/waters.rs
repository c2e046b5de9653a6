//! The shores and rivers of a block.
//!
//! A river is drawn as on a map: one line at its source, which parts into two banks as it widens,
//! with the lines of its current between them.

use super::{
    super::{country::River, ground::Ground, view::View},
    piece::Piece,
};
use crate::{
    Result,
    geom::{Point, contours, lerp},
    scene::{DVec3, Line3, Scene},
};

/// The room that a line keeps from earlier ones, in pen widths.
const CLEARANCE: f64 = 0.6;
/// How many times its own width a river is drawn on a small page. It is less on a large one.
const WIDENING: f64 = 1.7;
/// Lines count as this many pen widths nearer the eye, so that their banks do not break them.
const LIFT: f64 = 5.0;
/// A shore of fewer pen widths than this is left out.
const SHORTEST_SHORE: f64 = 12.0;

/// One of the lines along a river.
struct Strand {
    /// From -1 on one bank to 1 on the other.
    across: f64,
    /// It starts where the river is this many pen widths wide.
    least_width: f64,
}

const STRANDS: [Strand; 7] = [
    Strand { across: 1.0, least_width: 0.3 },
    Strand { across: -1.0, least_width: 0.7 },
    Strand { across: 0.15, least_width: 1.9 },
    Strand { across: -0.55, least_width: 3.4 },
    Strand { across: 0.6, least_width: 5.5 },
    Strand { across: -0.2, least_width: 7.5 },
    Strand { across: -0.8, least_width: 8.5 },
];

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

fn add_river(scene: &mut Scene, river: &River, piece: &Piece, view: &View) {
    /// A shorter run of points would be a crumb.
    const FEWEST_POINTS: usize = 4;

    let spans = spans_on_page(river, piece, view);
    let widening = widening(piece, view);
    for strand in &STRANDS {
        let least = strand.least_width * view.pen_width;
        let mut line = Vec::new();
        for (point, &span) in river.points.iter().zip(&spans) {
            if widening * point.width >= least {
                line.push(piece.point_above(point.place()) + span * (0.5 * widening * strand.across));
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

/// At each point of a river, the way from bank to bank, square to it on the page.
fn spans_on_page(river: &River, piece: &Piece, view: &View) -> Vec<DVec3> {
    /// The river's way is taken over this many points up and down it.
    const REACH: usize = 2;

    let last = river.points.len() - 1;
    let spans = (0..=last).map(|number| {
        let above = river.points[number.saturating_sub(REACH)].place();
        let below = river.points[last.min(number + REACH)].place();
        let along = (piece.point_above(below) - piece.point_above(above)).normalize_or_zero();
        let side = along.cross(view.toward_eye()).normalize_or_zero();
        // A river that runs across the page is foreshortened, but less than in life.
        let narrowing = lerp(view.foreshortening.sqrt(), 1.0, along.dot(view.front).abs());
        side * (narrowing * river.points[number].width)
    });
    spans.collect()
}

fn lying(line: Line3, view: &View) -> Line3 {
    line.lift(LIFT * view.pen_width).keep_clear(CLEARANCE)
}
