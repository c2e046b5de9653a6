//! Many strokes.

use std::{fmt, ops::Deref, sync::OnceLock};

use super::{Coords, Polyline, Rect};

/// Any number of [`Polyline`]s, in drawing order. It reads as a slice of them.
///
/// A method that takes a shape accepts `&Lines` and `&Polyline` alike.
#[derive(Clone, Default)]
#[must_use = "methods return new lines, and leave the old ones as they were"]
pub struct Lines {
    lines: Vec<Polyline>,
    /// The length drawn before each line, and after the last, worked out when first needed.
    pub(super) distances: OnceLock<Box<[f64]>>,
}

impl Lines {
    /// No lines.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a line at the end. [`Extend::extend`] adds many.
    pub fn push(&mut self, line: Polyline) {
        self.distances.take();
        self.lines.push(line);
    }

    /// The same lines, drawn from the end of the last to the start of the first.
    pub fn reverse(&self) -> Self {
        self.iter().rev().map(Polyline::reverse).collect()
    }

    /// The smallest upright rectangle that holds every line, or `None` if there are no points.
    pub fn bounds(&self) -> Option<Rect> {
        bounds(self)
    }
}

/// [`Lines::bounds`], for any slice of lines.
pub(super) fn bounds(lines: &[Polyline]) -> Option<Rect> {
    lines
        .iter()
        .filter_map(Polyline::bounds)
        .reduce(|a, b| a.union(b))
}

impl Deref for Lines {
    type Target = [Polyline];

    fn deref(&self) -> &[Polyline] {
        &self.lines
    }
}

impl AsRef<[Polyline]> for Lines {
    fn as_ref(&self) -> &[Polyline] {
        self
    }
}

impl From<Polyline> for Lines {
    fn from(line: Polyline) -> Self {
        Self::from(vec![line])
    }
}

impl From<Vec<Polyline>> for Lines {
    fn from(lines: Vec<Polyline>) -> Self {
        Self {
            lines,
            distances: OnceLock::new(),
        }
    }
}

/// Blot's own form: a list of lists of points.
impl<P: Coords> From<Vec<Vec<P>>> for Lines {
    fn from(lines: Vec<Vec<P>>) -> Self {
        lines.into_iter().map(Polyline::new).collect()
    }
}

impl Extend<Polyline> for Lines {
    fn extend<I: IntoIterator<Item = Polyline>>(&mut self, lines: I) {
        // The distances no longer hold.
        self.distances.take();
        self.lines.extend(lines);
    }
}

impl FromIterator<Polyline> for Lines {
    fn from_iter<I: IntoIterator<Item = Polyline>>(lines: I) -> Self {
        Self::from(Vec::from_iter(lines))
    }
}

impl FromIterator<Lines> for Lines {
    fn from_iter<I: IntoIterator<Item = Lines>>(groups: I) -> Self {
        groups.into_iter().flatten().collect()
    }
}

impl IntoIterator for Lines {
    type Item = Polyline;
    type IntoIter = std::vec::IntoIter<Polyline>;

    fn into_iter(self) -> Self::IntoIter {
        self.lines.into_iter()
    }
}

impl<'a> IntoIterator for &'a Lines {
    type Item = &'a Polyline;
    type IntoIter = std::slice::Iter<'a, Polyline>;

    fn into_iter(self) -> Self::IntoIter {
        self.lines.iter()
    }
}

impl PartialEq for Lines {
    fn eq(&self, other: &Self) -> bool {
        self.lines == other.lines
    }
}

impl fmt::Debug for Lines {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lines.fmt(f)
    }
}
