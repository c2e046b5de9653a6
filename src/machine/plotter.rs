//! What a plot needs of a plotter.

use crate::{
    Result,
    geom::{Point, Vec2},
};

/// What one program can tell the next about a machine that does not report where it is.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Bearings {
    /// Where the head most likely is.
    pub head: Point,
    /// From where the head is to where the machine believes it is, in millimetres.
    pub drift: Vec2,
}

impl Bearings {
    /// A machine that was just switched on, given its origin, or sent home.
    pub const HOME: Self = Self {
        head: Point::ZERO,
        drift: Vec2::ZERO,
    };
}

/// A plotter that is connected. Points are in millimetres, in the machine's own coordinates.
///
/// A plotter may queue what it is asked, and return before it has done it. It does things in the
/// order in which they were asked.
pub(crate) trait Plotter {
    /// Switches the motors on, and takes over from whichever program came before.
    fn start(&mut self, bearings: Bearings) -> Result;

    /// Switches the motors off, so that the head can be moved by hand.
    fn release(&mut self) -> Result;

    /// Makes the head's place the origin.
    fn set_origin(&mut self) -> Result;

    /// Raises the pen, unless it is known to be up.
    fn raise_pen(&mut self) -> Result;

    /// Lowers the pen, unless it is known to be down.
    fn lower_pen(&mut self) -> Result;

    /// Raises the pen and goes to `to`.
    fn travel(&mut self, to: Point) -> Result;

    /// Goes straight to `to`, with the pen as it is.
    fn draw(&mut self, to: Point) -> Result;

    /// How many of the latest successful calls to [`draw`](Self::draw) may not be on the paper yet.
    fn queued(&self) -> usize;

    /// Waits until all that was asked is done.
    fn wait(&mut self) -> Result;

    /// Raises the pen, goes to the origin, and waits until it is there.
    fn go_home(&mut self) -> Result;

    /// What to tell the next program, if this one were to end now.
    fn bearings(&self) -> Bearings;

    /// After a failure, tries to get the pen off the paper, where it would bleed.
    fn abandon(&mut self);
}
