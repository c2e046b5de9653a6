//! A branch that is yet to grow.

use super::{branch::Branch, walk::Walk};
use crate::geom::{Coords, Number, Point};

/// A trunk's usual width at its base, as a share of its length.
const TRUNK_STOUTNESS: f64 = 0.08;
/// A child's usual width at its base, as a share of its parent's there.
const OF_PARENT_WIDTH: f64 = 0.72;
/// But it is no more than this share of its own length, or it would be a thorn.
const MOST_STOUTNESS: f64 = 0.06;

/// A branch that is yet to grow: a trunk from [`Bud::new`], or a child from [`Branch::bud`].
/// [`Tree::grow`](super::Tree::grow) has an example.
#[derive(Clone, Debug)]
#[must_use = "a bud does nothing until a tree grows it"]
pub struct Bud {
    /// Where its spine begins, which for a child is on its parent's.
    pub(super) base: Point,
    /// Where its walk begins, which for a child is on its parent's edge.
    pub(super) from: Point,
    pub(super) heading: f64,
    pub(super) length: f64,
    pub(super) width: f64,
    /// Unless it is set, the branch tapers to a point.
    pub(super) tip_width: Option<f64>,
    pub(super) walk: Option<Walk>,
    pub(super) tag: u32,
    pub(super) parent: Option<Parent>,
}

/// What a bud takes from the branch that bears it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Parent {
    pub index: usize,
    pub trunk: usize,
    pub generation: usize,
    pub depth: f64,
    /// Its age where the bud is.
    pub age: f64,
    /// The fraction of its length that the rule asked for.
    pub t: f64,
}

impl Bud {
    /// The bud of a trunk, which sets out from `at` on a `heading`, and grows to `length` unless
    /// something stops it.
    pub fn new(at: impl Coords, heading: impl Number, length: impl Number) -> Self {
        Self::of_trunk(at.point(), heading.number(), length.number())
    }

    /// The width at the base. A trunk starts with 0.08 of its length. A child starts with 0.72 of
    /// its parent's width at the fork, or 0.06 of its own length if that is less.
    pub fn width(mut self, width: impl Number) -> Self {
        self.width = width.number();
        self
    }

    /// Makes the width change evenly to this at the tip, which is round. Otherwise the branch
    /// [tapers](super::taper) to a line.
    pub fn tip_width(mut self, width: impl Number) -> Self {
        self.tip_width = Some(width.number());
        self
    }

    /// Gives this one branch a walk of its own, in place of the tree's. Its children do not inherit
    /// it: give them a [`tag`](Self::tag) to know them by.
    pub fn walk(mut self, walk: &Walk) -> Self {
        self.walk = Some(walk.clone());
        self
    }

    /// Marks the branch with a number of your own, so that a rule or a width profile can tell a
    /// root from a limb. Its children inherit it. A trunk's is 0 unless it is set.
    pub fn tag(mut self, tag: u32) -> Self {
        self.tag = tag;
        self
    }

    fn of_trunk(at: Point, heading: f64, length: f64) -> Self {
        Self {
            base: at,
            from: at,
            heading,
            length,
            width: TRUNK_STOUTNESS * length,
            tip_width: None,
            walk: None,
            tag: 0,
            parent: None,
        }
    }
}

impl Branch {
    /// The bud of a child, which leaves at fraction `t` of this branch, turns `turn` degrees to the
    /// left (or to the right if that is negative), and grows to `length` unless something stops it.
    ///
    /// `t` is from 0 to 1. A joint needs room, so a fork is kept one width of this branch from its
    /// base, and half a width from its tip.
    pub fn bud(&self, t: impl Number, turn: impl Number, length: impl Number) -> Bud {
        self.child_bud(t.number(), turn.number(), length.number())
    }

    fn child_bud(&self, t: f64, turn: f64, length: f64) -> Bud {
        // A joint needs some of the parent on both sides of it.
        let earliest = (self.width_at(0.0) / self.length()).min(0.5);
        let latest = 1.0 - (0.5 * self.width_at(1.0) / self.length()).min(0.5);
        let along = t.clamp(earliest, latest);
        let fork = self.fork(along, turn);
        Bud {
            base: fork.center,
            width: (OF_PARENT_WIDTH * self.width_at(along)).min(MOST_STOUTNESS * length),
            parent: Some(Parent {
                index: self.index,
                trunk: self.trunk,
                generation: self.generation,
                depth: self.depth,
                age: self.age + along,
                t,
            }),
            tag: self.tag,
            ..Bud::of_trunk(fork.edge, fork.heading, length)
        }
    }
}
