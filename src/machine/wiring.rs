//! Telling how a Blot's motors are plugged in, from the ways that its head is seen to move.
//!
//! Either motor's plug fits both ways round, and in either socket. That makes eight machines: one
//! upright, three that are turned, and four that are mirrored.

use super::{description::Machine, direction::Direction};
use crate::geom::Vec2;

/// The ways that the head went on the paper, as the machine's x and then its y grew.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Seen {
    pub x: Direction,
    pub y: Direction,
}

/// What a machine would do to a drawing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Verdict {
    Upright,
    QuarterLeft,
    UpsideDown,
    QuarterRight,
    /// Left for right, or top for bottom: the motors are in each other's sockets.
    MirroredAcrossAxis,
    /// One motor runs backward.
    MirroredAcrossDiagonal,
    /// No wiring moves the head in those two ways.
    Impossible,
}

impl Seen {
    /// What would become of a drawing that is plotted with the profile of `machine`.
    pub fn verdict(self, machine: &Machine) -> Verdict {
        if !self.x.is_square_to(self.y) {
            return Verdict::Impossible;
        }
        let right = self.on_paper(Direction::Right, machine);
        let up = self.on_paper(Direction::Up, machine);
        let is_mirrored = right.cross(up) < 0.0;
        if is_mirrored && right.y == 0.0 {
            Verdict::MirroredAcrossAxis
        } else if is_mirrored {
            Verdict::MirroredAcrossDiagonal
        } else if right == Direction::Right.vector() {
            Verdict::Upright
        } else if right == Direction::Up.vector() {
            Verdict::QuarterLeft
        } else if right == Direction::Down.vector() {
            Verdict::QuarterRight
        } else {
            Verdict::UpsideDown
        }
    }

    /// The way that the head really goes when a drawing asks for `wanted`.
    fn on_paper(self, wanted: Direction, machine: &Machine) -> Vec2 {
        let asked = machine.axes() * wanted.vector().to_point();
        self.x.vector() * asked.x + self.y.vector() * asked.y
    }
}
