//! Putting points at even distances.

use super::{Lines, MAX_POINTS, Number, Polyline};
use crate::{Error, Result};

impl Polyline {
    /// New points at equal distances along the line, at most `spacing` apart.
    /// Both ends stay; a corner between two new points is cut.
    ///
    /// # Errors
    /// If `spacing` is not above zero, or would give more than [`MAX_POINTS`].
    pub fn resample(&self, spacing: impl Number) -> Result<Self> {
        let spacing = spacing.number();
        check_spacing(spacing, self.length())?;
        Ok(self.spaced(spacing))
    }

    /// [`resample`](Self::resample), for a spacing known to be sound.
    pub(crate) fn spaced(&self, spacing: f64) -> Self {
        let length = self.length();
        if length == 0.0 || !length.is_finite() {
            return self.clone();
        }
        let steps = step_count(length, spacing);
        (0..=steps)
            .map(|step| self.point_at(step as f64 / steps as f64))
            .collect()
    }

    /// The same line with points added, so that no segment is longer than `spacing`.
    pub(crate) fn subdivided(&self, spacing: f64) -> Self {
        let mut points = Vec::with_capacity(self.points().len());
        for (a, b) in self.segments() {
            let steps = step_count(a.distance(b), spacing);
            // The segment's end is the next one's start.
            points.extend((0..steps).map(|step| a.lerp(b, step as f64 / steps as f64)));
        }
        points.extend(self.points().last());
        points.into()
    }
}

impl Lines {
    /// As [`Polyline::resample`], for each line.
    ///
    /// # Errors
    /// If `spacing` is not above zero, or would give more than [`MAX_POINTS`] in all.
    pub fn resample(&self, spacing: impl Number) -> Result<Self> {
        resample_each(self, spacing.number())
    }
}

fn resample_each(lines: &[Polyline], spacing: f64) -> Result<Lines> {
    let lengths = lines.iter().map(Polyline::length);
    let total = lengths.filter(|length| length.is_finite()).sum();
    check_spacing(spacing, total)?;
    Ok(lines.iter().map(|line| line.spaced(spacing)).collect())
}

/// The fewest equal steps that cover `length`, none of them longer than `spacing`.
fn step_count(length: f64, spacing: f64) -> usize {
    (length / spacing).ceil().max(1.0) as usize
}

/// Refuses a `spacing` that is not above zero, or that puts too many points along `length`.
fn check_spacing(spacing: f64, length: f64) -> Result {
    Error::unless_positive("resample spacing", spacing)?;
    if !length.is_finite() {
        // Such a line is left as it is, and gains no points.
        return Ok(());
    }
    let remedy = "resample with a wider spacing";
    Error::unless_within(length / spacing, MAX_POINTS, "points", remedy)
}
