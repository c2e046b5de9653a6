//! From a line to the marks along it: itself, or flicks, or dots.
//!
//! Where a line is only partly wanted, the pen runs up a debt of ink while it is lifted, and pays
//! it off while it is down. So the marks cover the right share of the line, whatever their lengths.

use super::{
    even::leftward,
    family::Family,
    manner::{DOT_AREA, Manner},
    stagger::Stagger,
};
use crate::{
    geom::{Point, Polyline, Vec2, lerp, smoothstep},
    random::{Noise, Rng},
};

/// Each segment is looked at in this many parts.
const PARTS: usize = 6;
/// A line that is inked for more than this share of its length is not broken.
const WHOLE: f64 = 0.97;
/// The share by which the lengths of marks vary.
const VARIETY: f64 = 0.4;

/// Lengths are in pen widths.
struct Flicks {
    /// The least bare paper between two.
    gap: f64,
    /// The palest are this share of the usual length.
    palest: f64,
    /// How much longer the pen waits, and how much sooner it lifts, beside another's ink.
    shyness: f64,
}

const FLICKS: Flicks = Flicks {
    gap: 2.2,
    palest: 0.45,
    shyness: 1.1,
};

struct Stipple {
    /// The least bare paper between two ticks, in pen widths.
    gap: f64,
    /// The shares of a line that are inked where the first dots become ticks, and the last.
    ticks: [f64; 2],
    /// How far a mark strays from its line, as a share of the bare paper beside that.
    scatter: f64,
}

const STIPPLE: Stipple = Stipple {
    gap: 0.45,
    ticks: [0.45, 0.8],
    scatter: 0.42,
};

/// A line wanders by this share of the bare paper beside it, for each unit of waver, and by no more
/// than the second share. It does so over this many pen widths.
const WANDER: f64 = 0.1;
const MOST_WANDER: f64 = 0.5;
const WANDER_LENGTH: f64 = 13.0;

/// Makes the marks of one family.
pub(super) struct Marker<'a> {
    family: &'a Family,
    manner: &'a Manner,
    noise: &'a Noise,
    /// The length of the shortest stroke, in pen widths.
    shortest: f64,
    stagger: Stagger,
}

/// What a line has to do at one of its points.
#[derive(Clone, Copy)]
struct Duty {
    /// The share of its length that is to be inked.
    share: f64,
    /// The distance to the next line, in pen widths.
    spacing: f64,
    /// What the pen's debt seems less by, for the ink beside it, in swings.
    reluctance: f64,
}

impl<'a> Marker<'a> {
    pub fn new(family: &'a Family, manner: &'a Manner, noise: &'a Noise, shortest: f64) -> Self {
        Self {
            family,
            manner,
            noise,
            shortest,
            stagger: Stagger::new(family),
        }
    }

    pub fn marks(&mut self, line: &[Point], rng: &mut Rng) -> Vec<Polyline> {
        let duties: Vec<Duty> = line.iter().map(|&at| self.duty(at)).collect();
        let line = self.wandering(line, &duties, rng);
        if duties.iter().all(|duty| duty.share > WHOLE) {
            return vec![line];
        }
        self.stagger.begin_line();
        self.broken(&line, &duties, rng)
    }

