//! The lines that an artist would draw first: outlines, eyelids, the parting of the lips.
//!
//! A difference of Gaussians is high along a thin dark line, and just on the dark side of an edge,
//! so each gives one stroke and never two. A stroke starts at the highest place not yet drawn and
//! follows the grain along the crest, as in Kang, Lee and Chui, "Coherent line drawing" (2007). It
//! needs a plain edge to start and only a faint one to go on, as in Canny's detector (1986).

use super::{
    grain::{Grain, halve_angle},
    picture::Photo,
    raster::Raster,
};
use crate::geom::{Lines, Point, Polyline, Vec2, without_stairs};

// Lengths here are in cells, each of which is a pen width on all but the largest pages.

/// Tones are raised to this power first, so that a line shows on a pale face as well as in a dark.
const EVENING_POWER: f32 = 0.7;
/// The two blurs whose difference is a cell's strength, and the blur of the grain.
const SHARP_BLUR: f64 = 0.8;
const SURROUNDING_BLUR: f64 = 2.0;
const GRAIN_BLUR: f64 = 1.5;
/// The strengths that a stroke needs to start, and to go on.
const STARTING_STRENGTH: f64 = 0.05;
const GOING_STRENGTH: f64 = 0.02;
/// The cosine of the sharpest turn in one step. A sharper one is a corner, and ends the stroke.
const SHARPEST_TURN: f64 = 0.9;
/// The furthest that one step moves sideways.
const LONGEST_SIDESTEP: f64 = 0.35;
/// A stroke of fewer steps, or of less strength in all, is noise.
const FEWEST_STEPS: usize = 6;
const LEAST_WEIGHT: f64 = 0.7;
/// How far a stroke may move when points are dropped, in millimetres.
const SIMPLIFYING_DISTANCE: f64 = 0.01;

struct Tracer {
    /// How much darker each cell is than its surroundings.
    strength: Raster,
    grain: Grain,
    /// The cells that a stroke runs through or beside.
    is_taken: Vec<bool>,
}

impl Photo {
    pub(crate) fn edges(&self) -> Lines {
        let mut tracer = Tracer::new(&self.ink);
        let mut lines = Lines::new();
        for seed in tracer.seeds() {
            if let Some(stroke) = tracer.stroke_through(seed) {
                let places = stroke.points();
                let line: Polyline = places.iter().map(|&place| self.point_of(place)).collect();
                lines.push(line.simplify(SIMPLIFYING_DISTANCE));
            }
        }
        lines
    }
}

impl Tracer {
    fn new(ink: &Raster) -> Self {
        let tone = ink.map(|ink| libm::powf(ink.max(0.0), EVENING_POWER));
        let sharp = tone.blurred(SHARP_BLUR);
        let surroundings = tone.blurred(SURROUNDING_BLUR);
        Self {
            strength: sharp.zip(&surroundings, |sharp, around| sharp - around),
            grain: Grain::of(&sharp, |steepness| steepness * steepness).blurred(GRAIN_BLUR),
            is_taken: vec![false; ink.size().count()],
        }
    }

    /// The middles of the cells where a stroke may start, the strongest first.
    fn seeds(&self) -> Vec<Point> {
        let strengths = self.strength.values();
        let mut cells: Vec<usize> = (0..strengths.len())
            .filter(|&cell| f64::from(strengths[cell]) >= STARTING_STRENGTH)
            .collect();
        cells.sort_by(|&a, &b| strengths[b].total_cmp(&strengths[a]));
        let columns = self.strength.size().columns;
        let corners = cells
            .iter()
            .map(|cell| Point::new((cell % columns) as f64, (cell / columns) as f64));
        corners.map(|corner| corner + Vec2::new(0.5, 0.5)).collect()
    }

    fn stroke_through(&mut self, seed: Point) -> Option<Polyline> {
        if !self.is_free(seed) {
            return None;
        }
        let heading = halve_angle(self.grain.at(seed));
        let seed = self.toward_crest(seed, heading);
        let mut places = self.follow(seed, -heading);
        places.reverse();
        places.pop();
        places.extend(self.follow(seed, heading));
        for &place in &places {
            self.take(place);
        }
        let weight: f64 = places.iter().map(|&place| self.strength.at(place)).sum();
        let is_kept = places.len() >= FEWEST_STEPS && weight >= LEAST_WEIGHT;
        is_kept.then(|| without_stairs(&places))
    }

    /// The places from `seed` on, until the edge fades, turns a corner or meets a stroke.
    fn follow(&mut self, seed: Point, mut heading: Vec2) -> Vec<Point> {
        /// In steps.
        const LAG: usize = 4;

        let mut places = vec![seed];
        let mut tip = seed;
        loop {
            let along = halve_angle(self.grain.at(tip + 0.5 * heading));
            let agreement = along.dot(heading);
            heading = along * agreement.signum();
            tip = self.toward_crest(tip + heading, heading);
            let is_corner = agreement.abs() < SHARPEST_TURN;
            let has_faded = self.strength.at(tip) < GOING_STRENGTH;
            if is_corner || has_faded || !self.is_free(tip) {
                return places;
            }
            places.push(tip);
            // The stroke's own tail is taken as it goes, so a ring ends where it began.
            if places.len() > 2 * LAG {
                self.take(places[places.len() - LAG]);
            }
        }
    }

    /// A short step sideways, toward the top of the parabola through three strengths.
    fn toward_crest(&self, place: Point, heading: Vec2) -> Point {
        let side = heading.turn_90();
        let left = self.strength.at(place + side);
        let right = self.strength.at(place - side);
        let bulge = 2.0 * self.strength.at(place) - left - right;
        let offset = 0.5 * (left - right) / bulge.max(1e-6);
        place + side * offset.clamp(-LONGEST_SIDESTEP, LONGEST_SIDESTEP)
    }

    fn is_free(&self, place: Point) -> bool {
        self.cell_of(place).is_some_and(|cell| !self.is_taken[cell])
    }

    fn take(&mut self, place: Point) {
        for up in [-1.0, 0.0, 1.0] {
            for across in [-1.0, 0.0, 1.0] {
                if let Some(cell) = self.cell_of(place + Vec2::new(across, up)) {
                    self.is_taken[cell] = true;
                }
            }
        }
    }

    fn cell_of(&self, place: Point) -> Option<usize> {
        let size = self.strength.size();
        let is_inside = (0.0..size.columns as f64).contains(&place.x)
            && (0.0..size.rows as f64).contains(&place.y);
        is_inside.then(|| place.y as usize * size.columns + place.x as usize)
    }
}
