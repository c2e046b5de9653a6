//! The centre lines and widths of a plan's trunks, branches and rootlets.

mod bud;
mod children;
mod fit;
mod rootlet;

pub(super) use rootlet::add_rootlets;

use self::bud::RootBud;
use super::{
    grow::{Branch, Bud, Growth, Room, Tree},
    plan::Plan,
};
use crate::{Result, random::Rng};

/// Walks every trunk, and leaves the buds of their children waiting.
pub(super) fn walk<'a>(plan: &'a Plan, room: &mut Room, rng: &Rng) -> Result<Tree<RootBud<'a>>> {
    let buds = (0..plan.starts.len()).map(|i| RootBud::of_trunk(i, plan, rng));
    let mut tree = Tree::new(buds);
    tree.grow_generation(room)?;
    Ok(tree)
}

/// Grows the children of the `trunks`, and theirs, and gives every branch.
pub(super) fn branch(trunks: Tree<RootBud>, plan: &Plan, room: &mut Room) -> Result<Vec<Branch>> {
    let system = plan.system;
    let mut branches = trunks.grow_fully(room)?;
    if system.curl {
        return Ok(branches);
    }

    // Roots that do not curl have felt nothing, and take their room only once they are fitted.
    fit::shrink_to_fit(&mut branches, plan);
    let is_room_needed = system.rootlets + system.stones + system.soil > 0.0;
    if is_room_needed {
        for branch in &branches {
            room.take_along(&branch.spine, &branch.half_widths);
        }
    }
    Ok(branches)
}

impl Bud for RootBud<'_> {
    const REMEDY: &'static str =
        "raise the fork step, or lower the shrink or the number of children";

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
