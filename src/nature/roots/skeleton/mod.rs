//! The centre lines and widths of a plan's trunks, branches and rootlets.

mod bud;
mod children;
mod fit;
mod rootlet;

pub(super) use rootlet::add_rootlets;

use self::bud::RootBud;
use super::plan::Plan;
use crate::{
    Result,
    grow::{BranchLimit, Growth, Room, Tree},
    random::Rng,
};

const LIMIT: BranchLimit = BranchLimit {
    most: 3000,
    remedy: "raise the fork step, or lower the shrink or the number of children",
};

/// Walks every trunk, and gives the buds of their children.
pub(super) fn walk<'a>(
    tree: &mut Tree,
    plan: &'a Plan,
    room: &mut Room,
    rng: &Rng,
) -> Result<Vec<RootBud<'a>>> {
    let buds = (0..plan.starts.len()).map(|i| RootBud::of_trunk(i, plan, rng));
    grow_generation(tree, buds.collect(), room)
}

/// Grows the `buds`, and all that come of them.
pub(super) fn branch(
    tree: &mut Tree,
    mut buds: Vec<RootBud>,
    plan: &Plan,
    room: &mut Room,
) -> Result {
    let system = plan.system;
    while !buds.is_empty() {
        buds = grow_generation(tree, buds, room)?;
    }
    if system.curl {
        return Ok(());
    }

    // Roots that do not curl have felt nothing, and take their room only once they are fitted.
    fit::shrink_to_fit(&mut tree.branches, plan);
    let is_room_needed = system.rootlets + system.stones + system.soil > 0.0;
    if is_room_needed {
        for branch in tree.branches() {
            room.take_along(&branch.spine, &branch.half_widths);
        }
    }
    Ok(())
}

fn grow_generation<'a>(
    tree: &mut Tree,
    buds: Vec<RootBud<'a>>,
    room: &mut Room,
) -> Result<Vec<RootBud<'a>>> {
    tree.grow_generation(buds, &LIMIT, |bud, index| Ok(bud.grow(index, room)))
}

impl RootBud<'_> {
    /// Grows the branch that will be number `index`, or gives `None` if the bud comes to nothing.
    fn grow(mut self, index: usize, room: &mut Room) -> Option<Growth<Self>> {
        let path = self.walk(room);
        let branch = self.branch_along(&path, room)?;
        if self.plan.system.curl {
            room.take_along(&branch.spine, &branch.half_widths);
        }
        // A branch that was stopped short has children in proportion.
        if !self.is_trunk() {
            self.step *= self.share_walked(&path);
        }
        let buds = children::of(&self, &branch, index);
        Some(Growth { branch, buds })
    }
}
