//! The lines that an artist would draw first: outlines, eyelids, the parting of the lips.
//!
//! A difference of Gaussians is high along a thin dark line, and just on the dark side of an edge,
//! so each gives one stroke and never two. A stroke starts at the highest place not yet drawn and
//! follows the grain along the crest, as in Kang, Lee and Chui, "Coherent line drawing" (2007). It
//! needs a plain edge to start and only a faint one to go on, as in Canny's detector (1986).

use super::{
    grain::{Grain, halve_angle},
    knob,
    picture::Photo,
    raster::Raster,
};
use crate::geom::{Lines, Point, Polyline, Vec2};

/// Lengths here are in cells, each of which is a pen width on all but the largest pages.
struct Tracer {
    /// How much darker each cell is than its surroundings.
    strength: Raster,
    grain: Grain,
    /// The cells that a stroke runs through or beside.
    is_taken: Vec<bool>,
    start: f64,
    go_on: f64,
    turn: f64,
}

impl Photo {
    pub(crate) fn edges(&self) -> Lines {
        let mut tracer = Tracer::new(&self.ink);
        let mut lines = Vec::new();
        for seed in tracer.seeds() {
            if let Some(places) = tracer.stroke_through(seed) {
                let line: Polyline = places.iter().map(|&place| self.point_of(place)).collect();
                lines.push(line.simplify(0.01));
            }
        }
        lines.into_iter().collect()
    }
}

impl Tracer {
    fn new(ink: &Raster) -> Self {
        let tone = ink.map(|ink| libm::powf(ink.max(0.0), knob_once() as f32));
        let sharp = tone.blurred(knob("ES", 0.8));
        let surroundings = tone.blurred(knob("EB", 2.0));
        Self {
            strength: sharp.zip(&surroundings, |sharp, around| sharp - around),
            grain: Grain::of(&sharp, |steepness| steepness * steepness).blurred(knob("EG", 1.5)),
            is_taken: vec![false; ink.size().count()],
            start: knob("EHI", 0.05),
            go_on: knob("ELO", 0.02),
            turn: knob("ETURN", 0.9),
        }
    }

    /// The middles of the cells where a stroke may start, the strongest first.
    fn seeds(&self) -> Vec<Point> {
        let strengths = self.strength.values();
        let mut cells: Vec<usize> = (0..strengths.len())
            .filter(|&cell| f64::from(strengths[cell]) >= self.start)
            .collect();
        cells.sort_by(|&a, &b| strengths[b].total_cmp(&strengths[a]));
        let columns = self.strength.size().columns;
        let corners = cells.iter().map(|cell| Point::new((cell % columns) as f64, (cell / columns) as f64));
        corners.map(|corner| corner + Vec2::new(0.5, 0.5)).collect()
    }

    fn stroke_through(&mut self, seed: Point) -> Option<Vec<Point>> {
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
        let is_kept = places.len() as f64 >= knob("ELEN", 6.0) && weight >= knob("EW", 0.7);
        is_kept.then(|| smoothed(&smoothed(&places)))
    }

    /// The places from `seed` on, until the edge fades, turns a corner or meets a stroke.
    fn follow(&mut self, seed: Point, mut heading: Vec2) -> Vec<Point> {
        const LAG: usize = 4;
        let mut places = vec![seed];
        let mut tip = seed;
        loop {
            let along = halve_angle(self.grain.at(tip + 0.5 * heading));
            let agreement = along.dot(heading);
            heading = along * agreement.signum();
            tip = self.toward_crest(tip + heading, heading);
            if agreement.abs() < self.turn || self.strength.at(tip) < self.go_on || !self.is_free(tip) {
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
        place + side * offset.clamp(-0.35, 0.35)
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
fn knob_once() -> f64 { static K: std::sync::OnceLock<f64> = std::sync::OnceLock::new(); *K.get_or_init(|| knob("EP", 0.7)) }

/// Each place but the ends, moved halfway to the middle of its neighbours.
fn smoothed(places: &[Point]) -> Vec<Point> {
    let mut result = places.to_vec();
    for (index, three) in places.windows(3).enumerate() {
        result[index + 1] = three[1].midpoint(three[0].midpoint(three[2]));
    }
    result
}
