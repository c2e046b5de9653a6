//! Evenly spaced lines that follow a field.
//!
//! The method is that of Jobard and Lefer, "Creating evenly-spaced streamlines of arbitrary
//! density" (1997). A line is traced both ways from a seed until it comes too near to ink, and new
//! seeds are tried one spacing to each side of it. Two things are added here: a line that comes
//! round to its seed is closed, and a last sweep seeds the places that no line led to.

use std::fmt;

use super::{
    AsLines, Coords, Lines, MAX_POINTS, Mask, Number, Point, Polyline, TOLERANCE, Vec2, is_tame,
    lerp, nearest_on_segment, point_grid::PointGrid,
};
use crate::{Error, Result};

/// The largest area, in squares one spacing wide: A0 at half a millimetre.
const MAX_SQUARES: u64 = 4_000_000;
/// The most that the widest spacing may be, in closest spacings.
const MAX_WIDENING: f64 = 50.0;
/// No square one spacing wide holds more line than this many spacings.
const MOST_INK: f64 = 8.0;
const REMEDY: &str = "trace streamlines with a wider spacing";

/// Evenly spaced lines that follow a field and never cross (Jobard and Lefer, 1997).
///
/// ```
/// use inkcap::{geom::Streamlines, prelude::*};
///
/// let area = Rect::new(0.0, 0.0, 60.0, 60.0);
/// let noise = Rng::new(1).noise();
/// let wind = |p: Point| direction(180.0 * noise.at((p.x / 40.0, p.y / 40.0)));
///
/// let even = Streamlines::new(1).trace(&area, wind)?;
/// let fading = Streamlines::new(1).tone(4, |p| p.x / 60.0).trace(&area, wind)?;
/// assert!(fading.length() < even.length());
/// # Ok::<(), inkcap::Error>(())
/// ```
#[must_use = "nothing is drawn until `trace` is called"]
pub struct Streamlines<'a> {
    spacing: f64,
    clearance: f64,
    shortest: f64,
    longest: f64,
    tone: Option<Tone<'a>>,
}

/// How the spacing varies from place to place.
struct Tone<'a> {
    /// The spacing where the darkness is 0.
    widest: f64,
    darkness: Box<dyn Fn(Point) -> f64 + 'a>,
}

impl<'a> Streamlines<'a> {
    /// Lines that start `spacing` apart.
    pub fn new(spacing: impl Number) -> Self {
        let spacing = spacing.number();
        Self {
            spacing,
            clearance: 0.5,
            shortest: 2.0 * spacing,
            longest: f64::INFINITY,
            tone: None,
        }
    }

    /// Ends a line where it comes within this share of the spacing of another, from 0.3 to 0.95.
    /// More gives a more even tone from shorter lines. The default is 0.5.
    pub fn clearance(mut self, share: impl Number) -> Self {
        self.clearance = share.number();
        self
    }

    /// Drops lines under `shortest`, and ends lines at `longest`. The defaults are two spacings
    /// and no limit.
    pub fn lengths(mut self, shortest: impl Number, longest: impl Number) -> Self {
        self.shortest = shortest.number();
        self.longest = longest.number();
        self
    }

    /// Shades with the lines. They keep their spacing where `darkness` gives 1, and open out to
    /// `widest`, at most 50 spacings, where it gives 0. It is their density that follows it.
    pub fn tone(mut self, widest: impl Number, darkness: impl Fn(Point) -> f64 + 'a) -> Self {
        self.tone = Some(Tone {
            widest: widest.number(),
            darkness: Box::new(darkness),
        });
        self
    }

    /// Fills `shape` with lines that run along the vectors of `field`, whose lengths do not count.
    /// Where the field is zero or NaN, lines end and the paper is left bare.
    ///
    /// # Errors
    /// If a setting is out of its range, the shape's bounds hold over 4,000,000 squares one
    /// spacing wide, or tracing takes more than [`MAX_POINTS`] steps.
    pub fn trace<Kind, V: Coords>(
        &self,
        shape: &impl AsLines<Kind>,
        field: impl Fn(Point) -> V,
    ) -> Result<Lines> {
        self.fill(&shape.as_lines(), &|point| field(point).point().to_vec2())
    }

    fn fill(&self, shape: &[Polyline], field: &dyn Fn(Point) -> Vec2) -> Result<Lines> {
        self.check()?;
        if !is_tame(shape) {
            return Ok(Polyline::nan().into());
        }
        let mask = Mask::new(shape);
        let Some(bounds) = mask.bounds() else {
            return Ok(Lines::new());
        };
        let squares = PointGrid::cell_count(bounds, self.spacing);
        Error::unless_within(squares, MAX_SQUARES, "square spacings of area", REMEDY)?;
        if self.shortest > squares * MOST_INK * self.spacing {
            return Ok(Lines::new());
        }

        let mut tracer = Tracer {
            settings: self,
            field,
            mask: &mask,
            ink: PointGrid::new(bounds, self.spacing),
            lines: Vec::new(),
            steps: 0,
        };
        tracer.spread_from(bounds.center())?;
        tracer.sweep()?;

        // A line's last step may have left the shape.
        let inside = mask.clip(&tracer.lines, true).simplify(0.5 * TOLERANCE);
        let lines = inside.into_iter();
        Ok(lines.filter(|line| self.is_long_enough(line)).collect())
    }

