//! Branching by a user's rule.

use super::{
    branch::{Branch, DEPTH_BEHIND},
    bud::Bud,
    limits::{MAX_BRANCHES, MAX_STEPS, check_not_negative, check_point, check_width},
    room::Room,
    spine,
    tree::{BranchLimit, Growth, Tree, trunk_depth},
    walk::{Aim, Walk},
    wander::Walker,
    widths::taper,
};
use crate::{
    Error, Result,
    geom::{Point, Polyline, lerp},
    random::Rng,
};

const LIMIT: BranchLimit = BranchLimit {
    most: MAX_BRANCHES,
    remedy: "make the rule give no buds once a branch is short, or past some generation",
};

/// How soon a side branch gives up its own heading for the walk's, unless the walk says.
const SIDE_BRANCH_PULL: f64 = 0.2;

/// Gives the buds that a branch bears.
type Rule<'a> = &'a mut dyn FnMut(&Branch, &mut Rng) -> Vec<Bud>;

impl Tree {
    /// Grows each of the `buds` into a branch by `walk`. The `rule` is given each new branch and a
    /// random stream of that branch's own, and returns the buds that it bears. Those grow in turn,
    /// a generation at a time, until none is left. A bud under 3 pen widths long comes to nothing.
    ///
    /// ```
    /// use inkcap::{grow::{Bud, Tree, Walk}, prelude::*};
    ///
    /// let trunk = Bud::new((50, 0), 90, 32).width(4);
    /// let mut tree = Tree::new(0.3)?;
    /// tree.grow([trunk], &Walk::ahead(), &mut Rng::new(1), |branch, _| {
    ///     if branch.generation() == 3 {
    ///         return vec![];
    ///     }
    ///     let length = 0.6 * branch.length();
    ///     vec![branch.bud(0.4, 35, length), branch.bud(0.6, -35, length)]
    /// })?;
    /// assert_eq!(tree.branches().len(), 15);
    /// # Ok::<(), inkcap::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a number is out of range, or the tree passes 100,000 branches or 2 million steps, as it
    /// does under a rule that never ends. What had grown by then stays.
    pub fn grow(
        &mut self,
        buds: impl IntoIterator<Item = Bud>,
        walk: &Walk,
        rng: &mut Rng,
        mut rule: impl FnMut(&Branch, &mut Rng) -> Vec<Bud>,
    ) -> Result {
        self.grow_by_rule(None, &mut buds.into_iter(), walk, rng, &mut rule)
    }

    /// As [`grow`](Self::grow), but each branch steers away from the edge of the `room` and from
    /// what is in it, stops short of them, and then takes its own place there. A child that is
    /// stopped so soon as to be a stub, or never gets into the open, comes to nothing.
    ///
    /// # Errors
    /// As [`grow`](Self::grow).
    pub fn grow_in(
        &mut self,
        room: &mut Room,
        buds: impl IntoIterator<Item = Bud>,
        walk: &Walk,
        rng: &mut Rng,
        mut rule: impl FnMut(&Branch, &mut Rng) -> Vec<Bud>,
    ) -> Result {
        self.grow_by_rule(Some(room), &mut buds.into_iter(), walk, rng, &mut rule)
    }

    fn grow_by_rule(
        &mut self,
        room: Option<&mut Room>,
        buds: &mut dyn Iterator<Item = Bud>,
        walk: &Walk,
        rng: &mut Rng,
        rule: Rule,
    ) -> Result {
        // One more than the limit is enough to be refused, and the buds may have no end.
        let buds: Vec<Bud> = buds.take(LIMIT.most as usize + 1).collect();
        Error::unless_within(buds.len() as f64, LIMIT.most, "buds", "grow fewer")?;

        let mut buds = with_streams(buds, &rng.split());
        let mut grower = Grower {
            room,
            walk,
            rule,
            pen_width: self.pen_width,
            steps: self.point_count as f64,
        };
        while !buds.is_empty() {
            buds = self.grow_generation(buds, &LIMIT, |(bud, rng), index| {
                grower.grow(&bud, index, rng)
            })?;
        }
        Ok(())
    }
}

/// Gives each bud a stream of its own, so that a change to one branch changes no other.
fn with_streams(buds: Vec<Bud>, rng: &Rng) -> Vec<(Bud, Rng)> {
    let streams = (0_usize..).map(|i| rng.fork(i));
    buds.into_iter().zip(streams).collect()
}

/// What the branches of one call share.
struct Grower<'a, 'r> {
    room: Option<&'a mut Room>,
    walk: &'a Walk,
    rule: Rule<'r>,
    pen_width: f64,
    /// The work done so far: for each branch, its steps or its points, whichever are more.
    steps: f64,
}

