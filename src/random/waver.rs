//! The unsteadiness of a hand.

use std::f64::consts::TAU;

use super::{Noise, Rng};
use crate::{
    Error, Result,
    geom::{Lines, MAX_POINTS, Number, Point, Polyline, TOLERANCE, Vec2, direction},
};

/// How many points draw one bend.
const POINTS_PER_BEND: f64 = 12.0;
/// Each line reads the noise from a random place in a square this wide.
const NOISE_EXTENT: f64 = 256.0;

impl Polyline {
    /// The line as a hand would draw it: astray by up to `amount`, in smooth bends that are about
    /// `bend` long. A closed line stays closed, and corners stay sharp.
    ///
    /// ```
    /// use inkcap::prelude::*;
    ///
    /// let ruled = Polyline::line((0, 0), (80, 0));
    /// let freehand = ruled.waver(0.5, 8, &mut Rng::new(1))?;
    /// assert!(freehand.points().iter().all(|p| p.y.abs() <= 0.5));
    /// # Ok::<(), inkcap::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `bend` is not above zero, or so short that the line would have more than [`MAX_POINTS`].
    #[doc(alias = "wobble", alias = "jitter", alias = "squiggle")]
    pub fn waver(&self, amount: impl Number, bend: impl Number, rng: &mut Rng) -> Result<Self> {
        let hand = Hand::new(amount.number(), bend.number(), self.as_ref(), rng)?;
        Ok(hand.draw(self, rng))
    }
}

impl Lines {
    /// As [`Polyline::waver`]. Each line wavers in its own way, so lines that met may part.
    ///
    /// # Errors
    /// As [`Polyline::waver`].
    pub fn waver(&self, amount: impl Number, bend: impl Number, rng: &mut Rng) -> Result<Self> {
        let hand = Hand::new(amount.number(), bend.number(), self, rng)?;
        Ok(hand.draw_each(self, rng))
    }
}

struct Hand {
    amount: f64,
    bend: f64,
    /// How the hand strays along x, and along y.
    noises: [Noise; 2],
}

impl Hand {
    /// A hand for drawing `lines`, unless they would take too many points.
    fn new(amount: f64, bend: f64, lines: &[Polyline], rng: &mut Rng) -> Result<Self> {
        Error::unless_positive("the length of a waver's bend", bend)?;
        let lengths = lines.iter().map(Polyline::length);
        let total: f64 = lengths.filter(|length| length.is_finite()).sum();
        let points = total / bend * POINTS_PER_BEND;
        Error::unless_within(points, MAX_POINTS, "points", "waver with longer bends")?;
        Ok(Self {
            amount,
            bend,
            noises: [rng.noise(), rng.noise()],
        })
    }

    fn draw_each(&self, lines: &[Polyline], rng: &mut Rng) -> Lines {
        lines.iter().map(|line| self.draw(line, rng)).collect()
    }

    fn draw(&self, line: &Polyline, rng: &mut Rng) -> Polyline {
        let x = rng.range(0.0, NOISE_EXTENT);
        let y = rng.range(0.0, NOISE_EXTENT);
        let start = Point::new(x, y);
        let bends = line.length() / self.bend;
        if !bends.is_finite() {
            return line.clone();
        }
        let is_closed = line.is_closed();
        let fine = line.subdivided(self.bend / POINTS_PER_BEND);
        let drawn = fine.map_points(|point, t| {
            // A closed line goes round a circle in the noise, and so ends as it began.
            let travel = if is_closed {
                direction(360.0 * t) * (bends / TAU)
            } else {
                Vec2::new(bends * t, 0.0)
            };
            point + self.stray(start + travel)
        });
        drawn.simplify(0.2 * TOLERANCE)
    }

    /// How far the hand is off the line, at a place in the noise.
    fn stray(&self, place: Point) -> Vec2 {
        let [across, up] = &self.noises;
        let stray = Vec2::new(across.at(place), up.at(place));
        stray * (self.amount / stray.length().max(1.0))
    }
}
