//! Putting points at even distances.

use super::{Lines, MAX_POINTS, Number, Polyline};
use crate::{Error, Result};

fn check(length: f64, spacing: f64) -> Result {
    Error::unless_positive("resample spacing", spacing)?;
    let count = if length.is_finite() {
        length / spacing
    } else {
        0.0
    };
    Error::unless_within(count, MAX_POINTS, "points", "resample with a wider spacing")
}

impl Polyline {
    /// New points at equal distances along the line, at most `spacing` apart.
    /// Both ends stay; a corner between two new points is cut.
    ///
    /// # Errors
    /// If `spacing` is not above zero, or would give more than [`MAX_POINTS`].
    pub fn resample(&self, spacing: impl Number) -> Result<Self> {
        let spacing = spacing.number();
        check(self.length(), spacing)?;
        Ok(self.spaced(spacing))
    }

    /// [`resample`](Self::resample), for a spacing known to be sound.
    pub(crate) fn spaced(&self, spacing: f64) -> Self {
        if !(self.length() > 0.0 && self.length().is_finite()) {
            return self.clone();
        }
        let count = (self.length() / spacing).ceil().max(1.0) as usize;
        (0..=count)
            .map(|i| self.point_at(i as f64 / count as f64))
            .collect()
    }

    /// The same line with points added, so that no segment is longer than `spacing`.
    pub(crate) fn subdivided(&self, spacing: f64) -> Self {
        let inner = self.segments().flat_map(|(a, b)| {
            let count = (a.distance(b) / spacing).ceil().max(1.0) as usize;
            (0..count).map(move |i| a.lerp(b, i as f64 / count as f64))
        });
        inner.chain(self.points().last().copied()).collect()
    }
}

impl Lines {
    /// As [`Polyline::resample`], for each line.
    ///
    /// # Errors
    /// If `spacing` is not above zero, or would give more than [`MAX_POINTS`] in all.
    pub fn resample(&self, spacing: impl Number) -> Result<Self> {
        let spacing = spacing.number();
        check(
            self.iter()
                .map(Polyline::length)
                .filter(|l| l.is_finite())
                .sum(),
            spacing,
        )?;
        Ok(self.iter().map(|line| line.spaced(spacing)).collect())
    }
}