    fn duty(&self, at: Point) -> Duty {
        let local = self.family.at_rest(at);
        Duty {
            share: local.map_or(1.0, |local| local.tone / local.density),
            spacing: local.map_or(1.0, |local| 1.0 / local.density),
            reluctance: FLICKS.shyness * self.stagger.at(at),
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
            let leeway = duties[index].spacing - 1.0;
            self.moved(
                line[index],
                leftward(line, index) * (amount * leeway * wave),
            )
        });
        points.collect()
    }

    /// `at`, moved by `offset` if it stays in the shading.
    fn moved(&self, at: Point, offset: Vec2) -> Point {
        let to = at + offset;
        if self.family.holds(to) { to } else { at }
    }

    fn broken(&mut self, line: &Polyline, duties: &[Duty], rng: &mut Rng) -> Vec<Polyline> {
        let mut pen = self.pen_at_start(duties[0], rng);
        let mut marks = Vec::new();
        for (index, (from, to)) in line.segments().enumerate() {
            let duty = duties[index];
            let left = leftward(line.points(), index);
            let length = from.distance(to) / PARTS as f64;
            for part in 0..PARTS {
                let position = index as f64 + (part as f64 + 0.5) / PARTS as f64;
                match pen.advance(length, duty, self.shortest) {
                    Move::GoOn => continue,
                    Move::Lift(start) => marks.push(line.between(start, position)),
                    Move::Drop if self.makes_a_dot(duty.share, rng) => {
                        pen.debt -= DOT_AREA;
                        let stray = (duty.spacing - 1.0) * STIPPLE.scatter * rng.range(-1, 1);
                        marks.push(Polyline::dot(self.moved(line.at(position), left * stray)));
                    }
                    Move::Drop => pen.drop_at(position),
                }
                pen.swing = self.swing(duty.share, rng);
            }
            if !self.manner.is_stipple && duty.share <= WHOLE {
                self.stagger
                    .note(from, left * duty.spacing, pen.mark.is_some());
            }
        }
        if let Some(mark) = pen.mark {
            marks.push(line.between(mark.start, (duties.len() - 1) as f64));
        }
        marks
    }

    /// A pen at a random moment of its rise and fall, so that neighbours' marks do not line up.
    fn pen_at_start(&self, duty: Duty, rng: &mut Rng) -> Pen {
        let swing = self.swing(duty.share, rng);
        let mut pen = Pen {
            debt: swing * rng.range(-1, 1),
            swing,
            mark: None,
        };
        // In the palest tones a flick is rare, and must wait until it is due.
        let may_start_down = duty.share > WHOLE || rng.chance(duty.share * duty.share);
        if may_start_down && !self.makes_a_dot(duty.share, rng) {
            pen.drop_at(0.0);
        }
        pen
    }

    fn makes_a_dot(&self, share: f64, rng: &mut Rng) -> bool {
        let [first, last] = STIPPLE.ticks;
        self.manner.is_stipple && !rng.chance(smoothstep(first, last, share))
    }

    /// Half the debt that one mark pays off, on a line of which `share` is inked.
    fn swing(&self, share: f64, rng: &mut Rng) -> f64 {
        let payment = if self.manner.is_stipple {
            STIPPLE.gap * share
        } else {
            let flick = self.manner.flick * lerp(FLICKS.palest, 1.0, share);
            (flick * (1.0 - share)).max(FLICKS.gap * share)
        };
        0.5 * payment * rng.range(1.0 - VARIETY, 1.0 + VARIETY)
    }
}

struct Pen {
    /// The ink that is owed, in square pen widths.
    debt: f64,
    /// The pen drops when it owes this much, and lifts when it has paid this much too much.
    swing: f64,
    /// The mark that it is making.
    mark: Option<Mark>,
}

#[derive(Clone, Copy)]
struct Mark {
    /// Its position along the line.
    start: f64,
    length: f64,
}

enum Move {
    GoOn,
    Drop,
    /// The end of the mark that began at this position.
    Lift(f64),
}

impl Pen {
    /// Moves `length` along a line, making no mark under `shortest`.
    fn advance(&mut self, length: f64, duty: Duty, shortest: f64) -> Move {
        self.debt += length * duty.share;
        let felt_debt = self.debt - duty.reluctance * self.swing;
        let is_whole = duty.share > WHOLE;
        let Some(mark) = &mut self.mark else {
            let is_due = is_whole || felt_debt > self.swing;
            return if is_due { Move::Drop } else { Move::GoOn };
        };
        self.debt -= length;
        mark.length += length;
        // A mark of the usual sort is at least half the usual length, however shy.
        let least_length = shortest.max(self.swing / (1.0 - duty.share));
        if is_whole || felt_debt > -self.swing || mark.length < least_length {
            return Move::GoOn;
        }
        // The mark's round ends are ink too.
        self.debt -= DOT_AREA;
        let start = mark.start;
        self.mark = None;
        Move::Lift(start)
    }

    fn drop_at(&mut self, start: f64) {
        self.mark = Some(Mark { start, length: 0.0 });
    }
}