    fn check(&self) -> Result {
        Error::unless_positive("streamline spacing", self.spacing)?;
        Error::unless_between("streamline clearance", self.clearance, 0.3..=0.95)?;
        Error::unless_between("longest streamline", self.longest, 0.0..=f64::INFINITY)?;
        Error::unless_between("shortest streamline", self.shortest, 0.0..=self.longest)?;
        if let Some(tone) = &self.tone {
            let allowed = self.spacing..=MAX_WIDENING * self.spacing;
            Error::unless_between("widest streamline spacing", tone.widest, allowed)?;
        }
        Ok(())
    }

    fn spacing_at(&self, point: Point) -> f64 {
        let Some(tone) = &self.tone else {
            return self.spacing;
        };
        let darkness = (tone.darkness)(point);
        if darkness.is_nan() {
            return tone.widest;
        }
        let density = lerp(
            1.0 / tone.widest,
            1.0 / self.spacing,
            darkness.clamp(0.0, 1.0),
        );
        1.0 / density
    }

    fn is_long_enough(&self, line: &Polyline) -> bool {
        let length = line.length();
        length > 0.0 && length >= self.shortest
    }
}

impl fmt::Debug for Streamlines<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Streamlines")
            .field("spacing", &self.spacing)
            .field("clearance", &self.clearance)
            .field("shortest", &self.shortest)
            .field("longest", &self.longest)
            .finish_non_exhaustive()
    }
}

/// The lines so far, and what is needed to add more.
struct Tracer<'a> {
    settings: &'a Streamlines<'a>,
    field: &'a dyn Fn(Point) -> Vec2,
    mask: &'a Mask,
    /// The points of the lines, each with its distance along its line from the seed.
    ink: PointGrid,
    lines: Vec<Polyline>,
    /// How many steps have been taken, in lines that were dropped too.
    steps: u64,
}

/// The moving end of a line.
#[derive(Clone, Copy)]
struct Tip {
    at: Point,
    /// The distance from the seed, which is negative upstream.
    along: f64,
    /// 1 if it moves with the field, and -1 if against it.
    sense: f64,
}

/// Where a line began.
#[derive(Clone, Copy)]
struct Seed {
    at: Point,
    /// How many points of ink there were before it. Those after are the line's own.
    first_index: usize,
}

