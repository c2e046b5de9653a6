//! Foliage: long strokes of many small flicks, which wander wherever ink is still owed.
//!
//! The pen keeps an account of the tone that each place is owed, less the ink near it as seen
//! through a blur. From where it is, it tries some flicks at random and draws the one that pays
//! most, so it makes leafy teeth in the light and packs its flicks side by side in the dark. It
//! lifts only when nothing within reach pays. The tone is met only roughly, and darks keep specks
//! of bare paper. All lengths here are in pen widths.

mod account;
mod flick;

use self::{account::Account, flick::Flick};
use super::sheet::Sheet;
use crate::{
    geom::{Lines, Point, Polyline, Vec2, direction, lerp, smoothstep},
    random::Rng,
};

/// The shape of the flicks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Scribble {
    /// Their usual length in the light. In the dark they are longer.
    pub length: f64,
    /// How far they bow, against their length.
    pub bow: f64,
    /// How far they stray from the given direction, in degrees.
    pub stray: f64,
}

impl Scribble {
    /// The strokes of `sheet`, on the page. The `earlier` segments count toward its tone.
    pub(super) fn strokes(self, sheet: &Sheet, earlier: &[[Point; 2]], rng: &Rng) -> Lines {
        const SIMPLIFYING_DISTANCE: f64 = 0.06;

        let origin = sheet.origin;
        let mut scribbler = Scribbler {
            style: self,
            account: Account::new(sheet, earlier),
            rng: rng.fork(format_args!("{:.2} {:.2}", origin.x, origin.y)),
        };
        let mut strokes = Lines::new();
        for row in 0..sheet.rows() {
            for column in 0..sheet.columns {
                let start = Point::new(column as f64, row as f64);
                if let Some(stroke) = scribbler.stroke_through(start) {
                    let simple = stroke.simplify(SIMPLIFYING_DISTANCE);
                    strokes.push(
                        simple
                            .points()
                            .iter()
                            .map(|&at| sheet.on_page(at))
                            .collect(),
                    );
                }
            }
        }
        strokes
    }
}

/// A flick, and what it would do for the picture.
struct Offer {
    flick: Flick,
    gain: f64,
}

struct Scribbler<'a> {
    style: Scribble,
    account: Account<'a>,
    rng: Rng,
}

impl Scribbler<'_> {
    /// A stroke that goes as far as it can both ways from `start`, if one is wanted there.
    fn stroke_through(&mut self, start: Point) -> Option<Polyline> {
        if !self.account.is_worth_a_stroke(start) {
            return None;
        }
        let first = self.best_flick(start, Vec2::ZERO, Self::TRIES)?;
        let mut points = self.wander(vec![first.flick]);
        points.reverse();
        points.push(start);
        let back = self.next_flicks(start, -first.flick.step());
        points.extend(self.wander(back));
        Some(points.into())
    }

    /// Draws `flicks`, and as many more as pay. Gives the points after the first.
    fn wander(&mut self, mut flicks: Vec<Flick>) -> Vec<Point> {
        let mut points = Vec::new();
        while let Some(&last) = flicks.last() {
            for flick in flicks {
                let mut here = flick.from;
                for point in flick.points() {
                    self.account.draw(here, point);
                    points.push(point);
                    here = point;
                }
            }
            flicks = self.next_flicks(last.to, last.step());
        }
        self.account.settle();
        points
    }

    /// How many flicks are tried from each place.
    const TRIES: usize = 20;

    /// One flick that pays, or else a poor one that leads to a good one, or else none.
    fn next_flicks(&mut self, from: Point, last_step: Vec2) -> Vec<Flick> {
        /// The longest of the poor flicks, and the most that a pair may lose to save a lift.
        const REACH: f64 = 5.5;
        const GREATEST_LOSS: f64 = 0.3;

        if let Some(offer) = self.best_flick(from, last_step, Self::TRIES) {
            return vec![offer.flick];
        }
        let mut best = Vec::new();
        let mut best_gain = -GREATEST_LOSS;
        for _ in 0..Self::TRIES {
            let step = direction(self.rng.range(0, 360)) * self.rng.range(1.5, REACH);
            if self.account.gain_at(from + step) <= 0.0 {
                continue;
            }
            let bridge = self.bowed(from, step);
            let Some(offer) = self.best_flick(bridge.to, step, Self::TRIES / 3) else {
                continue;
            };
            let gain = self.account.gain(bridge) + offer.gain;
            if gain > best_gain {
                best_gain = gain;
                best = vec![bridge, offer.flick];
            }
        }
        best
    }

    /// The best of a number of `tries`, if any pays.
    fn best_flick(&mut self, from: Point, last_step: Vec2, tries: usize) -> Option<Offer> {
        /// Every flick pays at least this, so that a stroke comes to an end.
        const LEAST_GAIN: f64 = 0.02;
        /// A liking for the rows that are done leaves fewer gaps to come back for.
        const TIDINESS: f64 = 0.3;

        let sample = self.account.sample_at(from);
        let darkness = smoothstep(0.4, 0.8, sample.tone().max(0.0));
        let mut best = None;
        let mut best_score = 0.0;
        for _ in 0..tries {
            // Flicks go to and fro.
            let ahead = sample.way().dot(last_step);
            let sign = if ahead == 0.0 {
                self.rng.sign()
            } else {
                -ahead.signum()
            };
            let flick = self.any_flick(from, sample.way() * sign, darkness);
            let gain = self.account.gain(flick);
            let score = gain * (1.0 - TIDINESS * flick.step().normalize().y);
            if gain > LEAST_GAIN && score > best_score {
                best_score = score;
                best = Some(Offer { flick, gain });
            }
        }
        best
    }

    /// A random flick along `way`. In the dark, most are laid close beside the last.
    fn any_flick(&mut self, from: Point, way: Vec2, darkness: f64) -> Flick {
        /// In the dark, against those in the light.
        const DARK_LENGTH: f64 = 1.5;
        const PACKED_STRAY: f64 = 0.25;
        const CHANCE_OF_PACKING: f64 = 0.85;

        let length = self.style.length * self.rng.range(0.5, 1.4) * lerp(1, DARK_LENGTH, darkness);
        let is_packed = self.rng.chance(CHANCE_OF_PACKING * darkness);
        let stray = self.style.stray * if is_packed { PACKED_STRAY } else { 1.0 };
        let turn = direction(self.rng.range(-stray, stray));
        let step = (way * turn.x + way.turn_90() * turn.y) * length;
        if is_packed {
            Flick::hairpin(from, step, way.turn_90() * self.rng.sign())
        } else {
            self.bowed(from, step)
        }
    }

    fn bowed(&mut self, from: Point, step: Vec2) -> Flick {
        let bow = self.style.bow * self.rng.sign() * self.rng.range(0.5, 1.2);
        Flick::bowed(from, step, bow)
    }
}
