//! Centre lines that know their parents.

use super::{
    branch::Branch,
    limits::{MAX_BRANCHES, check_lines, check_steps, check_width},
    spine,
};
use crate::{
    Error, Result,
    drawing::Pen,
    geom::{AsLines, Lines, Number, Polyline},
    random::Rng,
};

/// Branches: centre lines with widths, each of which knows its parent. There may be many trunks.
///
/// A tree starts empty, and gains branches from [`grow`](Self::grow), [`add`](Self::add) and
/// [`colonize`](Self::colonize), in any order. Draw its [`spines`](Self::spines), or
/// [`thicken`](Self::thicken) it. The [module](super) has an example.
///
/// A tree holds at most 100,000 branches and 2 million points, which are 1.5 pen widths apart.
#[derive(Clone, Debug)]
pub struct Tree {
    /// Parents come before their children.
    pub(crate) branches: Vec<Branch>,
    pub(super) pen_width: f64,
    pub(super) flare: f64,
    /// The points in all the spines.
    pub(super) point_count: usize,
}

/// What comes of a bud.
pub(crate) struct Growth<B> {
    pub branch: Branch,
    /// The buds of its children.
    pub buds: Vec<B>,
}

/// How many branches and buds a rule may give.
pub(crate) struct BranchLimit {
    pub most: u64,
    /// What the user should change if it gives more.
    pub remedy: &'static str,
}

impl Tree {
    /// An empty tree, whose detail will suit a pen `pen_width` mm wide.
    ///
    /// # Errors
    /// If no pen has that width.
    pub fn new(pen_width: impl Number) -> Result<Self> {
        let pen_width = pen_width.number();
        Pen::check_width(pen_width)?;
        Ok(Self {
            branches: Vec::new(),
            pen_width,
            flare: 1.0,
            point_count: 0,
        })
    }

    /// Adds any line as a trunk, `width(t)` wide at fraction `t` of its length. It lies in front of
    /// the trunks before it. A line of no length adds nothing.
    ///
    /// ```
    /// use inkcap::{grow::{Tree, taper}, prelude::*};
    ///
    /// let mut horn = Tree::new(0.3)?;
    /// horn.add(&Turtle::new().arc(200, 20).lines(), |t| 8.0 * taper(t, 1))?;
    /// assert!(horn.thicken()?.shape().contains((2, 3)));
    /// # Ok::<(), inkcap::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a point is not finite, a width is NaN or over 1,000 pen widths, or the tree is full.
    pub fn add<Kind>(
        &mut self,
        lines: &impl AsLines<Kind>,
        mut width: impl FnMut(f64) -> f64,
    ) -> Result {
        self.add_trunks(&lines.as_lines(), &mut width)
    }

    /// The branches, oldest first, so a parent comes before its children.
    pub fn branches(&self) -> &[Branch] {
        &self.branches
    }

    /// The centre line of each branch.
    pub fn spines(&self) -> Lines {
        self.branches.iter().map(Branch::spine).cloned().collect()
    }

    /// Grows each of the `buds` in turn, and gives the buds that they bear. `grow` is given a bud
    /// and the number that its branch will have. It gives `None` if the bud comes to nothing.
    ///
    /// A whole generation grows before the next, so that young branches steer round old ones.
    pub(crate) fn grow_generation<B>(
        &mut self,
        buds: Vec<B>,
        limit: &BranchLimit,
        mut grow: impl FnMut(B, usize) -> Result<Option<Growth<B>>>,
    ) -> Result<Vec<B>> {
        let mut waiting = buds.len();
        let mut next = Vec::new();
        for bud in buds {
            waiting -= 1;
            let Some(growth) = grow(bud, self.branches.len())? else {
                continue;
            };
            self.push(growth.branch);
            next.extend(growth.buds);

            let count = self.branches.len() + waiting + next.len();
            Error::unless_within(count as f64, limit.most, "branches", limit.remedy)?;
        }
        Ok(next)
    }

    /// Adds a branch, and gives it its number and generation.
    pub(crate) fn push(&mut self, mut branch: Branch) {
        branch.index = self.branches.len();
        if let Some(parent) = branch.parent {
            branch.generation = self.branches[parent].generation + 1;
        }
        self.point_count += branch.half_widths.len();
        self.branches.push(branch);
    }

    /// Refuses one more branch of this `length`, if the tree has no room for it.
    pub(super) fn check_room_for(&self, length: f64) -> Result {
        let count = self.branches.len() + 1;
        Error::unless_within(count as f64, MAX_BRANCHES, "branches", "grow fewer")?;
        check_steps(self.point_count as f64 + length / (spine::SPACING * self.pen_width))
    }

    /// The half-widths along a `spine`, from a user's profile. A width below zero counts as zero.
    pub(super) fn half_widths(
        &self,
        spine: &Polyline,
        width: &mut dyn FnMut(f64) -> f64,
    ) -> Result<Vec<f64>> {
        let mut half_widths = Vec::new();
        for (_, t) in spine.fractions() {
            // Unlike `max`, this keeps NaN for the check to find.
            let width = width(t).clamp(0.0, f64::INFINITY);
            check_width(width, self.pen_width)?;
            half_widths.push(0.5 * width);
        }
        Ok(half_widths)
    }

    /// For each branch, the point of its parent that is nearest to its base, or 0 for a trunk.
    pub(super) fn forks(&self) -> Vec<usize> {
        let forks = self.branches.iter().map(|branch| match branch.parent {
            Some(parent) => self.branches[parent].nearest_point(branch.spine.points()[0]),
            None => 0,
        });
        forks.collect()
    }

    /// Smooths the branches from number `first` on to suit their widths. Each keeps its base on its
    /// parent's centre line, at its point among the `forks`.
    pub(super) fn smooth_from(&mut self, first: usize, forks: &[usize]) {
        for (index, &fork) in forks.iter().enumerate().skip(first) {
            let branch = &self.branches[index];
            let mut points = branch.spine.points().to_vec();
            if let Some(parent) = branch.parent {
                points[0] = self.branches[parent].spine.points()[fork];
            }
            let smooth = spine::smooth(&points.into(), &branch.half_widths, self.pen_width);
            self.branches[index].spine = smooth;
        }
    }

    fn add_trunks(&mut self, lines: &[Polyline], width: &mut dyn FnMut(f64) -> f64) -> Result {
        check_lines("spine", lines)?;
        for line in lines {
            self.check_room_for(line.length())?;
            let spine = spine::through(line.points(), self.pen_width);
            if spine.length() == 0.0 {
                continue;
            }
            let half_widths = self.half_widths(&spine, width)?;
            let index = self.branches.len();
            self.push(Branch {
                trunk: index,
                depth: trunk_depth(index),
                ..Branch::new(spine, half_widths, Rng::new(0))
            });
        }
        Ok(())
    }
}

/// The depth of a trunk that is branch number `index`. It is a hair in front of earlier ones, so
/// the branches of neighbouring trunks weave through each other.
pub(super) fn trunk_depth(index: usize) -> f64 {
    -1e-6 * index as f64
}