impl Grower<'_, '_> {
    /// Grows the branch that will be number `index`, and asks the rule for its buds.
    fn grow(&mut self, bud: &Bud, index: usize, rng: Rng) -> Result<Option<Growth<(Bud, Rng)>>> {
        self.check(bud, index)?;
        let path = Polyline::from(self.path(bud, &rng)?);
        let points =
            (bud.base.distance(bud.from) + path.length()) / spine::SPACING / self.pen_width;
        self.steps += points.max(path.points().len() as f64);
        Error::unless_within(self.steps, MAX_STEPS, "steps", LIMIT.remedy)?;
        if self.is_stunted(bud, path.length()) || self.is_smothered(bud, path.points()) {
            return Ok(None);
        }

        let branch = self.branch_along(path.points(), bud, index, rng);
        if let Some(room) = &mut self.room {
            room.take_along(&branch.spine, &branch.half_widths);
        }
        let buds = (self.rule)(&branch, &mut branch.rng.fork("rule"));
        let buds = with_streams(buds, &branch.rng);
        Ok(Some(Growth { branch, buds }))
    }

    fn check(&self, bud: &Bud, index: usize) -> Result {
        if let Some(parent) = bud.parent {
            Error::unless_between("a bud's fraction of its parent", parent.t, 0.0..=1.0)?;
        }
        check_not_negative("bud length", bud.length)?;
        check_point("the place of a bud", bud.base)?;
        check_width(bud.width, self.pen_width)?;
        check_width(bud.tip_width.unwrap_or(0.0), self.pen_width)?;
        if bud.parent.is_some_and(|parent| parent.index >= index) {
            let reason = "is from a branch of another tree; grow it on that one";
            return Err(Error::invalid("bud", reason));
        }
        Ok(())
    }

    fn path(&self, bud: &Bud, rng: &Rng) -> Result<Vec<Point>> {
        let mut walk = bud.walk.as_ref().unwrap_or(self.walk).clone();
        if bud.parent.is_some() && matches!(walk.aim, Aim::Heading(_)) {
            walk.pull.get_or_insert(SIDE_BRANCH_PULL);
        }
        let walker = Walker {
            from: bud.from,
            heading: bud.heading,
            distance: bud.length,
            half_width: 0.5 * bud.width,
        };
        walker.walk(&walk, self.room.as_deref(), &mut rng.fork("walk"))
    }

    /// Whether a walk of this `length` would be a crumb, or was stopped so soon as to be a stub.
    fn is_stunted(&self, bud: &Bud, length: f64) -> bool {
        const CRUMB_PEN_WIDTHS: f64 = 3.0;
        const STUB_PEN_WIDTHS: f64 = 10.0;
        // A branch that tapers must be longer than a blunt one, or it looks like a thorn.
        let stub_widths = if bud.tip_width.is_some() { 1.2 } else { 4.5 };

        let was_stopped = bud.parent.is_some() && length < 0.9 * bud.length;
        let stub = (stub_widths * bud.width).max(STUB_PEN_WIDTHS * self.pen_width);
        length < CRUMB_PEN_WIDTHS * self.pen_width || (was_stopped && length < stub)
    }

    /// Whether a child in a room never gets into the open. If such children lived, a room would
    /// never be full.
    fn is_smothered(&self, bud: &Bud, path: &[Point]) -> bool {
        let Some(room) = &self.room else {
            return false;
        };
        let walk = bud.walk.as_ref().unwrap_or(self.walk);
        let gap = walk.gap_for(room.pen_width());
        let must_get_clear = bud.parent.is_some() && walk.overlap != Some(1.0);
        must_get_clear && path.iter().all(|&point| room.to_taken(point) <= gap)
    }

    fn branch_along(&self, path: &[Point], bud: &Bud, index: usize, rng: Rng) -> Branch {
        // The taper would end a little beyond the tip, so that less of the branch is one line.
        const TAPER_END: f64 = 1.1;

        let spine = spine::through([bud.base].iter().chain(path), self.pen_width);
        let widths = spine.fractions().map(|(_, t)| match bud.tip_width {
            Some(tip_width) => lerp(bud.width, tip_width, t),
            None => bud.width * taper(t, TAPER_END),
        });
        let half_widths: Vec<f64> = widths.map(|width| 0.5 * width).collect();
        let spine = spine::smooth(&spine, &half_widths, self.pen_width);

        let mut branch = Branch::new(spine, half_widths, rng);
        branch.index = index;
        branch.trunk = index;
        branch.tag = bud.tag;
        branch.depth = trunk_depth(index);
        if let Some(parent) = bud.parent {
            let (least, most) = DEPTH_BEHIND.into_inner();
            branch.parent = Some(parent.index);
            branch.trunk = parent.trunk;
            branch.generation = parent.generation + 1;
            branch.age = parent.age;
            branch.depth = parent.depth + branch.rng.fork("depth").range(least, most);
        }
        branch
    }
}
