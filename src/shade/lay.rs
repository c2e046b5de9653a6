//! Laying lines, by dividing the gaps between those already there.
//!
//! Wide gaps are divided first. A gap that wants between one line and two is divided only if it is
//! wider than a threshold of its own, and the thresholds of neighbouring gaps are spread evenly, as
//! in an ordered dither. So the ink is right on average, and as the tone deepens lines begin one by
//! one. Each line follows the family's direction for as long as its gap still wants it, much as in
//! Jobard and Lefer, "Creating evenly-spaced streamlines of arbitrary density" (1997).

use super::{
    family::{Family, Local},
    ruling::{Bound, Gap, Owner, Probe, Ruling},
};
use crate::{
    geom::{Point, Vec2, lerp},
    random::Rng,
};

/// The distance between a line's points, in pen widths.
pub(super) const STEP: f64 = 1.5;
/// A line ends where the cosine of its turn in one step is under this.
const SHARPEST_TURN: f64 = 0.85;
/// The shortest line, in gaps of its own. One that its neighbours would have to make way for must be
/// longer, or it would be a blot among them.
const SHORTEST: f64 = 1.3;
const SHORTEST_SQUEEZED: f64 = 7.0;
/// A line is squeezed in if it divides a gap of fewer lines wanted than this.
const SQUEEZED: f64 = 1.9;
/// The least room that a line needs to each side, in lines wanted and in pen widths.
const LEAST_GAP: f64 = 0.42;
const LEAST_DISTANCE: f64 = 0.55;
/// A line goes on until its gap is this many lines under its threshold, so that it does not stutter.
const PERSISTENCE: f64 = 0.17;

/// One search for gaps to divide.
pub(super) struct Pass {
    /// The lowest and the highest threshold, in lines wanted.
    thresholds: [f64; 2],
    /// How many places are tried, for each pen width of line that the family wants.
    tries: f64,
}

impl Pass {
    const fn over(threshold: f64, tries: f64) -> Self {
        Self {
            thresholds: [threshold, threshold],
            tries,
        }
    }
}

/// The thresholds of the last gaps to be divided.
const FINEST: [f64; 2] = [1.24, 2.0];

/// The passes that fill a bare sheet.
pub(super) const FILLING: [Pass; 5] = [
    Pass::over(12.0, 0.01),
    Pass::over(6.0, 0.03),
    Pass::over(3.0, 0.1),
    Pass::over(2.0, 0.2),
    Pass {
        thresholds: FINEST,
        tries: 0.7,
    },
];

/// The pass that closes what gaps are left after evening.
pub(super) const MENDING: [Pass; 1] = [Pass::over(1.75, 0.5)];

/// Adds to `lines`, which are those of `family` so far. `earlier` ink counts as lines too.
pub(super) fn lay(
    lines: &mut Vec<Vec<Point>>,
    family: &Family,
    earlier: &[[Point; 2]],
    passes: &[Pass],
    rng: &mut Rng,
) {
    let mut ruling = Ruling::new(family, earlier);
    ruling.add_lines(lines);
    let places = family.inked_places();
    let mut layer = Layer {
        family,
        ruling,
        ranks: lines.iter().map(|_| Ranks::within(rng.unit())).collect(),
        lines,
    };
    for pass in passes {
        for _ in 0..(pass.tries * places.len() as f64).ceil() as usize {
            let place = places[(rng.unit() * places.len() as f64) as usize];
            let at = place + Vec2::new(rng.unit(), rng.unit());
            // Pale places have fewer gaps to find.
            if rng.unit() < family.density_near(place) {
                layer.try_gap(at, pass, rng.unit());
            }
        }
    }
}

/// Where the thresholds of the gaps beside a line lie in their range, from 0 to 1.
#[derive(Clone, Copy)]
struct Ranks {
    left: f64,
    right: f64,
}

impl Ranks {
    /// For the halves of a gap of this rank. Dividing again and again gives van der Corput's
    /// sequence, in which neighbours are far apart.
    fn within(rank: f64) -> Self {
        Self {
            left: 0.5 * rank,
            right: 0.5 * rank + 0.5,
        }
    }
}

/// The room to both sides of a place.
struct Room {
    left: Gap,
    right: Gap,
}

impl Room {
    fn lines(&self) -> f64 {
        self.left.lines + self.right.lines
    }

    fn has_place_for_a_line(&self, threshold: f64) -> bool {
        let is_crowded = [self.left, self.right].iter().any(|gap| {
            gap.ends_in_ink() && (gap.lines < LEAST_GAP || gap.distance < LEAST_DISTANCE)
        });
        // A line runs on beside an edge, so that a light in a dark keeps its shape.
        let is_by_an_edge =
            matches!(self.left.bound, Bound::Edge) || matches!(self.right.bound, Bound::Edge);
        !is_crowded && (is_by_an_edge || self.lines() > threshold)
    }

    /// How many pen widths to the left the line that divides this room belongs. It leaves a whole
    /// number of gaps to each side, so that an even tone is ruled evenly.
    fn shift_to_divide(&self, density: f64) -> f64 {
        let Self { left, right } = self;
        let lines_to_left = match (left.bound, right.bound) {
            (Bound::Open, Bound::Open) => return 0.0,
            (_, Bound::Open) => left.lines.round().max(1.0),
            (Bound::Open, _) => self.lines() - right.lines.round().max(1.0),
            _ => {
                let gaps = self.lines().round().max(2.0);
                self.lines() * (0.5 * gaps).floor() / gaps
            }
        };
        let shift = (left.lines - lines_to_left) / density;
        shift.clamp(-right.distance, left.distance)
    }
}

