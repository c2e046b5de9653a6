//! From a line to the marks along it: itself, or flicks, or dots.
//!
//! Where a line is only partly wanted, the pen runs up a debt of ink while it is lifted, and pays
//! it off while it is down. So the marks cover the right share of the line, whatever their lengths.

use super::{
    even::leftward,
    family::Family,
    manner::{DOT_AREA, Manner},
};
use crate::{
    geom::{Point, Polyline, Vec2, lerp},
    random::{Noise, Rng},
};

/// Each segment is looked at in this many parts.
const PARTS: usize = 6;
/// The least bare paper between two flicks, and between two ticks of stipple, in pen widths.
const FLICK_GAP: f64 = 2.4;
const TICK_GAP: f64 = 0.9;
/// The palest flicks are this share of the usual length.
const PALEST_FLICK: f64 = 0.45;
/// A mark of stipple that has less ink than this is a dot, in square pen widths.
const LARGEST_DOT: f64 = 1.5;
/// The share by which the lengths of marks vary.
const VARIETY: f64 = 0.45;
/// How far a dot strays from its line, as a share of the bare paper beside that.
const SCATTER: f64 = 0.42;
/// A line wanders by this share of the bare paper beside it, for each unit of waver, and by no more
/// than the second share. It does so over this many pen widths.
const WANDER: f64 = 0.1;
const MOST_WANDER: f64 = 0.5;
const WANDER_LENGTH: f64 = 13.0;

/// Makes the marks of one family.
pub(super) struct Marker<'a> {
    pub family: &'a Family,
    pub manner: &'a Manner,
    pub noise: &'a Noise,
}

/// What a line has to do at one of its points.
#[derive(Clone, Copy)]
struct Duty {
    /// The share of its length that is to be inked.
    share: f64,
    /// The bare paper between it and the next line, in pen widths.
    leeway: f64,
}

impl Marker<'_> {
    pub fn marks(&self, line: &[Point], rng: &mut Rng) -> Vec<Polyline> {
        let duties: Vec<Duty> = line.iter().map(|&at| self.duty(at)).collect();
        let line = self.wandering(line, &duties, rng);
        let mut pen = self.pen_at_start(duties[0].share, rng);
        let mut marks = Vec::new();
        for (index, (from, to)) in line.segments().enumerate() {
            let length = from.distance(to) / PARTS as f64;
            for part in 0..PARTS {
                let along = (part as f64 + 0.5) / PARTS as f64;
                let share = lerp(duties[index].share, duties[index + 1].share, along);
                let position = index as f64 + along;
                match pen.advance(length, share, position) {
                    Move::GoOn => continue,
                    Move::Lift(start) => marks.push(line.between(start, position)),
                    Move::Drop if self.is_dot(share) => {
                        pen.debt -= DOT_AREA;
                        let across = (to - from).normalize().turn_90() * duties[index].leeway;
                        marks.push(self.dot(line.at(position), across, rng));
                    }
                    Move::Drop => pen.drop_at(position),
                }
                pen.swing = self.swing(share, rng);
            }
        }
        if let Some(start) = pen.down_since {
            marks.push(line.between(start, (duties.len() - 1) as f64));
        }
        marks
    }

    fn duty(&self, at: Point) -> Duty {
        let local = self.family.at_rest(at);
        Duty {
            share: local.map_or(1.0, |local| local.tone / local.density),
            leeway: local.map_or(0.0, |local| 1.0 / local.density - 1.0),
        }
    }

    /// The line as a hand would draw it.
    fn wandering(&self, line: &[Point], duties: &[Duty], rng: &mut Rng) -> Polyline {
        let amount = (WANDER * self.manner.waver).min(MOST_WANDER);
        let own_row = rng.range(0, 256);
        let mut distance = 0.0;
        let points = (0..line.len()).map(|index| {
            distance += line[index].distance(line[index.saturating_sub(1)]);
            let wave = self.noise.at((distance / WANDER_LENGTH, own_row));
            let to = line[index] + leftward(line, index) * (amount * duties[index].leeway * wave);
            if self.family.holds(to) {
                to
            } else {
                line[index]
            }
        });
        points.collect()
    }

    /// A pen at a random moment of its rise and fall, so that neighbours' marks do not line up.
    fn pen_at_start(&self, share: f64, rng: &mut Rng) -> Pen {
        let swing = self.swing(share, rng);
        let is_down = rng.chance(share) && !self.is_dot(share);
        Pen {
            debt: swing * rng.range(-1, 1),
            swing,
            down_since: is_down.then_some(0.0),
        }
    }

    /// The ink of one mark, in square pen widths, times the share of the line that stays bare.
    /// That is how much debt the mark pays off.
    fn payment(&self, share: f64) -> f64 {
        if self.manner.is_stipple {
            return TICK_GAP * share;
        }
        let flick = self.manner.flick * lerp(PALEST_FLICK, 1.0, share);
        (flick * (1.0 - share)).max(FLICK_GAP * share)
    }

    fn is_dot(&self, share: f64) -> bool {
        self.manner.is_stipple && self.payment(share) < LARGEST_DOT * (1.0 - share)
    }

    fn swing(&self, share: f64, rng: &mut Rng) -> f64 {
        0.5 * self.payment(share) * rng.range(1.0 - VARIETY, 1.0 + VARIETY)
    }

    fn dot(&self, on_line: Point, across: Vec2, rng: &mut Rng) -> Polyline {
        let strayed = on_line + across * rng.range(-SCATTER, SCATTER);
        Polyline::dot(if self.family.holds(strayed) {
            strayed
        } else {
            on_line
        })
    }
}

struct Pen {
    /// The ink that is owed, in square pen widths.
    debt: f64,
    /// The pen drops when it owes this much, and lifts when it has paid this much too much.
    swing: f64,
    /// The position along the line at which it dropped.
    down_since: Option<f64>,
}

enum Move {
    GoOn,
    Drop,
    /// The end of the mark that began at this position.
    Lift(f64),
}

impl Pen {
    /// Moves `length` along a line of which `share` is to be inked, to `position`.
    fn advance(&mut self, length: f64, share: f64, position: f64) -> Move {
        self.debt += length * share;
        let Some(start) = self.down_since else {
            let is_due = self.debt > self.swing;
            return if is_due { Move::Drop } else { Move::GoOn };
        };
        self.debt -= length;
        if self.debt > -self.swing || position <= start {
            return Move::GoOn;
        }
        // The mark's round ends are ink too.
        self.debt -= DOT_AREA;
        self.down_since = None;
        Move::Lift(start)
    }

    fn drop_at(&mut self, position: f64) {
        self.down_since = Some(position);
    }
}
