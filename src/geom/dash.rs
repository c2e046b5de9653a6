//! Breaking a line into dashes.

use super::{Lines, MAX_POINTS, Number, Polyline};
use crate::{Error, Result};

/// A dash that would start within this share of a line's length from its end is left out.
const ROUNDING: f64 = 1e-12;

impl Polyline {
    /// The line in dashes. `pattern` lists lengths to draw and to skip by turns, and repeats.
    ///
    /// A dash of no length is a dot. On a closed line the pattern is stretched or squeezed to fit
    /// a whole number of times, so that no seam shows.
    ///
    /// ```
    /// use inkcap::geom::Polyline;
    ///
    /// let line = Polyline::line((0, 0), (30, 0));
    /// assert_eq!(line.dash(&[2, 1])?.len(), 10);
    ///
    /// let dash_dot = line.dash(&[4, 1, 0, 1])?;
    /// assert_eq!(dash_dot[1], Polyline::dot((5, 0)));
    /// # Ok::<(), inkcap::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a length is negative or not finite, none is above zero, or the dashes would have more
    /// than [`MAX_POINTS`].
    pub fn dash(&self, pattern: &[impl Number]) -> Result<Lines> {
        dash(self.as_ref(), numbers(pattern))
    }
}

impl Lines {
    /// As [`Polyline::dash`]. The pattern starts afresh on each line.
    ///
    /// # Errors
    /// As [`Polyline::dash`].
    pub fn dash(&self, pattern: &[impl Number]) -> Result<Self> {
        dash(self, numbers(pattern))
    }
}

fn numbers(pattern: &[impl Number]) -> Vec<f64> {
    pattern.iter().map(|length| length.number()).collect()
}

fn dash(lines: &[Polyline], lengths: Vec<f64>) -> Result<Lines> {
    let pattern = Pattern::new(lengths)?;
    let total: f64 = lines.iter().map(Polyline::length).sum();
    if !total.is_finite() {
        return Ok(Polyline::nan().into());
    }
    // A dash and its gap make two points.
    let points = total / pattern.period * pattern.lengths.len() as f64;
    Error::unless_within(points, MAX_POINTS, "points", "use longer dashes")?;

    let mut dashes = Lines::new();
    for line in lines {
        pattern.lay_along(line, &mut dashes);
    }
    Ok(dashes)
}

struct Pattern {
    /// Pairs of a dash and its gap.
    lengths: Vec<f64>,
    /// Their sum.
    period: f64,
}

impl Pattern {
    fn new(mut lengths: Vec<f64>) -> Result<Self> {
        for &length in &lengths {
            Error::unless_between("a dash or gap", length, 0.0..=f64::INFINITY)?;
        }
        // As in SVG, an odd list comes round with dashes and gaps exchanged.
        if !lengths.len().is_multiple_of(2) {
            lengths.extend_from_within(..);
        }
        let period = lengths.iter().fold(0.0, |sum, length| sum + length);
        Error::unless_positive("the length of a dash pattern", period)?;
        Ok(Self { lengths, period })
    }

    fn lay_along(&self, line: &Polyline, dashes: &mut Lines) {
        if line.length() == 0.0 {
            // A dot stays a dot.
            dashes.extend(line.points().first().map(Polyline::dot));
            return;
        }
        // The length of pattern that is spread over the line.
        let span = if line.is_closed() {
            (line.length() / self.period).round().max(1.0) * self.period
        } else {
            line.length()
        };
        for repeat in 0_u32.. {
            let mut start = f64::from(repeat) * self.period;
            for pair in self.lengths.chunks(2) {
                if start / span >= 1.0 - ROUNDING {
                    return;
                }
                let end = start + pair[0];
                dashes.push(line.trim(start / span, end / span));
                start = end + pair[1];
            }
        }
    }
}