/// The moving end of a line.
#[derive(Clone, Copy)]
struct Tip {
    at: Point,
    way: Vec2,
}

/// What the gap that a line divides asks of it.
struct Brief {
    /// The line ends where its gap wants fewer lines than this.
    threshold: f64,
    is_squeezed: bool,
    rank: f64,
}

struct Layer<'a> {
    family: &'a Family,
    ruling: Ruling<'a>,
    lines: &'a mut Vec<Vec<Point>>,
    /// One for each line.
    ranks: Vec<Ranks>,
}

impl Layer<'_> {
    /// Divides the gap that `at` is in, if it is wide enough. A gap that no line has given a rank
    /// gets `spare_rank`.
    fn try_gap(&mut self, at: Point, pass: &Pass, spare_rank: f64) {
        let Some(local) = self.family.at_rest(at) else {
            return;
        };
        let [lowest, highest] = pass.thresholds;
        let room = self.room(Tip { at, way: local.way }, highest.max(3.0));
        let rank = self.rank_of(&room).unwrap_or(spare_rank);
        let threshold = lerp(lowest, highest, rank);
        if room.lines() <= threshold {
            return;
        }

        let middle = at + local.way.turn_90() * room.shift_to_divide(local.density);
        // Beside an edge the middle may be out of bounds, and the place itself has to do.
        let at = if self.family.holds(middle) {
            middle
        } else {
            at
        };
        let Some(local) = self.family.at(at, local.way) else {
            return;
        };
        let own_threshold = threshold.min(lerp(FINEST[0], FINEST[1], rank));
        let brief = Brief {
            threshold: own_threshold - PERSISTENCE,
            is_squeezed: room.lines() < SQUEEZED,
            rank,
        };
        self.try_line(at, local, &brief);
    }

    fn try_line(&mut self, at: Point, local: Local, brief: &Brief) {
        let threshold = brief.threshold;
        let seed = Tip { at, way: local.way };
        if !self.is_wanted(seed, threshold) {
            return;
        }
        let moment = self.ruling.moment();
        let mut line = self.follow(seed, -1.0, threshold);
        line.reverse();
        line.push(at);
        line.extend(self.follow(seed, 1.0, threshold));

        let length: f64 = line.windows(2).map(|pair| pair[0].distance(pair[1])).sum();
        let shortest = if brief.is_squeezed && !self.runs_from_edge_to_edge(&line) {
            SHORTEST_SQUEEZED
        } else {
            SHORTEST
        };
        if length * local.density < shortest {
            self.ruling.go_back(moment);
            return;
        }
        self.lines.push(line);
        self.ranks.push(Ranks::within(brief.rank));
    }

    fn runs_from_edge_to_edge(&self, line: &[Point]) -> bool {
        let [first, second, ..] = *line else {
            return false;
        };
        let [.., second_last, last] = *line else {
            return false;
        };
        let beyond_first = first + (first - second).normalize();
        let beyond_last = last + (last - second_last).normalize();
        !self.family.holds(beyond_first) && !self.family.holds(beyond_last)
    }

    /// The points after `seed`, going its way if `sense` is 1 and the other way if it is -1.
    fn follow(&mut self, seed: Tip, sense: f64, threshold: f64) -> Vec<Point> {
        let owner = Owner::Line(self.lines.len() as u32);
        let mut points = Vec::new();
        let mut tip = Tip {
            at: seed.at,
            way: seed.way * sense,
        };
        // Full steps, and then ever shorter ones, so that the line ends close to what stops it.
        let mut step = STEP;
        // No line is longer than one that fills the sheet.
        let most_points = self.family.columns * self.family.rows;
        while step > 0.2 * STEP && points.len() < most_points {
            let next = self.advance(tip, step);
            let Some(next) = next.filter(|&next| self.is_wanted(next, threshold)) else {
                step *= 0.5;
                continue;
            };
            if sense > 0.0 {
                self.ruling.add(tip.at, next.at, owner);
            } else {
                self.ruling.add(next.at, tip.at, owner);
            }
            points.push(next.at);
            tip = next;
            if step < STEP {
                step *= 0.5;
            }
        }
        points
    }

    /// One step by the midpoint rule, unless it leaves the shading or turns sharply.
    fn advance(&self, tip: Tip, step: f64) -> Option<Tip> {
        let halfway = self.family.at(tip.at + tip.way * (0.5 * step), tip.way)?;
        let at = tip.at + halfway.way * step;
        let way = self.family.at(at, halfway.way)?.way;
        (way.dot(tip.way) >= SHARPEST_TURN).then_some(Tip { at, way })
    }

    fn is_wanted(&self, tip: Tip, threshold: f64) -> bool {
        let room = self.room(tip, threshold - LEAST_GAP);
        room.has_place_for_a_line(threshold)
    }

    fn room(&self, tip: Tip, reach: f64) -> Room {
        let leftward = Probe {
            from: tip.at,
            toward: tip.way.turn_90(),
            reach,
            ignoring: None,
        };
        let rightward = Probe {
            toward: -leftward.toward,
            ..leftward
        };
        Room {
            left: self.ruling.gap(leftward),
            right: self.ruling.gap(rightward),
        }
    }

    /// The rank that the later of the two lines gave to the gap between them.
    fn rank_of(&self, room: &Room) -> Option<f64> {
        let sides = [room.left.bound, room.right.bound];
        let lines = sides.into_iter().filter_map(|bound| match bound {
            Bound::Ink {
                owner: Owner::Line(number),
                is_on_left,
            } => Some((number, is_on_left)),
            _ => None,
        });
        let (number, is_on_left) = lines.max()?;
        let ranks = self.ranks[number as usize];
        Some(if is_on_left { ranks.left } else { ranks.right })
    }
}
