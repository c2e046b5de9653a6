//! The ways to give a shape, or some lines, to a method.

use std::borrow::Cow;

use super::{Lines, Polyline, Rect};

/// Anything that can stand for a shape or for some lines: a [`Polyline`], [`Lines`], a list of
/// polylines, or a [`Rect`], which stands for its outline.
///
/// `Kind` is always inferred. It is there because Rust would not otherwise let the trait cover both
/// a `Rect` and everything that is `AsRef<[Polyline]>`.
///
/// ```
/// use inkcap::geom::{Polyline, Rect};
///
/// let window = Rect::new(10.0, 10.0, 30.0, 20.0);
/// let horizon = Polyline::line((0, 15), (40, 15));
/// assert_eq!(horizon.cut(&window).length(), 20.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a shape or lines",
    note = "give a Polyline, Lines or Rect; a turtle, text or a stack has `.lines()`, \
            and a kurbo shape needs `Lines::from_shape`"
)]
pub trait AsLines<Kind> {
    /// The lines, borrowed if they are already there.
    fn as_lines(&self) -> Cow<'_, [Polyline]>;
}

impl<T: AsRef<[Polyline]>> AsLines<Lines> for T {
    fn as_lines(&self) -> Cow<'_, [Polyline]> {
        Cow::Borrowed(self.as_ref())
    }
}

impl AsLines<Rect> for Rect {
    fn as_lines(&self) -> Cow<'_, [Polyline]> {
        Cow::Owned(vec![Polyline::rect(*self)])
    }
}

impl AsLines<Rect> for &Rect {
    fn as_lines(&self) -> Cow<'_, [Polyline]> {
        <Rect as AsLines<Rect>>::as_lines(self)
    }
}
