//! The ways to give an area.

use std::borrow::Cow;

use super::{Lines, Polyline, Rect};

/// Anything that can stand for an area or its outline: a [`Rect`], a [`Polyline`] or [`Lines`].
pub trait Shape {
    /// Its lines.
    fn rings(&self) -> Cow<'_, [Polyline]>;
}

impl Shape for Rect {
    fn rings(&self) -> Cow<'_, [Polyline]> {
        Cow::Owned(vec![Polyline::rect(*self)])
    }
}

impl Shape for Polyline {
    fn rings(&self) -> Cow<'_, [Polyline]> {
        Cow::Borrowed(self.as_ref())
    }
}

impl Shape for Lines {
    fn rings(&self) -> Cow<'_, [Polyline]> {
        Cow::Borrowed(self)
    }
}

impl<S: Shape + ?Sized> Shape for &S {
    fn rings(&self) -> Cow<'_, [Polyline]> {
        (**self).rings()
    }
}
