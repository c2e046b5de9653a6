//! Branching: a tree of centre lines, grown from buds that bear more buds.

use std::collections::VecDeque;

use super::room::Room;
use crate::{
    Error, Result,
    geom::{Point, Polyline, direction},
    random::Rng,
};

/// The most branches and buds in one tree.
const MAX_BRANCHES: u64 = 3000;

/// One root: a centre line, and a half-width at each of its evenly spaced points.
pub(crate) struct Branch {
    pub spine: Polyline,
    pub half_widths: Vec<f64>,
    /// The number of the trunk that it is, or descends from.
    pub trunk: usize,
    /// Its parent's place among the branches, which is before its own. A trunk has none.
    pub parent: Option<usize>,
    /// Less is nearer. A branch always lies behind its parent.
    pub depth: f64,
    /// Its own stream, so that what is drawn on one branch changes no other.
    pub rng: Rng,
}

/// Where a child leaves its parent.
pub(crate) struct Fork {
    /// On the parent's centre line.
    pub center: Point,
    /// On the parent's edge, straight ahead of `center`.
    pub edge: Point,
    pub heading: f64,
}

impl Branch {
    /// The half-width at fraction `t` of the length.
    pub fn half_width_at(&self, t: f64) -> f64 {
        let last = self.half_widths.len() - 1;
        self.half_widths[(t * last as f64).round() as usize]
    }

    /// Each point of the spine, with the half-width there.
    pub fn discs(&self) -> impl Iterator<Item = (Point, f64)> {
        let centers = self.spine.points().iter().copied();
        centers.zip(self.half_widths.iter().copied())
    }

    /// The fork of a child that leaves at fraction `t`, turning `turn` degrees to the left.
    pub fn fork(&self, t: f64, turn: f64) -> Fork {
        let center = self.spine.point_at(t);
        let heading = self.spine.heading_at(t) + turn;
        // A slanting child has further to go to the edge, up to twice as far.
        let squareness = direction(turn).y.abs().max(0.5);
        let to_edge = self.half_width_at(t) / squareness;
        Fork {
            center,
            edge: center + direction(heading) * to_edge,
            heading,
        }
    }
}

/// A branch that is yet to grow. Its type holds the rule by which a tree branches.
pub(crate) trait Bud: Sized {
    /// What the user should change if the rule gives too many branches.
    const REMEDY: &'static str;

    /// Grows the branch that will be number `index`, or gives `None` if the bud comes to nothing.
    fn grow(self, index: usize, room: &mut Room) -> Option<Growth<Self>>;
}

/// What comes of a bud.
pub(crate) struct Growth<B> {
    pub branch: Branch,
    /// The buds of its children.
    pub buds: Vec<B>,
}

/// The branches that have grown, and the buds that wait their turn.
///
/// Buds grow oldest first, so that young branches steer round old ones.
pub(crate) struct Tree<B> {
    branches: Vec<Branch>,
    buds: VecDeque<B>,
}

impl<B: Bud> Tree<B> {
    /// A tree that has only the buds of its trunks.
    pub fn new(trunks: impl IntoIterator<Item = B>) -> Self {
        Self {
            branches: Vec::new(),
            buds: trunks.into_iter().collect(),
        }
    }

    /// Grows the buds that are waiting, and leaves those that they bear.
    ///
    /// # Errors
    /// If the tree passes [`MAX_BRANCHES`].
    pub fn grow_generation(&mut self, room: &mut Room) -> Result {
        let mut generation = std::mem::take(&mut self.buds);
        while let Some(bud) = generation.pop_front() {
            let Some(growth) = bud.grow(self.branches.len(), room) else {
                continue;
            };
            self.branches.push(growth.branch);
            self.buds.extend(growth.buds);

            let count = self.branches.len() + generation.len() + self.buds.len();
            Error::unless_within(count as f64, MAX_BRANCHES, "branches", B::REMEDY)?;
        }
        Ok(())
    }

    /// Grows until no bud is left, and gives the branches, oldest first.
    ///
    /// # Errors
    /// If the tree passes [`MAX_BRANCHES`].
    pub fn grow_fully(mut self, room: &mut Room) -> Result<Vec<Branch>> {
        while !self.buds.is_empty() {
            self.grow_generation(room)?;
        }
        Ok(self.branches)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geom::Rect;

    /// A bud that bears two more, for so many generations.
    struct Doubling {
        parent: Option<usize>,
        generations: u32,
    }

    impl Bud for Doubling {
        const REMEDY: &'static str = "stop sooner";

        fn grow(self, index: usize, _: &mut Room) -> Option<Growth<Self>> {
            let generations = self.generations.checked_sub(1)?;
            let branch = Branch {
                spine: Polyline::line((0, 0), (0, -1)),
                half_widths: vec![0.0; 2],
                trunk: 0,
                parent: self.parent,
                depth: 0.0,
                rng: Rng::new(0),
            };
            let children = (0..2).map(|_| Self {
                parent: Some(index),
                generations,
            });
            let buds = children.collect();
            Some(Growth { branch, buds })
        }
    }

    fn grow(generations: u32) -> Result<Vec<Branch>> {
        let area = Rect::new(0.0, 0.0, 10.0, 10.0);
        let mut room = Room::new(area, area, 0.3, |_| area.y1);
        let trunk = Doubling {
            parent: None,
            generations,
        };
        Tree::new([trunk]).grow_fully(&mut room)
    }

    #[test]
    fn a_whole_generation_grows_before_the_next() {
        let branches = grow(3).unwrap();
        let parents: Vec<_> = branches[1..].iter().map(|branch| branch.parent).collect();
        assert_eq!(parents, [0, 0, 1, 1, 2, 2].map(Some));
    }

    #[test]
    fn a_rule_that_never_ends_is_refused_with_its_remedy() {
        let error = grow(u32::MAX).err().unwrap();
        assert!(error.to_string().contains("stop sooner"), "{error}");
    }
}