impl Tracer<'_> {
    /// A seed is placed one spacing from a line, and needs this share of that clear all round.
    const SEED_ROOM: f64 = 0.97;
    /// A line that passes within this share of the spacing of its seed is a loop.
    const LOOP_MISS: f64 = 0.05;
    /// A line ends where the cosine of the field's turn in half a step is under this.
    const SHARPEST_TURN: f64 = 0.7;
    /// The step, in millimetres, that draws any gentle curve without facets.
    const SMOOTH_STEP: f64 = 0.4;

    /// Seeds the cells of the grid that still have room: islands, and the far side of a calm.
    fn sweep(&mut self) -> Result {
        let mut cell = 0;
        while cell < self.ink.cells() {
            let center = self.ink.center_of(cell);
            // A cell that any line has crossed is passed over, even one too short to keep.
            if !self.ink.was_visited(cell) {
                self.spread_from(center)?;
            }
            // Where the lines are far apart, so are the seeds.
            let cells_apart = self.settings.spacing_at(center) / self.settings.spacing;
            cell += (cells_apart as usize).max(1);
        }
        Ok(())
    }

    /// Adds the line through `seed`, then lines beside that one, and so on while there is room.
    fn spread_from(&mut self, seed: Point) -> Result {
        let mut next = self.lines.len();
        self.try_seed(seed)?;
        while let Some(line) = self.lines.get(next) {
            for seed in self.seeds_beside(line) {
                self.try_seed(seed)?;
            }
            next += 1;
        }
        Ok(())
    }

    fn seeds_beside(&self, line: &Polyline) -> Vec<Point> {
        let mut seeds = Vec::new();
        for (a, b) in line.segments().step_by(2) {
            let left = (b - a).normalize().turn_90();
            for side in [left, -left] {
                // The spacing that counts is the one where the seed will be.
                let guess = a + side * self.settings.spacing_at(a);
                seeds.push(a + side * self.settings.spacing_at(guess));
            }
        }
        // Starting part of the way along staggers the ends of lines of limited length.
        let third = seeds.len() / 3;
        seeds.rotate_left(third);
        seeds
    }

    fn try_seed(&mut self, at: Point) -> Result {
        let room = Self::SEED_ROOM * self.settings.spacing_at(at);
        let is_crowded = self.ink.any_within(at, room, |_, _| true);
        if is_crowded || self.way_at(at).is_none() || !self.mask.contains(at) {
            return Ok(());
        }
        let first_index = self.ink.len();
        let line = self.line_through(Seed { at, first_index })?;
        if self.settings.is_long_enough(&line) {
            self.lines.push(line);
        } else {
            self.ink.truncate(first_index);
        }
        Ok(())
    }

    fn line_through(&mut self, seed: Seed) -> Result<Polyline> {
        self.ink.push(seed.at, 0.0);
        let longest = self.settings.longest;
        let downstream = self.follow(seed, 1.0, 0.5 * longest)?;
        if downstream.is_closed() {
            return Ok(downstream);
        }
        let upstream = self.follow(seed, -1.0, longest - downstream.length())?;
        let before_seed = upstream.points()[1..].iter().rev();
        Ok(before_seed.chain(downstream.points()).collect())
    }

    /// The line from `seed` with the field or against it, for at most `length`.
    fn follow(&mut self, seed: Seed, sense: f64, length: f64) -> Result<Polyline> {
        let mut points = vec![seed.at];
        let mut tip = Tip {
            at: seed.at,
            along: 0.0,
            sense,
        };
        while let Some(next) = self.advance(tip) {
            self.steps += 1;
            Error::unless_within(self.steps as f64, MAX_POINTS, "steps", REMEDY)?;
            if next.along.abs() > length {
                break;
            }
            if self.is_blocked(next, seed) {
                if sense > 0.0 {
                    self.close_loop(tip, seed, &mut points);
                }
                break;
            }
            points.push(next.at);
            self.ink.push(next.at, next.along);
            if !self.mask.contains(next.at) {
                break;
            }
            tip = next;
        }
        Ok(points.into())
    }

    /// One step by the midpoint rule, unless the field dies or turns sharply, as at a sink.
    fn advance(&self, tip: Tip) -> Option<Tip> {
        let step = tip.sense * Self::step_for(self.settings.spacing_at(tip.at));
        let first_way = self.way_at(tip.at)?;
        let way = self.way_at(tip.at + first_way * (0.5 * step))?;
        let at = tip.at + way * step;
        let is_sound = way.dot(first_way) >= Self::SHARPEST_TURN && at != tip.at;
        is_sound.then_some(Tip {
            at,
            along: tip.along + step,
            sense: tip.sense,
        })
    }

    /// Distances are taken to a line's points, so these have to be much closer than the lines.
    fn step_for(spacing: f64) -> f64 {
        Self::SMOOTH_STEP.clamp(spacing / 32.0, spacing / 4.0)
    }

    /// The unit vector along the field, if it has a direction there.
    fn way_at(&self, point: Point) -> Option<Vec2> {
        let vector = (self.field)(point);
        // Scaling first keeps the square of a very long or very short vector in range.
        let largest = vector.x.abs().max(vector.y.abs());
        let way = Vec2::new(vector.x / largest, vector.y / largest).normalize();
        way.is_finite().then_some(way)
    }

    /// Whether `tip` is too near to another line, or to a part of its own that it has left behind.
    fn is_blocked(&self, tip: Tip, seed: Seed) -> bool {
        let clearance = self.settings.clearance * self.settings.spacing_at(tip.at);
        self.ink.any_within(tip.at, clearance, |index, along| {
            index < seed.first_index || (tip.along - along).abs() > 2.0 * clearance
        })
    }

    /// Carries `points` on from `tip` to the seed, if that is where the field leads.
    fn close_loop(&mut self, mut tip: Tip, seed: Seed, points: &mut Vec<Point>) {
        let spacing = self.settings.spacing_at(seed.at);
        let give_up = tip.along + 2.0 * spacing;
        if tip.along < 2.0 * spacing || tip.at.distance(seed.at) > 2.0 * spacing {
            return;
        }
        let mut rest: Vec<Tip> = Vec::new();
        while let Some(next) = self.advance(tip).filter(|next| next.along < give_up) {
            let nearest = nearest_on_segment(seed.at, tip.at, next.at);
            if nearest.distance(seed.at) < Self::LOOP_MISS * spacing {
                for passed in rest {
                    self.ink.push(passed.at, passed.along);
                    points.push(passed.at);
                }
                points.push(seed.at);
                return;
            }
            let clearance = self.settings.clearance * spacing;
            let is_another_line = |index, _| index < seed.first_index;
            if self.ink.any_within(next.at, clearance, is_another_line) {
                return;
            }
            rest.push(next);
            tip = next;
        }
    }
}
